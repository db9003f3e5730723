package dev.gipp.gint.raster;

import java.util.Arrays;

/**
 * Marks the fragments of a column that are inside a solid. A point is if, coming down to it, one enters more closed shapes
 * than one leaves:
 *
 * <pre>
 *   +-------+    top of a crate     depth 0, and one enters here
 *   |       |
 * --|-------|--  floor              depth 1: buried
 *   +-------+    bottom of a crate  depth 1, and one leaves here
 * -------------  cellar floor       depth 0
 * </pre>
 *
 * <p>A house does not count for what is in its rooms, which is whatever a floor or a ceiling of its lining faces.
 */
final class Burial {
    /** The tag of a face at which the column's centre line enters or leaves a closed shape. */
    private static final int CROSSING = Fragment.COVERS_CENTRE | Fragment.SOLID;

    private static final int LINING = Fragment.COVERS_CENTRE | Fragment.LINING;

    private int[] words = new int[0];
    private int[] offsets = new int[0];
    private int count;
    private float[] heights = new float[0];

    // For each fragment, how many closed shapes it lies in, and how many of those are houses.
    private int[] depths = new int[0];
    private int[] houseDepths = new int[0];

    /**
     * Marks the fragments that start at the first few of these offsets in the words.
     *
     * @param allTags all their tags, or-ed together
     */
    void mark(int[] words, int[] offsets, int count, int allTags) {
        if ((allTags & CROSSING) != CROSSING) {
            return;
        }
        this.words = words;
        this.offsets = offsets;
        this.count = count;
        if (depths.length < count) {
            depths = new int[2 * count];
            houseDepths = new int[2 * count];
            heights = new float[2 * count];
        }
        for (int i = 0; i < count; i++) {
            heights[i] = Float.intBitsToFloat(words[offsets[i] + Fragment.CENTRE]);
        }
        countDepths(CROSSING, depths);
        boolean mayHaveRooms = (allTags & Fragment.HOUSE) != 0 && (allTags & Fragment.LINING) != 0;
        if (mayHaveRooms) {
            countDepths(CROSSING | Fragment.HOUSE, houseDepths);
        }
        for (int i = 0; i < count; i++) {
            if (depths[i] > 0 && !(mayHaveRooms && depths[i] <= houseDepths[i] && isInRoom(i))) {
                words[offsets[i] + Fragment.TAG] |= Fragment.BURIED;
            }
        }
    }

    private void countDepths(int crossing, int[] into) {
        Arrays.fill(into, 0, count, 0);
        for (int face = 0; face < count; face++) {
            if (has(face, crossing)) {
                int change = has(face, Fragment.FACES_UP) ? 1 : -1;
                float under = heights[face] - 2 * Fragment.TOLERANCE;
                for (int i = 0; i < count; i++) {
                    into[i] += heights[i] < under ? change : 0;
                }
            }
        }
    }

    private boolean isInRoom(int fragment) {
        int above = -1;
        int below = -1;
        for (int face = 0; face < count; face++) {
            if (!has(face, LINING) || !isInHouse(face)) {
                continue;
            }
            if (isUnder(fragment, face)) {
                above = above < 0 || layerOf(face) < layerOf(above) ? face : above;
            } else {
                below = below < 0 || layerOf(face) > layerOf(below) ? face : below;
            }
        }
        return (above >= 0 && !has(above, Fragment.FACES_UP)) || (below >= 0 && has(below, Fragment.FACES_UP));
    }

    /** A ceiling may be flush with the roof. */
    private boolean isInHouse(int face) {
        for (int roof = 0; roof < count && houseDepths[face] <= 0; roof++) {
            if (has(roof, CROSSING | Fragment.HOUSE | Fragment.FACES_UP)
                    && !isUnder(face, roof)
                    && !isUnder(roof, face)) {
                return !has(face, Fragment.FACES_UP);
            }
        }
        return houseDepths[face] > 0;
    }

    /** A floor counts as over the ceiling that it coincides with. */
    private float layerOf(int face) {
        return heightOf(face) + (has(face, Fragment.FACES_UP) ? Fragment.TOLERANCE : 0);
    }

    private boolean isUnder(int fragment, int face) {
        return heightOf(fragment) < heightOf(face) - 2 * Fragment.TOLERANCE;
    }

    private float heightOf(int fragment) {
        return heights[fragment];
    }

    private boolean has(int fragment, int flags) {
        return (words[offsets[fragment] + Fragment.TAG] & flags) == flags;
    }
}
