package dev.gipp.gint;

import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import java.util.List;

/** The fragments of one chunk. A column's fragments are consecutive, and sorted by their tops from the highest down. */
final class ColumnChunk {
    static final ColumnChunk EMPTY = new ColumnChunk(new int[Grid.CHUNK_COLUMNS + 1], new int[0], List.of());

    private final int[] first;
    private final int[] words;
    private final List<Part> parts;

    ColumnChunk(int[] first, int[] words, List<Part> parts) {
        this.first = first;
        this.words = words;
        this.parts = parts;
    }

    int fragmentCount() {
        return first[Grid.CHUNK_COLUMNS];
    }

    /** The first fragment of a column of the chunk, and so the end of the column before. */
    int first(int column) {
        return first[column];
    }

    float low(int fragment) {
        return Float.intBitsToFloat(words[Fragment.WORDS * fragment + Fragment.LOW]);
    }

    float high(int fragment) {
        return Float.intBitsToFloat(words[Fragment.WORDS * fragment + Fragment.HIGH]);
    }

    float centre(int fragment) {
        return Float.intBitsToFloat(words[Fragment.WORDS * fragment + Fragment.CENTRE]);
    }

    int normal(int fragment) {
        return words[Fragment.WORDS * fragment + Fragment.SHAPE] >> 16;
    }

    /** Its height as a ceiling. A sloping one counts at the centre, as the floor under it does. */
    float underside(int fragment) {
        return Math.abs(normal(fragment)) >= NavChunk.NORMAL_UNIT / 2 ? centre(fragment) : low(fragment);
    }

    int mask(int fragment) {
        return words[Fragment.WORDS * fragment + Fragment.SHAPE] & Fragment.FULL_MASK;
    }

    /** Whether the fragment has all of these flags. */
    boolean has(int fragment, int flags) {
        return (words[Fragment.WORDS * fragment + Fragment.TAG] & flags) == flags;
    }

    int partIndex(int fragment) {
        return words[Fragment.WORDS * fragment + Fragment.TAG] >>> Fragment.PART_SHIFT;
    }

    String objectName(int fragment) {
        return parts.get(partIndex(fragment)).object().name();
    }

    /** The parts that have fragments here, in the level's order. */
    List<Part> parts() {
        return parts;
    }
}
