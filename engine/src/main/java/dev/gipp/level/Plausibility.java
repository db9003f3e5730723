package dev.gipp.level;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Spots the usual export accidents: wrong units, a wrong up axis, and reversed faces. */
final class Plausibility {
    private static final double PERSON_HEIGHT = 1.8;

    /** Area as seen along an axis, of the triangles that face one way, and their area-weighted mean height. */
    private static final class Facing {
        double area;
        double moment;

        void add(double projectedArea, double height) {
            if (projectedArea > 0) {
                area += projectedArea;
                moment += projectedArea * height;
            }
        }

        double meanHeight() {
            return moment / area;
        }
    }

    private final Facing up = new Facing();
    private final Facing down = new Facing();
    private final Facing front = new Facing();
    private final Facing back = new Facing();
    private final ImportOptions options;
    private final Bounds bounds;
    private long triangles;

    private Plausibility(List<LevelObject> objects, ImportOptions options) {
        this.options = options;
        this.bounds =
                objects.stream().map(LevelObject::bounds).reduce(Bounds::union).orElseThrow();
        objects.forEach(this::measure);
    }

    static List<String> warnings(List<LevelObject> objects, ImportOptions options) {
        Plausibility level = new Plausibility(objects, options);
        return Stream.of(level.wrongSize(), level.onItsSide().or(level::insideOut))
                .flatMap(Optional::stream)
                .toList();
    }

    private void measure(LevelObject object) {
        Mesh mesh = object.mesh();
        Transform transform = object.transform();
        double half = transform.mirrors() ? -0.5 : 0.5;
        triangles += mesh.triangleCount();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vec3 a = transform.apply(mesh.position(mesh.vertex(triangle, 0)));
            Vec3 b = transform.apply(mesh.position(mesh.vertex(triangle, 1)));
            Vec3 c = transform.apply(mesh.position(mesh.vertex(triangle, 2)));
            Vec3 area = b.minus(a).cross(c.minus(a)).times(half);
            double height = (a.y() + b.y() + c.y()) / 3;
            up.add(area.y(), height);
            down.add(-area.y(), height);
            front.add(area.z(), height);
            back.add(-area.z(), height);
        }
    }

    private Optional<String> wrongSize() {
        double width = bounds.planLength();
        double height = bounds.size().y();
        // A few metres make a fair room, but not with this much detail and nothing as tall as a person.
        boolean miniature = width < 8 && height < PERSON_HEIGHT && triangles > 1000;
        String size =
                "The level is " + Numbers.metres(width) + " wide and " + Numbers.metres(height) + " high, which is ";
        if (Math.max(width, height) < 2.5 || miniature) {
            return Optional.of(
                    size + "very small. If its units are wrong, try " + scaled(100) + " or " + scaled(39.37) + ".");
        }
        if (width > 2500 || (width > 500 && height > 150)) {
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
        if (thinInZ && Math.max(front.area, back.area) > Math.max(up.area, down.area)) {
            String other = options.up() == ImportOptions.UpAxis.Y ? "z" : "y";
            return Optional.of("The level seems to lie on its side. Try --up " + other + ".");
        }
        return Optional.empty();
    }

    private Optional<String> insideOut() {
        boolean mostlyDown = down.area > 1.5 * up.area;
        // Closed shapes have as much ceiling as floor. With the ceilings just over the floors, they are reversed slabs.
        double gap = down.meanHeight() - up.meanHeight();
        boolean reversedSolids = Math.abs(down.area - up.area) < 0.1 * up.area && gap > 0.001 && gap < PERSON_HEIGHT;
        if (mostlyDown || reversedSolids) {
            return Optional.of("The level seems to be inside out: its floors face down. Try "
                    + (options.flip() ? "without " : "") + "--flip.");
        }
        return Optional.empty();
    }
}
