package dev.gipp.mesh.plane;

import dev.gipp.graph.GridPoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Half-edges by the squares that they pass through. A tree of boxes would offer a long diagonal all that lies beside it. */
final class EdgeLattice {
    /** In cells. */
    private static final int SIDE = 16;

    /** Covers rounding. */
    private static final double SLACK = 1e-3;

    private static final int SQUARES_ACROSS = 4099;

    private final Map<Integer, List<HalfEdge>> squares = new HashMap<>();

    void add(HalfEdge edge) {
        anySquare(edge.from, edge.to(), 0, square -> {
            squares.computeIfAbsent(square, unused -> new ArrayList<>()).add(edge);
            return false;
        });
    }

    /** Tests at least the edges within a distance of a line, from its start on, and some more than once. */
    boolean anyNear(GridPoint from, GridPoint to, double distance, Predicate<HalfEdge> test) {
        return anySquare(from, to, distance, square -> {
            for (HalfEdge edge : squares.getOrDefault(square, List.of())) {
                if (test.test(edge)) {
                    return true;
                }
            }
            return false;
        });
    }

    /** Goes along in pieces that are no longer than a square, and tests the squares under each one's box. */
    private static boolean anySquare(GridPoint from, GridPoint to, double distance, IntPredicate test) {
        int pieces = 1 + (int) (from.distance(to) / SIDE);
        double margin = distance + SLACK;
        for (int piece = 0; piece < pieces; piece++) {
            GridPoint start = from.towards(to, (double) piece / pieces);
            GridPoint end = from.towards(to, (piece + 1.0) / pieces);
            int lastX = squareOf(Math.max(start.x(), end.x()) + margin);
            int lastZ = squareOf(Math.max(start.z(), end.z()) + margin);
            for (int z = squareOf(Math.min(start.z(), end.z()) - margin); z <= lastZ; z++) {
                for (int x = squareOf(Math.min(start.x(), end.x()) - margin); x <= lastX; x++) {
                    if (test.test(z * SQUARES_ACROSS + x)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static int squareOf(double cells) {
        return (int) Math.floor(cells / SIDE);
    }
}
