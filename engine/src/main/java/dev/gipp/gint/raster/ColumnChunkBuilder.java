package dev.gipp.gint.raster;

import dev.gipp.core.IntList;
import dev.gipp.navmap.Grid;
import java.util.Arrays;
import java.util.List;

/**
 * Collects a chunk's fragments in any order, and packs them into a form that does not depend on that order. It can be
 * used for one chunk after another.
 *
 * <p>All fragments lie in one array, and each is known by its offset there. Those of a column form a linked list, from the
 * newest to the oldest:
 *
 * <pre>
 *   newest[column] -> | LOW | HIGH | CENTRE | SHAPE | TAG | PREVIOUS | -> ... -> NONE
 * </pre>
 *
 * <p>{@link #build} overwrites the fragments, so {@link #clear} must come before the next chunk.
 */
final class ColumnChunkBuilder {
    /** The word after those of {@link Fragment}: the offset of the fragment that was added to the column before it. */
    private static final int PREVIOUS = Fragment.WORDS;

    private static final int STRIDE = Fragment.WORDS + 1;

    /** Ends a list. No fragment is stored at this offset. */
    private static final int NONE = 0;

    private static final int NO_TWIN = -1;
    private static final int MAX_INSERTION_SORT = 24;

    /** More than this, and inserting them one by one would take quadratic time. */
    private static final int MOST_EQUAL_TOPS = 64;

    /** How many fragments above it one tries to join. The limit keeps a crowded column from taking quadratic time. */
    private static final int MERGE_LOOKBACK = 16;

    private static final int TAG_FLAGS = (1 << Fragment.PART_SHIFT) - 1;

    private final Burial burial = new Burial();
    private final int[] newest = new int[Grid.CHUNK_COLUMNS];
    private int[] words = new int[STRIDE * 1024];
    private int size = STRIDE;

    /** The offsets of the fragments of the column that is being worked on. */
    private int[] order = new int[16];

    private long[] keys = new long[0];

    /** The offsets of the fragments that are kept, column after column. */
    private int[] kept = new int[0];

    private int keptCount;

    /** Each part's number in the last chunk that had it. It is checked before use, so it need never be cleared. */
    private int[] localParts = new int[0];

    void add(int column, float low, float high, float centre, int shape, int tag) {
        int at = size;
        if (at == words.length) {
            words = Arrays.copyOf(words, 2 * at);
        }
        int[] into = words;
        // Adding zero turns -0 into 0, so that equal heights have equal bits.
        into[at + Fragment.LOW] = Float.floatToRawIntBits(low + 0f);
        into[at + Fragment.HIGH] = Float.floatToRawIntBits(high + 0f);
        into[at + Fragment.CENTRE] = Float.floatToRawIntBits(centre + 0f);
        into[at + Fragment.SHAPE] = shape;
        into[at + Fragment.TAG] = tag;
        into[at + PREVIOUS] = newest[column];
        newest[column] = at;
        size = at + STRIDE;
    }

    /** Forgets what was added. */
    void clear() {
        size = STRIDE;
        Arrays.fill(newest, NONE);
    }

    /** Packs the fragments, whose tags index these parts. */
    ColumnChunk build(List<Part> parts) {
        if (size == STRIDE) {
            return ColumnChunk.EMPTY;
        }
        if (kept.length < size / STRIDE) {
            kept = new int[words.length / STRIDE];
        }
        keptCount = 0;
        // For each column, its first fragment and one past its last. Until a column's turn, the first holds its twin.
        int[] spans = new int[2 * Grid.CHUNK_COLUMNS];
        // Twins are found first, because keeping a column changes its words.
        for (int column = 0; column < Grid.CHUNK_COLUMNS; column++) {
            spans[2 * column] = twinOf(column);
        }
        for (int column = 0; column < Grid.CHUNK_COLUMNS; column++) {
            int twin = spans[2 * column];
            if (twin == NO_TWIN) {
                spans[2 * column] = keptCount;
                keepColumn(newest[column]);
                spans[2 * column + 1] = keptCount;
            } else {
                spans[2 * column] = spans[2 * twin];
                spans[2 * column + 1] = spans[2 * twin + 1];
            }
        }
        return pack(spans, parts);
    }

    /** A <i>twin</i> is the column to the west or the north, if it got the same fragments in the same order. */
    private int twinOf(int column) {
        int west = column - 1;
        if (west >= 0 && areEqualLists(newest[column], newest[west])) {
            return west;
        }
        int north = column - Grid.CHUNK;
        if (north >= 0 && areEqualLists(newest[column], newest[north])) {
            return north;
        }
        return NO_TWIN;
    }

    private boolean areEqualLists(int head, int otherHead) {
        int a = head;
        int b = otherHead;
        while (a != NONE && b != NONE) {
            if (!areEqualFragments(a, b)) {
                return false;
            }
            a = words[a + PREVIOUS];
            b = words[b + PREVIOUS];
        }
        return a == NONE && b == NONE;
    }

    private boolean areEqualFragments(int a, int b) {
        if (differingBits(a, b, Fragment.LOW) != 0) {
            return false;
        }
        // Combining bits leaves one branch for the other four words.
        int difference = differingBits(a, b, Fragment.HIGH)
                | differingBits(a, b, Fragment.CENTRE)
                | differingBits(a, b, Fragment.SHAPE)
                | differingBits(a, b, Fragment.TAG);
        return difference == 0;
    }

    /** Appends a column's fragments to {@link #kept}: sorted, marked where buried, merged, and without caps. */
    private void keepColumn(int head) {
        boolean hasOneFragment = head != NONE && words[head + PREVIOUS] == NONE;
        if (hasOneFragment) {
            if (!isCap(head)) {
                kept[keptCount++] = head;
            }
            return;
        }
        int count = 0;
        int allTags = 0;
        for (int fragment = head; fragment != NONE; fragment = words[fragment + PREVIOUS]) {
            if (count == order.length) {
                order = Arrays.copyOf(order, 2 * count);
            }
            order[count++] = fragment;
            allTags |= words[fragment + Fragment.TAG];
        }
        sort(count);
        burial.mark(words, order, count, allTags);
        int remaining = merge(count);
        for (int i = 0; i < remaining; i++) {
            kept[keptCount++] = order[i];
        }
    }

    private void sort(int count) {
        if (count > MAX_INSERTION_SORT) {
            sortByTops(count);
        }
        insertionSort(count);
    }

    /** Sorts plain numbers, which leaves only the fragments with equal tops out of order. */
    private void sortByTops(int count) {
        if (keys.length < count) {
            keys = new long[2 * count];
        }
        for (int i = 0; i < count; i++) {
            int bits = words[order[i] + Fragment.HIGH];
            int ascending = bits ^ (bits >> 31 & Integer.MAX_VALUE);
            keys[i] = (long) ~ascending << 32 | order[i];
        }
        Arrays.sort(keys, 0, count);
        for (int start = 0, end = 0; start < count; start = end) {
            while (end < count && keys[end] >> 32 == keys[start] >> 32) {
                order[end] = (int) keys[end];
                end++;
            }
            if (end - start > MOST_EQUAL_TOPS) {
                sortInFull(start, end);
            }
        }
    }

    private void sortInFull(int start, int end) {
        int[] sorted = Arrays.stream(order, start, end)
                .boxed()
                .sorted(this::compare)
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(sorted, 0, order, start, sorted.length);
    }

    private void insertionSort(int count) {
        for (int i = 1; i < count; i++) {
            int fragment = order[i];
            int place = i;
            for (; place > 0 && compare(order[place - 1], fragment) > 0; place--) {
                order[place] = order[place - 1];
            }
            order[place] = fragment;
        }
    }

    /** Highest first, then by all that a fragment holds, so that the order of the triangles leaves no trace. */
    private int compare(int a, int b) {
        if (words[a + Fragment.HIGH] != words[b + Fragment.HIGH]) {
            return height(a, Fragment.HIGH) < height(b, Fragment.HIGH) ? 1 : -1;
        }
        if (words[a + Fragment.LOW] != words[b + Fragment.LOW]) {
            return height(a, Fragment.LOW) < height(b, Fragment.LOW) ? 1 : -1;
        }
        if (words[a + Fragment.CENTRE] != words[b + Fragment.CENTRE]) {
            return Integer.compare(words[a + Fragment.CENTRE], words[b + Fragment.CENTRE]);
        }
        if (words[a + Fragment.SHAPE] != words[b + Fragment.SHAPE]) {
            return Integer.compare(words[a + Fragment.SHAPE], words[b + Fragment.SHAPE]);
        }
        return Integer.compare(words[a + Fragment.TAG], words[b + Fragment.TAG]);
    }

    /** Takes the caps out of the order, and joins fragments where nothing is lost. Returns how many are left. */
    private int merge(int count) {
        int remaining = 0;
        for (int i = 0; i < count; i++) {
            int fragment = order[i];
            if (!isCap(fragment) && !joinToOneAbove(fragment, remaining)) {
                order[remaining++] = fragment;
            }
        }
        return remaining;
    }

    /** Returns whether one of the fragments before this position in the order took the fragment in. */
    private boolean joinToOneAbove(int fragment, int position) {
        int normal = words[fragment + Fragment.SHAPE] >> 16;
        for (int above = position - 1, last = Math.max(0, position - MERGE_LOOKBACK); above >= last; above--) {
            if (words[order[above] + Fragment.SHAPE] >> 16 == normal && canJoin(order[above], fragment)) {
                join(order[above], fragment);
                return true;
            }
        }
        return false;
    }

    /**
     * Pieces of one flat face are joined, so that finer triangles do not make classifying slower. Seen from the side:
     *
     * <pre>
     *   same heights, as on a floor     same sub-cells and touching, as on a wall
     *                                          | upper
     *     -upper- -lower-                      | lower
     * </pre>
     */
    private boolean canJoin(int upper, int lower) {
        // The upper half of a shape is the normal, and the lower half is the mask of sub-cells.
        int shapeDifference = differingBits(upper, lower, Fragment.SHAPE);
        boolean sameFace = (differingBits(upper, lower, Fragment.TAG) & ~Fragment.COVERS_CENTRE) == 0
                && (shapeDifference & ~Fragment.FULL_MASK) == 0;
        // If both cover the centre, they are two layers and not two pieces.
        if (!sameFace || (words[upper + Fragment.TAG] & words[lower + Fragment.TAG] & Fragment.COVERS_CENTRE) != 0) {
            return false;
        }
        boolean sameHeights = words[upper + Fragment.LOW] == words[lower + Fragment.LOW]
                && words[upper + Fragment.HIGH] == words[lower + Fragment.HIGH];
        return sameHeights || (shapeDifference == 0 && height(lower, Fragment.HIGH) >= height(upper, Fragment.LOW));
    }

    private void join(int upper, int lower) {
        int lowerTag = words[lower + Fragment.TAG];
        if (height(lower, Fragment.LOW) < height(upper, Fragment.LOW)) {
            words[upper + Fragment.LOW] = words[lower + Fragment.LOW];
        }
        if ((lowerTag & Fragment.COVERS_CENTRE) != 0) {
            words[upper + Fragment.CENTRE] = words[lower + Fragment.CENTRE];
        }
        words[upper + Fragment.SHAPE] |= words[lower + Fragment.SHAPE];
        words[upper + Fragment.TAG] |= lowerTag;
    }

    /** The parts are numbered afresh, so that the chunk holds on to its own only. */
    private ColumnChunk pack(int[] spans, List<Part> parts) {
        int[] from = words;
        int[] packed = new int[Fragment.WORDS * keptCount];
        if (localParts.length < parts.size()) {
            localParts = new int[parts.size()];
        }
        IntList usedParts = new IntList();
        for (int i = 0, at = 0; at < packed.length; i++, at += Fragment.WORDS) {
            int fragment = kept[i];
            int tag = from[fragment + Fragment.TAG];
            int localPart = localNumberOf(tag >>> Fragment.PART_SHIFT, usedParts);
            packed[at + Fragment.LOW] = from[fragment + Fragment.LOW];
            packed[at + Fragment.HIGH] = from[fragment + Fragment.HIGH];
            packed[at + Fragment.CENTRE] = from[fragment + Fragment.CENTRE];
            packed[at + Fragment.SHAPE] = from[fragment + Fragment.SHAPE];
            packed[at + Fragment.TAG] = localPart << Fragment.PART_SHIFT | (tag & TAG_FLAGS);
        }
        return new ColumnChunk(
                spans,
                packed,
                Arrays.stream(usedParts.toArray()).mapToObj(parts::get).toList());
    }

    /** The part's index in the list of used parts, to which it is added if it is new. */
    private int localNumberOf(int part, IntList usedParts) {
        int number = localParts[part];
        if (number < usedParts.size() && usedParts.get(number) == part) {
            return number;
        }
        localParts[part] = usedParts.size();
        usedParts.add(part);
        return localParts[part];
    }

    private boolean isCap(int fragment) {
        return (words[fragment + Fragment.TAG] & Fragment.CAP) != 0;
    }

    private int differingBits(int a, int b, int word) {
        return words[a + word] ^ words[b + word];
    }

    private float height(int fragment, int word) {
        return Float.intBitsToFloat(words[fragment + word]);
    }
}
