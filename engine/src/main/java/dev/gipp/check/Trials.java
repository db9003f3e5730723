package dev.gipp.check;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Bounds;
import dev.gipp.core.Cancellation;
import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.document.Project;
import dev.gipp.document.Scenario;
import dev.gipp.document.Stranded;
import dev.gipp.document.file.Workspace;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.Spot;
import dev.gipp.pipeline.Bake;
import dev.gipp.pipeline.Pipeline;
import java.util.List;
import java.util.Optional;

/** Bakes a part of a level with other settings, so that a fix is seen to work before it is offered. */
final class Trials {
    /** Metres around what is tried, besides the agent's width, so that the trial's own edge is no obstacle. */
    private static final double MARGIN = 1.5;

    /** A larger part is baked with coarser cells. */
    private static final double MOST_COLUMNS = 700 * 700;

    private final Pipeline pipeline;
    private final Workspace workspace;
    private final Bake bake;

    Trials(Pipeline pipeline, Workspace workspace, Bake bake) {
        this.pipeline = pipeline;
        this.workspace = workspace;
        this.bake = bake;
    }

    Rules rules() {
        return workspace.project().settings().rules();
    }

    /** The project cut down to what lies around a box, on the map's own grid, with nothing placed and nothing dropped. */
    Project around(Bounds box) {
        Grid grid = bake.map().grid();
        Rect columns = grid.under(box)
                .grown(2 + (int) ((MARGIN + 2 * rules().agent().radius()) / grid.cell()))
                .within(grid.all());
        return over(columns, Math.ceil(Math.sqrt((double) columns.width() * columns.depth() / MOST_COLUMNS)));
    }

    /** The same for the whole map, at its own cell. */
    Project whole() {
        return over(bake.map().grid().all(), 1);
    }

    private Project over(Rect columns, double coarsening) {
        Grid grid = bake.map().grid();
        Bounds heights = requireNonNull(bake.survey()).level().bounds().grown(MARGIN);
        Project project = workspace.project().withScenario(Scenario.EMPTY);
        return project.withSettings(project.settings()
                .withBounds(grid.boundsOf(
                        columns,
                        Math.max(grid.bottom(), heights.min().y()),
                        Math.min(grid.top(), heights.max().y())))
                .withResolution(new Resolution.Cell(coarsening * grid.cell()))
                .withAgent(Agent::withoutLinks)
                .withLinks(List.of())
                .withKeepReachable(List.of())
                .withStranded(Stranded.KEPT));
    }

    /** Nothing if the level cannot be baked so, as when a pattern leaves nothing of it. */
    Optional<NavMap> bake(Project trial) {
        Cancellation.check();
        try {
            return Optional.of(pipeline.map(workspace.with(trial).document()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    boolean joins(Project trial, Vec3 one, Vec3 other) {
        return bake(trial)
                .filter(map ->
                        islandAt(map, one).isPresent() && islandAt(map, one).equals(islandAt(map, other)))
                .isPresent();
    }

    Optional<Integer> islandAt(NavMap map, Vec3 point) {
        return Spot.near(map, point)
                .filter(spot -> spot.point().minus(point).length()
                        <= 2 * Math.max(map.grid().cell(), bake.map().grid().cell()))
                .map(spot -> map.islands().of(spot.tile()));
    }
}
