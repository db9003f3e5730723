package dev.gipp.level;

import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The names by which Unreal, Unity and Godot mark collision meshes, levels of detail and helpers. */
final class NameConventions {
    /** Blender adds this to a duplicate's name. */
    private static final String COPY = "(?:\\.\\d+)?";

    private static final Pattern COLLISION = Pattern.compile("(?i)U(?:CX|BX|SP|CP)_(.+)");
    private static final Pattern PIECE_NUMBER = Pattern.compile("(?:_\\d+" + COPY + "|\\.\\d+)$");
    private static final Pattern FULL_DETAIL = Pattern.compile("(?i)_LOD0+$");
    private static final Predicate<String> NO_IMPORT = ending("-noimp");
    private static final Predicate<String> NAVMESH = ending("-navmesh");
    private static final Predicate<String> LOWER_DETAIL = ending("_LOD0*[1-9]\\d*");

    record Selection(List<LevelObject> kept, List<Level.LeftOut> leftOut) {}

    private NameConventions() {}

    static Selection select(List<LevelObject> objects) {
        Map<String, String> standIns = standIns(objects);
        List<LevelObject> kept = new ArrayList<>();
        List<Level.LeftOut> leftOut = new ArrayList<>();
        for (LevelObject object : objects) {
            marking(object)
                    .or(() -> Optional.ofNullable(standIns.get(key(object.name())))
                            .map(name -> name + " stands in for it"))
                    .ifPresentOrElse(
                            reason -> leftOut.add(new Level.LeftOut(object.name(), reason)), () -> kept.add(object));
        }
        if (kept.isEmpty() && !leftOut.isEmpty()) {
            Level.LeftOut first = leftOut.get(0);
            throw new InputException("Every object is left out because of its name, for example "
                    + Text.quoted(first.object()) + " (" + first.reason() + "). Rename those that you want baked.");
        }
        return new Selection(kept, leftOut);
    }

    private static Optional<String> marking(LevelObject object) {
        if (object.isNamed(NO_IMPORT)) {
            return Optional.of("marked -noimp");
        }
        if (NAVMESH.test(object.name())) {
            return Optional.of("marked -navmesh");
        }
        return object.isNamed(LOWER_DETAIL) ? Optional.of("a lower level of detail") : Optional.empty();
    }

    /** From the key of each visible mesh that a collision mesh replaces to the name of that collision mesh. */
    private static Map<String, String> standIns(List<LevelObject> objects) {
        Set<String> present = objects.stream().map(object -> key(object.name())).collect(Collectors.toSet());
        Map<String, String> standIns = new HashMap<>();
        for (LevelObject object : objects) {
            Matcher collision = COLLISION.matcher(object.name());
            if (collision.matches() && marking(object).isEmpty()) {
                // UCX_Wall_01 belongs to Wall_01 if there is one, and is otherwise the first piece for Wall.
                String exact = key(collision.group(1));
                String target = present.contains(exact)
                        ? exact
                        : key(PIECE_NUMBER.matcher(exact).replaceFirst(""));
                standIns.putIfAbsent(target, object.name());
            }
        }
        return standIns;
    }

    private static String key(String name) {
        return FULL_DETAIL.matcher(name).replaceFirst("").toLowerCase(Locale.ROOT);
    }

    private static Predicate<String> ending(String suffix) {
        return Pattern.compile("(?i)" + suffix + COPY + "$").asPredicate();
    }
}
