package dev.gipp.mesh;

import dev.gipp.graph.GridPoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A stretch of a region's outline with one thing beyond it: a wall, or one other region, which uses the same border. */
final class Border {
    /** A border as one region walks along it, with the region on the positive side. */
    record Use(Border border, boolean reversed) {
        List<GridPoint> points() {
            List<GridPoint> points = new ArrayList<>(border.points);
            if (reversed) {
                Collections.reverse(points);
            }
            return points;
        }
    }

    /** The corners of the tiles along it, with both ends; those of a loop are equal. */
    final List<GridPoint> exact;

    final boolean shared;

    /** Whether it is a whole outline, and so may start anywhere. */
    final boolean loop;

    /** The same, simplified. */
    List<GridPoint> points;

    Border(List<GridPoint> exact, boolean shared, boolean loop) {
        this.exact = exact;
        this.points = exact;
        this.shared = shared;
        this.loop = loop;
    }
}
