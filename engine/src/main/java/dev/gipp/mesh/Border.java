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

    /** The corners along it, with both ends; those of a loop are equal. Along a wall, they are the {@link SafeEdge}'s. */
    final List<GridPoint> traced;

    /** For each traced point, the centre of the tile that it was found from. */
    private final List<GridPoint> centres;

    final boolean shared;

    /** Whether it is a whole outline, and so may start anywhere. */
    final boolean loop;

    /** The same, simplified. */
    List<GridPoint> points;

    Border(List<GridPoint> traced, List<GridPoint> centres, boolean shared, boolean loop) {
        this.centres = centres;
        this.traced = traced;
        this.points = traced;
        this.shared = shared;
        this.loop = loop;
    }

    /** A traced point. In a loop, the index may go on past the end. */
    GridPoint at(int index) {
        return traced.get(wrapped(index));
    }

    GridPoint centreAt(int index) {
        return centres.get(wrapped(index));
    }

    private int wrapped(int index) {
        return index < traced.size() ? index : index % (traced.size() - 1);
    }

    /** Whether other borders end at this traced point too. */
    boolean isFixed(int index) {
        return !loop && (index == 0 || index == traced.size() - 1);
    }
}
