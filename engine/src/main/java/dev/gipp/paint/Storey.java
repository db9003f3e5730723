package dev.gipp.paint;

import dev.gipp.core.Compass;
import dev.gipp.core.Parallel;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Islands;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.TileStack;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The tiles that carry on from the playable ground at about its height, up to the walls: all that are near its border, and
 * beyond those the covered ones. It spreads in rounds, and in each round the chunks work side by side.
 */
final class Storey {
    private final NavMap map;
    private final Grid grid;
    private final Playable playable;
    private final Islands islands;
    private final float mostRise;

    // For each chunk, by tile.
    private final BitSet[] reached;

    /** The tiles that only the agent's radius keeps from being playable. */
    private final BitSet[] rim;

    Storey(Playable playable) {
        this.map = playable.map();
        this.grid = map.grid();
        this.playable = playable;
        this.islands = map.islands();
        this.mostRise = (float) (map.agent().climb() + grid.cell());
        this.reached = new BitSet[grid.chunkCount()];
        this.rim = new BitSet[grid.chunkCount()];
        Arrays.setAll(reached, chunk -> new BitSet(0));
        Arrays.setAll(rim, chunk -> new BitSet(0));
        spreadFrom(playable::has, true);
        // A goal that is put on a table makes the room stranded, and must not bring its roof back.
        spreadFrom(island -> playable.isNatural(island) && !playable.has(island), false);
    }

    boolean has(int chunk, int tile) {
        return reached[chunk].get(tile);
    }

    boolean isRim(int chunk, int tile) {
        return rim[chunk].get(tile);
    }

    private void spreadFrom(IntPredicate ground, boolean marksRim) {
        List<Integer> touched = IntStream.range(0, grid.chunkCount())
                .filter(chunk -> islands.in(chunk).anyMatch(ground))
                .boxed()
                .toList();
        List<TileStack> offers = Parallel.map(touched, chunk -> offersAround(chunk, ground));
        int rimWidth = (int) Math.ceil(map.agent().radius() / grid.cell() * Math.sqrt(2)) + 1;
        for (int round = 1; !offers.isEmpty(); round++) {
            TileStack[] byChunk = new TileStack[grid.chunkCount()];
            BitSet active = sortIntoChunks(offers, byChunk);
            int distance = round;
            Parallel.forEach(
                    active,
                    chunk -> byChunk[chunk] = distance <= rimWidth
                            ? enterRing(chunk, byChunk[chunk], marksRim, distance < rimWidth)
                            : flood(chunk, byChunk[chunk]));
            offers = active.stream().mapToObj(chunk -> byChunk[chunk]).toList();
        }
    }

    private BitSet sortIntoChunks(List<TileStack> offers, TileStack[] byChunk) {
        BitSet active = new BitSet();
        for (TileStack some : offers) {
            while (some.pop()) {
                int chunk = grid.chunkOf(some.x(), some.z());
                if (!active.get(chunk)) {
                    active.set(chunk);
                    byChunk[chunk] = new TileStack();
                }
                byChunk[chunk].push(some.x(), some.z(), some.rank());
            }
        }
        return active;
    }

    private TileStack offersAround(int index, IntPredicate ground) {
        TileStack offers = new TileStack();
        NavChunk chunk = map.chunk(index);
        Rect area = grid.chunk(index);
        for (int z = area.minZ(); z < area.endZ(); z++) {
            for (int x = area.minX(); x < area.endX(); x++) {
                for (int tile = chunk.first(x, z), end = chunk.end(x, z); tile < end; tile++) {
                    if (chunk.isWalkable(tile)
                            && hasClosedSide(chunk, x, z, tile)
                            && ground.test(islands.of(index, tile))) {
                        offerNeighbours(chunk, x, z, tile, true, offers);
                    }
                }
            }
        }
        return offers;
    }

    private boolean hasClosedSide(NavChunk chunk, int x, int z, int tile) {
        for (int side = 0; side < Compass.SIDES; side++) {
            int rank = chunk.linkedRank(tile, side);
            int nextX = x + Compass.dx(side);
            int nextZ = z + Compass.dz(side);
            if (rank < 0) {
                return true;
            }
            NavChunk other = Grid.areInOneChunk(x, z, nextX, nextZ) ? chunk : map.chunkAt(nextX, nextZ);
            if (!other.isWalkable(other.first(nextX, nextZ) + rank)) {
                return true;
            }
        }
        return false;
    }

    private void offerNeighbours(NavChunk chunk, int x, int z, int tile, boolean isNear, TileStack offers) {
        for (int side = 0; side < Compass.SIDES; side++) {
            int nextX = x + Compass.dx(side);
            int nextZ = z + Compass.dz(side);
            int rank = grid.contains(nextX, nextZ)
                    ? rankAt(map.chunkAt(nextX, nextZ), nextX, nextZ, chunk.height(tile))
                    : -1;
            if (rank > 0 || (rank == 0 && isNear)) {
                offers.push(nextX, nextZ, rank);
            }
        }
    }

    /** The column's tile that is nearest to a height, if it carries on from there; otherwise -1. */
    private int rankAt(NavChunk chunk, int x, int z, float height) {
        int nearest = -1;
        float least = Math.nextUp(mostRise);
        for (int top = chunk.first(x, z), tile = chunk.end(x, z) - 1; tile >= top; tile--) {
            float rise = Math.abs(chunk.height(tile) - height);
            if (rise < least) {
                least = rise;
                nearest = tile - top;
            }
        }
        return nearest;
    }

    /** Takes one step, and returns the offers for the next. */
    private TileStack enterRing(int index, TileStack offers, boolean marksRim, boolean isNextNear) {
        NavChunk chunk = map.chunk(index);
        TileStack next = new TileStack();
        while (offers.pop()) {
            int tile = chunk.first(offers.x(), offers.z()) + offers.rank();
            if (enter(index, tile)) {
                if (marksRim && (chunk.reason(tile) == Reason.NEAR_WALL || chunk.reason(tile) == Reason.NEAR_DROP)) {
                    rim[index].set(tile);
                }
                if (!isWall(chunk, tile)) {
                    offerNeighbours(chunk, offers.x(), offers.z(), tile, isNextNear, next);
                }
            }
        }
        return next;
    }

    /** Goes as far as the chunk does, and returns the offers for its neighbours. */
    private TileStack flood(int index, TileStack offers) {
        NavChunk chunk = map.chunk(index);
        BitSet own = reached[index];
        TileStack beyond = new TileStack();
        while (offers.pop()) {
            int x = offers.x();
            int z = offers.z();
            int tile = chunk.first(x, z) + offers.rank();
            if (!enter(index, tile) || isWall(chunk, tile)) {
                continue;
            }
            for (int side = 0; side < Compass.SIDES; side++) {
                int nextX = x + Compass.dx(side);
                int nextZ = z + Compass.dz(side);
                if (Grid.areInOneChunk(x, z, nextX, nextZ)) {
                    int rank = rankAt(chunk, nextX, nextZ, chunk.height(tile));
                    if (rank > 0 && !own.get(chunk.first(nextX, nextZ) + rank)) {
                        offers.push(nextX, nextZ, rank);
                    }
                } else if (grid.contains(nextX, nextZ)) {
                    int rank = rankAt(map.chunkAt(nextX, nextZ), nextX, nextZ, chunk.height(tile));
                    if (rank > 0) {
                        beyond.push(nextX, nextZ, rank);
                    }
                }
            }
        }
        return beyond;
    }

    /** Returns whether the tile is new. */
    private boolean enter(int chunk, int tile) {
        if (reached[chunk].get(tile) || playable.has(islands.of(chunk, tile))) {
            return false;
        }
        reached[chunk].set(tile);
        return true;
    }

    private static boolean isWall(NavChunk chunk, int tile) {
        Reason reason = chunk.reason(tile);
        return reason == Reason.INSIDE_SOLID
                || reason == Reason.UPSIDE_DOWN
                || (reason == Reason.NEAR_WALL && chunk.measure(tile) == 0);
    }
}
