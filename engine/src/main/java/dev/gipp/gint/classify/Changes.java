package dev.gipp.gint.classify;

import dev.gipp.core.Parallel;
import dev.gipp.gint.raster.ColumnChunk;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.Part;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.Thresholds;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where an edit can alter the tiles of a column. */
final class Changes {
    private Changes() {}

    /**
     * Whether two sets of rules differ only in volumes, thresholds or the agent's size. The rest reaches every tile, and so
     * does a radius that grows from 0, for which there are no barriers yet.
     */
    static boolean areLocal(Rules before, Rules after) {
        // Only what is named here is carried over, so a field that is added later counts as reaching every tile.
        Agent agent = after.agent();
        Thresholds limits = after.thresholds();
        Rules locallyChanged = before.withVolumes(after.volumes())
                .withAgent(before.agent()
                        .withRadius(agent.radius())
                        .withHeight(agent.height())
                        .withStep(agent.step())
                        .withMoves(
                                before.agent().moves().withCrouch(agent.moves().crouch())))
                .withThresholds(before.thresholds()
                        .withHeights(limits.minHeight(), limits.maxHeight())
                        .withMinNormal(limits.minNormal()));
        return locallyChanged.equals(after) && (before.agent().radius() > 0 || agent.radius() == 0);
    }

    /** For one grid, and rules whose difference is local. What a new step or height reaches is told by {@link Leeway}. */
    static List<Rect> between(Columns oldColumns, Rules oldRules, Columns columns, Rules rules) {
        Grid grid = columns.grid();
        List<Rect> areas = new ArrayList<>(columns.areasChangedSince(oldColumns));
        differing(oldRules.volumes(), rules.volumes()).forEach(volume -> areas.add(grid.under(volume.bounds())));
        Limits before = Limits.of(oldRules, grid);
        Limits after = Limits.of(rules, grid);
        if (!before.equals(after)) {
            boolean[] reached = new boolean[grid.chunkCount()];
            Parallel.forEach(
                    reached.length, chunk -> reached[chunk] = mayJudgeDifferently(columns.chunk(chunk), before, after));
            IntStream.range(0, reached.length)
                    .filter(chunk -> reached[chunk])
                    .forEach(chunk -> areas.add(grid.chunk(chunk)));
        }
        return areas;
    }

    /** The columns under whatever has become water, or has ceased to be. */
    static List<Rect> between(Set<Part> before, Set<Part> after, Grid grid) {
        return Stream.concat(before.stream(), after.stream())
                .filter(part -> before.contains(part) != after.contains(part))
                .map(part -> grid.under(part.object().bounds()))
                .toList();
    }

    /** The columns within a distance of geometry that has changed. */
    static List<Rect> around(Columns before, Columns after, int reach) {
        return after.areasChangedSince(before).stream()
                .filter(area -> !area.isEmpty())
                .map(area -> area.grown(reach))
                .toList();
    }

    private static boolean mayJudgeDifferently(ColumnChunk chunk, Limits before, Limits after) {
        return chunk.mayHaveNormalBetween(before.normal(), after.normal())
                || chunk.mayHaveHeightBetween(before.minHeight(), after.minHeight())
                || chunk.mayHaveHeightBetween(before.maxHeight(), after.maxHeight());
    }

    /** All volumes between the lists' common start and their common end. */
    private static Stream<Volume> differing(List<Volume> before, List<Volume> after) {
        int shorter = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shorter && before.get(head).equals(after.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        return Stream.concat(
                before.subList(head, before.size() - tail).stream(), after.subList(head, after.size() - tail).stream());
    }
}
