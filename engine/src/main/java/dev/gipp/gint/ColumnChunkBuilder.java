package dev.gipp.gint;

import dev.gipp.navmap.Grid;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Collects a chunk's fragments in any order, and packs them into a form that does not depend on that order. */
final class ColumnChunkBuilder {
    /** A fragment's words, then its column. */
    static final int STRIDE = Fragment.WORDS + 1;

    private static final int COLUMN = Fragment.WORDS;
    private static final int SHORT_COLUMN = 16;
    private static final int CROSSING = Fragment.COVERS_CENTRE | Fragment.SOLID;

    private int[] words = new int[STRIDE * 1024];
    private int size;

    void add(int column, float low, float high, float centre, int shape, int tag) {
        if (size == words.length) {
            words = Arrays.copyOf(words, 2 * size);
        }
        // Adding zero turns -0 into 0, so that equal heights have equal bits.
        words[size + Fragment.LOW] = Float.floatToRawIntBits(low + 0f);
        words[size + Fragment.HIGH] = Float.floatToRawIntBits(high + 0f);
        words[size + Fragment.CENTRE] = Float.floatToRawIntBits(centre + 0f);
        words[size + Fragment.SHAPE] = shape;
        words[size + Fragment.TAG] = tag;
        words[size + COLUMN] = column;
        size += STRIDE;
    }

    /** Packs the fragments, whose tags index these parts. */
    ColumnChunk build(List<Part> parts) {
        if (size == 0) {
            return ColumnChunk.EMPTY;
        }
        int[] first = new int[Grid.CHUNK_COLUMNS + 1];
        int[] order = byColumn(first);
        int kept = 0;
        for (int column = 0, from = 0; column < Grid.CHUNK_COLUMNS; column++) {
            int to = first[column];
            first[column] = kept;
            sort(order, from, to);
            markBuried(order, from, to);
            kept = mergeInto(kept, order, from, to);
            from = to;
        }
        first[Grid.CHUNK_COLUMNS] = kept;
        return pack(first, order, parts);
    }

    /** The fragments' offsets, grouped by column. Leaves each column's end in {@code ends}. */
    private int[] byColumn(int[] ends) {
        for (int at = 0; at < size; at += STRIDE) {
            ends[words[at + COLUMN] + 1]++;
        }
        for (int column = 0; column < Grid.CHUNK_COLUMNS; column++) {
            ends[column + 1] += ends[column];
        }
        int[] order = new int[size / STRIDE];
        for (int at = 0; at < size; at += STRIDE) {
            order[ends[words[at + COLUMN]]++] = at;
        }
        return order;
    }

    private void sort(int[] order, int from, int to) {
        if (to - from > SHORT_COLUMN) {
            int[] sorted = Arrays.stream(order, from, to)
                    .boxed()
                    .sorted(this::compare)
                    .mapToInt(Integer::intValue)
                    .toArray();
            System.arraycopy(sorted, 0, order, from, sorted.length);
            return;
        }
        for (int i = from + 1; i < to; i++) {
            int fragment = order[i];
            int place = i;
            for (; place > from && compare(order[place - 1], fragment) > 0; place--) {
                order[place] = order[place - 1];
            }
            order[place] = fragment;
        }
    }

    /** Highest first, then by all that a fragment holds, so that the order of the triangles leaves no trace. */
    private int compare(int a, int b) {
        int byTop = Float.compare(height(b, Fragment.HIGH), height(a, Fragment.HIGH));
        if (byTop != 0) {
            return byTop;
        }
        int byBottom = Float.compare(height(b, Fragment.LOW), height(a, Fragment.LOW));
        return byBottom != 0
                ? byBottom
                : Arrays.compare(words, a + Fragment.CENTRE, a + COLUMN, words, b + Fragment.CENTRE, b + COLUMN);
    }

    /** A point is inside a solid if, coming down to it, one enters more closed shapes than one leaves. */
    private void markBuried(int[] order, int from, int to) {
        int anyTag = 0;
        for (int i = from; i < to && to - from > 1; i++) {
            anyTag |= words[order[i] + Fragment.TAG];
        }
        if ((anyTag & CROSSING) != CROSSING) {
            return;
        }
        // Each fragment's column is known by now, so its word counts the depth instead.
        for (int i = from; i < to; i++) {
            words[order[i] + COLUMN] = 0;
        }
        for (int face = from; face < to; face++) {
            int tag = words[order[face] + Fragment.TAG];
            if ((tag & CROSSING) == CROSSING) {
                float below = height(order[face], Fragment.CENTRE) - 2 * Fragment.TOLERANCE;
                int entering = (tag & Fragment.FACES_UP) != 0 ? 1 : -1;
                for (int i = from; i < to; i++) {
                    words[order[i] + COLUMN] += height(order[i], Fragment.CENTRE) < below ? entering : 0;
                }
            }
        }
        for (int i = from; i < to; i++) {
            words[order[i] + Fragment.TAG] |= words[order[i] + COLUMN] > 0 ? Fragment.BURIED : 0;
        }
    }

    /** Moves a column's fragments down to {@code start} in the order, without caps and joined where nothing is lost. */
    private int mergeInto(int start, int[] order, int from, int to) {
        int end = start;
        for (int i = from; i < to; i++) {
            int fragment = order[i];
            boolean gone = (words[fragment + Fragment.TAG] & Fragment.CAP) != 0;
            for (int earlier = end - 1; !gone && earlier >= Math.max(start, end - SHORT_COLUMN); earlier--) {
                gone = absorb(order[earlier], fragment);
            }
            if (!gone) {
                order[end++] = fragment;
            }
        }
        return end;
    }

    /** Joins two pieces of one flat face, so that finer triangles do not make classifying slower. */
    private boolean absorb(int upper, int lower) {
        int upperTag = words[upper + Fragment.TAG];
        int lowerTag = words[lower + Fragment.TAG];
        int shapes = words[upper + Fragment.SHAPE] ^ words[lower + Fragment.SHAPE];
        boolean sameFace = ((upperTag ^ lowerTag) & ~Fragment.COVERS_CENTRE) == 0 && shapes >>> 16 == 0;
        if (!sameFace || (upperTag & lowerTag & Fragment.COVERS_CENTRE) != 0) {
            return false;
        }
        boolean sameHeights = words[upper + Fragment.LOW] == words[lower + Fragment.LOW]
                && words[upper + Fragment.HIGH] == words[lower + Fragment.HIGH];
        boolean sameFootprint = shapes == 0 && height(lower, Fragment.HIGH) >= height(upper, Fragment.LOW);
        if (!sameHeights && !sameFootprint) {
            return false;
        }
        if (height(lower, Fragment.LOW) < height(upper, Fragment.LOW)) {
            words[upper + Fragment.LOW] = words[lower + Fragment.LOW];
        }
        if ((lowerTag & Fragment.COVERS_CENTRE) != 0) {
            words[upper + Fragment.CENTRE] = words[lower + Fragment.CENTRE];
        }
        words[upper + Fragment.SHAPE] |= words[lower + Fragment.SHAPE];
        words[upper + Fragment.TAG] |= lowerTag;
        return true;
    }

    /** Copies the kept fragments out, and renumbers their parts so that the chunk holds on to its own only. */
    private ColumnChunk pack(int[] first, int[] order, List<Part> parts) {
        int count = first[Grid.CHUNK_COLUMNS];
        BitSet present = new BitSet();
        for (int i = 0; i < count; i++) {
            present.set(words[order[i] + Fragment.TAG] >>> Fragment.PART_SHIFT);
        }
        int[] used = present.stream().toArray();
        int[] packed = new int[Fragment.WORDS * count];
        for (int i = 0; i < count; i++) {
            for (int word = 0; word < Fragment.TAG; word++) {
                packed[Fragment.WORDS * i + word] = words[order[i] + word];
            }
            int tag = words[order[i] + Fragment.TAG];
            int flags = tag & ((1 << Fragment.PART_SHIFT) - 1);
            packed[Fragment.WORDS * i + Fragment.TAG] =
                    Arrays.binarySearch(used, tag >>> Fragment.PART_SHIFT) << Fragment.PART_SHIFT | flags;
        }
        return new ColumnChunk(
                first, packed, Arrays.stream(used).mapToObj(parts::get).toList());
    }

    private float height(int fragment, int word) {
        return Float.intBitsToFloat(words[fragment + word]);
    }
}
