package dev.gipp.gint.classify;

import dev.gipp.core.Bounds;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Causes;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;
import java.awt.geom.Path2D;

/** Applies volumes to the standable tiles of a chunk. */
final class VolumeMarker {
    /** A volume that ends on a cell's border does not spill into the next cell. */
    private static final double INSET = 1.0 / 512;

    private VolumeMarker() {}

    /** Changes the tiles, which must be fresh, and returns them with their new costs and causes. */
    static Surfaces marked(Surfaces fresh, Grid grid, int chunk, Rules rules, Leeway leeway) {
        Surfaces tiles = fresh;
        for (Volume given : rules.volumes()) {
            Bounds box = given.bounds();
            Rect columns = grid.under(box).within(grid.chunk(chunk));
            if (columns.isEmpty()) {
                continue;
            }
            Volume volume = given.withCost(rules.costOf(given));
            int area = rules.area(given.area()).map(Area::number).orElse(0);
            tiles = withCosts(tiles);
            Causes.Builder blocked = new Causes.Builder();
            Path2D footprint = volume.footprint(grid);
            double bottom = box.min().y() - grid.origin().y();
            double top = box.max().y() - grid.origin().y() + Fragment.TOLERANCE;
            for (int z = columns.minZ(); z < columns.endZ(); z++) {
                for (int x = columns.minX(); x < columns.endX(); x++) {
                    if (covers(volume, footprint, x, z)) {
                        markColumn(tiles, x, z, volume, area, bottom, top, leeway, blocked);
                    }
                }
            }
            tiles = new Surfaces(
                    tiles.ground(), tiles.reasons(), blocked.over(tiles.causes()), tiles.stances(), tiles.footings());
        }
        return tiles;
    }

    private static Surfaces withCosts(Surfaces tiles) {
        return new Surfaces(
                tiles.ground().forMarking(), tiles.reasons(), tiles.causes(), tiles.stances(), tiles.footings());
    }

    /** A barrier must block however thin it is; a cost goes by the tile's centre. */
    private static boolean covers(Volume volume, Path2D footprint, int x, int z) {
        return volume.cost() == 0
                ? footprint.intersects(x + INSET, z + INSET, 1 - 2 * INSET, 1 - 2 * INSET)
                : footprint.contains(x + 0.5, z + 0.5);
    }

    private static void markColumn(
            Surfaces tiles,
            int x,
            int z,
            Volume volume,
            int area,
            double bottom,
            double top,
            Leeway leeway,
            Causes.Builder blocked) {
        for (int tile = tiles.first(x, z); tile < tiles.end(x, z); tile++) {
            if (tiles.isStandable(tile)
                    && tiles.height(tile) <= top
                    && leeway.isWithinStep((float) (bottom - tiles.height(tile)))) {
                tiles.ground().costs()[tile] = (float) volume.cost();
                tiles.ground().marks()[tile] = (byte) area;
                if (volume.cost() == 0) {
                    tiles.reasons()[tile] = Reason.OBSTACLE.code();
                    tiles.stances()[Surfaces.STANCE * tile + Surfaces.ENTRY] = Float.POSITIVE_INFINITY;
                    blocked.add(tile, 0, Label.of(volume.name()));
                }
            }
        }
    }
}
