package dev.gipp.project;

import dev.gipp.core.InputException;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Applies overrides to a level. An object whose override did not change stays the same object, and so is not baked again. */
final class OverrideFilter {
    private final ObjectIndex index;
    private Map<Integer, ObjectOverride> applied = Map.of();
    private final List<LevelObject> objects;

    OverrideFilter(Level level) {
        index = new ObjectIndex(level);
        objects = new ArrayList<>(level.objects());
    }

    Level apply(List<ObjectOverride> overrides) {
        Map<Integer, ObjectOverride> wanted = index.resolve(overrides);
        List<LevelObject> originals = index.level().objects();
        Map<Integer, LevelObject> changed = new HashMap<>();
        applied.keySet().stream()
                .filter(place -> !wanted.containsKey(place))
                .forEach(place -> changed.put(place, originals.get(place)));
        wanted.forEach((place, override) -> {
            if (!override.equals(applied.get(place))) {
                changed.put(place, override.applyTo(originals.get(place)));
            }
        });
        changed.forEach(objects::set);
        applied = wanted;
        List<LevelObject> kept = IntStream.range(0, objects.size())
                .filter(place -> !wanted.containsKey(place) || wanted.get(place).role() != ObjectOverride.Role.IGNORED)
                .mapToObj(objects::get)
                .toList();
        if (kept.isEmpty()) {
            throw new InputException("Every object is set to be ignored, so there is nothing to bake.");
        }
        return index.level().withObjects(kept);
    }

    /** The overrides that match no object. */
    Stream<String> warnings(List<ObjectOverride> overrides) {
        return overrides.stream()
                .filter(override -> index.placesOf(override).isEmpty())
                .map(BakeWarnings::aboutStale);
    }
}
