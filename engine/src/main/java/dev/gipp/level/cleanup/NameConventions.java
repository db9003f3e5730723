package dev.gipp.level.cleanup;

import dev.gipp.level.LevelObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The names by which Unreal, Unity and Godot mark collision meshes, levels of detail and helpers. */
final class NameConventions {
    /** Blender adds this to a duplicate's name. */
    private static final String COPY = "(?:\\.\\d+)?";

    private static final Pattern HULL = Pattern.compile("(?i)U(?:CX|BX|SP|CP)_(.+)");
    private static final Pattern PIECE_NUMBER = Pattern.compile("(?:_\\d+" + COPY + "|\\.\\d+)$");
    private static final Pattern FULL_DETAIL = Pattern.compile("(?i)_LOD0+$");
    private static final Predicate<String> LOWER_DETAIL =
            Pattern.compile("(?i)_LOD0*[1-9]\\d*" + COPY + "$").asPredicate();
    private static final Predicate<String> NO_IMPORT = godot("noimp");
    private static final Predicate<String> NAVMESH = godot("navmesh");
    private static final Predicate<String> OCCLUDER = godot("occonly");
    private static final Predicate<String> COLLISION = godot("(?:conv)?colonly");
    private static final Predicate<String> CONVEX = godot("convcol(?:only)?");

    private NameConventions() {}

    /** Why its name leaves the object out, if it does. */
    static Optional<String> reasonToLeaveOut(LevelObject object) {
        if (object.isNamed(NO_IMPORT)) {
            return Optional.of("marked -noimp");
        }
        if (NAVMESH.test(object.name())) {
            return Optional.of("marked -navmesh");
        }
        if (OCCLUDER.test(object.name())) {
            return Optional.of("marked -occonly");
        }
        return object.isNamed(LOWER_DETAIL) ? Optional.of("a lower level of detail") : Optional.empty();
    }

    static boolean isUnrealHull(LevelObject object) {
        return HULL.matcher(object.name()).matches();
    }

    static boolean isCollision(LevelObject object) {
        return isUnrealHull(object) || COLLISION.test(object.name());
    }

    static boolean collidesAsItsConvexHull(LevelObject object) {
        return CONVEX.test(object.name());
    }

    /** The {@link #key}s of the meshes that an Unreal hull may belong to, the likeliest first. */
    static List<String> ownersOf(LevelObject hull) {
        // UCX_Wall_01 belongs to Wall_01 if there is one, and is otherwise the first piece for Wall.
        String exact = key(HULL.matcher(hull.name()).replaceFirst("$1"));
        return List.of(exact, key(PIECE_NUMBER.matcher(exact).replaceFirst("")));
    }

    static String key(String name) {
        return FULL_DETAIL.matcher(name).replaceFirst("").toLowerCase(Locale.ROOT);
    }

    /** Godot finds a suffix anywhere after a dollar sign, and otherwise at the end, before any number. */
    private static Predicate<String> godot(String suffix) {
        return Pattern.compile("(?i)\\$" + suffix + "|[-_]" + suffix + "[\\d\\s._]*$")
                .asPredicate();
    }
}
