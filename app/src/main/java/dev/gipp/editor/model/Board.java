package dev.gipp.editor.model;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.Markup;
import dev.gipp.document.ObjectIndex;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Project;
import dev.gipp.gint.classify.Area;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Omission;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A project with its level's objects, seen as items.
 *
 * @param objects null for a map that is baked already
 */
public record Board(Project project, @Nullable ObjectIndex objects) {
    public Board with(Project other) {
        return new Board(other, objects);
    }

    public List<LevelObject> levelObjects() {
        return objects == null ? List.of() : objects.level().all();
    }

    public List<Item> placedItems() {
        return Kind.placed().stream()
                .flatMap(kind -> kind.itemsIn(project).stream())
                .toList();
    }

    public boolean has(Item item) {
        return item.index()
                < (item.kind() == Kind.OBJECT
                        ? levelObjects().size()
                        : item.kind().markup().count(project));
    }

    public String nameOf(Item item) {
        return switch (item.kind()) {
            case OBJECT ->
                Text.printable(levelObjects().get(item.index()).name())
                        + (overrideOf(item).copy() > 0
                                ? " (" + (overrideOf(item).copy() + 1) + ")"
                                : "");
            case VOLUME ->
                Text.printable(
                        Markup.VOLUMES.list().in(project).get(item.index()).name());
            default -> item.kind().title() + " " + (item.index() + 1);
        };
    }

    /** A word or two on what an item does to the ground; empty if nothing. */
    public String noteOn(Item item) {
        if (item.kind() != Kind.OBJECT) {
            String note = item.kind().tool().noteOn(project, item.index());
            return item.kind() == Kind.EXIT && note.isEmpty()
                    ? "goal " + (Markup.GOALS.count(project) + item.index() + 1)
                    : note;
        }
        ObjectOverride override = overrideOf(item);
        return switch (override.role()) {
            case DEFAULT -> override.changesNothing() ? "" : "moved";
            case WALKABLE -> "cost " + Numbers.plain(override.cost());
            case OBSTACLE, IGNORED -> Text.key(override.role());
        };
    }

    /** Why the importer leaves an object out, if it does. The designer may have brought it back. */
    public Optional<Omission> omissionOf(Item item) {
        return objects == null || item.kind() != Kind.OBJECT
                ? Optional.empty()
                : objects.level().omissionOf(levelObjects().get(item.index()));
    }

    /** Those of an object are one: the middle of its top, where it is grabbed. */
    public List<Vec3> pointsOf(Item item) {
        if (item.kind() != Kind.OBJECT) {
            return item.kind().markup().pointsOf(project, item.index());
        }
        Bounds box = boundsOf(item);
        return List.of(new Vec3(box.centre().x(), box.max().y(), box.centre().z()));
    }

    public Bounds boundsOf(Item item) {
        if (item.kind() != Kind.OBJECT) {
            return Bounds.around(pointsOf(item));
        }
        Bounds box = levelObjects().get(item.index()).bounds();
        Vec3 move = overrideOf(item).move();
        return new Bounds(box.min().plus(move), box.max().plus(move));
    }

    public ObjectOverride overrideOf(Item object) {
        return requireNonNull(objects)
                .overrideOf(object.index(), project.settings().overrides());
    }

    Project withOverride(Item object, UnaryOperator<ObjectOverride> change) {
        return project.withSettings(project.settings()
                .withOverrides(requireNonNull(objects).edited(project.settings().overrides(), object.index(), change)));
    }

    /** The area that lists the very names of all these objects; empty if none does. */
    String areaOf(List<Item> objects) {
        List<Glob> members = objects.stream().map(this::memberFor).toList();
        return project.settings().rules().areas().stream()
                .filter(area -> Set.copyOf(area.members()).containsAll(members))
                .map(Area::name)
                .findFirst()
                .orElse("");
    }

    /** Puts all objects of their names into an area, or with an empty name into none. */
    Project withArea(List<Item> objects, String name) {
        Set<Glob> members = objects.stream().map(this::memberFor).collect(Collectors.toCollection(LinkedHashSet::new));
        Project edited = project.withAreas(project.settings().rules().areas().stream()
                .map(area -> area.withMembers(area.members().stream()
                        .filter(other -> !members.contains(other))
                        .toList()))
                .toList());
        for (Glob member : name.isBlank() ? Set.<Glob>of() : members) {
            edited = edited.withRules(rules -> rules.withMember(name, member));
        }
        return edited;
    }

    private Glob memberFor(Item object) {
        return Glob.exactly(levelObjects().get(object.index()).name());
    }

    /** Bakes those of the items that the importer leaves out. */
    public Project including(Collection<Item> items) {
        return project.withSettings(project.settings()
                .withIncluded(Stream.concat(
                                project.settings().included().stream(),
                                items.stream()
                                        .filter(item -> omissionOf(item).isPresent())
                                        .map(this::memberFor))
                        .distinct()
                        .toList()));
    }

    /** Of the objects with this name, the one that is nearest to a point. */
    public Optional<Item> objectAt(String name, Vec3 point) {
        return objects == null
                ? Optional.empty()
                : objects.placesOf(ObjectOverride.none(name, ObjectOverride.EVERY_COPY)).stream()
                        .map(place -> new Item(Kind.OBJECT, place))
                        .min(Comparator.comparingDouble(item ->
                                boundsOf(item).nearest(point).minus(point).length()));
    }

    /** Each of the map's items at its new points. */
    Project moved(Map<Item, List<Vec3>> places) {
        Project edited = project;
        for (Map.Entry<Kind, List<Item>> group : byKind(places.keySet()).entrySet()) {
            if (group.getKey() != Kind.OBJECT) {
                edited = group.getKey()
                        .markup()
                        .moved(
                                edited,
                                group.getValue().stream()
                                        .collect(Collectors.toMap(
                                                Item::index, item -> requireNonNull(places.get(item)))));
                continue;
            }
            for (Item object : group.getValue()) {
                Vec3 shift = requireNonNull(places.get(object))
                        .get(0)
                        .minus(pointsOf(object).get(0));
                edited = with(edited)
                        .withOverride(
                                object,
                                old -> old.withMove(old.move().plus(shift).rounded(3)));
            }
        }
        return edited;
    }

    /** An object cannot leave its level, so it is ignored instead. */
    public Project removed(Collection<Item> items) {
        Project edited = withRole(items, ObjectOverride.Role.IGNORED);
        for (Map.Entry<Kind, List<Item>> group : byKind(items).entrySet()) {
            if (group.getKey() != Kind.OBJECT) {
                edited = group.getKey()
                        .markup()
                        .list()
                        .removed(
                                edited,
                                group.getValue().stream().map(Item::index).collect(Collectors.toSet()));
            }
        }
        return edited;
    }

    /** Gives the objects among the items a role. */
    public Project withRole(Collection<Item> items, ObjectOverride.Role role) {
        Project edited = project;
        for (Item object : byKind(items).getOrDefault(Kind.OBJECT, List.of())) {
            edited = with(edited).withOverride(object, old -> old.withRole(role, old.cost()));
        }
        return edited;
    }

    /** With a copy of each placed item, shifted so that it shows. */
    public Project duplicated(Collection<Item> items, Vec3 shift) {
        Project edited = project;
        for (Map.Entry<Kind, List<Item>> group : byKind(items).entrySet()) {
            if (group.getKey() != Kind.OBJECT) {
                edited = group.getKey()
                        .markup()
                        .list()
                        .duplicated(
                                edited,
                                group.getValue().stream().map(Item::index).toList());
            }
        }
        Board copies = with(edited);
        return copies.moved(copies.addedSince(project).stream()
                .collect(Collectors.toMap(
                        item -> item,
                        item -> copies.pointsOf(item).stream()
                                .map(point -> point.plus(shift).rounded(3))
                                .toList())));
    }

    /** The items past the ends of an earlier project's lists. */
    public List<Item> addedSince(Project earlier) {
        return placedItems().stream().filter(item -> !with(earlier).has(item)).toList();
    }

    private static Map<Kind, List<Item>> byKind(Collection<Item> items) {
        return items.stream()
                .sorted(Comparator.comparingInt(Item::index))
                .collect(Collectors.groupingBy(Item::kind, () -> new EnumMap<>(Kind.class), Collectors.toList()));
    }
}
