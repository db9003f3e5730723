package dev.gipp.gint;

import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Reason;
import java.util.Arrays;

/**
 * The tiles of one chunk, each judged on its own column alone. Those that pass are <i>standable</i>; whether they are
 * also walkable depends on what is near them. Filled once by {@link SurfaceMerger}, and only read afterwards.
 */
final class Surfaces {
    static final Surfaces EMPTY = new Surfaces(0);

    /** Each column's first tile, then the number of tiles. */
    final int[] first = new int[Grid.CHUNK_COLUMNS + 1];

    float[] height;
    short[] normal;
    float[] cost;
    byte[] reason;
    float[] measure;
    String[] object;

    /** The highest point with footing. An agent steps up from here. */
    float[] foot;

    /** The height that an agent must reach to enter: the low side of a slope, or the top of a bump without footing. */
    float[] entry;

    /** Where headroom is measured from. */
    float[] top;

    /** How many of the 16 sub-cells the highest tread covers. */
    byte[] tread;

    /** The lowest geometry over the tile, or infinity. */
    float[] ceiling;

    /** The sub-cells that have ground under them, steep or not. */
    short[] support;

    Surfaces(int capacity) {
        height = new float[capacity];
        normal = new short[capacity];
        cost = new float[capacity];
        reason = new byte[capacity];
        measure = new float[capacity];
        object = new String[capacity];
        foot = new float[capacity];
        entry = new float[capacity];
        top = new float[capacity];
        tread = new byte[capacity];
        ceiling = new float[capacity];
        support = new short[capacity];
    }

    /** Drops the room that was not needed. */
    void trim() {
        int count = first[Grid.CHUNK_COLUMNS];
        if (count < height.length) {
            height = Arrays.copyOf(height, count);
            normal = Arrays.copyOf(normal, count);
            cost = Arrays.copyOf(cost, count);
            reason = Arrays.copyOf(reason, count);
            measure = Arrays.copyOf(measure, count);
            object = Arrays.copyOf(object, count);
            foot = Arrays.copyOf(foot, count);
            entry = Arrays.copyOf(entry, count);
            top = Arrays.copyOf(top, count);
            tread = Arrays.copyOf(tread, count);
            ceiling = Arrays.copyOf(ceiling, count);
            support = Arrays.copyOf(support, count);
        }
    }

    int count() {
        return height.length;
    }

    /** The top tile of the grid's column x,z. */
    int first(int x, int z) {
        return first[Grid.inChunk(x, z)];
    }

    int end(int x, int z) {
        return first[Grid.inChunk(x, z) + 1];
    }

    boolean isStandable(int tile) {
        return reason[tile] == 0;
    }

    void block(int tile, Reason why, float measured, String blamed) {
        reason[tile] = why.code();
        measure[tile] = measured;
        object[tile] = blamed;
    }
}
