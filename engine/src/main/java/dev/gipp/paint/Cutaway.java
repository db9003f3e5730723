package dev.gipp.paint;

import dev.gipp.core.Cancellation;
import dev.gipp.core.Parallel;
import dev.gipp.navmap.Compass;
import dev.gipp.navmap.Islands;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.TileStack;
import java.lang.ref.WeakReference;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the tile that is seen in each column from above, as if all that covers the playable ground were cut away at head
 * height. The blocked ground around it shows too, so a room keeps its walls and furniture, and a bridge its edges.
 */
final class Cutaway {
    /** The last one, since dragging a goal repaints one map many times. */
    private static volatile WeakReference<@Nullable Cutaway> last = new WeakReference<>(null);

    private final NavMap map;
    private final Playable playable;
    private final Islands islands;

    /** By tile id: the blocked tiles that only the agent's radius keeps from being playable. */
    private final BitSet rim = new BitSet();

    /** The same for all the ground that was spread from so far. */
    private final BitSet nearBorder = new BitSet();

    /** By tile id: those, and the covered tiles that carry on from them at about the same height, up to the walls. */
    private final BitSet storey = new BitSet();

    static Cutaway of(Playable playable) {
        Cutaway known = last.get();
        if (known == null || !known.playable.equals(playable)) {
            known = new Cutaway(playable);
            last = new WeakReference<>(known);
        }
        return known;
    }

    private Cutaway(Playable playable) {
        this.map = playable.map();
        this.playable = playable;
        this.islands = map.islands();
        spreadFrom(playable::has);
        rim.or(nearBorder);
        // A goal that is put on a table makes the room stranded, and must not bring its roof back.
        spreadFrom(island -> playable.isNatural(island) && !playable.has(island));
    }

    private void spreadFrom(IntPredicate ground) {
        TileStack front = borderOf(ground);
        int rimWidth = (int) Math.ceil(map.agent().radius() / map.grid().cell() * Math.sqrt(2)) + 1;
        for (int distance = 0; !front.isEmpty(); distance++) {
            Cancellation.check();
            TileStack next = new TileStack();
            while (front.pop()) {
                spread(front.x(), front.z(), front.rank(), distance < rimWidth, next);
            }
            front = next;
        }
    }

    private TileStack borderOf(IntPredicate ground) {
        List<TileStack> borders = Parallel.map(
                IntStream.range(0, map.grid().chunkCount())
                        .filter(chunk -> islands.in(chunk).anyMatch(ground))
                        .boxed()
                        .toList(),
                chunk -> borderIn(chunk, ground));
        TileStack all = new TileStack();
        for (TileStack border : borders) {
            while (border.pop()) {
                all.push(border.x(), border.z(), border.rank());
            }
        }
        return all;
    }

    private TileStack borderIn(int index, IntPredicate ground) {
        TileStack border = new TileStack();
        NavChunk chunk = map.chunk(index);
        Rect area = map.grid().chunk(index);
        boolean hasBlockedTiles = chunk.count(Reason.WALKABLE) < chunk.tileCount();
        for (int z = area.minZ(); z < area.endZ(); z++) {
            for (int x = area.minX(); x < area.endX(); x++) {
                boolean isOuter = x == area.minX() || z == area.minZ() || x == area.endX() - 1 || z == area.endZ() - 1;
                for (int top = chunk.first(x, z), tile = top;
                        (hasBlockedTiles || isOuter) && tile < chunk.end(x, z);
                        tile++) {
                    if (ground.test(islands.of(index, tile)) && hasClosedSide(x, z, tile - top)) {
                        border.push(x, z, tile - top);
                    }
                }
            }
        }
        return border;
    }

    private boolean hasClosedSide(int x, int z, int rank) {
        for (int side = 0; side < Compass.SIDES; side++) {
            if (map.link(x, z, rank, side) < 0) {
                return true;
            }
        }
        return false;
    }

    private void spread(int x, int z, int rank, boolean isNear, TileStack next) {
        double height = map.height(x, z, rank);
        for (int side = 0; side < Compass.SIDES; side++) {
            int nextX = x + Compass.dx(side);
            int nextZ = z + Compass.dz(side);
            int nextRank = map.nearestRank(nextX, nextZ, height);
            boolean carriesOn = nextRank >= 0
                    && (isNear || nextRank > 0)
                    && Math.abs(map.height(nextX, nextZ, nextRank) - height)
                            <= map.agent().climb() + map.grid().cell();
            if (carriesOn
                    && !storey.get(map.id(nextX, nextZ, nextRank))
                    && !playable.has(islands.of(nextX, nextZ, nextRank))) {
                enter(nextX, nextZ, nextRank, isNear, next);
            }
        }
    }

    private void enter(int x, int z, int rank, boolean isNear, TileStack next) {
        NavChunk chunk = map.chunkAt(x, z);
        int tile = chunk.first(x, z) + rank;
        Reason reason = chunk.reason(tile);
        storey.set(map.id(x, z, rank));
        if (isNear && (reason == Reason.NEAR_WALL || reason == Reason.NEAR_DROP)) {
            nearBorder.set(map.id(x, z, rank));
        }
        boolean isWall = reason == Reason.INSIDE_SOLID
                || reason == Reason.UPSIDE_DOWN
                || (reason == Reason.NEAR_WALL && chunk.measure(tile) == 0);
        if (!isWall) {
            next.push(x, z, rank);
        }
    }

    /** The rank of the tile that is seen in a column of several. */
    int rank(int x, int z, int ranks) {
        int top = map.id(x, z, 0);
        for (int rank = 0; rank < ranks; rank++) {
            if (rim.get(top + rank) || playable.has(islands.of(x, z, rank))) {
                return rank;
            }
        }
        for (int rank = 0; rank < ranks; rank++) {
            if (storey.get(top + rank) || playable.isNatural(islands.of(x, z, rank))) {
                return onTopOf(x, z, rank);
            }
        }
        return highestFacingUp(x, z, 0, ranks - 1);
    }

    /** What stands on a tile below head height, such as a table; or the top of the solid that it is inside. */
    private int onTopOf(int x, int z, int floor) {
        NavChunk chunk = map.chunkAt(x, z);
        int top = chunk.first(x, z);
        int rank = floor;
        while (rank > 0
                && (chunk.reason(top + rank) == Reason.INSIDE_SOLID
                        || chunk.height(top + rank - 1) - chunk.height(top + floor)
                                < map.agent().height())) {
            rank--;
        }
        return highestFacingUp(x, z, rank, floor);
    }

    /** As in a game, a ceiling cannot be seen from behind. */
    private int highestFacingUp(int x, int z, int from, int last) {
        NavChunk chunk = map.chunkAt(x, z);
        int rank = from;
        while (rank < last && chunk.normal(chunk.first(x, z) + rank) < 0) {
            rank++;
        }
        return rank;
    }
}
