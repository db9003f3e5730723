package dev.gipp;

import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Seeded levels of crates, slabs and ramps on a floor, at random angles. */
public final class RandomLevels {
    private RandomLevels() {}

    public static Level level(Random random, double side, int props) {
        List<LevelObject> objects =
                new ArrayList<>(List.of(Bakes.object("Floor", mesh -> mesh.floor(0, 0, side, side, 0))));
        IntStream.range(0, props).forEach(i -> objects.add(prop(random, side, "Prop" + i)));
        return Level.of(objects);
    }

    /** A prop that lies wholly over the floor, so that it does not change the level's bounds as seen from above. */
    public static LevelObject prop(Random random, double side, String name) {
        double x = random.nextDouble(0.05, 2);
        double z = random.nextDouble(0.05, 2);
        double y = random.nextDouble(0.1, 3);
        UnaryOperator<MeshBuilder> shape = switch (random.nextInt(4)) {
            case 0 -> mesh -> mesh.box(-x, 0, -z, x, y, z);
            case 1 -> mesh -> mesh.box(-x, y, -z, x, y + 0.2, z);
            case 2 -> mesh -> mesh.face(new Vec3(-2, 0, -z), new Vec3(-2, 0, z), new Vec3(2, y, z), new Vec3(2, y, -z));
            default -> mesh -> mesh.floor(-x, -z, x, z, y);
        };
        Vec3 place = new Vec3(random.nextDouble(3, side - 3), 0, random.nextDouble(3, side - 3));
        return Bakes.object(name, shape)
                .moved(Transform.yaw(random.nextInt(3) == 0 ? 0 : random.nextDouble(360))
                        .then(Transform.translation(place)));
    }
}
