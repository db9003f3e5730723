package dev.gipp.field.refraction;

import dev.gipp.field.refraction.CostBorder.Crossing;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Slides the points where a line crosses from one cost to another along their borders, to where the line is cheapest,
 * which is where it obeys Snell's law. All crossings move at once, since the two sides of a narrow road hold each other
 * in place if they move in turn.
 */
final class Crossings {
    /** A corner that bends a stretch by less than this many cells may be just a stair of a border, and holds nothing. */
    private static final double SLIGHT = 1.5;

    /** The smallest move along a border, in cells. */
    private static final double FINEST_STRIDE = 1.0 / 32;

    /** In edges. A border must be followed this far to be smoothed. */
    private static final int LEAST_REACH = 16;

    private static final int MOVES_PER_STRIDE = 4;

    /** A crossing stays, or moves one stride either way. Staying comes first, and so wins a tie. */
    private static final int[] MOVES = {0, -1, 1};

    /** The corners of a stretch that matter, with its ends, and what its ground costs. */
    private record Outline(List<GridPoint> points, double cost) {
        /** The cost with other ends, less that of the legs between its corners. */
        double between(GridPoint from, GridPoint to) {
            return points.size() == 2
                    ? cost * from.distance(to)
                    : cost * (from.distance(points.get(1)) + to.distance(points.get(points.size() - 2)));
        }

        GridPoint start() {
            return points.get(0);
        }

        GridPoint end() {
            return points.get(points.size() - 1);
        }
    }

    private final WalkGraph graph;
    private final List<Stretch> stretches;
    private final List<Outline> outlines;

    /** Border {@code i} lies between stretches {@code i} and {@code i + 1}. */
    private final List<CostBorder> borders = new ArrayList<>();

    private final double[] positions;
    private int longestReach;

    private Crossings(WalkGraph graph, List<Stretch> stretches) {
        this.graph = graph;
        this.stretches = stretches;
        outlines = stretches.stream().map(stretch -> outline(graph, stretch)).toList();
        positions = new double[stretches.size() - 1];
        for (int i = 0; i < positions.length; i++) {
            // A short stretch, such as one across a road, moves as far as the long ones beside it pull it.
            int reach = LEAST_REACH;
            for (int near = Math.max(0, i - 1); near < Math.min(stretches.size(), i + 3); near++) {
                reach = Math.max(reach, stretches.get(near).tiles().size());
            }
            longestReach = Math.max(longestReach, reach);
            borders.add(new CostBorder(
                    graph,
                    stretches.get(i).to().node(),
                    stretches.get(i + 1).from().node(),
                    reach));
            positions[i] = borders.get(i).origin();
        }
    }

    /** The best crossings between two or more stretches. */
    static Crossings between(WalkGraph graph, List<Stretch> stretches) {
        Crossings crossings = new Crossings(graph, stretches);
        for (double stride = Integer.highestOneBit(crossings.longestReach / 4); stride >= FINEST_STRIDE; stride /= 2) {
            int moves = 0;
            while (moves < MOVES_PER_STRIDE && crossings.move(stride)) {
                moves++;
            }
        }
        return crossings;
    }

    /** The taut line through the crossings. */
    List<Place> line() {
        return lineThrough(IntStream.range(0, borders.size())
                .mapToObj(i -> borders.get(i).crossingAt(positions[i]))
                .toList());
    }

    /** The taut line after each crossing has moved to the cheapest corner of a tile within so many edges. */
    List<Place> lineThroughCorners(int reach) {
        List<Crossing> chosen = new ArrayList<>();
        for (int i = 0; i < borders.size(); i++) {
            GridPoint before =
                    i == 0 ? outlines.get(0).start() : chosen.get(i - 1).point();
            GridPoint after = choices(i + 1, 0)[0];
            Outline arriving = outlines.get(i);
            Outline leaving = outlines.get(i + 1);
            chosen.add(Collections.min(
                    borders.get(i).cornersNear(positions[i], reach),
                    Comparator.comparingDouble(corner ->
                            arriving.between(before, corner.point()) + leaving.between(corner.point(), after))));
        }
        return lineThrough(chosen);
    }

    private List<Place> lineThrough(List<Crossing> crossings) {
        List<Place> line = new ArrayList<>();
        for (int i = 0; i < stretches.size(); i++) {
            Stretch stretch = stretches.get(i);
            if (i > 0) {
                stretch = borders.get(i - 1).leavingFrom(crossings.get(i - 1), stretch);
            }
            if (i < borders.size()) {
                stretch = borders.get(i).arrivingAt(crossings.get(i), stretch);
            }
            line.addAll(stretch.taut(graph));
        }
        return line;
    }

    private static Outline outline(WalkGraph graph, Stretch stretch) {
        List<GridPoint> corners = stretch.taut(graph).stream().map(Place::point).toList();
        List<GridPoint> kept = new ArrayList<>(List.of(corners.get(0)));
        keepSharpCorners(corners, kept);
        return new Outline(kept, graph.cost(stretch.from().node()));
    }

    /** Adds the last point, and before it those that Douglas and Peucker's simplification keeps. */
    private static void keepSharpCorners(List<GridPoint> points, List<GridPoint> kept) {
        GridPoint first = points.get(0);
        GridPoint last = points.get(points.size() - 1);
        int sharpest = -1;
        double most = SLIGHT * first.distance(last);
        for (int i = 1; i < points.size() - 1; i++) {
            double area = Math.abs(first.side(last, points.get(i)));
            if (area > most) {
                most = area;
                sharpest = i;
            }
        }
        if (sharpest < 0) {
            kept.add(last);
        } else {
            keepSharpCorners(points.subList(0, sharpest + 1), kept);
            keepSharpCorners(points.subList(sharpest, points.size()), kept);
        }
    }

    /** Makes the cheapest combination of moves, by dynamic programming along the line. Returns whether any moved. */
    private boolean move(double stride) {
        int[][] cameFrom = new int[outlines.size()][MOVES.length];
        GridPoint[] before = {outlines.get(0).start()};
        double[] costsBefore = {0};
        for (int i = 0; i < outlines.size(); i++) {
            GridPoint[] choices = choices(i, stride);
            double[] costs = new double[choices.length];
            for (int choice = 0; choice < choices.length; choice++) {
                costs[choice] = Double.POSITIVE_INFINITY;
                for (int last = 0; last < before.length; last++) {
                    double cost = costsBefore[last] + outlines.get(i).between(before[last], choices[choice]);
                    if (cost < costs[choice] - 1e-9) {
                        costs[choice] = cost;
                        cameFrom[i][choice] = last;
                    }
                }
            }
            before = choices;
            costsBefore = costs;
        }
        boolean moved = false;
        for (int i = borders.size() - 1, choice = 0; i >= 0; i--) {
            choice = cameFrom[i + 1][choice];
            positions[i] = shifted(i, MOVES[choice] * stride);
            moved |= choice != 0;
        }
        return moved;
    }

    /** Where a stretch may end after the next move. */
    private GridPoint[] choices(int stretch, double stride) {
        if (stretch == borders.size()) {
            return new GridPoint[] {outlines.get(stretch).end()};
        }
        GridPoint[] points = new GridPoint[MOVES.length];
        for (int choice = 0; choice < MOVES.length; choice++) {
            points[choice] = borders.get(stretch).pointAt(shifted(stretch, MOVES[choice] * stride));
        }
        return points;
    }

    private double shifted(int border, double edges) {
        return borders.get(border).clamp(positions[border] + edges);
    }
}
