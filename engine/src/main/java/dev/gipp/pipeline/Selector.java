package dev.gipp.pipeline;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Phrase;
import dev.gipp.core.Setting;
import dev.gipp.core.Text;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.ObjectIndex;
import dev.gipp.document.ObjectOverride;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.Omission;
import dev.gipp.level.cleanup.Extent;
import dev.gipp.level.cleanup.ExtentFinder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Applies a project's patterns and overrides to one level. An object that an edit left alone stays the same object, and so
 * is not baked again.
 */
final class Selector {
    private final Level level;
    private final ObjectIndex index;
    private final Map<LevelObject, Integer> placesOfColliders = new HashMap<>();
    private final ExtentFinder extents = new ExtentFinder();

    /** What last became of each object of the level, by its place. */
    private final @Nullable Edited[] edits;

    private final Map<Mesh, Mesh> strippedMeshes = new HashMap<>();
    private List<Glob> ignored = List.of();

    /** The result is null if the designer leaves the object out. */
    private record Edited(
            @Nullable ObjectOverride override, @Nullable LevelObject result) {}

    Selector(Level level) {
        this.level = level;
        this.index = new ObjectIndex(level);
        this.edits = new Edited[level.all().size()];
        for (int place = 0; place < edits.length; place++) {
            if (level.all().get(place).is(LevelObject.Trait.COLLIDER)) {
                placesOfColliders.put(level.all().get(place), place);
            }
        }
    }

    ObjectIndex index() {
        return index;
    }

    Selection select(BakeSettings settings) {
        if (!settings.ignored().equals(ignored)) {
            ignored = settings.ignored();
            strippedMeshes.clear();
            Arrays.fill(edits, null);
        }
        Map<Integer, ObjectOverride> overrides = withThoseOfColliders(index.resolve(settings.overrides()));
        Predicate<LevelObject> isIncluded =
                object -> settings.included().stream().anyMatch(glob -> glob.matchesAnyOf(object));
        List<LevelObject> baked = new ArrayList<>();
        List<Selection.LeftOut> omitted = new ArrayList<>();
        for (int place = 0; place < edits.length; place++) {
            LevelObject original = level.all().get(place);
            LevelObject edited = edited(place, overrides);
            if (edited != null) {
                boolean hasRole = edited.cost().isPresent();
                level.omissionOf(original)
                        .filter(omission -> !isIncluded.test(original) && stillHolds(omission, hasRole, overrides))
                        .ifPresentOrElse(
                                omission -> omitted.add(new Selection.LeftOut(
                                        original.name(),
                                        omission.reason(),
                                        !omission.standIns().isEmpty())),
                                () -> baked.add(edited));
            }
        }
        if (baked.isEmpty()) {
            throw new InputException(whyEmpty(omitted));
        }
        Level chosen = level.withObjects(baked);
        return new Selection(
                chosen,
                omitted.stream()
                        .sorted(Comparator.comparing(Selection.LeftOut::isReplaced))
                        .toList(),
                level.kind() == Level.Kind.MODEL ? extents.find(chosen, isIncluded) : Extent.all(chosen.bounds()));
    }

    /** A mesh comes back when all of its colliders are left out. Any other object does when the designer gives it a role. */
    private boolean stillHolds(Omission omission, boolean hasRole, Map<Integer, ObjectOverride> overrides) {
        return omission.standIns().isEmpty()
                ? !hasRole
                : omission.standIns().stream()
                        .anyMatch(
                                collider -> edited(requireNonNull(placesOfColliders.get(collider)), overrides) != null);
    }

    /** What is done to a mesh is done to its colliders, unless they have overrides of their own. */
    private Map<Integer, ObjectOverride> withThoseOfColliders(Map<Integer, ObjectOverride> own) {
        Map<Integer, ObjectOverride> all = new HashMap<>(own);
        own.forEach((place, override) -> level.omissionOf(level.all().get(place))
                .ifPresent(omission -> omission.standIns()
                        .forEach(collider ->
                                all.putIfAbsent(requireNonNull(placesOfColliders.get(collider)), override))));
        return all;
    }

    private @Nullable LevelObject edited(int place, Map<Integer, ObjectOverride> overrides) {
        ObjectOverride override = overrides.get(place);
        Edited known = edits[place];
        if (known == null || !Objects.equals(known.override, override)) {
            LevelObject rest = withoutIgnored(level.all().get(place));
            known = new Edited(
                    override,
                    rest == null || override == null
                            ? rest
                            : override.role() == ObjectOverride.Role.IGNORED ? null : override.applyTo(rest));
            edits[place] = known;
        }
        return known.result;
    }

    private @Nullable LevelObject withoutIgnored(LevelObject object) {
        if (ignored.isEmpty()) {
            return object;
        }
        if (object.isNamed(this::isIgnored)) {
            return null;
        }
        Mesh rest = strippedMeshes.computeIfAbsent(object.mesh(), mesh -> mesh.withoutMaterials(this::isIgnored));
        if (rest.triangleCount() == 0) {
            return null;
        }
        return rest.equals(object.mesh()) ? object : object.withMesh(rest);
    }

    private boolean isIgnored(String name) {
        return ignored.stream().anyMatch(glob -> glob.matches(name));
    }

    private Message whyEmpty(List<Selection.LeftOut> omitted) {
        if (level.objects().isEmpty() && !omitted.isEmpty()) {
            return Message.of(
                    "Every object is left out, for example "
                            + Text.quoted(omitted.get(0).object()) + " ("
                            + omitted.get(0).reason() + "). ",
                    Phrase.INCLUDE_SOME);
        }
        return ignored.isEmpty()
                ? Message.of("Every object is set to be ignored, so there is nothing to bake.")
                : Message.of("The ", Setting.IGNORE, " patterns leave nothing of the level. Make them narrower.");
    }
}
