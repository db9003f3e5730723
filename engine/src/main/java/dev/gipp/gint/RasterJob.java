package dev.gipp.gint;

import dev.gipp.navmap.Grid;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * What to rasterise.
 *
 * @param chunks the chunks to fill
 * @param placements every object that touches them, in the level's order
 * @param parts what the placements' tags refer to
 * @param liveShapes the shapes of the whole level; a back end may forget any other
 */
record RasterJob(Grid grid, BitSet chunks, List<Placement> placements, List<Part> parts, Set<Shape> liveShapes) {}
