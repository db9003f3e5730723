package dev.gipp.gint;

import dev.gipp.core.IntList;
import dev.gipp.core.Parallel;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;

/** Sorts triangles into the chunks that they touch, then fills the chunks in parallel. */
final class CpuRasteriser extends Rasteriser {
    @Override
    void rasterise(RasterJob job, ColumnChunk[] into) {
        IntList[] bins = bin(job);
        Parallel.forEach(job.chunks(), chunk -> {
            ColumnChunkBuilder builder = new ColumnChunkBuilder();
            ScanTriangle triangle = new ScanTriangle(job.grid());
            Rect columns = job.grid().chunk(chunk);
            IntList bin = bins[chunk];
            for (int i = 0; i < bin.size(); i += 2) {
                triangle.load(job.placements().get(bin.get(i)), bin.get(i + 1));
                triangle.draw(columns, builder);
            }
            into[chunk] = builder.build(job.parts());
        });
    }

    /** For each chunk of the job, pairs of a placement and one of its triangles. */
    private static IntList[] bin(RasterJob job) {
        Grid grid = job.grid();
        IntList[] bins = new IntList[grid.chunkCount()];
        job.chunks().stream().forEach(chunk -> bins[chunk] = new IntList());
        ScanTriangle triangle = new ScanTriangle(grid);
        for (int index = 0; index < job.placements().size(); index++) {
            Placement placement = job.placements().get(index);
            for (int number = 0; number < placement.shape().triangleCount(); number++) {
                triangle.load(placement, number);
                Rect box = triangle.columns();
                for (int z = box.minZ() & -Grid.CHUNK; z < box.endZ() && !box.isEmpty(); z += Grid.CHUNK) {
                    for (int x = box.minX() & -Grid.CHUNK; x < box.endX(); x += Grid.CHUNK) {
                        int chunk = grid.chunkOf(x, z);
                        if (job.chunks().get(chunk) && triangle.mayTouchChunk(x, z)) {
                            bins[chunk].add(index);
                            bins[chunk].add(number);
                        }
                    }
                }
            }
        }
        return bins;
    }
}
