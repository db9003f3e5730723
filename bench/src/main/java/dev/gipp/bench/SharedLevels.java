package dev.gipp.bench;

import dev.gipp.document.Document;
import dev.gipp.document.file.Workspace;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.importer.LevelImporter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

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

    /** Within the folder of test data. The walls from Revit stand on nothing. */
    static final List<String> WITH_FLOORS = Stream.concat(
                    FILES.stream().filter(file -> !file.startsWith("fbx_revit")).map(file -> "levels/" + file),
                    Stream.of(
                                    "floating_island/island.glb",
                                    "gallery/vr-gallery.glb",
                                    "living_room/living_room.glb",
                                    "mountain_track/track-draco.glb",
                                    "proto_level/proto-level.glb",
                                    "pyramid/RunokPyramidLv1.fbx",
                                    "racetrack/racetrack.glb",
                                    "sponza/sponza_cd.glb",
                                    "unreal_first_person/Lvl_FirstPerson.fbx",
                                    "unreal_foliage/FirstPersonMap.fbx")
                            .map(file -> "production/" + file))
            .toList();

    private SharedLevels() {}

    /** One of {@link #WITH_FLOORS}, with the default settings. */
    static Document document(Path data, String file) {
        return Workspace.start(data.resolve(file), optionsFor(file)).document();
    }

    private static ImportOptions optionsFor(String file) {
        return new ImportOptions(file.contains("fbx_bepu_playground") ? 20 : 1, ImportOptions.UpAxis.Y, false);
    }

    static String name(String file) {
        return file.substring(0, file.indexOf('/'));
    }

    /** The playground is modelled in miniature, and the town stands on a 2 km plane. */
    static Level read(Path data, String file) {
        Level level = LevelImporter.read(data.resolve("levels").resolve(file), optionsFor(file));
        return level.withObjects(level.objects().stream()
                .filter(object -> !object.name().startsWith("OuterGround"))
                .toList());
    }
}
