package dev.gipp.gint.classify;

import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Causes;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;
import java.util.Arrays;

/**
 * The tiles of one chunk, each judged on its own column alone. Those that pass are <i>standable</i>; whether they are also
 * walkable depends on what is near them. Only read once the chunk's volumes are marked.
 *
 * @param stances {@link #STANCE} heights for each tile, side by side because a link needs them all
 * @param footings for each tile, the sub-cells with ground under them, and above those the sub-cells of its tread
 */
@SuppressWarnings("ArrayRecordComponent") // Hands arrays over; never compared by equals.
record Surfaces(NavChunk.Ground ground, byte[] reasons, Causes causes, float[] stances, int[] footings) {
    static final int STANCE = 4;

    /** The highest point with footing. An agent steps up from here. */
    static final int FOOT = 0;

    /**
     * The height that an agent must reach to enter: the low side of a slope, or the top of a bump without footing. It is
     * infinite for a tile that is not standable.
     */
    static final int ENTRY = 1;

    /** Where headroom is measured from. */
    static final int TOP = 2;

    /** The lowest geometry over the tile, or infinity. */
    static final int CEILING = 3;

    static final Surfaces EMPTY =
            new Surfaces(NavChunk.Ground.EMPTY, new byte[0], Causes.NONE, new float[0], new int[0]);

    /** The columns whose tiles differ in what their neighbours read, or the whole chunk if only something else differs. */
    Rect differenceFrom(Surfaces other, Rect chunk) {
        if (!ground.names().equals(other.ground.names())) {
            return chunk;
        }
        if (isSameAs(other)) {
            return Rect.NONE;
        }
        Rect found = Rect.NONE;
        for (int z = chunk.minZ(); z < chunk.endZ(); z++) {
            for (int x = chunk.minX(); x < chunk.endX(); x++) {
                if (!found.contains(x, z) && differsAt(other, x, z)) {

                    Rect column = new Rect(x, z, x + 1, z + 1);
                    found = found.isEmpty() ? column : found.union(column);
                }
            }
        }
        return found.isEmpty() ? chunk : found;
    }

    private boolean differsAt(Surfaces other, int x, int z) {
        int next = other.first(x, z);
        boolean same = end(x, z) - first(x, z) == other.end(x, z) - next;
        for (int tile = first(x, z); same && tile < end(x, z); tile++, next++) {
            same = reasons[tile] == other.reasons[next]
                    && footings[tile] == other.footings[next]
                    && height(tile) == other.height(next)
                    && foot(tile) == other.foot(next)
                    && entry(tile) == other.entry(next)
                    && top(tile) == other.top(next)
                    && ceiling(tile) == other.ceiling(next)
                    && hasSameObject(tile, other, next);
        }
        return !same;
    }

    /** For equal lists of names, in which a name may stand twice. An equal index mostly spares looking it up. */
    private boolean hasSameObject(int tile, Surfaces other, int next) {
        char index = ground.objects()[tile];
        boolean isListed = reasons[tile] != Reason.OBSTACLE.code() && index != NavChunk.MAX_NAMES;
        return (isListed && index == other.ground.objects()[next])
                || label(tile).equals(other.label(next));
    }

    private boolean isSameAs(Surfaces other) {
        return Arrays.equals(stances, other.stances)
                && Arrays.equals(reasons, other.reasons)
                && Arrays.equals(footings, other.footings)
                && ground.isSameAs(other.ground)
                && causes.isSameAs(other.causes);
    }

    int count() {
        return reasons.length;
    }

    /** The top tile of the grid's column x,z. */
    int first(int x, int z) {
        return ground.first()[Grid.inChunk(x, z)];
    }

    int end(int x, int z) {
        return ground.first()[Grid.inChunk(x, z) + 1];
    }

    boolean isStandable(int tile) {
        return reasons[tile] == 0;
    }

    float height(int tile) {
        return ground.heights()[tile];
    }

    float foot(int tile) {
        return stances[STANCE * tile + FOOT];
    }

    float entry(int tile) {
        return stances[STANCE * tile + ENTRY];
    }

    float top(int tile) {
        return stances[STANCE * tile + TOP];
    }

    float ceiling(int tile) {
        return stances[STANCE * tile + CEILING];
    }

    /** The sub-cells that have ground under them, steep or not. */
    int support(int tile) {
        return footings[tile] & Fragment.FULL_MASK;
    }

    /** How many of the 16 sub-cells the highest tread covers. */
    int tread(int tile) {
        return Integer.bitCount(footings[tile] >>> 16);
    }

    Label label(int tile) {
        return causes.labelOf(tile, ground);
    }
}
