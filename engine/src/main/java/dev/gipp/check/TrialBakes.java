package dev.gipp.check;

import dev.gipp.core.Bounds;
import dev.gipp.core.Cancellation;
import dev.gipp.core.Vec3;
import dev.gipp.field.Islands;
import dev.gipp.field.WalkGraph;
import dev.gipp.gint.Resolution;
import dev.gipp.gint.Rules;
import dev.gipp.level.Level;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.Spot;
import dev.gipp.project.Document;
import dev.gipp.project.Pipeline;
import dev.gipp.project.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds the setting that would open a crossing by baking the few metres around it again, on the map's own grid. A
 * remedy is therefore tried, not guessed.
 */
final class TrialBakes {
    /** Metres around the crossing, besides the agent's width, so that the trial's own edge is no obstacle. */
    private static final double MARGIN = 1.5;

    private final Pipeline pipeline;
    private final Crossing crossing;
    private final Document window;
    private final Rules rules;

    private TrialBakes(Pipeline pipeline, Document document, Level level, Crossing crossing) {
        this.pipeline = pipeline;
        this.crossing = crossing;
        this.rules = document.settings().rules();
        Grid grid = crossing.map().grid();
        Rect columns = grid.under(crossing.bounds())
                .grown(2 + (int) ((MARGIN + 2 * rules.agent().radius()) / grid.cell()))
                .within(grid.all());
        // Objects may have been moved up or down, so the level's own heights are not enough.
        Bounds heights = level.bounds().union(crossing.bounds());
        Bounds region = new Bounds(
                new Vec3(
                        grid.worldX(columns.minX()),
                        Math.max(grid.bottom(), heights.min().y() - MARGIN),
                        grid.worldZ(columns.minZ())),
                new Vec3(
                        grid.worldX(columns.endX()),
                        Math.min(grid.top(), heights.max().y() + MARGIN),
                        grid.worldZ(columns.endZ())));
        this.window = document.withSettings(document.settings()
                .withBounds(region)
                .withResolution(new Resolution.Cell(grid.cell()))
                .withLinks(List.of())
                .withKeepReachable(List.of()));
    }

    /** The mildest change of one setting that joins the crossing's ends, or else a link. */
    static Remedy remedyFor(Pipeline pipeline, Document document, Crossing crossing) {
        if (!(document.source() instanceof Source.Geometry geometry)) {
            return Remedy.link(crossing);
        }
        TrialBakes trials = new TrialBakes(pipeline, document, geometry.level(), crossing);
        return trials.finerCell().or(trials::mildestRelaxation).orElseGet(() -> Remedy.link(crossing));
    }

    private Optional<Remedy> finerCell() {
        Grid grid = crossing.map().grid();
        double half = grid.cell() / 2;
        boolean worthTrying =
                grid.cell() > rules.agent().radius() / 2 && half >= 0.01 && 4L * grid.columns() <= Grid.MAX_COLUMNS / 4;
        return worthTrying && joins(window.withSettings(window.settings().withResolution(new Resolution.Cell(half))))
                ? Optional.of(Remedy.cell(half))
                : Optional.empty();
    }

    private Optional<Remedy> mildestRelaxation() {
        Remedy mildest = null;
        double leastShare = Double.POSITIVE_INFINITY;
        for (Relaxation setting : Relaxation.values()) {
            int most = setting.notches(rules, crossing.bounds());
            if (most > 0 && joins(setting, most)) {
                int enough = most;
                for (int tooFew = 0; enough - tooFew > 1; ) {
                    int middle = (tooFew + enough) >>> 1;
                    if (joins(setting, middle)) {
                        enough = middle;
                    } else {
                        tooFew = middle;
                    }
                }
                if ((double) enough / most < leastShare) {
                    leastShare = (double) enough / most;
                    mildest = setting.remedy(setting.value(rules, enough), crossing);
                }
            }
        }
        return Optional.ofNullable(mildest);
    }

    private boolean joins(Relaxation setting, int notches) {
        return joins(window.withRules(present -> setting.applied(present, setting.value(present, notches))));
    }

    private boolean joins(Document trial) {
        Cancellation.check();
        WalkGraph graph = pipeline.graph(trial);
        Islands islands = new Islands(graph);
        Function<Vec3, Optional<Integer>> islandAt = point -> Spot.near(graph.map(), point)
                .filter(spot -> spot.point().minus(point).length()
                        <= 2 * crossing.map().grid().cell())
                .map(spot -> islands.of(graph.node(spot.tile())));
        return islandAt.apply(crossing.inside()).isPresent()
                && islandAt.apply(crossing.inside()).equals(islandAt.apply(crossing.outside()));
    }
}
