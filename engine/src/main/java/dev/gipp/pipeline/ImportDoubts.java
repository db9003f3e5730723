package dev.gipp.pipeline;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Lazy;
import dev.gipp.core.Numbers;
import dev.gipp.core.Parallel;
import dev.gipp.core.Progress;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Problem;
import dev.gipp.gint.classify.Classifier;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.raster.ColumnCache;
import dev.gipp.gint.raster.GridChoice;
import dev.gipp.gint.raster.Rasteriser;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.Transform;
import dev.gipp.level.cleanup.Facing;
import dev.gipp.level.cleanup.Units;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Thresholds;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Spots the usual export accidents: wrong units, a wrong up axis and reversed faces. Each correction is tried on a coarse bake first. */
final class ImportDoubts {
    private static final long TRIAL_COLUMNS = 300 * 300;
    private static final int SCALES_TRIED = 3;

    /** Square metres of floor that a scale must leave: little where steps or doors vouch for it, and more for a guess. */
    private static final double LEAST_FLOOR = 2;

    private static final double LEAST_FLOOR_OF_A_GUESS = 50;

    /** Another way up must give ground that is this many times more like a floor. */
    private static final double CLEARLY_BETTER = 2;

    private static final double NO_WORSE = 0.9;

    private final Level level;
    private final List<LevelObject> objects;
    private final Bounds bounds;
    private final ImportOptions options;
    private final Lazy<Optional<Problem>> scale = new Lazy<>(this::findScale);
    private final Lazy<Optional<Problem>> facing = new Lazy<>(this::findFacing);

    /** Judges the part of the level that lies in a region. */
    ImportDoubts(Level level, Bounds region) {
        this.level = level;
        this.objects = level.kind() == Level.Kind.MODEL
                ? level.objects().stream()
                        .filter(object -> object.bounds().touches(region))
                        .toList()
                : List.of();
        this.bounds = objects.stream()
                .map(LevelObject::bounds)
                .reduce(Bounds::union)
                .orElse(region)
                .within(region);
        this.options = level.notes().options();
    }

    /** An agent of a far from human size shows that the designer works in the level's own units. */
    Optional<Problem> aboutScale(Agent agent) {
        return agent.height() > 0.3 && agent.height() < 10 && !objects.isEmpty() ? scale.get() : Optional.empty();
    }

    Optional<Problem> aboutFacing() {
        return objects.isEmpty() ? Optional.empty() : facing.get();
    }

    private Optional<Problem> findScale() {
        return Units.proposals(objects, bounds, options.scale()).stream()
                .limit(SCALES_TRIED)
                .filter(this::leavesAFloor)
                .findFirst()
                .map(proposal -> problem(
                        "The level is " + Numbers.metres(bounds.planLength()) + " wide and "
                                + Numbers.metres(bounds.size().y()) + " high, "
                                + (proposal.evidence().isEmpty()
                                        ? "which is very " + (proposal.scale() > options.scale() ? "small" : "large")
                                                + ". No steps, doors or ceilings tell its units, but it may be in "
                                        : "and " + proposal.evidence() + ". It seems to be in ")
                                + proposal.unit() + ", which would make it "
                                + Numbers.fixed(bounds.planLength() * proposal.scale() / options.scale(), 1)
                                + " m wide.",
                        new Fix.SetScale(proposal.scale())))
                .or(this::findScaleOfTheWhole);
    }

    /** In centimetres a plain floor passes for a backdrop, and the furniture on it for stray objects. */
    private Optional<Problem> findScaleOfTheWhole() {
        return bounds.planLength() < 0.9 * level.bounds().planLength() && Units.hasGiantWalls(objects, bounds)
                ? new ImportDoubts(level, level.bounds()).findScale()
                : Optional.empty();
    }

    private boolean leavesAFloor(Units.Proposal proposal) {
        double least = proposal.evidence().isEmpty() ? LEAST_FLOOR_OF_A_GUESS : LEAST_FLOOR;
        // A level may have both faults, and its facing can only be judged once its scale is right.
        return Stream.of(options, options.withFlip(!options.flip()), options.withUp(ImportOptions.UpAxis.Z))
                .distinct()
                .anyMatch(other ->
                        Playable.of(bake(other.withScale(proposal.scale()))).area() >= least);
    }

    private Optional<Problem> findFacing() {
        List<Facing> each = Parallel.map(objects, Facing::of);
        Facing all = each.stream().reduce(Facing::plus).orElseThrow();
        if (all.mayLieOnItsSide(bounds)) {
            return bestOf(List.of(turned(1), turned(3)), CLEARLY_BETTER, "The level seems to lie on its side.");
        }
        // A double-sided face is ground however it is wound, so it says nothing of the level's facing.
        Facing oneSided = IntStream.range(0, objects.size())
                .filter(i -> !objects.get(i).mesh().isDoubleSided())
                .mapToObj(each::get)
                .reduce(Facing.NONE, Facing::plus);
        boolean hasReversedSlabs = all.hasReversedSlabs() && oneSided.hasReversedSlabs();
        if (!(all.isMostlyDown() && oneSided.isMostlyDown()) && !hasReversedSlabs) {
            return Optional.empty();
        }
        // The bottom of a reversed slab passes for its top, so turning that round need only do no harm.
        return bestOf(
                List.of(new Fix.SetFlip(!options.flip()), turned(2)),
                hasReversedSlabs ? NO_WORSE : CLEARLY_BETTER,
                "The level's floors face down.");
    }

    private Fix turned(int quarters) {
        return new Fix.SetUp(options.up().turned(quarters));
    }

    /** Of two that are about as good, the first. */
    private Optional<Problem> bestOf(List<Fix> fixes, double factor, String message) {
        Fix best = null;
        double toBeat = factor * likenessToAFloor(options);
        for (Fix fix : fixes) {
            double likeness = likenessToAFloor(
                    fix instanceof Fix.SetUp turn ? options.withUp(turn.up()) : options.withFlip(!options.flip()));
            if (likeness > toBeat) {
                best = fix;
                toBeat = 1.2 * likeness;
            }
        }
        return Optional.ofNullable(best).map(fix -> problem(message, fix));
    }

    private double likenessToAFloor(ImportOptions other) {
        NavMap map = bake(other);
        return map.islands()
                .mostLikeAFloor()
                .map(island -> map.islands().get(island).likenessToAFloor()
                        * map.grid().cell()
                        * map.grid().cell())
                .orElse(0.0);
    }

    private NavMap bake(ImportOptions other) {
        Transform move = options.towards(other);
        Map<Mesh, Mesh> flipped = new HashMap<>();
        List<LevelObject> changed = objects.stream()
                .map(object -> other.flip() == options.flip() || object.is(LevelObject.Trait.COLLIDER)
                        ? object
                        : object.withMesh(flipped.computeIfAbsent(object.mesh(), Mesh::flipped)))
                .map(object -> object.moved(move))
                .toList();
        Bounds region = Bounds.around(bounds.corners().stream().map(move::apply).toList());
        Grid grid = GridChoice.over(region, false, region.centre().y(), GridChoice.within(region, TRIAL_COLUMNS));
        try {
            return Progress.during(
                    "Trying the level's scale and facing",
                    () -> new Classifier()
                            .classify(
                                    new ColumnCache(Rasteriser.onCpu()).update(changed, grid),
                                    Rules.DEFAULT,
                                    Set.of()));
        } catch (InputException e) {
            // A correction that takes the level past a limit is no use, and must not stop the real bake.
            return new NavMap(
                    grid, Agent.DEFAULT, Thresholds.DEFAULT, Collections.nCopies(grid.chunkCount(), NavChunk.EMPTY));
        }
    }

    private Problem problem(String message, Fix fix) {
        return Problem.warning(Problem.Kind.IMPORT, message, bounds.centre(), fix);
    }
}
