package dev.gipp.route;

import dev.gipp.core.Lazy;
import dev.gipp.core.MinHeap;
import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.Portal;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * HNA*: searches from gate to gate over the clusters of a mesh, along stored ways through each, and pulls the result
 * taut. A gate is a portal between clusters, which the paper calls an inter-edge. Safe for many threads.
 */
public final class HnaRouter implements Router {
    private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

    private final NavMesh mesh;
    private final PlainRouter plain;
    private final Clusters clusters;
    private final List<Gate> gates = new ArrayList<>();
    private final List<List<Gate>> exits;

    /** The clusters in which, or at whose border, the cost changes. */
    private final BitSet uneven = new BitSet();

    /** The far side of each gate, as X and Z, where the search can read it without leaving the cache. */
    private final float[] gatePoints;

    /** What one thread's searches reuse. */
    private static final class Scratch {
        final BitSet closed = new BitSet();
        final MinHeap open = new MinHeap();
        float[] reached = new float[0];
        int[] parents = new int[0];

        Scratch clearedFor(int gates) {
            if (reached.length < gates) {
                reached = new float[gates];
                parents = new int[gates];
            }
            Arrays.fill(reached, 0, gates, Float.POSITIVE_INFINITY);
            closed.clear();
            open.clear();
            return this;
        }
    }

    private final class Gate {
        final int index = gates.size();
        final Portal portal;
        final GridPoint before;
        final GridPoint after;

        /** The ways from its two sides, if they are kept. */
        @Nullable
        ClusterTree behind;

        @Nullable
        ClusterTree ahead;

        // The intra-edges: for each exit of the cluster ahead, its number, the cost to its far side, and the way to it.
        int[] onward = new int[0];
        float[] costs = new float[0];
        List<List<Portal>> ways = List.of();

        Gate(Portal portal) {
            this.portal = portal;
            this.before = portal.isLink() ? portal.left() : portal.left().towards(portal.right(), 0.5);
            this.after = portal.isLink() ? portal.right() : before;
        }

        MeshCell from() {
            return (MeshCell) portal.from();
        }

        MeshCell to() {
            return (MeshCell) portal.to();
        }

        double length() {
            return Math.max(0, portal.linkCost());
        }
    }

    public HnaRouter(NavMesh mesh, HnaOptions options) {
        this.mesh = mesh;
        this.plain = new PlainRouter(mesh);
        this.clusters = new Clusters(mesh, options);
        this.exits = Stream.<List<Gate>>generate(ArrayList::new)
                .limit(clusters.count())
                .toList();

        for (Portal portal : mesh.cells().stream()
                .flatMap(cell -> cell.portals().stream())
                .filter(portal -> !clusters.isWithin(portal))
                .toList()) {
            Gate gate = new Gate(portal);
            gates.add(gate);
            exits.get(clusters.of(portal.from())).add(gate);
        }
        gatePoints = new float[2 * gates.size()];
        for (Gate gate : gates) {
            gatePoints[2 * gate.index] = (float) gate.after.x();
            gatePoints[2 * gate.index + 1] = (float) gate.after.z();
        }
        gates.parallelStream().forEach(gate -> storeWays(gate, options.precalculated()));
        mesh.cells().stream()
                .filter(cell ->
                        cell.portals().stream().anyMatch(portal -> portal.to().cost() != cell.cost()))
                .forEach(cell -> uneven.set(clusters.of(cell)));
    }

    /** The number of the cluster that holds a polygon of the mesh. */
    public int clusterOf(int polygon) {
        return clusters.of(mesh.cells().get(polygon));
    }

    private void storeWays(Gate gate, boolean keepTrees) {
        ClusterTree ahead = new ClusterTree(clusters, gate.to(), gate.after);
        List<Gate> reached = exits.get(clusters.of(gate.to())).stream()
                .filter(exit -> Double.isFinite(ahead.costTo(exit.from(), exit.before)))
                .toList();
        gate.onward = reached.stream().mapToInt(exit -> exit.index).toArray();
        gate.costs = new float[reached.size()];
        IntStream.range(0, reached.size())
                .forEach(i ->
                        gate.costs[i] = (float) (ahead.costTo(reached.get(i).from(), reached.get(i).before)
                                + reached.get(i).length()));
        gate.ways = reached.stream()
                .map(exit -> List.copyOf(ahead.wayTo(exit.from())))
                .toList();
        gate.ahead = keepTrees ? ahead : null;
        gate.behind = keepTrees ? new ClusterTree(clusters, gate.from(), gate.before) : null;
    }

    @Override
    public NavMap map() {
        return mesh.map();
    }

    @Override
    public Optional<Corridor> corridor(Spot start, Spot goal) {
        End from = new End(start);
        End to = new End(goal);
        int near = clusters.of(to.cell);
        // Nearby, a detour through the middle of a gate would show, and plain A* is quick anyway.
        if (clusters.of(from.cell) == near
                || exits.get(clusters.of(from.cell)).stream().anyMatch(exit -> clusters.of(exit.to()) == near)) {
            return plain.corridor(start, goal);
        }
        Scratch scratch = SCRATCH.get().clearedFor(gates.size());
        int[] parents = scratch.parents;
        Gate last = search(from, to, scratch);
        if (last == null) {
            return Optional.empty();
        }
        BitSet passed = new BitSet();
        passed.set(near);
        for (int index = last.index; index >= 0; index = parents[index]) {
            passed.set(clusters.of(gates.get(index).from()));
        }
        return passed.intersects(uneven)
                ? refined(from, to, passed)
                : Optional.of(
                        new Corridor(from.cell, from.point, withoutLoops(unpack(from, to, last, parents)), to.point));
    }

    /**
     * Searches again through these clusters and their neighbours. Pulling a path taut mends a bad choice of gates on
     * even ground, but cannot move it out of the mud and onto a road.
     */
    private Optional<Corridor> refined(End from, End to, BitSet passed) {
        BitSet allowed = (BitSet) passed.clone();
        passed.stream().forEach(cluster -> exits.get(cluster).forEach(exit -> allowed.set(clusters.of(exit.to()))));
        return PortalSearch.ofThisThread()
                .find(
                        mesh,
                        from.cell,
                        from.point,
                        new Destination.Point(to.cell, to.point),
                        portal -> allowed.get(clusters.of(portal.to())));
    }

    /** A start or a goal, and its ways to the gates of its cluster: stored ones, or else those of one search from it. */
    private final class End {
        final MeshCell cell;
        final GridPoint point;
        private final Lazy<ClusterTree> own;

        End(Spot spot) {
            MeshCell located = (MeshCell) mesh.locate(spot).orElseThrow();
            GridPoint at = GridPoint.of(mesh.map().grid(), spot);
            cell = located;
            point = at;
            own = new Lazy<>(() -> new ClusterTree(clusters, located, located.nearest(at)));
        }

        double costTo(@Nullable ClusterTree stored, MeshCell gateCell, GridPoint gatePoint) {
            return stored != null ? stored.costTo(cell, point) : own.get().costTo(gateCell, gatePoint);
        }

        List<Portal> wayOut(Gate exit) {
            return exit.behind != null
                    ? exit.behind.backFrom(cell).stream().map(Portal::reversed).toList()
                    : own.get().wayTo(exit.from());
        }

        List<Portal> wayIn(Gate entry) {
            return entry.ahead != null
                    ? entry.ahead.wayTo(cell)
                    : own.get().backFrom(entry.to()).stream()
                            .map(Portal::reversed)
                            .toList();
        }
    }

    /** Returns the last gate of the best way, and leaves each gate's parent in the scratch. */
    private @Nullable Gate search(End from, End to, Scratch scratch) {
        float[] reached = scratch.reached;
        int[] parents = scratch.parents;
        BitSet closed = scratch.closed;
        MinHeap open = scratch.open;
        for (Gate exit : exits.get(clusters.of(from.cell))) {
            reached[exit.index] = (float) (from.costTo(exit.behind, exit.from(), exit.before) + exit.length());
            parents[exit.index] = -1;
            open.add(reached[exit.index] + mesh.cheapest() * exit.after.distance(to.point), exit.index);
        }
        Gate last = null;
        for (double least = Double.POSITIVE_INFINITY; !open.isEmpty() && open.leastKey() < least; ) {
            Gate gate = gates.get(open.remove());
            if (closed.get(gate.index)) {
                continue;
            }
            closed.set(gate.index);
            double total = clusters.of(gate.to()) == clusters.of(to.cell)
                    ? reached[gate.index] + to.costTo(gate.ahead, gate.to(), gate.after)
                    : least;
            last = total < least ? gate : last;
            least = Math.min(least, total);
            for (int i = 0; i < gate.onward.length; i++) {
                int next = gate.onward[i];
                float cost = reached[gate.index] + gate.costs[i];
                if (cost < reached[next] && !closed.get(next)) {
                    reached[next] = cost;
                    parents[next] = gate.index;
                    double dx = gatePoints[2 * next] - to.point.x();
                    double dz = gatePoints[2 * next + 1] - to.point.z();
                    open.add(cost + mesh.cheapest() * Math.sqrt(dx * dx + dz * dz), next);
                }
            }
        }
        return last;
    }

    private List<Portal> unpack(End from, End to, Gate last, int[] parents) {
        Deque<List<Portal>> parts = new ArrayDeque<>(List.of(to.wayIn(last)));
        for (int index = last.index; index >= 0; index = parents[index]) {
            Gate gate = gates.get(index);
            Gate parent = parents[index] < 0 ? null : gates.get(parents[index]);
            parts.addFirst(List.of(gate.portal));
            parts.addFirst(
                    parent == null ? from.wayOut(gate) : parent.ways.get(Arrays.binarySearch(parent.onward, index)));
        }
        List<Portal> portals = new ArrayList<>();
        parts.forEach(portals::addAll);
        return portals;
    }

    /** Stored ways meet in the middles of gates, and may go into a cell and straight back out. */
    private static List<Portal> withoutLoops(List<Portal> portals) {
        List<Portal> kept = new ArrayList<>(portals.size());
        for (Portal portal : portals) {
            Portal last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last != null
                    && !last.isLink()
                    && !portal.isLink()
                    && last.from().equals(portal.to())
                    && last.left().equals(portal.right())) {
                kept.remove(kept.size() - 1);
            } else {
                kept.add(portal);
            }
        }
        return kept;
    }
}
