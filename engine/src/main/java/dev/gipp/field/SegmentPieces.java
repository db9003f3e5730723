package dev.gipp.field;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reach;
import dev.gipp.navmap.Spot;
import dev.gipp.navmap.Tile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Cuts a goal segment into the pieces that lie on walkable tiles. */
public final class SegmentPieces {
    /** A segment along a border between tiles lies on both, whatever rounding did to it. */
    private static final double ON_BORDER = 1e-7;

    /** In cells. A line is in the middle of a wall if so small a move takes it to the other side. */
    private static final double NUDGE = 0.4;

    private final WalkGraph graph;
    private final Targets.Segment segment;
    private final int goal;
    private final GridPoint from;
    private final GridPoint to;

    private SegmentPieces(WalkGraph graph, Targets.Segment segment, int goal) {
        Grid grid = graph.map().grid();
        this.graph = graph;
        this.segment = segment;
        this.goal = goal;
        this.from = new GridPoint(
                tidy(grid.gridX(segment.from().x())),
                tidy(grid.gridZ(segment.from().z())));
        this.to = new GridPoint(
                tidy(grid.gridX(segment.to().x())), tidy(grid.gridZ(segment.to().z())));
    }

    private static double tidy(double cells) {
        return Math.abs(cells - Math.rint(cells)) < ON_BORDER ? Math.rint(cells) : cells;
    }

    /**
     * The pieces that lie on or over the ground that they would snap to. A segment that has none, such as the very edge of a platform,
     * snaps point by point instead.
     */
    static List<GoalPiece> of(WalkGraph graph, Targets.Segment segment, int goal) {
        SegmentPieces cutter = new SegmentPieces(graph, segment, goal);
        List<GoalPiece> pieces = cutter.cut();
        return pieces.isEmpty() ? cutter.snap() : pieces;
    }

    /** The point of a segment that is nearest to another point. */
    public static Vec3 nearestPoint(Targets.Segment segment, Vec3 point) {
        Vec3 along = segment.to().minus(segment.from());
        double squared = along.dot(along);
        return squared == 0
                ? segment.from()
                : segment.from()
                        .plus(along.times(
                                Numbers.clamp(point.minus(segment.from()).dot(along) / squared, 0, 1)));
    }

    private List<GoalPiece> cut() {
        List<GoalPiece> pieces = new ArrayList<>();
        Grid grid = graph.map().grid();
        int endRow = (int) Math.min(grid.depth() - 1, Math.max(from.z(), to.z()));
        for (int z = (int) Math.max(0, Math.min(from.z(), to.z()) - 1); z <= endRow; z++) {
            Share row = Share.ALL.within(from.z(), to.z(), z, z + 1);
            double a = from.towards(to, row.start).x();
            double b = from.towards(to, row.end).x();
            int endColumn = row.isEmpty() ? -1 : (int) Math.min(grid.width() - 1, Math.max(a, b));
            for (int x = (int) Math.max(0, Math.min(a, b) - 1); x <= endColumn; x++) {
                addPiece(x, z, row.within(from.x(), to.x(), x, x + 1), pieces);
            }
        }
        return pieces;
    }

    private void addPiece(int x, int z, Share share, List<GoalPiece> pieces) {
        if (share.isEmpty() || (share.end - share.start) * from.distance(to) < ON_BORDER) {
            return;
        }
        double height = pointAt((share.start + share.end) / 2).y();
        int node = nodeUnder(x, z, height);
        if (node >= 0) {
            pieces.add(new GoalPiece(
                    goal,
                    node,
                    from.towards(to, share.start).inside(x, z, 0),
                    from.towards(to, share.end).inside(x, z, 0)));
        }
    }

    /** Or -1 if a point at this height would leave the column. */
    private int nodeUnder(int x, int z, double height) {
        NavMap map = graph.map();
        if (map.column(x, z).stream().noneMatch(Tile::isWalkable)) {
            return -1;
        }
        return Spot.near(
                        map,
                        new Vec3(map.grid().worldX(x + 0.5), height, map.grid().worldZ(z + 0.5)))
                .map(Spot::tile)
                .filter(tile -> tile.x() == x && tile.z() == z)
                .map(graph::node)
                .orElse(-1);
    }

    private List<GoalPiece> snap() {
        Grid grid = graph.map().grid();
        double margin = Reach.of(graph.map().agent()).sideways() / grid.cell();
        Share near = Share.ALL
                .within(from.x(), to.x(), -margin, grid.width() + margin)
                .within(from.z(), to.z(), -margin, grid.depth() + margin);
        int steps = near.isEmpty() ? -1 : (int) Math.ceil((near.end - near.start) * from.distance(to));
        Map<Integer, GoalPiece> pieces = new LinkedHashMap<>();
        for (int step = 0; step <= steps; step++) {
            snapToBothSides(pointAt(near.start + (near.end - near.start) * step / Math.max(1, steps)))
                    .map(spot -> GoalPiece.at(goal, Place.of(graph, spot)))
                    .forEach(piece -> pieces.putIfAbsent(piece.node(), piece));
        }
        return List.copyOf(pieces.values());
    }

    /** The nearest spot, and the one opposite if it is about as near, as for a line along the middle of a wall. */
    private Stream<Spot> snapToBothSides(Vec3 point) {
        return Spot.near(graph.map(), point).stream().flatMap(spot -> {
            double reach = spot.point().planDistance(point) + graph.map().grid().cell();
            Vec3 away = new Vec3(
                    point.x() - spot.point().x(), 0, point.z() - spot.point().z());
            Vec3 nudged =
                    point.plus(away.times(NUDGE * graph.map().grid().cell() / Math.max(away.length(), ON_BORDER)));
            return Stream.concat(
                    Stream.of(spot),
                    Spot.near(graph.map(), nudged)
                            .filter(other -> other.point().planDistance(point) <= reach)
                            .stream());
        });
    }

    private Vec3 pointAt(double share) {
        return segment.from().plus(segment.to().minus(segment.from()).times(share));
    }

    /** A part of the segment, from 0 at its start to 1 at its end. */
    private record Share(double start, double end) {
        static final Share ALL = new Share(0, 1);

        boolean isEmpty() {
            return end < start;
        }

        /** The part in which a coordinate, which runs from a to b along the whole segment, is within a range. */
        Share within(double a, double b, double min, double max) {
            if (a == b) {
                return a >= min && a <= max ? this : new Share(1, 0);
            }
            double first = (min - a) / (b - a);
            double second = (max - a) / (b - a);
            return new Share(Math.max(start, Math.min(first, second)), Math.min(end, Math.max(first, second)));
        }
    }
}
