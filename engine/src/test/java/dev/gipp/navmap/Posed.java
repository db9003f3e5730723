package dev.gipp.navmap;

import dev.gipp.Bakes;
import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A small level that is turned and moved across the cells, and is spoken to in its own coordinates. */
public record Posed(Document document, Transform pose, String name) {
    /** A floor of 12 by 8 m. */
    public static final LevelObject FLOOR = Bakes.object("Floor", mesh -> mesh.floor(0, 0, 12, 8, 0));

    private static final Vec3 HEADROOM = new Vec3(0, 10, 0);
    private static final double[] ANGLES = {0, 11, 135, 251};

    public static List<Posed> of(LevelObject... objects) {
        return of(Agent.DEFAULT, objects);
    }

    public static List<Posed> of(Agent agent, LevelObject... objects) {
        List<Posed> poses = new ArrayList<>();
        Random random = new Random(1);
        for (double angle : ANGLES) {
            Vec3 offset = angle == 0
                    ? Vec3.ZERO
                    : new Vec3(random.nextDouble(), random.nextDouble(-3, 3), random.nextDouble());
            Transform pose = Transform.yaw(angle).then(Transform.translation(offset));
            Document document = Bakes.document(
                            Stream.of(objects).map(object -> object.moved(pose)).toArray(LevelObject[]::new))
                    .withRules(rules -> rules.withAgent(agent));
            // Bounds in whole metres, so that the offset really moves the geometry across the cells.
            Bounds floor = FLOOR.moved(pose).bounds().grown(1);
            Bounds bounds = new Bounds(
                    floor.min().rounded(0).minus(HEADROOM),
                    floor.max().rounded(0).plus(HEADROOM));
            poses.add(new Posed(
                    document.withSettings(document.settings().withBounds(bounds)),
                    pose,
                    "turned by " + angle + " and moved by " + offset));
        }
        return poses;
    }

    public static LevelObject box(String name, double x, double y, double z, double endX, double endY, double endZ) {
        return Bakes.object(name, mesh -> mesh.box(x, y, z, endX, endY, endZ));
    }

    /** A wall of no thickness at this X, from Z = 0. */
    public static LevelObject sheet(String name, double x, double endZ, double bottom, double top) {
        return Bakes.object(
                name,
                mesh -> mesh.face(
                        new Vec3(x, bottom, 0),
                        new Vec3(x, bottom, endZ),
                        new Vec3(x, top, endZ),
                        new Vec3(x, top, 0)));
    }

    public Vec3 at(double x, double y, double z) {
        return pose.apply(new Vec3(x, y, z));
    }

    public Vec3 inLevel(Vec3 world) {
        return pose.inverse().apply(world);
    }

    @Override
    public String toString() {
        return name;
    }
}
