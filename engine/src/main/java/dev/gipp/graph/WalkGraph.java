package dev.gipp.graph;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.core.Lazy;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Spot;
import dev.gipp.navmap.Tile;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The walkable tiles of a map as numbered nodes in flat arrays, for solvers. Nodes are numbered along <i>runs</i>, the
 * chains of tiles linked from west to east, so the eastern neighbour of a node is the next number.
 *
 * <p>A diagonal move is open when both ways round its square are open and end on the same tile: no corner is cut.
 */
public final class WalkGraph {
    private static final int BATCH = 1 << 14;

    private final NavMap map;
    private final int[] nodeOfTile;
    private final int[] columns;
    private final byte[] ranks;
    private final int[] norths;
    private final int[] souths;
    private final byte[] moves;

    /** Empty where there is one cost only. */
    private final char[] costClasses;

    private final List<Float> costs;
    private final List<Jump> jumps;
    private final Map<Integer, List<Jump>> jumpsByEnd;
    private final BitSet jumpedTo = new BitSet();
    private final BitSet blocked;
    private final Lazy<Boolean> flat;
    private final Lazy<WalkGraph> walled = new Lazy<>(this::buildWalls);
    private final Lazy<Runs> evenRuns = new Lazy<>(() -> new Runs(walledAtCostChanges()));

    public WalkGraph(NavMap map) {
        Nodes nodes = new Nodes(map);
        this.map = map;
        nodeOfTile = nodes.ofTile;
        columns = nodes.columns;
        ranks = nodes.ranks;
        norths = nodes.norths;
        souths = nodes.souths;
        moves = nodes.moves;
        costClasses = nodes.costClasses;
        costs = nodes.costs;
        blocked = new BitSet();
        flat = new Lazy<>(() -> map.bounds().size().y() == 0);
        jumps = map.offMeshLinks().stream()
                .flatMap(OffMeshLink::directions)
                .map(link -> new Jump(
                        placeOf(link.from()),
                        placeOf(link.to()),
                        link.price() / map.grid().cell()))
                .toList();
        jumpsByEnd = indexJumps();
    }

    /** The same nodes with other moves or costs. */
    private WalkGraph(WalkGraph base, byte[] moves, BitSet blocked, char[] costClasses, List<Float> costs) {
        this(base, moves, blocked, costClasses, costs, base.jumps);
    }

    private WalkGraph(
            WalkGraph base, byte[] moves, BitSet blocked, char[] costClasses, List<Float> costs, List<Jump> jumps) {
        this.map = base.map;
        this.nodeOfTile = base.nodeOfTile;
        this.columns = base.columns;
        this.ranks = base.ranks;
        this.norths = base.norths;
        this.souths = base.souths;
        this.flat = base.flat;
        this.moves = moves;
        this.blocked = blocked;
        this.costClasses = costClasses;
        this.costs = costs;
        this.jumps = jumps.stream()
                .filter(jump -> !blocked.get(jump.from().node())
                        && !blocked.get(jump.to().node()))
                .toList();
        this.jumpsByEnd = indexJumps();
    }

    private Place placeOf(Vec3 point) {
        return Place.of(this, new Spot(point, map.surfaceAt(point).orElseThrow()));
    }

    private Map<Integer, List<Jump>> indexJumps() {
        jumps.forEach(jump -> jumpedTo.set(jump.to().node()));
        return jumps.stream().collect(Collectors.groupingBy(jump -> jump.to().node()));
    }

    /** The graph with no way into or out of some nodes. All nodes keep their numbers. */
    public WalkGraph blocking(BitSet nodes) {
        BitSet all = (BitSet) nodes.clone();
        all.or(blocked);
        WalkGraph rest = new WalkGraph(this, moves.clone(), all, costClasses, costs);
        BitSet around = new BitSet();
        nodes.stream().forEach(node -> {
            rest.moves[node] = 0;
            for (int open = moves(node); open != 0; open &= open - 1) {
                int direction = Integer.numberOfTrailingZeros(open);
                rest.moves[neighbour(node, direction)] &= (byte) ~(1 << Compass.opposite(direction));
                around.set(neighbour(node, direction));
            }
        });
        around.stream().forEach(node -> Nodes.openDiagonals(node, rest.moves, norths, souths));
        return rest;
    }

    public BitSet blocked() {
        return (BitSet) blocked.clone();
    }

    public boolean isBlocked(int node) {
        return blocked.get(node);
    }

    /** The graph with some nodes' costs multiplied by a factor. */
    public WalkGraph dearer(BitSet nodes, float factor) {
        char[] classes = Arrays.copyOf(costClasses, size());
        nodes.stream().forEach(node -> classes[node] += (char) costs.size());
        return new WalkGraph(
                this,
                moves,
                blocked,
                classes,
                Stream.concat(costs.stream(), costs.stream().map(cost -> cost * factor))
                        .toList());
    }

    /** The graph with other jumps than those of its map's links. */
    public WalkGraph withJumps(List<Jump> others) {
        return new WalkGraph(this, moves, blocked, costClasses, costs, others);
    }

    /** The graph with every jump turned round. A field on it has the ways from its goals, and not to them. */
    public WalkGraph reversed() {
        return jumps.isEmpty()
                ? this
                : withJumps(jumps.stream()
                        .map(jump -> new Jump(jump.to(), jump.from(), jump.cost()))
                        .toList());
    }

    public WalkGraph withoutCosts() {
        return costs.equals(List.of(1f)) ? this : new WalkGraph(this, moves, blocked, new char[0], List.of(1f));
    }

    /** The runs of {@link #walledAtCostChanges}. */
    public Runs evenRuns() {
        return evenRuns.get();
    }

    /** The same nodes and links, with no move from one cost to another. */
    public WalkGraph walledAtCostChanges() {
        return costs.size() <= 1 ? this : walled.get();
    }

    private WalkGraph buildWalls() {
        byte[] even = moves.clone();
        IntList changed = new IntList();
        for (int node = 0; node < size(); node++) {
            for (int side = Compass.EAST; side <= Compass.SOUTH; side++) {
                if (isOpen(node, side) && costClasses[neighbour(node, side)] != costClasses[node]) {
                    even[node] &= (byte) ~(1 << side);
                    even[neighbour(node, side)] &= (byte) ~(1 << Compass.opposite(side));
                    changed.add(node);
                }
            }
        }
        for (int node : changed.toArray()) {
            Nodes.openDiagonals(node, even, norths, souths);
            for (int open = moves(node); open != 0; open &= open - 1) {
                Nodes.openDiagonals(neighbour(node, Integer.numberOfTrailingZeros(open)), even, norths, souths);
            }
        }
        return new WalkGraph(this, even, blocked, costClasses, costs);
    }

    /** Each way in which an off-mesh link can be used. */
    public List<Jump> jumps() {
        return jumps;
    }

    public boolean isJumpedTo(int node) {
        return jumpedTo.get(node);
    }

    public List<Jump> jumpsTo(int node) {
        return jumpsByEnd.getOrDefault(node, List.of());
    }

    /** Whether all of the map is at one height. */
    boolean isFlat() {
        return flat.get();
    }

    public NavMap map() {
        return map;
    }

    public int size() {
        return columns.length;
    }

    /** The node of a tile, or -1 if it is not walkable. */
    public int node(int x, int z, int rank) {
        return nodeOfTile[map.id(x, z, rank)] - 1;
    }

    public int node(Tile tile) {
        return node(tile.x(), tile.z(), tile.rank());
    }

    public int x(int node) {
        return columns[node] & 0xFFFF;
    }

    public int z(int node) {
        return columns[node] >>> 16;
    }

    public int rank(int node) {
        return Byte.toUnsignedInt(ranks[node]);
    }

    /** The {@link NavMap#id} of the node's tile. */
    public int tileId(int node) {
        return map.id(x(node), z(node), rank(node));
    }

    public Tile tile(int node) {
        return map.tile(x(node), z(node), rank(node));
    }

    /** The node's height in world metres. */
    public double height(int node) {
        return map.height(x(node), z(node), rank(node));
    }

    public Vec3 centre(int node) {
        return new Vec3(
                map.grid().worldX(x(node) + 0.5), height(node), map.grid().worldZ(z(node) + 0.5));
    }

    /** A bit for each {@link Compass} direction that is open. */
    public int moves(int node) {
        return Byte.toUnsignedInt(moves[node]);
    }

    public boolean isOpen(int node, int direction) {
        return (moves[node] >> direction & 1) != 0;
    }

    /** The neighbour in a direction that is open. */
    public int neighbour(int node, int direction) {
        int dz = Compass.dz(direction);
        return (dz == 0 ? node : dz > 0 ? souths[node] : norths[node]) + Compass.dx(direction);
    }

    /** The northern neighbour, if that side is open. */
    public int north(int node) {
        return norths[node];
    }

    /** The southern neighbour, if that side is open. */
    public int south(int node) {
        return souths[node];
    }

    /** The costs that nodes have, by cost class. */
    public List<Float> costs() {
        return Collections.unmodifiableList(costs);
    }

    /** The least that a cell of any way costs, on the ground or on a link. */
    public double leastCost() {
        double ground = costs.isEmpty() ? 1 : Collections.min(costs);
        return jumps.stream()
                .mapToDouble(jump -> Math.min(
                        1,
                        jump.cost()
                                        / Math.max(
                                                1e-9,
                                                jump.from()
                                                        .point()
                                                        .distance(jump.to().point()))
                                + 1e-9))
                .reduce(ground, Math::min);
    }

    /** The index of the node's cost in {@link #costs()}. */
    public int costClass(int node) {
        return costClasses.length == 0 ? 0 : costClasses[node];
    }

    public int marks(int node) {
        return map.marks(x(node), z(node), rank(node));
    }

    public double cost(int node) {
        return costs.get(costClass(node));
    }

    /** Runs an action for every node, on all cores. */
    public void forEachNode(IntConsumer action) {
        Parallel.forEach((size() + BATCH - 1) / BATCH, batch -> {
            for (int node = batch * BATCH, end = Math.min(size(), node + BATCH); node < end; node++) {
                action.accept(node);
            }
        });
    }

    /** The node's island in {@link NavMap#islands()}. */
    public int island(int node) {
        return map.islands().of(x(node), z(node), rank(node));
    }
}
