package dev.gipp.gint;

import dev.gipp.navmap.Grid;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A level as seen from above: for each column, every piece of geometry in it. Immutable. */
public final class Columns {
    private final Grid grid;
    private final ColumnChunk[] chunks;

    Columns(Grid grid, ColumnChunk[] chunks) {
        this.grid = grid;
        this.chunks = chunks;
    }

    public Grid grid() {
        return grid;
    }

    ColumnChunk chunk(int index) {
        return chunks[index];
    }

    ColumnChunk chunkAt(int x, int z) {
        return grid.contains(x, z) ? chunks[grid.chunkOf(x, z)] : ColumnChunk.EMPTY;
    }

    /** The chunks that were rasterised anew since the other columns; all of them if the grids differ. */
    public BitSet changedSince(@Nullable Columns earlier) {
        BitSet changed = new BitSet();
        boolean comparable = earlier != null && earlier.grid.equals(grid);
        for (int i = 0; i < chunks.length; i++) {
            changed.set(i, earlier == null || !comparable || chunks[i] != earlier.chunks[i]);
        }
        return changed;
    }
}
