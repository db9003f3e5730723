package dev.gipp.navmap;

import dev.gipp.core.Compass;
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
        private final Grid grid;
        private final double datum;
        private final LowestFirst seeds = new LowestFirst();
        private final LowestFirst higher = new LowestFirst();
        private final TileStack level = new TileStack();
        private final IntList sheet = new IntList();
        private final BitSet overlapped = new BitSet();

        Growth(NavMap map) {
            this.map = map;
            this.grid = map.grid();
            this.datum = grid.origin().y();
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
            for (int z = 0; z < map.grid().depth(); z++) {
                for (int west = 0; west < map.grid().width(); west += Grid.CHUNK) {
                    seedRow(west, z, wanted);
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

        /** Takes the western end of each run within one chunk's row. */
        private void seedRow(int west, int z, IntPredicate wanted) {
            int index = map.grid().chunkOf(west, z);
            NavChunk chunk = map.chunk(index);
            for (int x = west; x < west + Grid.CHUNK; x++) {
                for (int top = chunk.first(x, z), tile = chunk.end(x, z) - 1; tile >= top; tile--) {
                    if (!chunk.isWalkable(tile)) {
                        continue;
                    }
                    int linked = chunk.linkedRank(tile, Compass.WEST);
                    NavChunk other = linked < 0 || x > west ? chunk : map.chunk(index - 1);
                    if ((linked < 0 || !other.isWalkable(other.first(x - 1, z) + linked))
                            && wanted.test(map.islands().of(index, tile))) {
                        seeds.push(datum + chunk.height(tile), x, z, tile - top);
                    }
                }
            }
        }

        /** Returns the floor that the sheet went to. */
        private int growSheet(int x, int z, int rank) {
            sheet.clear();
            overlapped.clear();
            higher.push(map.height(x, z, rank), x, z, rank);
            for (TileStack next = higher.pop(); next != null; next = higher.pop()) {
                double ceiling = (LowestFirst.band(map.height(next.x(), next.z(), next.rank())) + 0.5) * BAND;
                int top = map.id(next.x(), next.z(), 0);
                take(next.x(), next.z(), next.rank(), top, top + map.ranks(next.x(), next.z()));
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
            int index = grid.chunkOf(x, z);
            NavChunk chunk = map.chunk(index);
            int tile = chunk.first(x, z) + rank;
            double height = datum + chunk.height(tile);
            for (int side = 0; side < Compass.SIDES; side++) {
                int nextX = x + Compass.dx(side);
                int nextZ = z + Compass.dz(side);
                boolean isInChunk = Grid.areInOneChunk(x, z, nextX, nextZ);
                if (!isInChunk && !grid.contains(nextX, nextZ)) {
                    continue;
                }
                int otherIndex = isInChunk ? index : grid.chunkOf(nextX, nextZ);
                NavChunk other = map.chunk(otherIndex);
                int top = other.first(nextX, nextZ);
                int end = other.end(nextX, nextZ);
                int linked = chunk.isWalkable(tile) ? chunk.linkedRank(tile, side) : -1;
                boolean isLinked = linked >= 0 && other.isWalkable(top + linked);
                int next = isLinked ? top + linked : nearest(other, top, end, height);
                int firstId = map.firstId(otherIndex);
                if (next < 0 || floors[firstId + next] != NONE) {
                    continue;
                }
                double nextHeight = datum + other.height(next);
                if (!isLinked && (Math.abs(nextHeight - height) > reach || other.reason(next) == Reason.UPSIDE_DOWN)) {
                    continue;
                }
                if (nextHeight < ceiling) {
                    take(nextX, nextZ, next - top, firstId + top, firstId + end);
                } else {
                    higher.push(nextHeight, nextX, nextZ, next - top);
                }
            }
        }

        /** The tile among some that is nearest to a world height, or -1 if there is none. */
        private int nearest(NavChunk chunk, int top, int end, double height) {
            int nearest = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int tile = end - 1; tile >= top; tile--) {
                double distance = Math.abs(datum + chunk.height(tile) - height);
                if (distance < least) {
                    least = distance;
                    nearest = tile;
                }
            }
            return nearest;
        }

        /** The column's tiles have the ids from the top one to the end. */
        private void take(int x, int z, int rank, int top, int end) {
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
