package dev.gipp.gint.raster;

import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A level as seen from above: for each column, every piece of geometry in it. Immutable. */
public final class Columns {
    private final Grid grid;
    private final ColumnChunk[] chunks;

    /** Stands for these columns without holding on to them. */
    private final Object token = new Object();

    private final @Nullable Object earlierToken;
    private final List<Rect> changedAreas;

    /** Outside the areas, they are the same as the earlier columns, if there are any. */
    Columns(Grid grid, ColumnChunk[] chunks, @Nullable Columns earlier, List<Rect> changedAreas) {
        this.earlierToken = earlier == null ? null : earlier.token;
        this.changedAreas = changedAreas;
        this.grid = grid;
        this.chunks = chunks;
    }

    public Grid grid() {
        return grid;
    }

    public ColumnChunk chunk(int index) {
        return chunks[index];
    }

    public ColumnChunk chunkAt(int x, int z) {
        return grid.contains(x, z) ? chunks[grid.chunkOf(x, z)] : ColumnChunk.EMPTY;
    }

    /** Where they may differ from other columns of the same grid. */
    public List<Rect> areasChangedSince(Columns earlier) {
        return earlier.token.equals(earlierToken)
                ? changedAreas
                : changedSince(earlier).stream().mapToObj(grid::chunk).toList();
    }

    /** The chunks that were rasterised anew since other columns of the same grid. */
    public BitSet changedSince(Columns earlier) {
        BitSet changed = new BitSet();

        for (int i = 0; i < chunks.length; i++) {
            changed.set(i, chunks[i] != earlier.chunks[i]);
        }
        return changed;
    }
}
