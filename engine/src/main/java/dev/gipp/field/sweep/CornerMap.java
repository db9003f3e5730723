package dev.gipp.field.sweep;

import dev.gipp.core.Numbers;
import dev.gipp.field.GoalPiece;
import dev.gipp.field.sweep.CornerLabels.Label;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Jump;
import dev.gipp.graph.Place;
import dev.gipp.graph.Route;
import dev.gipp.graph.Runs;
import dev.gipp.graph.WalkGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest way from each corner to a goal, among the ways that never walk from one cost onto another. One look round
 * from any point then gives that point's way, exactly. Costs are in cells of ordinary ground. Safe for many threads.
 */
public final class CornerMap {
    private final Runs runs;
    private final CornerLabels labels;

    /** What a way may head for, apart from corners: the goals, then the starts of links. */
    private final List<Cone> targets;

    private final Sites targetSites;

    // No way is cheaper than the straight line to the box round the goals, at the least cost of a cell.
    private final Box goalBounds;
    private final double leastCost;

    private record Box(double west, double north, double east, double south) {
        static Box around(WalkGraph graph, List<GoalPiece> goals) {
            IntSummaryStatistics xs =
                    goals.stream().mapToInt(goal -> graph.x(goal.node())).summaryStatistics();
            IntSummaryStatistics zs =
                    goals.stream().mapToInt(goal -> graph.z(goal.node())).summaryStatistics();
            return new Box(xs.getMin(), zs.getMin(), xs.getMax() + 1, zs.getMax() + 1);
        }

        double distance(double x, double z) {
            double dx = x - Numbers.clamp(x, west, east);
            double dz = z - Numbers.clamp(z, north, south);
            return Math.sqrt(dx * dx + dz * dz);
        }
    }

    /**
     * Searches outwards from the goals, of which there must be at least one.
     *
     * @param limit for a node, the cost at its centre above which no way through any part of its tile is wanted
     */
    public CornerMap(WalkGraph graph, List<GoalPiece> goals, List<Jump> jumps, IntToDoubleFunction limit) {
        runs = graph.evenRuns();
        BoundedSearch search = new BoundedSearch(runs, Cone.ofGoals(runs.graph(), goals), jumps, limit);
        labels = search.labels;
        goalBounds = Box.around(graph, goals);
        leastCost = graph.leastCost();
        targets = Stream.concat(
                        goals.stream().map(Cone::ofGoal),
                        search.linkStarts.stream()
                                .sorted(Comparator.comparingInt(
                                        cone -> cone.apex().node())))
                .toList();
        targetSites = new Sites(
                runs, targets.stream().mapToInt(cone -> cone.apex().node()).toArray());
    }

    /** The cheapest way from a point inside a tile, if one costs less than the bound. It may touch walls. */
    public Optional<Route> from(Place start, double bound) {
        Lookout lookout = new Lookout(start, bound);
        Cone first = lookout.best;
        if (first == null) {
            return Optional.empty();
        }
        List<Route.Waypoint> waypoints = new ArrayList<>(List.of(Route.Waypoint.at(start)));
        for (Cone cone = first; cone != null; cone = cone.next()) {
            GridPoint here = waypoints.get(waypoints.size() - 1).place().point();
            waypoints.add(
                    cone.next() == null
                            ? Route.Waypoint.at(endOn(cone, here))
                            : new Route.Waypoint(cone.target(here), cone.roomy(), false, 1));
            if (cone.jump() != null) {
                waypoints.add(Route.Waypoint.after(cone.jump()));
            }
        }
        return Optional.of(new Route(waypoints, lookout.least, first.apex().goal()));
    }

    private Place endOn(Cone goal, GridPoint from) {
        return Place.inside(runs.graph(), goal.apex().node(), goal.apex().nearest(from), GridPoint.HAIR);
    }

    /** Looks round from a start for the corner or target that is best to head for. */
    private final class Lookout implements Sweeper.Finds {
        private final Place start;
        private final Sweeper sweeper = new Sweeper(runs, this);
        private double least;
        private @Nullable Cone best;

        Lookout(Place start, double bound) {
            this.start = start;
            least = bound;
            sweeper.sweepAround(Cone.ofGoal(GoalPiece.at(-1, start)));
        }

        @Override
        public boolean looksAtTiles(int run) {
            return BoundedSearch.isCheckpoint(runs.row(run));
        }

        @Override
        public boolean hasLost(int run, int x) {
            double z = runs.row(run) + 0.5;
            double rest = goalBounds.distance(x + 0.5, z) * leastCost;
            return sweeper.distanceTo(x + 0.5, z) + rest > least + sweeper.groundCost();
        }

        @Override
        public void corner(int end) {
            Label label = labels.get(end);
            if (label == null) {
                return;
            }
            double cost = sweeper.distanceTo(runs.endX(end), runs.line(end >> 1)) + label.distance;
            if (cost < least - Sweeper.GAIN) {
                Place corner = runs.place(end);
                least = cost;
                best = label.via.before(corner, runs.roomy(end), label.distance, null, 1);
            }
        }

        @Override
        public List<Integer> sitesIn(int run) {
            return targetSites.in(run);
        }

        @Override
        public GridPoint pointOf(int site) {
            return endOn(targets.get(site), start.point()).point();
        }

        @Override
        public void site(int site) {
            Cone target = targets.get(site);
            double cost = sweeper.groundCost()
                            * target.apex()
                                    .distance(start.point().x(), start.point().z())
                    + target.distance();
            if (cost < least - Sweeper.GAIN) {
                least = cost;
                best = target;
            }
        }
    }
}
