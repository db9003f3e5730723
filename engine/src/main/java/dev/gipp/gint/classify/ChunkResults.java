package dev.gipp.gint.classify;

import dev.gipp.core.Parallel;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One stage's result for each chunk, with the agents that it holds for. */
final class ChunkResults<T> {
    /** Works out one chunk. It must meet the step and the headroom only through the leeway. */
    interface Work<T> {
        T of(int chunk, Leeway leeway);
    }

    /**
     * The columns of a chunk in which two results differ; none if either may stand for the other. A part of the chunk
     * must hold a column that the edit really altered, because only its overlap with the edit is passed on.
     */
    interface Difference<T> {
        Rect between(T old, T fresh, Rect chunk);
    }

    private final Grid grid;
    private final T[] results;
    private final Leeway[] leeways;
    private final Difference<T> difference;

    /** The chunks that were worked on since {@link #settle}. If that bake was cancelled, they belong to no known rules. */
    private final boolean[] unsettled;

    ChunkResults(Grid grid, IntFunction<T[]> arrays, Difference<T> difference) {
        this.grid = grid;
        this.results = arrays.apply(grid.chunkCount());
        this.leeways = new Leeway[results.length];
        this.difference = difference;
        this.unsettled = new boolean[results.length];
    }

    T[] results() {
        return results;
    }

    /**
     * Redoes the chunks within so many columns of some areas, and those that the limits outdate.
     *
     * @return where the results may now differ, which is all that the next stage need hear of
     */
    List<Rect> update(List<Rect> edited, int reach, Limits limits, Work<T> work) {
        List<Rect> areas = Stream.concat(
                        edited.stream().filter(area -> !area.isEmpty()).map(area -> area.grown(reach)),
                        IntStream.range(0, leeways.length)
                                .filter(chunk ->
                                        leeways[chunk] == null || unsettled[chunk] || !leeways[chunk].holdsFor(limits))
                                .mapToObj(grid::chunk))
                .toList();
        BitSet chunks = new BitSet();
        areas.forEach(area -> grid.forEachChunk(area, chunks::set));
        Rect[] differing = new Rect[results.length];
        Parallel.forEach(chunks, chunk -> {
            boolean isUnknown = results[chunk] == null || unsettled[chunk];
            unsettled[chunk] = true;
            leeways[chunk] = new Leeway(limits.step(), limits.headroom());
            T fresh = work.of(chunk, leeways[chunk]);
            differing[chunk] =
                    isUnknown ? grid.chunk(chunk) : difference.between(results[chunk], fresh, grid.chunk(chunk));
            if (!differing[chunk].isEmpty()) {
                results[chunk] = fresh;
            }
        });
        List<Rect> changed = new ArrayList<>();
        for (Rect area : areas) {
            grid.forEachChunk(area, chunk -> changed.add(area.within(differing[chunk])));
        }
        changed.removeIf(Rect::isEmpty);
        return changed;
    }

    /** All stages have come to their end. */
    void settle() {
        Arrays.fill(unsettled, false);
    }
}
