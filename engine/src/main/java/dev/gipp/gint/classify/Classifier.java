package dev.gipp.gint.classify;

import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Phrase;
import dev.gipp.core.Progress;
import dev.gipp.core.Setting;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.GridChoice;
import dev.gipp.gint.raster.Part;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides where an agent can stand. The cost depends on the columns, not on the triangles behind them. It remembers its
 * last bake and redoes only the stages and the chunks that an edit can reach, with exactly the result of a fresh bake.
 */
public final class Classifier {
    /** The widest agent, as its radius in cells; the work for each chunk grows with the square of it. */
    private static final int MAX_RADIUS_CELLS = 256;

    /** A link depends on the two tiles on either side of it. */
    private static final int LINK_REACH = 2;

    private @Nullable Bake last;

    private record Bake(Columns columns, Rules rules, Set<Part> waters, Stages stages, NavMap map) {}

    private record Stages(
            ChunkResults<Surfaces> surfaces,
            ChunkResults<Linked> linked,
            ChunkResults<NavChunk> judged,
            ChunkResults<NavChunk> crouched) {
        Stages(Grid grid) {
            this(
                    new ChunkResults<>(grid, Surfaces[]::new, Surfaces::differenceFrom),
                    new ChunkResults<>(
                            grid, Linked[]::new, (old, fresh, chunk) -> old.isSameAs(fresh) ? Rect.NONE : chunk),
                    navChunks(grid),
                    navChunks(grid));
        }

        private static ChunkResults<NavChunk> navChunks(Grid grid) {
            return new ChunkResults<>(
                    grid, NavChunk[]::new, (old, fresh, chunk) -> old.isSameAs(fresh) ? Rect.NONE : chunk);
        }

        void settle(boolean crouches) {
            surfaces.settle();
            linked.settle();
            judged.settle();
            if (crouches) {
                crouched.settle();
            }
        }
    }

    /** Refuses an agent that is too wide for the grid. It is cheap, so callers may ask before they rasterise. */
    public static void requireFit(Grid grid, Agent agent) {
        if (agent.radius() > MAX_RADIUS_CELLS * grid.cell()) {
            throw new InputException(Message.of(
                    "A radius of " + Numbers.plain(agent.radius()) + " m is more than " + MAX_RADIUS_CELLS
                            + " cells, which is the limit. Use a smaller ",
                    Setting.RADIUS,
                    ", or ",
                    Phrase.CELL_OF.with(Numbers.plain(GridChoice.roundCell(agent.radius() / MAX_RADIUS_CELLS))),
                    " or more."));
        }
    }

    /** The waters are the parts that block the bed under them. */
    public NavMap classify(Columns columns, Rules rules, Set<Part> waters) {
        Grid grid = columns.grid();
        Agent agent = rules.agent();
        requireFit(grid, agent);
        Bake earlier =
                last != null && last.columns.grid().equals(grid) && Changes.areLocal(last.rules, rules) ? last : null;
        if (earlier != null
                && earlier.columns.equals(columns)
                && earlier.rules.equals(rules)
                && earlier.waters.equals(waters)) {
            return earlier.map;
        }
        // Letting go first frees an outdated bake's memory. One that is carried on stays, in case this is cancelled.
        last = earlier;
        Limits limits = Limits.of(rules, grid);
        Stages stages = earlier == null ? new Stages(grid) : earlier.stages;
        Surfaces[] surfaces = stages.surfaces.results();
        List<Rect> edited = new ArrayList<>();
        List<Rect> aroundMoves = List.of();
        if (earlier != null) {
            edited.addAll(Changes.between(earlier.columns, earlier.rules, columns, rules));
            edited.addAll(Changes.between(earlier.waters, waters, grid));
            aroundMoves = Changes.around(earlier.columns, columns, SteepFaces.reach(grid));
        }

        Progress.begin("Finding surfaces");
        List<Rect> merged = stages.surfaces.update(
                Lists.concat(edited, aroundMoves),
                0,
                limits,
                (chunk, leeway) -> SurfaceMerger.merge(columns, chunk, rules, waters, limits, leeway));
        Progress.begin("Linking tiles");
        // Barriers are read from the fragments too, so an edit counts even where it left the tiles as they were.
        List<Rect> linked = stages.linked.update(Lists.concat(edited, merged), LINK_REACH, limits, (chunk, leeway) -> {
            byte[] links = new Linker(grid, surfaces, leeway).link(chunk);
            return new Linked(
                    links,
                    agent.radius() == 0
                            ? Barriers.NONE
                            : BarrierFinder.find(columns, surfaces, limits, leeway, chunk, links));
        });
        Progress.begin("Measuring clearance");
        boolean sameRadius = earlier != null && earlier.rules.agent().radius() == agent.radius();
        List<Rect> judged = stages.judged.update(
                sameRadius ? Lists.concat(merged, linked) : List.of(grid.all()),
                Clearance.reach(grid, agent),
                limits,
                (chunk, leeway) -> Clearance.judge(grid, surfaces, stages.linked.results(), agent, leeway, chunk));

        if (agent.crouches()) {
            stages.crouched.update(
                    earlier != null && earlier.rules.agent().equals(agent)
                            ? Lists.concat(Lists.concat(merged, linked), judged)
                            : List.of(grid.all()),
                    Crouching.reach(grid, agent),
                    limits,
                    (chunk, leeway) -> Crouching.marked(
                            grid,
                            surfaces,
                            stages.linked.results(),
                            stages.judged.results()[chunk],
                            agent,
                            chunk));
        }
        stages.settle(agent.crouches());
        last = new Bake(
                columns,
                rules,
                waters,
                stages,
                new NavMap(
                        grid,
                        agent,
                        rules.thresholds(),
                        List.of((agent.crouches() ? stages.crouched : stages.judged).results())));
        return last.map;
    }
}
