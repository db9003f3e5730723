package dev.gipp.gint.raster;

import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Replaces some of a chunk's columns, so that a small edit rasterises only the columns that it touches. */
final class ColumnPatch {
    private final int[] spans = new int[2 * Grid.CHUNK_COLUMNS];
    private final int[] words;
    private final Map<Part, Integer> parts = new LinkedHashMap<>();
    private int size;

    private ColumnPatch(int fragments) {
        words = new int[Fragment.WORDS * fragments];
    }

    /** The old chunk, with the columns of an area taken from the fresh one. */
    static ColumnChunk apply(ColumnChunk old, Rect area, ColumnChunk fresh) {
        ColumnPatch patch = new ColumnPatch(old.fragmentCount() + fresh.fragmentCount());
        Origin kept = patch.new Origin(old);
        Origin taken = patch.new Origin(fresh);
        for (int column = 0; column < Grid.CHUNK_COLUMNS; column++) {
            (area.contains(
                                    (area.minX() & -Grid.CHUNK) + column % Grid.CHUNK,
                                    (area.minZ() & -Grid.CHUNK) + column / Grid.CHUNK)
                            ? taken
                            : kept)
                    .give(column);
        }
        return new ColumnChunk(
                patch.spans,
                Arrays.copyOf(patch.words, Fragment.WORDS * patch.size),
                List.copyOf(patch.parts.keySet()));
    }

    private final class Origin {
        private final ColumnChunk chunk;

        /** For the first fragment of each column that was copied, its new place plus one, so that twins stay twins. */
        private final int[] places;

        private final int[] partNumbers;

        Origin(ColumnChunk chunk) {
            this.chunk = chunk;
            places = new int[chunk.fragmentCount()];
            partNumbers = new int[chunk.parts().size()];
            Arrays.fill(partNumbers, -1);
        }

        void give(int column) {
            int first = chunk.first(column);
            int count = chunk.end(column) - first;
            if (count > 0) {
                if (places[first] == 0) {
                    copy(first, count);
                }
                spans[2 * column] = places[first] - 1;
                spans[2 * column + 1] = places[first] - 1 + count;
            }
        }

        private void copy(int first, int count) {
            places[first] = size + 1;
            chunk.copyFragments(first, count, words, size);
            for (int fragment = first; fragment < first + count; fragment++) {
                int part = chunk.partIndex(fragment);
                if (partNumbers[part] < 0) {
                    partNumbers[part] = parts.computeIfAbsent(chunk.parts().get(part), unused -> parts.size());
                }
                words[Fragment.WORDS * size++ + Fragment.TAG] += (partNumbers[part] - part) << Fragment.PART_SHIFT;
            }
        }
    }
}
