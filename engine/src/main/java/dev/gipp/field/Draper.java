package dev.gipp.field;

import dev.gipp.core.IntList;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.Compass;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Spot;
import java.util.ArrayList;
import java.util.List;

/** Lays a line that was planned from above onto the ground, by following links from tile to tile beneath it. */
final class Draper {
    /** How far, in metres, the ground may be above or below the line before a point is added. */
    private static final double HEIGHT_TOLERANCE = 0.25;

    /** A point that is this many cells or less off the line through its neighbours is no corner. */
    private static final double STRAIGHT = 10 * GridPoint.HAIR;

    private record Sample(GridPoint point, double height) {}

    private final WalkGraph graph;
    private int node;

    private Draper(WalkGraph graph, int node) {
        this.graph = graph;
        this.node = node;
    }

    /** The line in world space. It must run over linked tiles only, from the start's tile to the end's. */
    static List<Vec3> drape(WalkGraph graph, List<GridPoint> line, Spot start, Spot end) {
        Draper draper = new Draper(graph, graph.node(start.tile()));
        List<Sample> kept = new ArrayList<>();
        List<Sample> straight =
                new ArrayList<>(List.of(new Sample(line.get(0), start.point().y())));
        for (int i = 1; i < line.size(); i++) {
            draper.walk(line.get(i - 1), line.get(i), straight);
            if (i == line.size() - 1 || isCorner(straight.get(0).point, line.get(i), line.get(i + 1))) {
                keepSlopeChanges(straight, kept);
                straight.subList(0, straight.size() - 1).clear();
            }
        }
        Grid grid = graph.map().grid();
        List<Vec3> points = new ArrayList<>(List.of(start.point()));
        kept.forEach(sample ->
                points.add(new Vec3(grid.worldX(sample.point.x()), sample.height, grid.worldZ(sample.point.z()))));
        points.set(points.size() - 1, end.point());
        return points;
    }

    private static boolean isCorner(GridPoint before, GridPoint point, GridPoint after) {
        double direct = before.distance(after);
        boolean turnsBack = Math.max(before.distance(point), point.distance(after)) > direct + STRAIGHT;
        return turnsBack || Math.abs(before.side(point, after)) > STRAIGHT * direct;
    }

    /** Adds a sample from the middle of each tile that the segment passes through, and one from its end. */
    private void walk(GridPoint from, GridPoint to, List<Sample> samples) {
        double dx = to.x() - from.x();
        double dz = to.z() - from.z();
        int endX = (int) to.x();
        int endZ = (int) to.z();
        double entered = -1;
        while (graph.x(node) != endX || graph.z(node) != endZ) {
            int x = graph.x(node);
            int z = graph.z(node);
            double leavesX = x == endX ? Double.POSITIVE_INFINITY : ((dx > 0 ? x + 1 : x) - from.x()) / dx;
            double leavesZ = z == endZ ? Double.POSITIVE_INFINITY : ((dz > 0 ? z + 1 : z) - from.z()) / dz;
            double leaves = Math.min(leavesX, leavesZ);
            if (entered >= 0 && leaves - entered > 1e-9) {
                double middle = (entered + leaves) / 2;
                samples.add(
                        new Sample(new GridPoint(from.x() + middle * dx, from.z() + middle * dz), graph.height(node)));
            }
            entered = leaves;
            int alongX = dx > 0 ? Compass.EAST : Compass.WEST;
            int alongZ = dz > 0 ? Compass.SOUTH : Compass.NORTH;
            int side = leavesX < leavesZ ? alongX : alongZ;
            if (!graph.isOpen(node, side)) {
                throw new IllegalStateException("A path leaves the walkable tiles at " + graph.centre(node));
            }
            node = graph.neighbour(node, side);
        }
        samples.add(new Sample(to, graph.height(node)));
    }

    /** Simplifies the height profile of a straight stretch by Douglas and Peucker's method; keeps all but its start. */
    private static void keepSlopeChanges(List<Sample> samples, List<Sample> kept) {
        IntList ends = new IntList();
        ends.add(samples.size() - 1);
        for (int start = 0; !ends.isEmpty(); ) {
            int worst = farthestOffLine(samples, start, ends.last());
            if (worst < 0) {
                start = ends.removeLast();
                kept.add(samples.get(start));
            } else {
                ends.add(worst);
            }
        }
    }

    private static int farthestOffLine(List<Sample> samples, int start, int end) {
        Sample first = samples.get(start);
        Sample last = samples.get(end);
        double slope = (last.height - first.height) / Math.max(GridPoint.HAIR, first.point.distance(last.point));
        int worst = -1;
        double most = HEIGHT_TOLERANCE;
        for (int i = start + 1; i < end; i++) {
            Sample sample = samples.get(i);
            double off = Math.abs(first.height + slope * first.point.distance(sample.point) - sample.height);
            if (off > most) {
                most = off;
                worst = i;
            }
        }
        return worst;
    }
}
