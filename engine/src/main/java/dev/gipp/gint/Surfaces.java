package dev.gipp.gint;

import dev.gipp.navmap.Causes;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import java.util.List;

/**
 * The tiles of one chunk, each judged on its own column alone. Those that pass are <i>standable</i>; whether they are also
 * walkable depends on what is near them. Only read once the chunk's volumes are marked.
 *
 * @param stances {@link #STANCE} heights for each tile, side by side because a link needs them all
 * @param footings for each tile, the sub-cells with ground under them, and above those the sub-cells of its tread
 */
@SuppressWarnings("ArrayRecordComponent") // Hands arrays over; never compared.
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

    static final Surfaces EMPTY = new Surfaces(
            new NavChunk.Ground(
                    new int[Grid.CHUNK_COLUMNS + 1], new float[0], new short[0], new float[0], new char[0], List.of()),
            new byte[0],
            Causes.NONE,
            new float[0],
            new int[0]);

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

    String object(int tile) {
        return causes.objectOf(tile, ground);
    }
}
