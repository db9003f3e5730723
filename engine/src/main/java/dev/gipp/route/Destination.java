package dev.gipp.route;

import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.Cell;
import org.jspecify.annotations.Nullable;

/** Where a search ends. */
interface Destination {
    /** Its point that is nearest to a point. */
    GridPoint nearest(double x, double z);

    /** Where someone who comes from this point ends in a cell, if the cell holds any of the destination. */
    @Nullable
    GridPoint endIn(Cell cell, double x, double z);

    /** The cost of its ground, where that is known. */
    default double cost() {
        return 1;
    }

    /** A point of one cell. */
    record Point(Cell cell, GridPoint point) implements Destination {
        @Override
        public GridPoint nearest(double x, double z) {
            return point;
        }

        @Override
        public @Nullable GridPoint endIn(Cell other, double x, double z) {
            return other.equals(cell) ? point : null;
        }

        @Override
        public double cost() {
            return cell.cost();
        }
    }
}
