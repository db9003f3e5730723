package dev.gipp.bench;

import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.importer.LevelImporter;
import java.nio.file.Path;
import java.util.List;

/** The real levels that the comparisons run on, with the settings that a designer would give them. */
final class SharedLevels {
    static final List<String> FILES = List.of(
            "dive_deathmatch/level.glb",
            "dream_apartment/dream-apartment.glb",
            "ecctrl_test_map/testMap.glb",
            "fbx_bepu_character_course/CharacterControllerTestTerrain.fbx",
            "fbx_bepu_playground/playground.fbx",
            "fbx_brackeys_navmesh/Level.fbx",
            "fbx_revit_walls_zup/revit_wall_square_7700_binary.fbx",
            "godot_truck_town/town_model.gltf",
            "godot_zdm2/zdm2.glb",
            "navcat_bridges/bridges.glb",
            "recast4j_bridge/bridge.obj",
            "recast4j_house/house.obj",
            "recast_nav_test/nav_test.obj",
            "recast_undulating/undulating.obj",
            "threepathfinding_tower/tower-big.glb");

    private SharedLevels() {}

    static String name(String file) {
        return file.substring(0, file.indexOf('/'));
    }

    /** The playground is modelled in miniature, and the town stands on a 2 km plane. */
    static Level read(Path data, String file) {
        double scale = file.startsWith("fbx_bepu_playground") ? 20 : 1;
        Level level = LevelImporter.read(
                data.resolve("levels").resolve(file), new ImportOptions(scale, ImportOptions.UpAxis.Y, false));
        return level.withObjects(level.objects().stream()
                .filter(object -> !object.name().startsWith("OuterGround"))
                .toList());
    }
}
