package dev.gipp;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rotation and an offset, by which a level meets the cells in another way. */
public record Pose(double angle, Vec3 offset) {
    private static final double[] FIRST_ANGLES = {0, 90, 45, 3};

    /** Along the grid and on its lines, then along it, across it and nearly along it, then at random. */
    public static List<Pose> several(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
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

    /** For a level within 7 m of its origin. */
    public Document document(LevelObject level) {
        return document(8, level);
    }

    /** The bounds are fixed, at this reach from the origin, so that the offset really moves the level across the cells. */
    public Document document(double reach, LevelObject... objects) {
        Document posed = Bakes.document(
                Stream.of(objects).map(object -> object.moved(transform())).toArray(LevelObject[]::new));
        return posed.withSettings(
                posed.settings().withBounds(new Bounds(new Vec3(-reach, -20, -reach), new Vec3(reach, 20, reach))));
    }

    /** A point of the level's floor, in the world. */
    public Vec3 at(double x, double z) {
        return toWorld(new Vec3(x, 0, z));
    }

    public Vec3 toWorld(Vec3 point) {
        return transform().apply(point);
    }

    public Vec3 toLevel(Vec3 world) {
        return transform().inverse().apply(world);
    }
}
