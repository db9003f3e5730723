package dev.gipp.gint;

import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Parallel;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides where an agent can stand. The cost depends on the columns, not on the triangles behind them. It remembers its
 * last bake and redoes only the chunks that an edit can reach, with exactly the result of a fresh bake.
 */
public final class Classifier {
    /** The widest agent, as its radius in cells; the work for each chunk grows with the square of it. */
    public static final int MAX_RADIUS_CELLS = 256;

    /** A link depends on the two tiles on either side of it. */
    private static final int LINK_REACH = 2;

    private @Nullable Bake last;

    @SuppressWarnings("ArrayRecordComponent") // Private state; never compared.
    private record Bake(Columns columns, Rules rules, Surfaces[] surfaces, Clearance.Linked[] linked, NavMap map) {}

    /** Refuses an agent that is too wide for the grid. It is cheap, so callers may ask before they rasterise. */
    public static void requireFit(Grid grid, Agent agent) {
        if (agent.radius() > MAX_RADIUS_CELLS * grid.cell()) {
            throw new InputException(
                    "A radius of " + Numbers.plain(agent.radius()) + " m is more than " + MAX_RADIUS_CELLS
                            + " cells, which is the limit. Use a smaller --radius, or --cell "
                            + Numbers.plain(GridChoice.roundCell(agent.radius() / MAX_RADIUS_CELLS)) + " or more.");
        }
    }

    public NavMap classify(Columns columns, Rules rules) {
        Grid grid = columns.grid();
        Agent agent = rules.agent();
        requireFit(grid, agent);
        Bake earlier = last != null && last.columns.grid().equals(grid) && differInVolumesOnly(last.rules, rules)
                ? last
                : null;
        BitSet changed = columns.changedSince(earlier == null ? null : earlier.columns);
        if (earlier != null) {
            markChangedVolumes(grid, earlier.rules.volumes(), rules.volumes(), changed);
            if (changed.isEmpty()) {
                return earlier.map;
            }
        }
        // Letting go first frees an outdated bake's memory, and leaves nothing half done behind if this one fails.
        last = null;
        Limits limits = Limits.of(rules, grid);

        Surfaces[] surfaces = earlier == null ? new Surfaces[grid.chunkCount()] : earlier.surfaces;
        Parallel.forEach(changed, chunk -> surfaces[chunk] = SurfaceMerger.merge(columns, chunk, rules, limits));

        Linker linker = new Linker(grid, surfaces, limits);
        Clearance.Linked[] linked = earlier == null ? new Clearance.Linked[grid.chunkCount()] : earlier.linked;
        Parallel.forEach(around(grid, changed, LINK_REACH), chunk -> {
            byte[] links = linker.link(chunk);
            linked[chunk] = new Clearance.Linked(
                    links,
                    agent.radius() == 0 ? List.of() : BarrierFinder.find(columns, surfaces, limits, chunk, links));
        });

        NavChunk[] chunks = new NavChunk[grid.chunkCount()];
        Arrays.setAll(chunks, chunk -> earlier == null ? NavChunk.EMPTY : earlier.map.chunk(chunk));
        Parallel.forEach(around(grid, changed, LINK_REACH + Clearance.reach(grid, agent)), chunk -> {
            Surfaces own = surfaces[chunk];
            NavChunk.Ground ground = new NavChunk.Ground(own.first, own.height, own.normal, own.cost);
            chunks[chunk] =
                    new NavChunk(ground, Clearance.judge(grid, surfaces, linked, agent, chunk), linked[chunk].links());
        });

        last = new Bake(
                columns, rules, surfaces, linked, new NavMap(grid, agent, rules.thresholds(), Arrays.asList(chunks)));
        return last.map;
    }

    private static boolean differInVolumesOnly(Rules a, Rules b) {
        return a.withVolumes(b.volumes()).equals(b);
    }

    /** Marks the chunks under all volumes between the lists' common start and their common end. */
    private static void markChangedVolumes(Grid grid, List<Volume> before, List<Volume> after, BitSet changed) {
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
        for (List<Volume> volumes : List.of(before, after)) {
            volumes.subList(head, volumes.size() - tail)
                    .forEach(volume -> grid.forEachChunk(grid.under(volume.bounds()), changed::set));
        }
    }

    private static BitSet around(Grid grid, BitSet chunks, int columns) {
        BitSet grown = new BitSet();
        chunks.stream().forEach(chunk -> grid.forEachChunk(grid.chunk(chunk).grown(columns), grown::set));
        return grown;
    }
}
