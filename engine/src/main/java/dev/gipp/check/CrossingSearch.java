package dev.gipp.check;

import dev.gipp.core.Cancellation;
import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.core.MinHeap;
import dev.gipp.core.Vec3;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Islands;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reachability;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds what cuts islands off: one Dijkstra search outwards from the main ground, over blocked tiles, ledges and gaps,
 * each priced by how hard it would be to mend. An island that is worth joining counts as main ground from then on,
 * so a room behind two narrow doors is told about its own.
 */
final class CrossingSearch {
    /** Prices are in metres of easy ground. Beyond this, nothing counts as near. */
    private static final double FARTHEST = 60;

    /** The search ends after so many tiles, which bounds its time on a vast terrain. It has the nearest crossings by then. */
    private static final int MOST_VISITS = 2_000_000;

    private static final double PER_METRE_CLIMBED = 4;
    private static final double PER_METRE_JUMPED = 2;
    private static final double THROUGH_A_WALL = 12;
    private static final double LONGEST_JUMP = 5;

    /** Metres between the crossings onto one island that are tried, and how many of them are. */
    private static final double APART = 1.5;

    private static final int MOST_TRIES = 12;

    /** Hears of the easiest crossing onto an island, and answers whether it would be worth opening. */
    interface Judge {
        boolean accepts(int island, Crossing crossing);
    }

    private final Judge judge;
    private final boolean throughWalls;
    private final WalkGraph graph;
    private final NavMap map;
    private final Islands islands;
    private final BitSet joined;

    /** Islands that were not worth joining, and so lead nowhere. */
    private final BitSet refused = new BitSet();

    private final Map<Integer, List<Vec3>> tried = new HashMap<>();
    private final BitSet wanted;
    private final float[] prices;
    private final MinHeap open = new MinHeap();

    /** Four words for each tile that was offered: its column's X and Z, its rank, and the visit before it. */
    private final IntList visits = new IntList();

    private CrossingSearch(WalkGraph graph, BitSet main, BitSet wanted, boolean throughWalls, Judge judge) {
        this.judge = judge;
        this.throughWalls = throughWalls;
        this.graph = graph;
        this.map = graph.map();
        this.islands = map.islands();
        this.joined = (BitSet) main.clone();
        this.wanted = (BitSet) wanted.clone();
        this.prices = new float[map.tileCount()];
        Arrays.fill(prices, (float) FARTHEST);
    }

    /**
     * Tells the judge of each wanted island that is near enough to have a crossing.
     *
     * @param throughWalls if not, a refused island is tried in more places, since a fence over a gap is on no tile
     */
    static void run(WalkGraph graph, BitSet main, BitSet wanted, boolean throughWalls, Judge judge) {
        if (wanted.isEmpty()) {
            return;
        }
        CrossingSearch search = new CrossingSearch(graph, main, wanted, throughWalls, judge);
        search.startFrom(main);
        for (int visit = 0; visit < MOST_VISITS && !search.open.isEmpty() && !search.wanted.isEmpty(); visit++) {
            Cancellation.check();
            search.visitNext();
        }
    }

    private void startFrom(BitSet some) {
        for (int node = 0; node < graph.size(); node++) {
            if ((graph.moves(node) & 0xF) != 0xF && some.get(graph.island(node))) {
                offer(graph.x(node), graph.z(node), graph.rank(node), 0, -1);
            }
        }
    }

    private void offer(int x, int z, int rank, double price, int before) {
        int id = map.id(x, z, rank);
        if ((float) price < prices[id]) {
            prices[id] = (float) price;
            open.add((float) price, visits.size());
            visits.add(x);
            visits.add(z);
            visits.add(rank);
            visits.add(before);
        }
    }

    private Tile tileOf(int visit) {
        return map.tile(visits.get(visit), visits.get(visit + 1), visits.get(visit + 2));
    }

    private void visitNext() {
        double price = open.leastKey();
        int visit = open.remove();
        int x = visits.get(visit);
        int z = visits.get(visit + 1);
        int rank = visits.get(visit + 2);
        int island = islands.of(x, z, rank);
        if (price > prices[map.id(x, z, rank)] || (island >= 0 && refused.get(island))) {
            return;
        }
        if (island >= 0 && wanted.get(island)) {
            arrive(island, visit);
            return;
        }
        for (int side = 0; side < Compass.SIDES; side++) {
            leave(x, z, rank, side, price, visit);
        }
    }

    private void arrive(int island, int last) {
        Vec3 landing = map.centre(tileOf(last));
        List<Vec3> earlier = tried.computeIfAbsent(island, unused -> new ArrayList<>());
        if (earlier.stream().anyMatch(other -> other.planDistance(landing) < APART)) {
            return;
        }
        earlier.add(landing);
        List<Tile> tiles = new ArrayList<>();
        for (int visit = last; visit >= 0; visit = visits.get(visit + 3)) {
            tiles.add(tileOf(visit));
        }
        Collections.reverse(tiles);
        BitSet own = new BitSet();
        own.set(island);
        BitSet group = new Reachability(map).joinedTo(own);
        group.andNot(joined);
        Crossing crossing = new Crossing(map, tiles);
        boolean accepted = false;
        for (int member : group.stream().filter(wanted::get).toArray()) {
            accepted |= judge.accepts(member, crossing);
        }
        if (accepted) {
            wanted.andNot(group);
            joined.or(group);
            startFrom(group);
        } else if (throughWalls || earlier.size() == MOST_TRIES) {
            wanted.andNot(group);
            refused.or(group);
        }
    }

    /** Steps into the next column, and jumps on over columns that have no ground within a step. */
    private void leave(int fromX, int fromZ, int fromRank, int side, double price, int visit) {
        double cell = map.grid().cell();
        double height = map.height(fromX, fromZ, fromRank);
        double roof = fromRank == 0 ? Double.POSITIVE_INFINITY : map.height(fromX, fromZ, fromRank - 1);
        boolean inTheAir = true;
        for (int distance = 1; inTheAir && (distance - 1) * cell <= LONGEST_JUMP; distance++) {
            int x = fromX + distance * Compass.dx(side);
            int z = fromZ + distance * Compass.dz(side);
            double jump = distance == 1 ? 0 : 1 + PER_METRE_JUMPED * (distance - 1) * cell;
            for (int rank = 0, ranks = map.ranks(x, z); rank < ranks; rank++) {
                double rise = map.height(x, z, rank) - height;
                inTheAir &= rise < -map.agent().climb() || rise > map.agent().height();
                double before = price
                        + jump
                        + PER_METRE_CLIMBED
                                * Math.max(0, Math.abs(rise) - map.agent().climb());
                if (before < prices[map.id(x, z, rank)]
                        && (distance == 1 || Math.abs(rise) <= LONGEST_JUMP)
                        && !passesThroughAFloor(height, roof, x, z, rank)) {
                    enter(x, z, rank, before, visit);
                }
            }
        }
    }

    private void enter(int x, int z, int rank, double price, int visit) {
        int island = islands.of(x, z, rank);
        NavChunk chunk = map.chunkAt(x, z);
        double own = priceOf(chunk, chunk.first(x, z) + rank);
        if (island >= 0 ? !joined.get(island) : throughWalls || own < THROUGH_A_WALL) {
            offer(x, z, rank, price + own, visit);
        }
    }

    /** Whether the lower of two tiles has another over it that the way to the higher would have to go through. */
    private boolean passesThroughAFloor(double from, double roof, int x, int z, int rank) {
        double height = map.height(x, z, rank);
        return height > from
                ? roof < height + map.agent().climb()
                : rank > 0 && map.height(x, z, rank - 1) < from + map.agent().climb();
    }

    private double priceOf(NavChunk chunk, int tile) {
        double cell = map.grid().cell();
        return switch (chunk.reason(tile)) {
            case WALKABLE, UNREACHABLE -> cell;
            case NEAR_WALL, NEAR_DROP ->
                chunk.measure(tile) == 0 && chunk.reason(tile) == Reason.NEAR_WALL
                        ? THROUGH_A_WALL
                        : cell
                                * (2
                                        - chunk.measure(tile)
                                                / Math.max(cell, map.agent().radius()));
            case TOO_STEEP, LOW_CEILING, TOO_LOW, TOO_HIGH -> 2 * cell;
            case OBSTACLE -> 10 * cell;
            case INSIDE_SOLID, UPSIDE_DOWN, NO_SURFACE, OUT_OF_BOUNDS -> THROUGH_A_WALL;
        };
    }
}
