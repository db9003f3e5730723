package dev.gipp.field;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.OffMeshLink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** True shortest ways on a grid map by brute force: Dijkstra's algorithm over every pair of points that see each other. */
public final class VisibilityGraph {
    private static final double EPSILON = 1e-9;

    private final String[] rows;
    private final Targets targets;
    private final List<OffMeshLink> links;
    private final List<Vec3> points = new ArrayList<>();
    private final List<Targets.Segment> goals = new ArrayList<>();
    private final Map<Integer, double[]> sights = new HashMap<>();

    public VisibilityGraph(String[] rows, Targets targets, List<OffMeshLink> links) {
        this.rows = rows;
        this.targets = targets;
        this.links = links.stream().flatMap(OffMeshLink::directions).toList();
        for (int z = 0; z <= rows.length; z++) {
            for (int x = 0; x <= rows[0].length(); x++) {
                if (Stream.of(free(x, z), free(x - 1, z), free(x, z - 1), free(x - 1, z - 1))
                                .filter(free -> free)
                                .count()
                        == 3) {
                    points.add(new Vec3(x, 0, z));
                }
            }
        }
        this.links.forEach(link -> points.addAll(List.of(link.from(), link.to())));
        targets.boosts().forEach(boost -> points.add(boost.point()));
        targets.points().forEach(point -> goals.add(new Targets.Segment(point, point)));
        targets.segments().forEach(this::addFreeParts);
    }

    private boolean free(int x, int z) {
        return z >= 0 && z < rows.length && x >= 0 && x < rows[0].length() && rows[z].charAt(x) == '.';
    }

    private static Vec3 along(Vec3 a, Vec3 b, double share) {
        return a.plus(b.minus(a).times(share));
    }

    /** Where a line crosses the borders of cells, from 0 to 1. */
    private static List<Double> crossings(Vec3 a, Vec3 b) {
        TreeSet<Double> shares = new TreeSet<>(List.of(0.0, 1.0));
        for (double[] axis : new double[][] {{a.x(), b.x()}, {a.z(), b.z()}}) {
            for (int border = (int) Math.floor(Math.min(axis[0], axis[1])) + 1;
                    border < Math.max(axis[0], axis[1]);
                    border++) {
                shares.add((border - axis[0]) / (axis[1] - axis[0]));
            }
        }
        return List.copyOf(shares);
    }

    /** The free cells that hold a point, on their border or inside. */
    private Set<List<Integer>> cellsAt(Vec3 point) {
        Set<List<Integer>> cells = new HashSet<>();
        for (int corner = 0; corner < 4; corner++) {
            int x = (int) Math.floor(point.x() + (corner % 2 == 0 ? EPSILON : -EPSILON));
            int z = (int) Math.floor(point.z() + (corner < 2 ? EPSILON : -EPSILON));
            if (free(x, z)) {
                cells.add(List.of(x, z));
            }
        }
        return cells;
    }

    private void addFreeParts(Targets.Segment segment) {
        List<Double> shares = crossings(segment.from(), segment.to());
        for (int i = 1; i < shares.size(); i++) {
            double from = shares.get(i - 1);
            double to = shares.get(i);
            if (to - from > EPSILON
                    && !cellsAt(along(segment.from(), segment.to(), (from + to) / 2))
                            .isEmpty()) {
                // Shortened a little, so that an end is not reached through two cells that touch at a corner.
                goals.add(new Targets.Segment(
                        along(segment.from(), segment.to(), from + 1e-7 * (to - from)),
                        along(segment.from(), segment.to(), to - 1e-7 * (to - from))));
            }
        }
    }

    /** Whether the line touches free cells all along, and never slips between two that only touch at a corner. */
    public boolean sees(Vec3 a, Vec3 b) {
        List<Double> shares = crossings(a, b);
        for (int i = 1; i < shares.size(); i++) {
            if (cellsAt(along(a, b, (shares.get(i - 1) + shares.get(i)) / 2)).isEmpty()) {
                return false;
            }
            List<List<Integer>> meeting = List.copyOf(cellsAt(along(a, b, shares.get(i))));
            if (i < shares.size() - 1
                    && meeting.size() == 2
                    && !meeting.get(0).get(0).equals(meeting.get(1).get(0))
                    && !meeting.get(0).get(1).equals(meeting.get(1).get(1))) {
                return false;
            }
        }
        return true;
    }

    private double toGoal(Vec3 point) {
        double least = Double.POSITIVE_INFINITY;
        for (Targets.Segment goal : goals) {
            Vec3 run = goal.to().minus(goal.from());
            Vec3 foot = along(
                    goal.from(),
                    goal.to(),
                    run.length() == 0
                            ? 0
                            : Numbers.clamp(point.minus(goal.from()).dot(run) / run.dot(run), 0, 1));
            least = point.planDistance(foot) < least && sees(point, foot) ? point.planDistance(foot) : least;
        }
        return least;
    }

    /** The distance to each point that is in sight or a link away, and last to the nearest goal in sight. */
    private double[] sightsFrom(Vec3 from) {
        double[] distances = new double[points.size() + 1];
        Arrays.setAll(
                distances,
                i -> i == points.size()
                        ? toGoal(from)
                        : sees(from, points.get(i)) ? from.planDistance(points.get(i)) : Double.POSITIVE_INFINITY);
        links.stream()
                .filter(link -> link.from().equals(from))
                .forEach(link -> distances[points.indexOf(link.to())] = link.length());
        return distances;
    }

    /** The least time to a goal at a speed of 1, searching forwards over pairs of a point and a speed. */
    public double time(Vec3 start) {
        record State(int point, double speed) {}
        Set<State> settled = new HashSet<>();
        PriorityQueue<Map.Entry<State, Double>> queue = new PriorityQueue<>(Map.Entry.comparingByValue());
        queue.add(Map.entry(new State(-1, 1), 0.0));
        while (!queue.isEmpty() && queue.peek().getKey().point != points.size()) {
            Map.Entry<State, Double> entry = queue.remove();
            State state = entry.getKey();
            if (settled.add(state)) {
                Vec3 here = state.point < 0 ? start : points.get(state.point);
                double speed = targets.boosts().stream()
                        .filter(boost -> boost.point().equals(here))
                        .mapToDouble(Targets.Boost::factor)
                        .reduce(state.speed, Math::max);
                double[] distances = state.point < 0
                        ? sightsFrom(here)
                        : sights.computeIfAbsent(state.point, unused -> sightsFrom(here));
                IntStream.range(0, distances.length)
                        .filter(i -> Double.isFinite(distances[i]))
                        .forEach(i ->
                                queue.add(Map.entry(new State(i, speed), entry.getValue() + distances[i] / speed)));
            }
        }
        return queue.isEmpty() ? Double.POSITIVE_INFINITY : queue.peek().getValue();
    }
}
