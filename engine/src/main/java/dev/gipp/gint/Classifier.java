package dev.gipp.gint;

import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Parallel;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Rect;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides where an agent can stand. The cost depends on the columns, not on the triangles behind them. It remembers its
 * last bake and redoes only the stages and the chunks that an edit can reach, with exactly the result of a fresh bake.
 */
public final class Classifier {
    /** The widest agent, as its radius in cells; the work for each chunk grows with the square of it. */
    public static final int MAX_RADIUS_CELLS = 256;

    /** A link depends on the two tiles on either side of it. */
    private static final int LINK_REACH = 2;

    private @Nullable Bake last;

    @SuppressWarnings("ArrayRecordComponent") // Private state; never compared.
    private record Bake(Columns columns, Rules rules, Surfaces[] surfaces, Linked[] linked, NavMap map) {}

    /** Refuses an agent that is too wide for the grid. It is cheap, so callers may ask before they rasterise. */
    public static void requireFit(Grid grid, Agent agent) {
        if (agent.radius() > MAX_RADIUS_CELLS * grid.cell()) {
            throw new InputException("A radius of " + Numbers.plain(agent.radius()) + " m is more than "
                    + MAX_RADIUS_CELLS + " cells, which is the limit. Use a smaller --radius, or --cell "
                    + Numbers.plain(GridChoice.roundCell(agent.radius() / MAX_RADIUS_CELLS)) + " or more.");
        }
    }

    public NavMap classify(Columns columns, Rules rules) {
        Grid grid = columns.grid();
        Agent agent = rules.agent();
        requireFit(grid, agent);
        Bake earlier =
                last != null && last.columns.grid().equals(grid) && Changes.areLocal(last.rules, rules) ? last : null;
        if (earlier != null && earlier.columns.equals(columns) && earlier.rules.equals(rules)) {
            return earlier.map;
        }
        // Letting go first frees an outdated bake's memory, and leaves nothing half done behind if this one fails.
        last = null;
        List<Rect> changed =
                earlier == null ? List.of(grid.all()) : Changes.between(earlier.columns, earlier.rules, columns, rules);
        Limits limits = Limits.of(rules, grid);

        Surfaces[] surfaces = earlier == null ? new Surfaces[grid.chunkCount()] : earlier.surfaces;
        Parallel.forEach(
                around(grid, changed, 0),
                chunk -> surfaces[chunk] = SurfaceMerger.merge(columns, chunk, rules, limits));

        Linker linker = new Linker(grid, surfaces, limits);
        Linked[] linked = earlier == null ? new Linked[grid.chunkCount()] : earlier.linked;
        Parallel.forEach(around(grid, changed, LINK_REACH), chunk -> {
            byte[] links = linker.link(chunk);
            linked[chunk] = new Linked(
                    links,
                    agent.radius() == 0 ? Barriers.NONE : BarrierFinder.find(columns, surfaces, limits, chunk, links));
        });

        NavChunk[] chunks = new NavChunk[grid.chunkCount()];
        Arrays.setAll(chunks, chunk -> earlier == null ? NavChunk.EMPTY : earlier.map.chunk(chunk));
        boolean sameRadius = earlier != null && earlier.rules.agent().radius() == agent.radius();
        Parallel.forEach(
                around(grid, sameRadius ? changed : List.of(grid.all()), LINK_REACH + Clearance.reach(grid, agent)),
                chunk -> chunks[chunk] = Clearance.judge(grid, surfaces, linked, agent, chunk));

        last = new Bake(
                columns, rules, surfaces, linked, new NavMap(grid, agent, rules.thresholds(), Arrays.asList(chunks)));
        return last.map;
    }

    /** The chunks within so many columns of the areas. */
    private static BitSet around(Grid grid, List<Rect> areas, int columns) {
        BitSet chunks = new BitSet();
        areas.stream()
                .filter(area -> !area.isEmpty())
                .forEach(area -> grid.forEachChunk(area.grown(columns), chunks::set));
        return chunks;
    }
}
