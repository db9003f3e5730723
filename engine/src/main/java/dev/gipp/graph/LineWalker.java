package dev.gipp.graph;

import dev.gipp.core.Compass;

/** Follows a straight line from tile to linked tile. The line may touch blocked tiles, but not pass between two that meet at a corner. */
public final class LineWalker {
    /** Tiles count as larger by this much, so that rounding cannot stop a line that runs along a wall. */
    private static final double SLACK = 1e-7;

    /** Hears of each tile that the line passes through, and of the part of the line, from 0 to 1, that lies in it. */
    public interface Visitor {
        void visit(int node, double enters, double leaves);
    }

    private static final Visitor NOBODY = (node, enters, leaves) -> {};

    private LineWalker() {}

    /** Whether the line from one place ends at the other, on that one's floor. */
    public static boolean sees(WalkGraph graph, Place from, Place to) {
        return trace(graph, from, to, NOBODY);
    }

    /** The same, and tells of a chain of tiles, each beside the last, from the one place's node to the other's. */
    public static boolean trace(WalkGraph graph, Place from, Place to, Visitor visitor) {
        int end = walk(graph, from, to.point(), visitor);
        return end >= 0 && goRound(graph, end, to, 2, visitor);
    }

    /** Whether a node reaches the place's own within a few steps round the place's point. If so, they are visited. */
    private static boolean goRound(WalkGraph graph, int node, Place place, int steps, Visitor visitor) {
        for (int side = 0; side < Compass.SIDES && steps > 0 && node != place.node(); side++) {
            if (graph.isOpen(place.node(), side)
                    && isOnSide(
                            graph,
                            place.node(),
                            side,
                            place.point().x(),
                            place.point().z())
                    && goRound(
                            graph,
                            node,
                            new Place(graph.neighbour(place.node(), side), place.point()),
                            steps - 1,
                            visitor)) {
                visitor.visit(place.node(), 1, 1);
                return true;
            }
        }
        return node == place.node();
    }

    /** The node in which the line ends, or -1 if something is in its way. */
    public static int walk(WalkGraph graph, Place from, GridPoint to) {
        return walk(graph, from, to, NOBODY);
    }

    static int walk(WalkGraph graph, Place from, GridPoint to, Visitor visitor) {
        GridPoint start = from.point();
        double dx = to.x() - start.x();
        double dz = to.z() - start.z();
        int alongX = dx > 0 ? Compass.EAST : Compass.WEST;
        int alongZ = dz > 0 ? Compass.SOUTH : Compass.NORTH;
        int node = from.node();
        int x = graph.x(node);
        int z = graph.z(node);
        double enters = 0;
        // A line that clips a corner by about the slack could go round it for ever.
        for (int left = 2 * (int) (Math.abs(dx) + Math.abs(dz)) + 16; left > 0 && node >= 0; left--) {
            double leavesX = leaving(x, start.x(), dx);
            double leavesZ = leaving(z, start.z(), dz);
            double leaves = Math.max(enters, Math.min(leavesX, leavesZ));
            visitor.visit(node, enters, Math.min(1, leaves));
            if (leaves >= 1) {
                return node;
            }
            int side = leavesX < leavesZ ? alongX : alongZ;
            int beside = graph.isOpen(node, side)
                    ? -1
                    : wayRound(graph, node, side, start.x() + leaves * dx, start.z() + leaves * dz);
            if (beside >= 0) {
                node = graph.neighbour(node, beside);
                x += Compass.dx(beside);
                z += Compass.dz(beside);
                visitor.visit(node, leaves, leaves);
            }
            node = graph.isOpen(node, side) ? graph.neighbour(node, side) : -1;
            x += Compass.dx(side);
            z += Compass.dz(side);
            enters = leaves;
        }
        return -1;
    }

    private static double leaving(int column, double start, double run) {
        return run == 0 ? Double.POSITIVE_INFINITY : ((run > 0 ? column + 1 + SLACK : column - SLACK) - start) / run;
    }

    /** At a corner of a tile, the line may pass a closed side through the tile next to it. Returns that tile's side, or -1. */
    private static int wayRound(WalkGraph graph, int node, int side, double x, double z) {
        for (int turn = 1; turn < Compass.SIDES; turn += 2) {
            int beside = (side + turn) % Compass.SIDES;
            if (isOnSide(graph, node, beside, x, z)
                    && graph.isOpen(node, beside)
                    && graph.isOpen(graph.neighbour(node, beside), side)) {
                return beside;
            }
        }
        return -1;
    }

    private static boolean isOnSide(WalkGraph graph, int node, int side, double x, double z) {
        double outwards = Compass.dx(side) * (x - graph.x(node) - 0.5) + Compass.dz(side) * (z - graph.z(node) - 0.5);
        return outwards >= 0.5 - 2 * SLACK;
    }
}
