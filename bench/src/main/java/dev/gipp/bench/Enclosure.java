package dev.gipp.bench;

import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.Transform;
import java.util.Random;
import java.util.stream.Stream;

/** Tells by brute force, and without GINT, whether a point is inside a solid. */
final class Enclosure {
    private static final int RAYS = 64;

    private Enclosure() {}

    /** Whether three in four upward rays leave more shapes than they enter; the rest may end in an open hillside. */
    static boolean holds(Level level, Vec3 point) {
        Random random = new Random(1);
        return Stream.generate(() ->
                                new Vec3(random.nextGaussian(), Math.abs(random.nextGaussian()), random.nextGaussian()))
                        .limit(RAYS)
                        .filter(ray -> level.objects().stream()
                                        .mapToInt(object -> netExits(object, point, ray))
                                        .sum()
                                > 0)
                        .count()
                >= RAYS * 3 / 4;
    }

    private static int netExits(LevelObject object, Vec3 point, Vec3 ray) {
        Transform toMesh = object.transform().inverse();
        Vec3 origin = toMesh.apply(point);
        Vec3 direction = toMesh.apply(point.plus(ray)).minus(origin);
        Mesh mesh = object.mesh();
        int exits = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vec3 a = mesh.position(mesh.vertex(triangle, 0)).minus(origin);
            Vec3 b = mesh.position(mesh.vertex(triangle, 1)).minus(origin);
            Vec3 c = mesh.position(mesh.vertex(triangle, 2)).minus(origin);
            int fromBehind = (int) Math.signum(a.dot(b.cross(c)));
            boolean hits = Stream.of(a.cross(b), b.cross(c), c.cross(a))
                    .allMatch(side -> side.dot(direction) * fromBehind > 0);
            exits += hits ? fromBehind : 0;
        }
        return exits;
    }
}
