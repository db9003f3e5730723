package dev.gipp.paint;

import dev.gipp.navmap.Islands;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Reason;
import java.lang.ref.WeakReference;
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

    private final Storey storey;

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
        this.storey = new Storey(playable);
    }

    /** The rank of the tile that is seen in a column of several. */
    int rank(int x, int z, int ranks) {
        int chunk = map.grid().chunkOf(x, z);
        int top = map.chunk(chunk).first(x, z);
        for (int rank = 0; rank < ranks; rank++) {
            if (storey.isRim(chunk, top + rank) || playable.has(islands.of(chunk, top + rank))) {
                return rank;
            }
        }
        for (int rank = 0; rank < ranks; rank++) {
            if (storey.has(chunk, top + rank) || playable.isNatural(islands.of(chunk, top + rank))) {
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
