package dev.gipp.check;

import dev.gipp.core.IntList;
import dev.gipp.core.MinHeap;
import dev.gipp.field.WalkGraph;
import dev.gipp.navmap.Compass;
import dev.gipp.navmap.NavMap;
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
 * each priced by how hard it would be to mend. An island that it reaches counts as main ground from then on, so a room
 * behind two narrow doors is told about its own.
 */
final class CrossingSearch {
    /** Prices are in metres of easy ground. Beyond this, nothing counts as near. */
    private static final double FARTHEST = 60;

    private static final double PER_METRE_CLIMBED = 4;
    private static final double PER_METRE_JUMPED = 2;
    private static final double THROUGH_A_WALL = 12;
    private static final double LONGEST_JUMP = 5;

    private final Connections connections;
    private final WalkGraph graph;
    private final NavMap map;
    private final BitSet joined;
    private final BitSet wanted;
    private final float[] prices;
    private final MinHeap open = new MinHeap();

    /** Four words for each tile that was offered: its column's X and Z, its rank, and the visit before it. */
    private final IntList visits = new IntList();

    private final Map<Integer, Crossing> found = new HashMap<>();

    private CrossingSearch(Connections connections, BitSet main, BitSet wanted) {
        this.connections = connections;
        this.graph = connections.graph();
        this.map = graph.map();
        this.joined = (BitSet) main.clone();
        this.wanted = (BitSet) wanted.clone();
        this.prices = new float[map.tileCount()];
        Arrays.fill(prices, (float) FARTHEST);
    }

    /** The crossing onto each wanted island that is near enough to have one. */
    static Map<Integer, Crossing> find(Connections connections, BitSet main, BitSet wanted) {
        if (wanted.isEmpty()) {
            return Map.of();
        }
        CrossingSearch search = new CrossingSearch(connections, main, wanted);
        search.startFrom(main);
        while (!search.open.isEmpty() && !search.wanted.isEmpty()) {
            search.visitNext();
        }
        return search.found;
    }

    private void startFrom(BitSet islands) {
        for (int node = 0; node < graph.size(); node++) {
            if ((graph.moves(node) & 0xF) != 0xF && islands.get(connections.islandOf(node))) {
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
        Tile tile = tileOf(visit);
        if (price > prices[map.id(tile.x(), tile.z(), tile.rank())]) {
            return;
        }
        int island = tile.isWalkable() ? connections.islandOf(graph.node(tile)) : -1;
        if (island >= 0 && wanted.get(island)) {
            arrive(island, visit);
            return;
        }
        for (int side = 0; side < Compass.SIDES; side++) {
            leave(tile, side, price, visit);
        }
    }

    private void arrive(int island, int last) {
        List<Tile> tiles = new ArrayList<>();
        for (int visit = last; visit >= 0; visit = visits.get(visit + 3)) {
            tiles.add(tileOf(visit));
        }
        Collections.reverse(tiles);
        found.put(island, new Crossing(map, tiles));
        BitSet group = new BitSet();
        group.set(island);
        group = connections.joinedTo(group);
        group.stream().forEach(member -> found.putIfAbsent(member, new Crossing(map, tiles)));
        wanted.andNot(group);
        joined.or(group);
        startFrom(group);
    }

    /** Steps into the next column, and jumps on over columns that have no ground within a step. */
    private void leave(Tile from, int side, double price, int visit) {
        double cell = map.grid().cell();
        boolean inTheAir = true;
        for (int distance = 1; inTheAir && (distance - 1) * cell <= LONGEST_JUMP; distance++) {
            int x = from.x() + distance * Compass.dx(side);
            int z = from.z() + distance * Compass.dz(side);
            for (int rank = 0; rank < map.ranks(x, z); rank++) {
                double rise = map.height(x, z, rank) - from.height();
                inTheAir &= rise < -map.agent().climb() || rise > map.agent().height();
                if ((distance == 1 || Math.abs(rise) <= LONGEST_JUMP) && !passesThroughAFloor(from, x, z, rank)) {
                    Tile to = map.tile(x, z, rank);
                    double climb = Math.max(0, Math.abs(rise) - map.agent().climb());
                    double jump = distance == 1 ? 0 : 1 + PER_METRE_JUMPED * (distance - 1) * cell;
                    if (!to.isWalkable() || !joined.get(connections.islandOf(graph.node(to)))) {
                        offer(x, z, rank, price + priceOf(to) + jump + PER_METRE_CLIMBED * climb, visit);
                    }
                }
            }
        }
    }

    /** Whether the lower of two tiles has another over it that the way to the higher would have to go through. */
    private boolean passesThroughAFloor(Tile from, int x, int z, int rank) {
        double height = map.height(x, z, rank);
        return height > from.height()
                ? from.rank() > 0
                        && map.height(from.x(), from.z(), from.rank() - 1)
                                < height + map.agent().climb()
                : rank > 0
                        && map.height(x, z, rank - 1)
                                < from.height() + map.agent().climb();
    }

    private double priceOf(Tile tile) {
        double cell = map.grid().cell();
        return switch (tile.reason()) {
            case WALKABLE, UNREACHABLE -> cell;
            case NEAR_WALL, NEAR_DROP ->
                tile.measure() == 0 && tile.reason() == Reason.NEAR_WALL
                        ? THROUGH_A_WALL
                        : cell
                                * (2
                                        - tile.measure()
                                                / Math.max(cell, map.agent().radius()));
            case TOO_STEEP, LOW_CEILING, TOO_LOW, TOO_HIGH -> 2 * cell;
            case OBSTACLE -> 10 * cell;
            case INSIDE_SOLID, UPSIDE_DOWN, NO_SURFACE, OUT_OF_BOUNDS -> THROUGH_A_WALL;
        };
    }
}
