package dev.gipp.document;

import static java.util.Objects.requireNonNull;

import dev.gipp.level.Level;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Matches overrides to a level's objects by name. Immutable. */
public final class ObjectIndex {
    private final Level level;
    private final Map<String, List<Integer>> placesByName = new HashMap<>();
    private final int[] copies;

    public ObjectIndex(Level level) {
        this.level = level;
        this.copies = new int[level.all().size()];
        for (int place = 0; place < copies.length; place++) {
            List<Integer> places =
                    placesByName.computeIfAbsent(key(level.all().get(place).name()), unused -> new ArrayList<>());
            copies[place] = places.size();
            places.add(place);
        }
    }

    /** macOS and Windows tools encode an accent differently. */
    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    public Level level() {
        return level;
    }

    /** Where the objects that an override is about are in the level's list; none if it is stale. */
    public List<Integer> placesOf(ObjectOverride override) {
        List<Integer> places = placesByName.getOrDefault(key(override.name()), List.of());
        return override.copy() == ObjectOverride.EVERY_COPY
                ? places
                : places.stream().skip(override.copy()).limit(1).toList();
    }

    /** The override that counts for each object that has one: of two, the later. */
    public Map<Integer, ObjectOverride> resolve(List<ObjectOverride> overrides) {
        Map<Integer, ObjectOverride> byPlace = new HashMap<>();
        overrides.forEach(override -> placesOf(override).forEach(place -> byPlace.put(place, override)));
        return byPlace;
    }

    /** An override of this one object alone, with what counts for it now. */
    public ObjectOverride overrideOf(int place, List<ObjectOverride> overrides) {
        String name = level.all().get(place).name();
        int copy = requireNonNull(placesByName.get(key(name))).size() > 1 ? copies[place] : ObjectOverride.EVERY_COPY;
        ObjectOverride current = resolve(overrides).getOrDefault(place, ObjectOverride.none(name, copy));
        return new ObjectOverride(name, copy, current.role(), current.cost(), current.move());
    }

    /** The overrides after a change to one object's. */
    public List<ObjectOverride> edited(
            List<ObjectOverride> overrides, int place, UnaryOperator<ObjectOverride> change) {
        ObjectOverride changed = change.apply(overrideOf(place, overrides));
        List<ObjectOverride> rest = new ArrayList<>(overrides);
        rest.removeIf(other -> placesOf(other).equals(List.of(place)));
        if (!changed.changesNothing() || resolve(rest).containsKey(place)) {
            rest.add(changed);
        }
        return rest;
    }
}
