package dev.gipp.gint;

import dev.gipp.core.Bounds;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;
import java.awt.geom.Path2D;
import java.util.List;

/** Applies volumes to the standable tiles of a chunk. */
final class VolumeMarker {
    /** A volume that ends on a cell's border does not spill into the next cell. */
    private static final double INSET = 1.0 / 512;

    private VolumeMarker() {}

    static void mark(Surfaces tiles, Grid grid, int chunk, List<Volume> volumes, Limits limits) {
        for (Volume volume : volumes) {
            Bounds box = volume.bounds();
            Rect columns = grid.under(box).within(grid.chunk(chunk));
            if (columns.isEmpty()) {
                continue;
            }
            Path2D footprint = volume.footprint(grid);
            double bottom = box.min().y() - grid.origin().y() - limits.step();
            double top = box.max().y() - grid.origin().y() + Fragment.TOLERANCE;
            for (int z = columns.minZ(); z < columns.endZ(); z++) {
                for (int x = columns.minX(); x < columns.endX(); x++) {
                    if (covers(volume, footprint, x, z)) {
                        markColumn(tiles, x, z, volume, bottom, top);
                    }
                }
            }
        }
    }

    /** A barrier must block however thin it is; a cost goes by the tile's centre. */
    private static boolean covers(Volume volume, Path2D footprint, int x, int z) {
        return volume.cost() == 0
                ? footprint.intersects(x + INSET, z + INSET, 1 - 2 * INSET, 1 - 2 * INSET)
                : footprint.contains(x + 0.5, z + 0.5);
    }

    private static void markColumn(Surfaces tiles, int x, int z, Volume volume, double bottom, double top) {
        for (int tile = tiles.first(x, z); tile < tiles.end(x, z); tile++) {
            if (tiles.isStandable(tile) && tiles.height[tile] >= bottom && tiles.height[tile] <= top) {
                tiles.cost[tile] = (float) volume.cost();
                if (volume.cost() == 0) {
                    tiles.block(tile, Reason.OBSTACLE, 0, volume.name());
                }
            }
        }
    }
}
