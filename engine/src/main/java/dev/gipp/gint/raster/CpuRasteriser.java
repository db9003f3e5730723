package dev.gipp.gint.raster;

import dev.gipp.core.IntList;
import dev.gipp.core.Parallel;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import java.util.List;
import java.util.Objects;

/** Fills the chunks in parallel, each from the triangles that are binned into it. */
final class CpuRasteriser extends Rasteriser {
    private static final ThreadLocal<ColumnChunkBuilder> BUILDERS = ThreadLocal.withInitial(ColumnChunkBuilder::new);

    @Override
    void rasterise(RasterJob job, ColumnChunk[] into) {
        Grid grid = job.grid();
        IntList[] placements = new IntList[grid.chunkCount()];
        job.chunks().stream().forEach(chunk -> placements[chunk] = new IntList());
        for (int i = 0; i < job.placements().size(); i++) {
            int index = i;
            grid.forEachChunk(job.placements().get(index).columns(), chunk -> {
                if (job.chunks().get(chunk)) {
                    placements[chunk].add(index);
                }
            });
        }
        List<Placement> unbinned = job.placements().stream()
                .filter(placement -> !placement.isBinned())
                .toList();
        Parallel.forEach(unbinned.size(), index -> unbinned.get(index).bin());
        Rect[] outdated = new Rect[grid.chunkCount()];
        for (Rect area : job.areas()) {
            grid.forEachChunk(
                    area,
                    chunk -> outdated[chunk] = area.union(Objects.requireNonNullElse(outdated[chunk], area))
                            .within(grid.chunk(chunk)));
        }
        Parallel.forEach(job.chunks(), chunk -> {
            ColumnChunk fresh = fill(job, outdated[chunk], placements[chunk]);
            into[chunk] = into[chunk].isEmpty() || outdated[chunk].equals(grid.chunk(chunk))
                    ? fresh
                    : ColumnPatch.apply(into[chunk], outdated[chunk], fresh);
        });
    }

    private static ColumnChunk fill(RasterJob job, Rect columns, IntList placements) {
        ColumnChunkBuilder builder = BUILDERS.get();
        builder.clear();
        ScanTriangle triangle = new ScanTriangle(job.grid());
        for (int index : placements.toArray()) {
            Placement placement = job.placements().get(index);
            TriangleBins bins = placement.bins();
            int bin = bins.binOf(columns.minX(), columns.minZ());
            for (int place = bins.start(bin); place < bins.end(bin); place++) {
                if (triangle.loadIfNear(placement, bins.triangle(place), job.tagOffset(index), columns)) {
                    triangle.draw(columns, builder);
                }
            }
        }
        return builder.build(job.parts());
    }
}
