package dev.gipp.mesh;

import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import java.util.Optional;

/** Cells and portals over a map, whether they are all built at once or only as a search reaches them. */
public interface CellGraph {
    NavMap map();

    /** The cell that a spot of the map belongs to. It is joined to exactly the cells whose tiles the spot's tile is joined to. */
    Optional<Cell> locate(Spot spot);

    /** No more than the least cost of any cell, and no more than 1. */
    double cheapest();
}
