package dev.gipp.paint.views;

import dev.gipp.navmap.NavMap;
import java.util.stream.IntStream;

/** The heights that a picture spreads its colours over. It leaves out the extremes, which may be one stray triangle. */
record HeightRange(double low, double high) {
    private static final int SAMPLES = 10_000;
    private static final int OUTLIER_SHARE = 200;

    /** The range of a map's tiles, widened to at least this many metres. */
    static HeightRange of(NavMap map, double leastSpan) {
        int stride = 1 + map.tileCount() / SAMPLES;
        double[] heights = IntStream.range(0, map.grid().chunkCount())
                .mapToObj(map::chunk)
                .flatMapToDouble(chunk -> IntStream.iterate(0, tile -> tile < chunk.tileCount(), tile -> tile + stride)
                        .mapToDouble(chunk::height))
                .sorted()
                .toArray();
        int outliers = heights.length / OUTLIER_SHARE;
        double low = heights.length == 0 ? 0 : heights[outliers];
        double high = heights.length == 0 ? 0 : heights[heights.length - 1 - outliers];
        double spare = Math.max(0, leastSpan - (high - low)) / 2;
        return new HeightRange(
                map.grid().origin().y() + low - spare, map.grid().origin().y() + high + spare);
    }

    /** Where a world height lies in the range, from 0 to 1. */
    double position(double height) {
        return (height - low) / (high - low);
    }
}
