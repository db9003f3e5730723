package dev.gipp.pipeline;

import dev.gipp.core.Bounds;
import dev.gipp.core.Text;
import dev.gipp.document.Document;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Problem;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.raster.GridChoice;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What is known of a document's level before it is baked. */
public final class LevelSurvey {
    /** A level of doubtful scale gets a map of no more columns than this, since it will be baked again. */
    private static final long DOUBTFUL_COLUMNS = 1500 * 1500;

    private final Document document;
    private final Selection selection;
    private final ImportDoubts doubts;
    private final Bounds region;

    LevelSurvey(Document document, Selection selection, ImportDoubts doubts) {
        this.document = document;
        this.selection = selection;
        this.doubts = doubts;
        this.region = selection.region(document);
    }

    /** The objects as they are baked. */
    public Level level() {
        return selection.level();
    }

    public Bounds region() {
        return region;
    }

    public List<Selection.LeftOut> leftOut() {
        return selection.leftOut(document, region);
    }

    public Optional<Problem> doubtAboutScale() {
        return doubts.aboutScale(document.settings().rules().agent());
    }

    /** A wrong scale, up axis or facing. Whatever else is wrong with the map may follow from it. */
    public Optional<Problem> doubt() {
        return doubtAboutScale().or(doubts::aboutFacing);
    }

    /** The doubt, and the hidden objects that are baked. */
    public List<Problem> problems() {
        return Stream.concat(doubt().stream(), aboutHidden().stream()).toList();
    }

    private Optional<Problem> aboutHidden() {
        List<LevelObject> hidden = level().objects().stream()
                .filter(object -> object.is(LevelObject.Trait.HIDDEN)
                        && !object.is(LevelObject.Trait.COLLIDER)
                        && object.cost().isEmpty()
                        && document.settings().included().stream().noneMatch(glob -> glob.matchesAnyOf(object)))
                .toList();
        if (hidden.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = hidden.stream().map(LevelObject::name).distinct().toList();
        List<Glob> patterns = names.stream().map(Glob::new).toList();
        Set<LevelObject> meant = Set.copyOf(hidden);
        boolean hitsOthers = meant.size() == level().objects().size()
                || level().objects().stream()
                        .anyMatch(object -> !meant.contains(object)
                                && patterns.stream().anyMatch(glob -> glob.matchesAnyOf(object)));
        return Optional.of(Problem.warning(
                Problem.Kind.HIDDEN,
                Text.listed(names) + (names.size() == 1 ? " is" : " are")
                        + " hidden in the file, and baked all the same, because a hidden FBX mesh is often collision.",
                hidden.get(0).bounds().centre(),
                hitsOthers ? null : new Fix.Ignore(patterns)));
    }

    Rect columnsWithoutBackdrop(Grid grid) {
        return selection.extent().hasBackdrop()
                ? grid.under(selection.extent().core()).grown(1)
                : grid.all();
    }

    Grid grid() {
        Resolution resolution = document.settings().resolution();
        boolean isHurried = resolution instanceof Resolution.Automatic
                && region.planArea() > DOUBTFUL_COLUMNS * GridChoice.DEFAULT_CELL * GridChoice.DEFAULT_CELL
                && doubtAboutScale().isPresent();
        return GridChoice.over(
                region,
                document.settings().bounds() != null,
                level().datum(),
                isHurried ? GridChoice.within(region, DOUBTFUL_COLUMNS) : resolution);
    }
}
