package dev.gipp.links;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.gint.classify.Volume;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import java.awt.geom.Path2D;
import java.util.List;

/** A volume that no generated link leads through. */
record Barrier(Volume volume, Bounds bounds, Path2D footprint) {
    /** A square of this many radii from the centre lies within the body, which a walkable tile keeps clear. */
    private static final double HALF_SIDE = 0.65;

    static Barrier of(Volume volume, Grid grid) {
        return new Barrier(volume, volume.bounds(), volume.footprint(grid));
    }

    /** Whether the body touches it anywhere along an arc. */
    boolean stops(List<Vec3> arc, Grid grid, Agent agent) {
        if (!Bounds.around(arc)
                .grown(agent.radius() + agent.height() + grid.cell())
                .touches(bounds)) {
            return false;
        }
        double half = Math.max(0.25, HALF_SIDE * agent.radius() / grid.cell());
        for (int i = 1; i < arc.size(); i++) {
            Vec3 piece = arc.get(i).minus(arc.get(i - 1));
            int strides = 1 + (int) (piece.length() / grid.cell() / half);
            for (int stride = 0; stride <= strides; stride++) {
                Vec3 feet = arc.get(i - 1).plus(piece.times((double) stride / strides));
                if (feet.y() <= bounds.max().y() + Fragment.TOLERANCE
                        && feet.y() + agent.height() > bounds.min().y()
                        && footprint.intersects(
                                grid.gridX(feet.x()) - half, grid.gridZ(feet.z()) - half, 2 * half, 2 * half)) {
                    return true;
                }
            }
        }
        return false;
    }
}
