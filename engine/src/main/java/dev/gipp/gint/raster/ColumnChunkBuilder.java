package dev.gipp.gint.raster;

import dev.gipp.core.IntList;
import dev.gipp.navmap.Grid;
import java.util.Arrays;
import java.util.List;

/**
 * Collects a chunk's fragments in any order, and packs them into a form that does not depend on that order. It can be
 * used for one chunk after another.
 */
final class ColumnChunkBuilder {
    /** A fragment's words, then the offset of the one that came before it in its column. */
    private static final int STRIDE = Fragment.WORDS + 1;

    private static final int EARLIER = Fragment.WORDS;
    private static final int SHORT_COLUMN = 16;
    private static final int CROSSING = Fragment.COVERS_CENTRE | Fragment.SOLID;
    private static final int FLAGS = (1 << Fragment.PART_SHIFT) - 1;

    /** The offset of each column's last fragment. No fragment is at 0, which so stands for none. */
    private final int[] lasts = new int[Grid.CHUNK_COLUMNS];

    private int[] words = new int[STRIDE * 1024];
    private int size = STRIDE;

    /** The offsets of one column's fragments. */
    private int[] order = new int[SHORT_COLUMN];

    /** The offsets of the fragments that are kept, column after column. */
    private int[] kept = new int[0];

    private int keptCount;

    /** Each part's number in the last chunk that had it. A stale one gives itself away, so none is ever cleared. */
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
        into[at + EARLIER] = lasts[column];
        lasts[column] = at;
        size = at + STRIDE;
    }

    /** Forgets what was added. */
    void clear() {
        size = STRIDE;
        Arrays.fill(lasts, 0);
    }

    /** Packs the fragments, whose tags index these parts. */
    ColumnChunk build(List<Part> parts) {
        if (size == STRIDE) {
            return ColumnChunk.EMPTY;
        }
        kept = kept.length < size / STRIDE ? new int[words.length / STRIDE] : kept;
        keptCount = 0;
        int[] spans = new int[2 * Grid.CHUNK_COLUMNS];
        // Twins are found first, because settling a column changes its words.
        for (int column = 0; column < Grid.CHUNK_COLUMNS; column++) {
            spans[2 * column] = twinOf(column);
        }
        for (int column = 0; column < Grid.CHUNK_COLUMNS; column++) {
            int twin = spans[2 * column];
            if (twin >= 0) {
                spans[2 * column] = spans[2 * twin];
                spans[2 * column + 1] = spans[2 * twin + 1];
            } else {
                spans[2 * column] = keptCount;
                keepColumn(lasts[column]);
                spans[2 * column + 1] = keptCount;
            }
        }
        return pack(spans, parts);
    }

    /** The column to the west or the north, if that got the same fragments in the same order; or else -1. */
    private int twinOf(int column) {
        return column > 0 && areEqual(lasts[column], lasts[column - 1])
                ? column - 1
                : column >= Grid.CHUNK && areEqual(lasts[column], lasts[column - Grid.CHUNK])
                        ? column - Grid.CHUNK
                        : -1;
    }

    private boolean areEqual(int one, int other) {
        int[] all = words;
        int a = one;
        int b = other;
        for (; a != 0 && b != 0; a = all[a + EARLIER], b = all[b + EARLIER]) {
            if (all[a] != all[b]
                    || ((all[a + 1] ^ all[b + 1])
                                    | (all[a + 2] ^ all[b + 2])
                                    | (all[a + 3] ^ all[b + 3])
                                    | (all[a + 4] ^ all[b + 4]))
                            != 0) {
                return false;
            }
        }
        return a == b;
    }

    private void keepColumn(int last) {
        if (last != 0 && words[last + EARLIER] == 0) {
            if ((words[last + Fragment.TAG] & Fragment.CAP) == 0) {
                kept[keptCount++] = last;
            }
            return;
        }
        int count = 0;
        int anyTag = 0;
        for (int fragment = last; fragment != 0; fragment = words[fragment + EARLIER]) {
            order = count == order.length ? Arrays.copyOf(order, 2 * count) : order;
            order[count++] = fragment;
            anyTag |= words[fragment + Fragment.TAG];
        }
        sort(count);
        if ((anyTag & CROSSING) == CROSSING) {
            markBuried(count);
        }
        for (int i = 0, end = merge(count); i < end; i++) {
            kept[keptCount++] = order[i];
        }
    }

    private void sort(int count) {
        if (count > 4 * SHORT_COLUMN) {
            int[] sorted = Arrays.stream(order, 0, count)
                    .boxed()
                    .sorted(this::compare)
                    .mapToInt(Integer::intValue)
                    .toArray();
            System.arraycopy(sorted, 0, order, 0, count);
            return;
        }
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
        int word = words[a + Fragment.CENTRE] != words[b + Fragment.CENTRE]
                ? Fragment.CENTRE
                : words[a + Fragment.SHAPE] != words[b + Fragment.SHAPE] ? Fragment.SHAPE : Fragment.TAG;
        return Integer.compare(words[a + word], words[b + word]);
    }

    /** A point is inside a solid if, coming down to it, one enters more closed shapes than one leaves. */
    private void markBuried(int count) {
        // The column is listed by now, so each fragment's last word counts its depth instead.
        for (int i = 0; i < count; i++) {
            words[order[i] + EARLIER] = 0;
        }
        for (int face = 0; face < count; face++) {
            int tag = words[order[face] + Fragment.TAG];
            if ((tag & CROSSING) == CROSSING) {
                float below = height(order[face], Fragment.CENTRE) - 2 * Fragment.TOLERANCE;
                int entering = (tag & Fragment.FACES_UP) != 0 ? 1 : -1;
                for (int i = 0; i < count; i++) {
                    words[order[i] + EARLIER] += height(order[i], Fragment.CENTRE) < below ? entering : 0;
                }
            }
        }
        for (int i = 0; i < count; i++) {
            words[order[i] + Fragment.TAG] |= words[order[i] + EARLIER] > 0 ? Fragment.BURIED : 0;
        }
    }

    /** Takes the caps out of the order, and joins fragments where nothing is lost. Returns how many are left. */
    private int merge(int count) {
        int end = 0;
        for (int i = 0; i < count; i++) {
            int fragment = order[i];
            boolean gone = (words[fragment + Fragment.TAG] & Fragment.CAP) != 0;
            for (int earlier = end - 1; !gone && earlier >= Math.max(0, end - SHORT_COLUMN); earlier--) {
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

    /** The parts are numbered afresh, so that the chunk holds on to its own only. */
    private ColumnChunk pack(int[] spans, List<Part> parts) {
        int[] from = words;
        int[] packed = new int[Fragment.WORDS * keptCount];
        localParts = localParts.length < parts.size() ? new int[parts.size()] : localParts;
        int[] numbers = localParts;
        IntList met = new IntList();
        for (int i = 0, at = 0; at < packed.length; i++, at += Fragment.WORDS) {
            int fragment = kept[i];
            int tag = from[fragment + Fragment.TAG];
            int part = tag >>> Fragment.PART_SHIFT;
            if (numbers[part] >= met.size() || met.get(numbers[part]) != part) {
                numbers[part] = met.size();
                met.add(part);
            }
            packed[at + Fragment.LOW] = from[fragment + Fragment.LOW];
            packed[at + Fragment.HIGH] = from[fragment + Fragment.HIGH];
            packed[at + Fragment.CENTRE] = from[fragment + Fragment.CENTRE];
            packed[at + Fragment.SHAPE] = from[fragment + Fragment.SHAPE];
            packed[at + Fragment.TAG] = numbers[part] << Fragment.PART_SHIFT | (tag & FLAGS);
        }
        return new ColumnChunk(
                spans, packed, Arrays.stream(met.toArray()).mapToObj(parts::get).toList());
    }

    private float height(int fragment, int word) {
        return Float.intBitsToFloat(words[fragment + word]);
    }
}
