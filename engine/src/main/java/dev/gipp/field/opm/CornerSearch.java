package dev.gipp.field.opm;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.MinHeap;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Jump;
import dev.gipp.graph.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dijkstra's algorithm over corners and the ends of links, for agents of one speed. */
final class CornerSearch implements Sweeper.Finds {
    /** A way must be shorter by this many cells to replace another, so that equal ways keep the fewest corners. */
    private static final double GAIN = 1e-9;

    private final Runs runs;
    private final List<Jump> jumps;

    /** The places whose exact distances are wanted: the ends of the jumps, then the boosts. */
    private final List<Place> sites;

    private final Map<Integer, List<Integer>> sitesByRun;
    private final BitSet runsWithSites = new BitSet();
    private final List<Cone> cones = new ArrayList<>();
    private final Sweeper sweeper;
    private final MinHeap queue = new MinHeap();

    // For each portal end, then each site: its distance so far and the cone that gives it.
    private final double[] best;
    private final @Nullable Cone[] via;
    private final int firstSite;
    private Cone current;

    /** Searches outwards from the roots, of which there must be at least one. */
    CornerSearch(Runs runs, List<Cone> roots, List<Place> boosts) {
        this.runs = runs;
        this.jumps = runs.graph().jumps();
        this.sites =
                Stream.concat(jumps.stream().map(Jump::to), boosts.stream()).toList();
        this.sitesByRun = IntStream.range(0, sites.size())
                .boxed()
                .collect(
                        Collectors.groupingBy(site -> runs.runOf(sites.get(site).node())));
        this.firstSite = 2 * runs.portalCount();
        this.best = new double[firstSite + sites.size()];
        this.via = new Cone[best.length];
        this.current = roots.get(0);
        this.sweeper = new Sweeper(runs, this, current);
        sitesByRun.keySet().forEach(runsWithSites::set);
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        roots.forEach(this::layFromInside);
        while (!queue.isEmpty()) {
            double distance = queue.leastKey();
            int found = queue.remove();
            if (distance == best[found]) {
                settle(found, requireNonNull(via[found]));
            }
        }
    }

    List<Cone> cones() {
        return cones;
    }

    /** For each node, the index of the cone that it heads for, or -1. */
    int[] parents() {
        return sweeper.parents;
    }

    /** The cone that one heads for from a boost, if a goal can be reached from there. */
    Optional<Cone> fromBoost(int boost) {
        return Optional.ofNullable(via[firstSite + jumps.size() + boost]);
    }

    private void settle(int found, Cone next) {
        if (found < firstSite) {
            layFromCorner(found, next);
        } else if (found < firstSite + jumps.size()) {
            Jump jump = jumps.get(found - firstSite);
            layFromInside(next.before(jump.from(), jump.from().point(), best[found] + jump.length(), jump, 1));
        }
    }

    private void begin(Cone cone) {
        current = cone;
        sweeper.use(cone, cones.size());
        cones.add(cone);
    }

    private void layFromInside(Cone cone) {
        begin(cone);
        int run = runs.runOf(cone.apex().node());
        sweeper.coverOwn(run);
        for (int heading = -1; heading <= 1; heading += 2) {
            if (cone.apex().isPoint()) {
                sweeper.fanOutOf(run, heading);
            } else {
                sweeper.beamOutOf(run, heading);
            }
        }
    }

    /** Sweeps only the corner's wedge: from the continuation of the ray that reached it, round to its own wall. */
    private void layFromCorner(int end, Cone next) {
        Place corner = runs.place(end);
        double x = corner.point().x();
        GridPoint from = next.apex().nearest(corner.point());
        double dz = corner.point().z() - from.z();
        begin(next.before(corner, runs.roomy(end), best[end], null, 1));
        if (Math.abs(dz) < GAIN) {
            // A ray along the portal's own line may bend to either side of it.
            sweepWedge(end >> 1, -1, x, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            sweepWedge(end >> 1, 1, x, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        } else {
            double slope = (x - from.x()) / Math.abs(dz);
            boolean wallIsWest = (end & 1) == 0;
            sweepWedge(
                    end >> 1,
                    dz > 0 ? 1 : -1,
                    x,
                    wallIsWest ? Double.NEGATIVE_INFINITY : slope,
                    wallIsWest ? slope : Double.POSITIVE_INFINITY);
        }
    }

    private void sweepWedge(int portal, int heading, double x, double fromSlope, double toSlope) {
        int run = runs.beyond(portal, heading);
        // An endless slope is the ray along the line itself, which sees the other corners on it.
        sweeper.offerCorners(
                run, -heading, Double.isInfinite(fromSlope) ? fromSlope : x, Double.isInfinite(toSlope) ? toSlope : x);
        sweeper.fanInto(run, heading, fromSlope, toSlope);
    }

    @Override
    public void corner(int end) {
        offer(end, sweeper.distanceTo(runs.endX(end), runs.line(end >> 1)));
    }

    @Override
    public List<Integer> sitesIn(int run) {
        return runsWithSites.get(run) ? requireNonNull(sitesByRun.get(run)) : List.of();
    }

    @Override
    public GridPoint pointOf(int site) {
        return sites.get(site).point();
    }

    @Override
    public void site(int site) {
        offer(firstSite + site, current.distanceFrom(pointOf(site)));
    }

    private void offer(int found, double distance) {
        if (distance < best[found] - GAIN) {
            best[found] = distance;
            via[found] = current;
            queue.add(distance, found);
        }
    }
}
