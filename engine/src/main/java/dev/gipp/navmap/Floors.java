package dev.gipp.navmap;

import dev.gipp.core.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A division of the tiles into pages that do not overlap, for display. No solver looks at it.
 *
 * <p>Sheets of ground grow from the lowest walkable tile upwards, through blocked tiles too, so that a storey keeps
 * its walls. Each sheet goes to the lowest page that has room for all of it, so that a bridge stays whole. A slab under the
 * level waits until the rest have their pages, so that it is never floor 0.
 */
public final class Floors {
    /** The floor of a blocked tile that adjoins no walkable ground. */
    public static final int NONE = -1;

    /** Tiles within this many metres count as equally low, which keeps the queues short. */
    private static final double BAND = 0.25;

    private static final short GROWING = Short.MAX_VALUE;

    private final short[] floorOfTile;
    private final int count;

    private Floors(short[] floorOfTile, int count) {
        this.floorOfTile = floorOfTile;
        this.count = count;
    }

    static Floors of(NavMap map) {
        return new Growth(map).run();
    }

    /** The number of floors. Each has a walkable tile. */
    public int count() {
        return count;
    }

    /** The floor of the tile with this {@link NavMap#id}, from 0 upwards, or {@link #NONE}. */
    public int of(int tileId) {
        return floorOfTile[tileId];
    }

    /** Tiles in the order of their height bands. */
    private static final class LowestFirst {
        private final TreeMap<Long, TileStack> bands = new TreeMap<>();

        void push(double height, int x, int z, int rank) {
            bands.computeIfAbsent(band(height), unused -> new TileStack()).push(x, z, rank);
        }

        /** The lowest band, with its next tile popped. */
        @Nullable
        TileStack pop() {
            while (!bands.isEmpty()) {
                TileStack lowest = bands.firstEntry().getValue();
                if (lowest.pop()) {
                    return lowest;
                }
                bands.pollFirstEntry();
            }
            return null;
        }

        static long band(double height) {
            return Math.round(height / BAND);
        }
    }

    private static final class Growth {
        private final NavMap map;
        private final short[] floors;
        private final double reach;
        private final LowestFirst seeds = new LowestFirst();
        private final LowestFirst higher = new LowestFirst();
        private final TileStack level = new TileStack();
        private final IntList sheet = new IntList();
        private final BitSet overlapped = new BitSet();

        Growth(NavMap map) {
            this.map = map;
            this.floors = new short[map.tileCount()];
            this.reach = map.agent().climb() + 2 * map.grid().cell();
            Arrays.fill(floors, (short) NONE);
        }

        Floors run() {
            BitSet slabs = slabs();
            int count = growFrom(island -> !slabs.get(island));
            return new Floors(floors, slabs.isEmpty() ? count : Math.max(count, growFrom(slabs::get)));
        }

        /** The islands that are mostly covered, and reach lower than the one that looks most like a floor. */
        private BitSet slabs() {
            Islands islands = map.islands();
            BitSet slabs = new BitSet();
            islands.mostLikeAFloor()
                    .map(islands::get)
                    .ifPresent(main -> IntStream.range(0, islands.count())
                            .filter(island -> islands.get(island).lowest() < main.lowest()
                                    && islands.get(island).coveredShare() > 0.5)
                            .forEach(slabs::set));
            return slabs;
        }

        /** Gives the tiles of some islands their floors, and returns how many floors that takes. */
        private int growFrom(IntPredicate wanted) {
            Islands islands = map.islands();
            for (int z = 0; z < map.grid().depth(); z++) {
                for (int x = 0; x < map.grid().width(); x++) {
                    for (int rank = map.ranks(x, z) - 1; rank >= 0; rank--) {
                        if (map.isWalkable(x, z, rank)
                                && map.link(x, z, rank, Compass.WEST) < 0
                                && wanted.test(islands.of(x, z, rank))) {
                            seeds.push(map.height(x, z, rank), x, z, rank);
                        }
                    }
                }
            }
            int count = 0;
            for (TileStack seed = seeds.pop(); seed != null; seed = seeds.pop()) {
                if (floors[map.id(seed.x(), seed.z(), seed.rank())] == NONE) {
                    count = Math.max(count, 1 + growSheet(seed.x(), seed.z(), seed.rank()));
                }
            }
            return count;
        }

        /** Returns the floor that the sheet went to. */
        private int growSheet(int x, int z, int rank) {
            sheet.clear();
            overlapped.clear();
            higher.push(map.height(x, z, rank), x, z, rank);
            for (TileStack next = higher.pop(); next != null; next = higher.pop()) {
                double ceiling = (LowestFirst.band(map.height(next.x(), next.z(), next.rank())) + 0.5) * BAND;
                take(next.x(), next.z(), next.rank());
                while (level.pop()) {
                    spread(level.x(), level.z(), level.rank(), ceiling);
                }
            }
            int floor = overlapped.nextClearBit(0);
            for (int i = 0; i < sheet.size(); i++) {
                floors[sheet.get(i)] = (short) floor;
            }
            return floor;
        }

        private void spread(int x, int z, int rank, double ceiling) {
            double height = map.height(x, z, rank);
            for (int side = 0; side < Compass.SIDES; side++) {
                int nextX = x + Compass.dx(side);
                int nextZ = z + Compass.dz(side);
                int ranks = map.ranks(nextX, nextZ);
                if (ranks == 0 || (ranks == 1 && floors[map.id(nextX, nextZ, 0)] != NONE)) {
                    continue;
                }
                int linked = map.link(x, z, rank, side);
                int next = linked >= 0 ? linked : map.nearestRank(nextX, nextZ, height);
                double nextHeight = map.height(nextX, nextZ, next);
                if (linked < 0 && (Math.abs(nextHeight - height) > reach || isCeiling(nextX, nextZ, next))) {
                    continue;
                }
                if (nextHeight < ceiling) {
                    take(nextX, nextZ, next);
                } else {
                    higher.push(nextHeight, nextX, nextZ, next);
                }
            }
        }

        private boolean isCeiling(int x, int z, int rank) {
            NavChunk chunk = map.chunkAt(x, z);
            return chunk.reason(chunk.first(x, z) + rank) == Reason.UPSIDE_DOWN;
        }

        private void take(int x, int z, int rank) {
            int top = map.id(x, z, 0);
            int end = top + map.ranks(x, z);
            if (floors[top + rank] != NONE) {
                return;
            }
            for (int other = top; other < end; other++) {
                if (floors[other] == GROWING) {
                    // The sheet has come over itself, as a spiral stair does; the rest starts another.
                    if (map.isWalkable(x, z, rank)) {
                        seeds.push(map.height(x, z, rank), x, z, rank);
                    }
                    return;
                }
            }
            for (int other = top; other < end; other++) {
                if (floors[other] != NONE) {
                    overlapped.set(floors[other]);
                }
            }
            floors[top + rank] = GROWING;
            sheet.add(top + rank);
            level.push(x, z, rank);
        }
    }
}
