package dev.gipp.gint;

import dev.gipp.core.Memory;
import dev.gipp.core.Numbers;
import dev.gipp.level.Mesh;
import dev.gipp.navmap.Grid;
import java.util.List;

/** Estimates a bake's memory from its triangles, and refuses it before anything large is allocated. */
final class BakeBudget {
    /** A fragment as it is stored, and a tile through classification, floors and one field. */
    private static final int FRAGMENT_BYTES = Integer.BYTES * Fragment.WORDS;

    private static final int TILE_BYTES = 70;
    private static final int COLUMN_BYTES = 8;
    private static final int BINNED_TRIANGLE_BYTES = 16;
    private static final int ANALYSED_TRIANGLE_BYTES = 80;

    private BakeBudget() {}

    /** Checks that the closed shapes in these meshes can be looked for. */
    static void checkShapes(List<Mesh> meshes) {
        long largest = meshes.stream().mapToLong(Mesh::triangleCount).max().orElse(0);
        Memory.require(
                largest * ANALYSED_TRIANGLE_BYTES,
                "A mesh of " + Numbers.grouped(largest) + " triangles",
                () -> "Export its collision mesh instead");
    }

    static void check(RasterJob job) {
        Grid grid = job.grid();
        long triangles = job.placements().stream()
                .mapToLong(placement -> placement.shape().triangleCount())
                .sum();
        long fixed = triangles * BINNED_TRIANGLE_BYTES;
        double perArea = (double) job.chunks().cardinality() * Grid.CHUNK_COLUMNS * COLUMN_BYTES
                + job.placements().parallelStream()
                        .mapToDouble(placement -> bytesOf(placement, grid))
                        .sum();
        // Edges shrink only with the cell's side, so the advice leaves room.
        double coarser = grid.cell() * 1.25 * Math.sqrt(perArea / Math.max(1, Memory.budget() - fixed));
        Memory.require(
                fixed + (long) perArea,
                "Baking " + Numbers.grouped(grid.width()) + " x " + Numbers.grouped(grid.depth()) + " columns",
                () -> "Use --cell " + Numbers.plain(GridChoice.roundCell(coarser)) + " or smaller --bounds");
    }

    private static double bytesOf(Placement placement, Grid grid) {
        ScanTriangle triangle = new ScanTriangle(grid);
        double bytes = 0;
        for (int i = 0; i < placement.shape().triangleCount(); i++) {
            triangle.load(placement, i);
            bytes += (double) triangle.fragmentEstimate() * FRAGMENT_BYTES + triangle.tileEstimate() * TILE_BYTES;
        }
        return bytes;
    }
}
