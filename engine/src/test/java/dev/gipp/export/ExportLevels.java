package dev.gipp.export;

import dev.gipp.Bakes;
import dev.gipp.TestData;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.level.LevelObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;

/** Levels that are hard on an export. */
final class ExportLevels {
    private static final Map<String, Survey> SURVEYS = new HashMap<>();

    private ExportLevels() {}

    /** The names of the levels of several floors that each engine loads. */
    static List<String> multiFloor() {
        return List.of("house", "recast_nav_test/nav_test.obj", "dive_deathmatch/level.glb", "godot_zdm2/zdm2.glb");
    }

    /** Each level is baked once for all the engines. */
    static Survey survey(String level) {
        return SURVEYS.computeIfAbsent(
                level, name -> Survey.of(name.equals("house") ? house() : TestData.document("levels/" + name)));
    }

    /** A ramp to a gallery at 3 m, a roof at 6 m that nothing leads to, and a door that leaves the agent one tile. */
    static Document house() {
        return Bakes.document(Bakes.object(
                "House",
                mesh -> mesh.floor(0, 0, 20, 12, 0)
                        .face(new Vec3(2, 0, 0), new Vec3(2, 0, 3), new Vec3(10, 3, 3), new Vec3(10, 3, 0))
                        .floor(10, 0, 20, 12, 3)
                        .floor(10, 0, 20, 12, 6)
                        .box(14, 0, 0, 14.2, 2.9, 5.7)
                        .box(14, 0, 6.4, 14.2, 2.9, 12)));
    }

    /** A square from the origin, with a height for each x and z in whole metres. */
    static LevelObject terrain(int side, DoubleBinaryOperator height) {
        return Bakes.object("Terrain", mesh -> {
            for (int z = 0; z < side; z++) {
                for (int x = 0; x < side; x++) {
                    mesh.face(on(height, x, z), on(height, x, z + 1), on(height, x + 1, z + 1), on(height, x + 1, z));
                }
            }
            return mesh;
        });
    }

    private static Vec3 on(DoubleBinaryOperator height, int x, int z) {
        return new Vec3(x, height.applyAsDouble(x, z), z);
    }
}
