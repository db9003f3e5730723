package dev.gipp.mesh;

import dev.gipp.Bakes;
import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** One way to lay a level over the grid. The level must lie within 7 m of its origin. */
public record Pose(double angle, Vec3 offset) {
    private static final double[] FIRST_ANGLES = {0, 90, 45, 3};

    /** Along the grid and on its lines, then along it, across it and nearly along it, then at random. */
    public static List<Pose> several(int count) {
        Random random = new Random(1);
        return IntStream.range(0, Integer.getInteger("poses", count))
                .mapToObj(i -> new Pose(
                        i < FIRST_ANGLES.length ? FIRST_ANGLES[i] : random.nextDouble(360),
                        i == 0
                                ? Vec3.ZERO
                                : new Vec3(random.nextDouble(), random.nextDouble(-3, 3), random.nextDouble())))
                .toList();
    }

    private Transform transform() {
        return Transform.yaw(angle).then(Transform.translation(offset));
    }

    /** With fixed bounds, so that the offset really moves the geometry across the cells. */
    public Document document(LevelObject level) {
        Document posed = Bakes.document(level.moved(transform()));
        return posed.withSettings(posed.settings().withBounds(new Bounds(new Vec3(-8, -20, -8), new Vec3(8, 20, 8))));
    }

    public Vec3 toWorld(Vec3 point) {
        return transform().apply(point);
    }

    public Vec3 toLevel(Vec3 world) {
        return transform().inverse().apply(world);
    }
}
