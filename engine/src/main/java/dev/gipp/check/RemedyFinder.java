package dev.gipp.check;

import dev.gipp.document.Project;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Limit;
import dev.gipp.gint.classify.Rules;
import dev.gipp.level.Level;
import dev.gipp.navmap.Grid;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds what would open a crossing: finer tiles, the mildest change of one limit, or a link. */
final class RemedyFinder {
    private final Trials trials;
    private final @Nullable Level level;

    /** The level is null for a map that was baked already, which only a link can change. */
    RemedyFinder(Trials trials, @Nullable Level level) {
        this.trials = trials;
        this.level = level;
    }

    Optional<Remedy> setting(Crossing crossing) {
        if (level == null) {
            return Optional.empty();
        }
        Project window = trials.around(crossing.bounds());
        return finerCell(window, crossing).or(() -> mildestRelaxation(window, crossing));
    }

    boolean opens(Fix fix, Crossing crossing) {
        return opens(trials.around(crossing.bounds()), fix, crossing);
    }

    private boolean opens(Project window, Fix fix, Crossing crossing) {
        return trials.joins(fix.applyTo(window), crossing.inside(), crossing.outside());
    }

    private Optional<Remedy> finerCell(Project window, Crossing crossing) {
        Grid grid = crossing.map().grid();
        Fix finer = new Fix.SetCell(grid.cell() / 2);
        boolean worthTrying = grid.cell() > trials.rules().agent().radius() / 2
                && grid.cell() >= 0.02
                && Math.max(grid.columns(), crossing.map().tileCount()) <= Grid.MAX_COLUMNS / 25
                && 2 * Math.max(grid.width(), grid.depth()) <= Grid.MAX_SIDE;
        return worthTrying && opens(window, finer, crossing)
                ? Optional.of(new Remedy(crossing, "tiles that are too coarse to show the way", finer))
                : Optional.empty();
    }

    private Optional<Remedy> mildestRelaxation(Project window, Crossing crossing) {
        Rules rules = trials.rules();
        Remedy mildest = null;
        double leastShare = Double.POSITIVE_INFINITY;
        for (Limit limit : Limit.values()) {
            Relaxation setting = new Relaxation(limit);
            IntPredicate isEnough =
                    notches -> opens(window, new Fix.SetLimit(limit, setting.value(rules, notches)), crossing);
            int most = setting.notches(rules, crossing.bounds());
            if (most > 0 && isEnough.test(most)) {
                int enough = most;
                for (int tooFew = 0; enough - tooFew > 1; ) {
                    int middle = (tooFew + enough) >>> 1;
                    if (isEnough.test(middle)) {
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

    /** Nothing if a wall, a fence or a floor is in its way. */
    Optional<Remedy> link(Crossing crossing) {
        LinkWay way = new LinkWay(
                crossing.outside(), crossing.inside(), crossing.map().agent());
        boolean clear =
                !crossing.passesAnObstacle() && (level == null ? way.isClearIn(crossing.map()) : way.isClearIn(level));
        return clear
                ? Optional.of(new Remedy(
                        crossing, crossing.barrier(), new Fix.AddLink(crossing.outside(), crossing.inside())))
                : Optional.empty();
    }
}
