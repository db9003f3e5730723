package dev.gipp.field.sweep;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.MinHeap;
import dev.gipp.field.sweep.CornerLabels.Label;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Jump;
import dev.gipp.graph.Place;
import dev.gipp.graph.Runs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's algorithm over corners and the ends of links, for a {@link CornerMap}. OPM's search keeps a distance
 * for every tile, to tell which rays have lost. This one keeps them for a few rows only, and drops rays there.
 */
final class BoundedSearch implements Sweeper.Finds {
    /** One row in this many is a checkpoint. Fewer save memory and square roots, but let lost rays run on for longer. */
    private static final int CHECKPOINT_ROWS = 8;

    /** For each portal end, then the end of each jump. */
    final CornerLabels labels;

    /** A cone at the start of each link that leads on to a goal. */
    final List<Cone> linkStarts = new ArrayList<>();

    private final Runs runs;
    private final List<Jump> jumps;
    private final Sites jumpEnds;
    private final int firstJump;
    private final IntToDoubleFunction limit;
    private final Sweeper sweeper;
    private final MinHeap queue = new MinHeap();

    /** For each run in a checkpoint row that a ray has crossed, the best distance so far of each tile's centre. */
    private final Map<Integer, float[]> checkpoints = new HashMap<>();

    /** Those of the run that is being crossed. */
    private float[] known = {};

    private Cone current;

    BoundedSearch(Runs runs, List<Cone> roots, List<Jump> jumps, IntToDoubleFunction limit) {
        this.runs = runs;
        this.jumps = jumps;
        this.limit = limit;
        jumpEnds = new Sites(
                runs, jumps.stream().mapToInt(jump -> jump.to().node()).toArray());
        firstJump = 2 * runs.portalCount();
        labels = new CornerLabels(firstJump + jumps.size());
        sweeper = new Sweeper(runs, this);
        current = roots.get(0);
        roots.forEach(this::sweepAround);
        while (!queue.isEmpty()) {
            int found = queue.remove();
            Label label = requireNonNull(labels.get(found));
            if (label.waits) {
                label.waits = false;
                goOnFrom(found, label);
            }
        }
    }

    private void goOnFrom(int found, Label label) {
        if (found < firstJump) {
            Place corner = runs.place(found);
            current = label.via.before(corner, runs.roomy(found), label.distance, null, 1);
            sweeper.sweepBehind(found, current, label.via.apex().nearest(corner.point()));
        } else {
            Jump jump = jumps.get(found - firstJump);
            Cone start = label.via.before(jump.from(), jump.from().point(), label.distance + jump.cost(), jump, 1);
            linkStarts.add(start);
            sweepAround(start);
        }
    }

    private void sweepAround(Cone cone) {
        current = cone;
        sweeper.sweepAround(cone);
    }

    static boolean isCheckpoint(int row) {
        return row % CHECKPOINT_ROWS == 0;
    }

    @Override
    public boolean looksAtTiles(int run) {
        if (!isCheckpoint(runs.row(run))) {
            return false;
        }
        known = checkpoints.computeIfAbsent(run, unused -> {
            float[] distances = new float[runs.east(run) - runs.west(run)];
            Arrays.fill(distances, Float.POSITIVE_INFINITY);
            return distances;
        });
        return true;
    }

    /** A ray may cross the row's middle half a tile from the centre, which both ways can gain or lose. */
    @Override
    public boolean hasLost(int run, int x) {
        double distance = sweeper.distanceTo(x + 0.5, runs.row(run) + 0.5);
        return distance > known[x - runs.west(run)] * (1 + 1e-6) + sweeper.groundCost()
                || distance > limit.applyAsDouble(runs.node(run, x));
    }

    @Override
    public void cover(int run, int firstX, int lastX) {
        int west = runs.west(run);
        double z = runs.row(run) + 0.5;
        for (int x = firstX; x <= lastX; x++) {
            float distance = (float) sweeper.distanceTo(x + 0.5, z);
            if (distance < known[x - west]) {
                known[x - west] = distance;
            }
        }
    }

    @Override
    public void corner(int end) {
        double x = runs.endX(end);
        double z = runs.line(end >> 1);
        Label label = improve(end, sweeper.distanceTo(x, z));
        if (label != null) {
            label.waits = hidesSomething(end, new GridPoint(x, z));
            if (label.waits) {
                queue.add(label.distance, end);
            }
        }
    }

    /** A ray that runs on into the corner's own wall has seen all that there is to see from the corner. */
    private boolean hidesSomething(int end, GridPoint corner) {
        GridPoint from = current.apex().nearest(corner);
        double dz = corner.z() - from.z();
        double towardsWall = (end & 1) == 0 ? from.x() - corner.x() : corner.x() - from.x();
        return Math.abs(dz) < Sweeper.GAIN
                || towardsWall < Sweeper.GAIN
                || runs.passes(runs.beyond(end >> 1, dz > 0 ? 1 : -1), end);
    }

    @Override
    public List<Integer> sitesIn(int run) {
        return jumpEnds.in(run);
    }

    @Override
    public GridPoint pointOf(int site) {
        return jumps.get(site).to().point();
    }

    @Override
    public void site(int site) {
        Label label = improve(
                firstJump + site,
                sweeper.distanceTo(pointOf(site).x(), pointOf(site).z()));
        if (label != null) {
            label.waits = true;
            queue.add(label.distance, firstJump + site);
        }
    }

    /** The new label, if the way by the current cone is the best so far. */
    private @Nullable Label improve(int found, double distance) {
        Label known = labels.get(found);
        if (known != null && distance >= known.distance - Sweeper.GAIN && !winsTie(known, distance)) {
            return null;
        }
        Label label = new Label(distance, current);
        labels.put(found, label);
        return label;
    }

    /** Equally far cones leave the queue in an order that depends on the limit, and the ways must not. */
    private boolean winsTie(Label known, double distance) {
        if (distance > known.distance + Sweeper.GAIN || current.distance() != known.via.distance()) {
            return false;
        }
        // A cone at the corner itself comes after the corner, and could take its place for ever.
        return current.distance() < distance - Sweeper.GAIN
                && current.apex().node() < known.via.apex().node();
    }
}
