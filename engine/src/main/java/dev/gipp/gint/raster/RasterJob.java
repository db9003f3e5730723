package dev.gipp.gint.raster;

import dev.gipp.core.IntList;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * What to rasterise.
 *
 * @param chunks the chunks to fill
 * @param areas outside these, the chunks stay as they were
 * @param placements every object that touches them, in the level's order
 * @param parts what the placements' tags refer to
 * @param liveShapes the shapes of the whole level; a back end may forget any other
 */
record RasterJob(
        Grid grid,
        BitSet chunks,
        List<Rect> areas,
        List<Placement> placements,
        List<Part> parts,
        IntList firstParts,
        Set<Shape> liveShapes) {
    /** What to add to the tags of a placement's shape, to turn their materials into parts. */
    int tagOffset(int placement) {
        return firstParts.get(placement) << Fragment.PART_SHIFT;
    }
}
