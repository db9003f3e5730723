package dev.gipp.bench;

import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Generated levels of over 10,000 polygons. */
final class Halls {
    private static final double SIDE = 240;
    private static final double ROOM = 10;
    private static final double DOOR_SHARE = 0.6;
    private static final int PILLARS = 3500;

    private Halls() {}

    /** Pillars on open ground; or fewer of them in rooms, of whose walls a little over half have a door. */
    static Level generate(boolean walled, Random random) {
        MeshBuilder ground = new MeshBuilder("Stone").floor(0, 0, SIDE, SIDE, 0);
        for (double x = 0; walled && x < SIDE; x += ROOM) {
            for (double z = 0; z < SIDE; z += ROOM) {
                double east = random.nextDouble() < DOOR_SHARE || x + z == 0 ? 1.5 : 0;
                double south = random.nextDouble() < DOOR_SHARE || x + z == 0 ? 1.5 : 0;
                ground.box(x + ROOM - 0.2, 0, z, x + ROOM, 3, z + ROOM / 2)
                        .box(x + ROOM - 0.2, 0, z + ROOM / 2 + east, x + ROOM, 3, z + ROOM);
                ground.box(x, 0, z + ROOM - 0.2, x + ROOM / 2, 3, z + ROOM)
                        .box(x + ROOM / 2 + south, 0, z + ROOM - 0.2, x + ROOM, 3, z + ROOM);
            }
        }
        List<LevelObject> objects =
                new ArrayList<>(List.of(new LevelObject("Ground", ground.build(), Transform.IDENTITY)));
        Mesh pillar = new MeshBuilder("Stone").box(-0.3, 0, -0.3, 0.3, 3, 0.3).build();
        for (int i = 0; i < (walled ? PILLARS * 4 / 5 : PILLARS); i++) {
            objects.add(new LevelObject(
                    "Pillar",
                    pillar,
                    Transform.yaw(random.nextDouble(90))
                            .then(Transform.translation(
                                    new Vec3(random.nextDouble(2, SIDE - 2), 0, random.nextDouble(2, SIDE - 2))))));
        }
        return Level.of(objects);
    }
}
