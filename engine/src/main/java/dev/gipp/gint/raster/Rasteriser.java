package dev.gipp.gint.raster;

import dev.gipp.gl.GlContext;

/** A back end that cuts triangles into fragments. Coverage is conservative: touching a column's inside is enough. */
public abstract sealed class Rasteriser permits CpuRasteriser, GlRasteriser {
    Rasteriser() {}

    /** Uses all cores. */
    public static Rasteriser onCpu() {
        return new CpuRasteriser();
    }

    /** Uses shaders, and lives as long as the context. */
    public static Rasteriser on(GlContext context) {
        return context.call(() -> new GlRasteriser(context));
    }

    /** Replaces the job's chunks in the array. */
    abstract void rasterise(RasterJob job, ColumnChunk[] into);
}
