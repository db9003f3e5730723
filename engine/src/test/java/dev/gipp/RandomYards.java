package dev.gipp;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import dev.gipp.navmap.travel.Moves;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Platforms, walls, panes, railings and beams at any angle, which invite moves and get in their way. */
public final class RandomYards {
    private RandomYards() {}

    public static List<LevelObject> objects(Random random) {
        List<LevelObject> objects =
                new ArrayList<>(List.of(Bakes.object("Floor", mesh -> mesh.floor(-9, -9, 9, 9, 0))));
        for (int i = 0; i < 26; i++) {
            double half = random.nextDouble(0.5, 2);
            double depth = random.nextDouble(0.5, 1.5);
            double height = random.nextDouble(0.5, 3);
            LevelObject part = switch (i % 6) {
                case 0, 1 -> Bakes.object("Block" + i, mesh -> mesh.box(-half, 0, -depth, half, height, depth));
                case 2 ->
                    Bakes.object("Slab" + i, mesh -> mesh.box(-half, height + 0.5, -depth, half, height + 0.7, depth));
                case 3 ->
                    Bakes.object(
                            "Pane" + i,
                            mesh -> mesh.face(
                                    new Vec3(-half, 0, 0),
                                    new Vec3(half, 0, 0),
                                    new Vec3(half, 1.5 * height, 0),
                                    new Vec3(-half, 1.5 * height, 0)));
                case 4 ->
                    Bakes.object("Rail" + i, mesh -> mesh.box(-2 * half, height, 0, 2 * half, height + 0.03, 0.03));
                default ->
                    Bakes.object(
                            "Ramp" + i,
                            mesh -> mesh.face(
                                    new Vec3(-half, 0, -depth),
                                    new Vec3(-half, 0, depth),
                                    new Vec3(half, height, depth),
                                    new Vec3(half, height, -depth)));
            };
            objects.add(part.moved(Transform.yaw(random.nextDouble(360))
                    .then(Transform.translation(new Vec3(random.nextDouble(-7, 7), 0, random.nextDouble(-7, 7))))));
        }
        return objects;
    }

    public static Moves moves(Random random) {
        return new Moves(
                random.nextDouble(1, 3),
                random.nextDouble(1, 4),
                random.nextDouble(0.5, 2.5),
                random.nextBoolean() ? 1 : 0);
    }

    public static Document document(Random random) {
        Document yard = Bakes.document(Level.of(objects(random)));
        return Bakes.moving(
                yard.withSettings(yard.settings().withBounds(new Bounds(new Vec3(-9, -1, -9), new Vec3(9, 8, 9)))),
                moves(random));
    }
}
