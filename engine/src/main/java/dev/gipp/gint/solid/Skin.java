package dev.gipp.gint.solid;

import dev.gipp.core.Bounds;

/**
 * Triangles of a mesh that hang together.
 *
 * @param triangles in ascending order
 * @param rim two vertices for each open edge, in the direction of its triangle
 * @param bounds in the mesh's space
 * @param bulges whether it rises over its rim, as a rock without a bottom does
 */
@SuppressWarnings("ArrayRecordComponent") // Hands arrays over; never compared by equals.
record Skin(Kind kind, int[] triangles, int[] rim, Bounds bounds, boolean bulges) {
    enum Kind {
        /** It faces outwards, and is closed or lacks only a level bottom. */
        BLOCK,
        /** It is closed and faces inwards, within a block of the same mesh. */
        HOLLOW,
        /** It is closed and faces inwards, anywhere else. */
        ROOM,
        /** It encloses nothing by itself. */
        SHEET
    }

    Skin as(Kind other) {
        return new Skin(other, triangles, rim, bounds, bulges);
    }
}
