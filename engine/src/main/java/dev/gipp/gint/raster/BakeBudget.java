package dev.gipp.gint.raster;

import dev.gipp.core.Memory;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Phrase;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Grid;
import java.util.List;

/** Estimates a bake's memory from its triangles, and refuses it before anything large is allocated. */
public final class BakeBudget {
    private static final int FRAGMENT_BYTES = Integer.BYTES * Fragment.WORDS;

    /** A tile through classification, floors and one field. */
    private static final int TILE_BYTES = 57;

    private static final int COLUMN_BYTES = 12;

    /** A triangle while its mesh is searched for closed shapes, which takes more than anything afterwards. */
    private static final int TRIANGLE_BYTES = 80;

    private BakeBudget() {}

    /** Checks that these objects can be rasterised into this many chunks, and classified. */
    static void check(List<LevelObject> objects, Grid grid, int chunks) {
        long triangles = objects.stream()
                .map(LevelObject::mesh)
                .distinct()
                .mapToLong(Mesh::triangleCount)
                .sum();
        Memory.require(
                triangles * TRIANGLE_BYTES,
                "A level of " + Numbers.grouped(triangles) + " triangles",
                () -> Message.of("Export its collision meshes only"));
        double bytes = bytesOf(objects, grid, chunks);
        // Edges shrink only with the cell's side, so the advice leaves room.
        double coarser = grid.cell() * 1.25 * Math.sqrt(bytes / Memory.budget());
        Memory.require(
                (long) bytes,
                "Baking " + Numbers.grouped(grid.width()) + " x " + Numbers.grouped(grid.depth()) + " columns",
                () -> Message.of(
                        "Use ",
                        Phrase.CELL_OF.with(Numbers.plain(GridChoice.roundCell(coarser))),
                        " or smaller ",
                        Setting.BOUNDS));
    }

    /** What baking these objects into a whole grid takes. */
    public static double bytesOf(List<LevelObject> objects, Grid grid) {
        return bytesOf(objects, grid, grid.chunkCount());
    }

    private static double bytesOf(List<LevelObject> objects, Grid grid, int chunks) {
        return (double) chunks * Grid.CHUNK_COLUMNS * COLUMN_BYTES
                + objects.parallelStream()
                        .filter(object -> !grid.under(object.bounds()).isEmpty())
                        .mapToDouble(object -> bytesOf(object, grid))
                        .sum();
    }

    private static double bytesOf(LevelObject object, Grid grid) {
        Mesh mesh = object.mesh();
        Transform toGrid = Placement.toGrid(object, grid);
        double up = toGrid.mirrors() ? -0.5 : 0.5;
        double bytes = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vec3 a = toGrid.apply(mesh.position(mesh.vertex(triangle, 0)));
            Vec3 b = toGrid.apply(mesh.position(mesh.vertex(triangle, 1)));
            Vec3 c = toGrid.apply(mesh.position(mesh.vertex(triangle, 2)));
            double width = extent(a.x(), b.x(), c.x(), grid.width());
            double depth = extent(a.z(), b.z(), c.z(), grid.depth());
            double area = up * b.minus(a).cross(c.minus(a)).y();
            double covered = Math.min(Math.abs(area), width * depth);
            // Most faces that look down are the undersides of solids, which make no tile.
            bytes += Math.min(covered + width + depth, width * depth) * FRAGMENT_BYTES
                    + (area > 0 ? covered : covered / 4) * TILE_BYTES;
        }
        return bytes;
    }

    /** How many of a side's columns lie between three coordinates. */
    private static double extent(double a, double b, double c, int side) {
        return Numbers.clamp(Math.floor(Math.max(a, Math.max(b, c))) + 1, 0, side)
                - Numbers.clamp(Math.floor(Math.min(a, Math.min(b, c))), 0, side);
    }
}
