package dev.gipp.pipeline;

import dev.gipp.core.Bounds;
import dev.gipp.core.Memory;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Problem;
import dev.gipp.gint.raster.BakeBudget;
import dev.gipp.gint.raster.GridChoice;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.navmap.Grid;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Tells when an automatic cell had to be coarse, and finds a way to fine cells that fits this machine. */
final class Coarseness {
    /** Bytes. Advice should not make a bake take minutes, even where there is the memory for it. */
    private static final double QUICK_BAKE = 1.2e9;

    /** Metres around the playable ground, so that its walls are baked with it. */
    private static final double MARGIN = 3;

    private static final double[] PART_SIDES = {400, 280, 200, 140, 100, 70, 50};

    private final Bake bake;
    private final LevelSurvey survey;

    private Coarseness(Bake bake, LevelSurvey survey) {
        this.bake = bake;
        this.survey = survey;
    }

    static Optional<Problem> problem(Bake bake, LevelSurvey survey) {
        double cell = bake.map().grid().cell();
        if (!(bake.document().settings().resolution() instanceof Resolution.Automatic)
                || cell == GridChoice.DEFAULT_CELL) {
            return Optional.empty();
        }
        String cause = "The level is "
                + Numbers.grouped(Math.round(survey.region().planLength())) + " m across, so it is baked with cells of "
                + Numbers.plain(cell) + " m instead of 0.1 m. Doors narrower than "
                + Numbers.metres(GridChoice.narrowestSureDoor(cell, bake.map().agent())) + " may be closed.";
        return Optional.of(
                survey.doubtAboutScale().isPresent()
                        ? new Coarseness(bake, survey).problem(cause + " If its scale is right, set a cell size.", null)
                        : new Coarseness(bake, survey).withFix(cause));
    }

    private Problem problem(String message, @Nullable Fix fix) {
        return Problem.warning(Problem.Kind.SETTING, message, survey.region().centre(), fix);
    }

    private Problem withFix(String cause) {
        Optional<Vec3> middle = bake.playable().place();
        Bounds playable =
                part(bake.map().grid().boundsOf(bake.playable().columns(), 0, 0).grown(MARGIN));
        if (middle.isPresent() && isFineAndQuick(playable)) {
            return problem(cause + " The playable ground alone would get fine cells.", new Fix.SetBounds(playable));
        }
        if (GridChoice.allowsDefaultCell(survey.region()) && isQuick(survey.region())) {
            return problem(
                    cause + " Fine cells would take longer, but fit in memory.",
                    new Fix.SetCell(GridChoice.DEFAULT_CELL));
        }
        return middle.flatMap(point -> DoubleStream.of(PART_SIDES)
                        .mapToObj(side -> part(new Bounds(point, point).grown(side / 2)))
                        .filter(this::isFineAndQuick)
                        .findFirst())
                .map(part -> problem(
                        cause + " A part of " + Math.round(part.size().x()) + " x "
                                + Math.round(part.size().z()) + " m would get fine cells.",
                        new Fix.SetBounds(part)))
                .orElseGet(() -> problem(cause, null));
    }

    /** A box that also holds the designer's points, with the region's heights, in whole metres. */
    private Bounds part(Bounds wanted) {
        Bounds region = survey.region();
        Bounds plan = bake.document().allPlaces().all().stream()
                .map(point -> new Bounds(point, point).grown(MARGIN))
                .reduce(wanted, Bounds::union)
                .within(region);
        double spare = bake.document().settings().bounds() == null ? 1 : 0;
        return new Bounds(
                new Vec3(
                        Math.floor(plan.min().x()),
                        Math.floor(region.min().y() - spare),
                        Math.floor(plan.min().z())),
                new Vec3(
                        Math.ceil(plan.max().x()),
                        Math.ceil(region.max().y() + spare),
                        Math.ceil(plan.max().z())));
    }

    private boolean isFineAndQuick(Bounds part) {
        return part.planArea() > 0 && GridChoice.isComfortable(part) && isQuick(part);
    }

    private boolean isQuick(Bounds region) {
        Grid grid =
                GridChoice.over(region, false, survey.level().datum(), new Resolution.Cell(GridChoice.DEFAULT_CELL));
        return BakeBudget.bytesOf(survey.level().objects(), grid) <= Math.min(QUICK_BAKE, Memory.budget() / 2.0);
    }
}
