package dev.gipp.mesh.coarse;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.mesh.Triangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins facets into convex polygons that are nearly flat, across the longest edges first. */
final class PolygonMerger {
    /** Square metres by which a corner may turn the wrong way, for the rounding of one that is straight. */
    private static final double STRAIGHT = 1e-9;

    private record Side(int from, int to) {
        Side reversed() {
            return new Side(to, from);
        }
    }

    /** The ring is anticlockwise. */
    private record Piece(List<Integer> ring, Facet first, List<Vec3> samples) {
        Stream<Side> sides() {
            return IntStream.range(0, ring.size())
                    .mapToObj(i -> new Side(ring.get(i), ring.get((i + 1) % ring.size())));
        }

        /** The corners from one round to the one before it. */
        List<Integer> from(int corner) {
            List<Integer> turned = new ArrayList<>(ring);
            Collections.rotate(turned, -ring.indexOf(corner));
            return turned;
        }
    }

    private final List<Vec3> vertices;
    private final Measures measures;
    private final Tolerance tolerance;
    private final double minNormal;
    private final Map<Side, Piece> pieces = new LinkedHashMap<>();

    PolygonMerger(List<Vec3> vertices, Tolerance tolerance, double minNormal) {
        this.vertices = vertices;
        this.measures = new Measures(vertices);
        this.tolerance = tolerance;
        this.minNormal = minNormal;
    }

    List<CoarseMesh.Polygon> merge(List<Facet> facets) {
        facets.forEach(facet -> register(new Piece(facet.triangle.corners(), facet, facet.samples)));
        pieces.keySet().stream()
                .filter(side -> side.from < side.to && pieces.containsKey(side.reversed()))
                .sorted(Comparator.comparing((Side side) -> tolerance.keepsCells()
                                && pieceAt(side).first.cell != pieceAt(side.reversed()).first.cell)
                        .thenComparingDouble(side -> -vertices.get(side.from).planDistance(vertices.get(side.to))))
                .toList()
                .forEach(this::joinAcross);
        return pieces.entrySet().stream()
                .filter(entry -> entry.getKey().from == entry.getValue().ring.get(0))
                .map(Map.Entry::getValue)
                .map(piece -> new CoarseMesh.Polygon(clockwise(piece.ring), piece.first.ground, piece.first.cell))
                .toList();
    }

    private Piece pieceAt(Side side) {
        return requireNonNull(pieces.get(side));
    }

    private void register(Piece piece) {
        piece.sides().forEach(side -> pieces.put(side, piece));
    }

    private void joinAcross(Side side) {
        Piece left = pieceAt(side);
        Piece right = pieceAt(side.reversed());
        List<Integer> ring = Lists.concat(
                left.from(side.to).subList(0, left.ring.size() - 1),
                right.from(side.from).subList(0, right.ring.size() - 1));
        if (!left.first.ground.equals(right.first.ground) || Set.copyOf(ring).size() < ring.size() || !isConvex(ring)) {
            return;
        }
        Piece both = new Piece(fromItsBestCorner(ring), left.first, Lists.concat(left.samples, right.samples));
        if (liesOnTheGround(both)) {
            pieces.remove(side);
            pieces.remove(side.reversed());
            register(both);
        }
    }

    private boolean isConvex(List<Integer> ring) {
        return IntStream.range(0, ring.size()).allMatch(first -> areaBefore(ring, first) > -STRAIGHT);
    }

    /** Of a corner and the two before it, which come first once the ring is clockwise. */
    private double areaBefore(List<Integer> ring, int corner) {
        int size = ring.size();
        return Measures.area(
                vertices.get(ring.get((corner + size - 2) % size)),
                vertices.get(ring.get((corner + size - 1) % size)),
                vertices.get(ring.get(corner)));
    }

    /** Some corners are straight, and an engine takes the polygon's plane from its first three. */
    private List<Integer> fromItsBestCorner(List<Integer> ring) {
        List<Integer> turned = new ArrayList<>(ring);
        Collections.rotate(
                turned,
                -IntStream.range(0, ring.size())
                        .boxed()
                        .max(Comparator.comparingDouble(corner -> areaBefore(ring, corner)))
                        .orElseThrow());
        return turned;
    }

    private static List<Integer> clockwise(List<Integer> ring) {
        return IntStream.range(0, ring.size())
                .mapToObj(i -> ring.get((ring.size() - i) % ring.size()))
                .toList();
    }

    /** An engine takes a polygon as that plane or as a fan, and a path crosses it straight from edge to edge. */
    private boolean liesOnTheGround(Piece piece) {
        List<Integer> ring = piece.ring;
        List<Triangle> fan = IntStream.range(2, ring.size())
                .mapToObj(i -> new Triangle(ring.get(0), ring.get(i - 1), ring.get(i)))
                .filter(face -> face.normal(vertices::get).length() > STRAIGHT)
                .toList();
        Triangle plane = new Triangle(ring.get(0), ring.get(ring.size() - 2), ring.get(ring.size() - 1));
        return !fan.isEmpty()
                && fan.stream().allMatch(face -> measures.normalY(face) >= minNormal)
                && ring.stream().allMatch(corner -> measures.miss(plane, vertices.get(corner)) <= tolerance.height())
                && piece.samples.stream()
                        .allMatch(sample ->
                                measures.miss(fan.get(measures.under(fan, sample)), sample) <= tolerance.height());
    }
}
