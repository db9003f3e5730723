package dev.gipp.graph;

import dev.gipp.core.Compass;
import java.util.List;

/** What it costs to walk a straight line: its length in cells within each tile, times that tile's cost. */
public final class LineCost implements LineWalker.Visitor {
    /** A line that comes this near to a wall's corner touches it, and rounding could put a point of it inside. */
    private static final double TOUCH = GridPoint.HAIR / 2;

    private static final int ALL_MOVES = (1 << Compass.DIRECTIONS) - 1;

    private final WalkGraph graph;
    private final GridPoint from;
    private final GridPoint to;
    private final double length;
    private double meanCost;

    private LineCost(WalkGraph graph, GridPoint from, GridPoint to) {
        this.graph = graph;
        this.from = from;
        this.to = to;
        this.length = from.distance(to);
    }

    /** Infinity if the line is blocked, touches a corner, or ends on another floor. */
    public static double of(WalkGraph graph, Place from, Place to) {
        LineCost line = new LineCost(graph, from.point(), to.point());
        return LineWalker.trace(graph, from, to, line) ? line.meanCost * line.length : Double.POSITIVE_INFINITY;
    }

    /** The cost of a line with corners that is known to be walkable. */
    public static double along(WalkGraph graph, List<Place> line) {
        double cost = 0;
        for (int i = 1; i < line.size(); i++) {
            Place from = line.get(i - 1);
            double length = from.point().distance(line.get(i).point());
            double[] mean = {0};
            LineWalker.walk(
                    graph,
                    from,
                    line.get(i).point(),
                    (node, enters, leaves) -> mean[0] += (leaves - enters) * graph.cost(node));
            cost += mean[0] * length;
        }
        return cost;
    }

    @Override
    public void visit(int node, double enters, double leaves) {
        meanCost += (leaves - enters) * graph.cost(node);
        if (graph.moves(node) == ALL_MOVES) {
            return;
        }
        for (int diagonal = Compass.SIDES; diagonal < Compass.DIRECTIONS; diagonal++) {
            if (!graph.isOpen(node, diagonal) && touches(node, diagonal)) {
                meanCost = Double.POSITIVE_INFINITY;
            }
        }
    }

    private boolean touches(int node, int diagonal) {
        GridPoint corner = new GridPoint(
                graph.x(node) + (1 + Compass.dx(diagonal)) / 2.0, graph.z(node) + (1 + Compass.dz(diagonal)) / 2.0);
        if (Math.abs(from.side(to, corner)) >= TOUCH * length) {
            return false;
        }
        double share = corner.shareAlong(from, to);
        return share > 0 && share < 1;
    }
}
