package dev.gipp.field.refraction;

import dev.gipp.graph.GridPoint;
import dev.gipp.graph.LineCost;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import java.util.ArrayList;
import java.util.List;

/** A walkable line with what each of its legs costs, which tells the corners that it is better without. */
final class PricedLine {
    /** Corners this few cells apart are one bend that the tiles have split. */
    private static final double SAME_BEND = 3;

    /** Rounding must not keep a corner that lies on a straight line. */
    private static final double ROUNDING = 1e-9;

    private final WalkGraph graph;
    private final List<Place> corners = new ArrayList<>();

    /** The cost from the start to each corner. */
    private final List<Double> costs = new ArrayList<>();

    private PricedLine(WalkGraph graph, Place start) {
        this.graph = graph;
        corners.add(start);
        costs.add(0.0);
    }

    static PricedLine of(WalkGraph graph, List<Place> corners) {
        PricedLine line = new PricedLine(graph, corners.get(0));
        for (int i = 1; i < corners.size(); i++) {
            line.add(corners.get(i), LineCost.along(graph, corners.subList(i - 1, i + 1)));
        }
        return line;
    }

    private void add(Place corner, double legCost) {
        costs.add(cost() + legCost);
        corners.add(corner);
    }

    List<Place> corners() {
        return corners;
    }

    double cost() {
        return costs.get(costs.size() - 1);
    }

    private double between(int from, int to) {
        return costs.get(to) - costs.get(from);
    }

    /** Goes straight from corner to later corner wherever that costs no more, trying the far ones first. */
    PricedLine withShortCuts() {
        PricedLine line = new PricedLine(graph, corners.get(0));
        int last = corners.size() - 1;
        for (int from = 0; from < last; ) {
            int to = from + 1;
            double cost = between(from, to);
            for (int ahead = last - from; ahead > 1 && to == from + 1; ahead = (ahead + 1) / 2) {
                double direct = LineCost.of(graph, corners.get(from), corners.get(from + ahead));
                if (direct <= between(from, from + ahead) * (1 + ROUNDING)) {
                    to = from + ahead;
                    cost = direct;
                }
            }
            line.add(corners.get(to), cost);
            from = to;
        }
        return line;
    }

    /** Drops each corner that is close to another, unless that adds more than a share to the cost of its two legs. */
    PricedLine withSingleBends(double share) {
        return withSingleBends(share, 0);
    }

    /** Drops the jogs with which a line gains less than a stair of a slanted border is worth, up to a share of its cost. */
    PricedLine withoutJogs(double share) {
        return withSingleBends(0, share * cost());
    }

    private PricedLine withSingleBends(double share, double forJogs) {
        double spare = forJogs;
        PricedLine line = new PricedLine(graph, corners.get(0));
        double pending = between(0, 1);
        for (int i = 1; i < corners.size() - 1; i++) {
            Place before = line.corners.get(line.corners.size() - 1);
            GridPoint here = corners.get(i).point();
            Place after = corners.get(i + 1);
            double direct = Math.min(here.distance(before.point()), here.distance(after.point())) < SAME_BEND
                    ? LineCost.of(graph, before, after)
                    : Double.POSITIVE_INFINITY;
            double extra = direct - (pending + between(i, i + 1)) * (1 + share + ROUNDING);
            double stair = Math.abs(graph.cost(before.node()) - graph.cost(after.node()))
                    + Math.abs(graph.cost(corners.get(i).node()) - graph.cost(before.node()));
            if (extra <= Math.min(spare, stair)) {
                spare -= Math.max(0, extra);
                pending = direct;
            } else {
                line.add(corners.get(i), pending);
                pending = between(i, i + 1);
            }
        }
        line.add(corners.get(corners.size() - 1), pending);
        return line;
    }
}
