package dev.gipp.level;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Spots the usual export accidents: wrong units, a wrong up axis, and reversed faces. */
final class Plausibility {
    private final ImportOptions options;
    private final Bounds bounds;
    private final Facing facing;
    private final long triangles;

    private Plausibility(Level level, ImportOptions options) {
        this.options = options;
        this.bounds = level.bounds();
        this.facing = Parallel.map(level.objects(), Facing::of).stream()
                .reduce(Facing::plus)
                .orElseThrow();
        this.triangles = level.triangleCount();
    }

    static List<String> warnings(List<LevelObject> objects, ImportOptions options) {
        Plausibility level = new Plausibility(Level.of(objects), options);
        return Stream.of(level.wrongSize(), level.onItsSide().or(level::insideOut))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> wrongSize() {
        double width = bounds.planLength();
        double height = bounds.size().y();
        // A few metres make a fair room, but not with this much detail and nothing as tall as a person.
        boolean miniature = width < 8 && height < Facing.PERSON_HEIGHT && triangles > 1000;
        String size =
                "The level is " + Numbers.metres(width) + " wide and " + Numbers.metres(height) + " high, which is ";
        if (Math.max(width, height) < 2.5 || miniature) {
            return Optional.of(
                    size + "very small. If its units are wrong, try " + scaled(100) + " or " + scaled(39.37) + ".");
        }
        if (width > 2500 || (width > 500 && height > 100) || (width > 150 && height > 150)) {
            return Optional.of(size + "very large. If it is in centimetres, try " + scaled(0.01) + "; for inches, "
                    + scaled(0.0254) + ".");
        }
        return Optional.empty();
    }

    private String scaled(double factor) {
        return "--scale " + Numbers.plain(options.scale() * factor);
    }

    private Optional<String> onItsSide() {
        Vec3 size = bounds.size();
        boolean thinInZ = size.z() < 0.5 * Math.min(size.x(), size.y());
        if (thinInZ && facing.sideways() > Math.max(facing.up(), facing.down())) {
            String other = options.up() == ImportOptions.UpAxis.Y ? "z" : "y";
            return Optional.of("The level seems to lie on its side. Try --up " + other + ".");
        }
        return Optional.empty();
    }

    private Optional<String> insideOut() {
        if (facing.isMostlyDown() || facing.isHollowUpTo(Facing.PERSON_HEIGHT)) {
            return Optional.of("The level seems to be inside out: its floors face down. Try "
                    + (options.flip() ? "without " : "") + "--flip.");
        }
        return Optional.empty();
    }
}
