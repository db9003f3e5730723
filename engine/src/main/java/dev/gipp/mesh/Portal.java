package dev.gipp.mesh;

import dev.gipp.graph.GridPoint;

/**
 * A way from one cell into another: an opening, or an off-mesh link.
 *
 * @param id a small number that no other portal of the graph has
 * @param left an opening's left end as seen by someone walking through it, or a link's start
 * @param right its right end, or a link's end
 * @param linkCost what a link costs, in cells of ordinary ground; negative for an opening
 */
public record Portal(int id, Cell from, Cell to, GridPoint left, GridPoint right, double linkCost) {
    public static Portal opening(int id, Cell from, Cell to, GridPoint left, GridPoint right) {
        return new Portal(id, from, to, left, right, -1);
    }

    public boolean isLink() {
        return linkCost >= 0;
    }

    /** The same opening, walked the other way. It keeps this one's id. */
    public Portal reversed() {
        return opening(id, to, from, right, left);
    }
}
