package dev.gipp.mesh;

import dev.gipp.graph.GridPoint;
import java.util.List;

/** A convex piece of ground with one cost. Positions are in cells of the grid. */
public interface Cell {
    /** The ways out. */
    List<Portal> portals();

    double cost();

    /** The ground's world height at a point of the cell. */
    double heightAt(GridPoint point);

    /** The point of the cell that is nearest to a point. */
    GridPoint nearest(GridPoint point);
}
