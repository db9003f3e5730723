package dev.gipp.navmap;

import dev.gipp.core.IntList;

/** A stack of tile addresses that allocates nothing for each. After a pop, its accessors give the popped tile. */
public final class TileStack {
    private final IntList values = new IntList();
    private int column;
    private int rank;

    public void push(int x, int z, int tileRank) {
        values.add(z << 16 | x);
        values.add(tileRank);
    }

    /** Moves on to the top tile, if there is one. */
    public boolean pop() {
        if (values.isEmpty()) {
            return false;
        }
        rank = values.removeLast();
        column = values.removeLast();
        return true;
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public int x() {
        return column & 0xFFFF;
    }

    public int z() {
        return column >>> 16;
    }

    public int rank() {
        return rank;
    }
}
