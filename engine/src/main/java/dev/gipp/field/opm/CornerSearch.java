package dev.gipp.field.opm;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.MinHeap;
import dev.gipp.field.sweep.Cone;
import dev.gipp.field.sweep.Sites;
import dev.gipp.field.sweep.Sweeper;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Jump;
import dev.gipp.graph.Place;
import dev.gipp.graph.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dijkstra's algorithm over corners and the ends of links, for agents of one speed. */
final class CornerSearch implements Sweeper.Finds {
    private final Runs runs;
    private final List<Jump> jumps;

    /** The places whose exact distances are wanted: the ends of the jumps, then the boosts. */
    private final List<Place> sites;

    private final Sites sitesByRun;
    private final List<Cone> cones = new ArrayList<>();
    private final Sweeper sweeper;
    private final TileDistances tiles;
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
        this.sitesByRun = new Sites(runs, sites.stream().mapToInt(Place::node).toArray());
        this.firstSite = 2 * runs.portalCount();
        this.best = new double[firstSite + sites.size()];
        this.via = new Cone[best.length];
        this.current = roots.get(0);
        this.sweeper = new Sweeper(runs, this);
        this.tiles = new TileDistances(runs, sweeper);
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
        return tiles.parents;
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
            layFromInside(next.before(jump.from(), jump.from().point(), best[found] + jump.cost(), jump, 1));
        }
    }

    private void begin(Cone cone) {
        current = cone;
        tiles.use(cone, cones.size());
        cones.add(cone);
    }

    private void layFromInside(Cone cone) {
        begin(cone);
        sweeper.sweepAround(cone);
    }

    private void layFromCorner(int end, Cone next) {
        Place corner = runs.place(end);
        begin(next.before(corner, runs.roomy(end), best[end], null, 1));
        sweeper.sweepBehind(end, current, next.apex().nearest(corner.point()));
    }

    @Override
    public boolean hasLost(int run, int x) {
        return tiles.hasLost(run, x);
    }

    @Override
    public void cover(int run, int firstX, int lastX) {
        tiles.cover(run, firstX, lastX);
    }

    @Override
    public void corner(int end) {
        offer(end, sweeper.distanceTo(runs.endX(end), runs.line(end >> 1)));
    }

    @Override
    public List<Integer> sitesIn(int run) {
        return sitesByRun.in(run);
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
        if (distance < best[found] - Sweeper.GAIN) {
            best[found] = distance;
            via[found] = current;
            queue.add(distance, found);
        }
    }
}
