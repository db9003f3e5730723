package dev.gipp.field.halos;

import dev.gipp.Bakes;
import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A rotation and an offset, by which a level meets the cells in another way. */
record Pose(double angle, Vec3 offset) {
    static List<Pose> several() {
        Random random = new Random(1);
        return DoubleStream.of(0, 90, 4, 11, 30, 45, 163, 251)
                .mapToObj(angle ->
                        new Pose(angle, angle == 0 ? Vec3.ZERO : new Vec3(random.nextDouble(), 0, random.nextDouble())))
                .toList();
    }

    private Transform transform() {
        return Transform.yaw(angle).then(Transform.translation(offset));
    }

    Vec3 at(double x, double z) {
        return transform().apply(new Vec3(x, 0, z));
    }

    /** For objects within 14 m of the origin. The bounds are fixed, so that the offset moves them across the cells. */
    Document of(LevelObject... objects) {
        Document posed = Bakes.document(Level.of(
                Stream.of(objects).map(object -> object.moved(transform())).toList()));
        return posed.withSettings(posed.settings().withBounds(new Bounds(new Vec3(-15, -5, -15), new Vec3(15, 5, 15))));
    }
}
