package dev.gipp.level.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.Mutations;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Document;
import dev.gipp.document.ObjectOverride;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.importer.LevelImporter;
import dev.gipp.pipeline.Selection;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatTheFileSaysTest {
    private static final String HIDDEN = "'extensions': {'KHR_node_visibility': {'visible': false}}";
    private static final String BOX = "{'shapes': [{'type': 'box', 'box': {'size': [0.5, 6, 10]}}]}";
    private static final Mesh ARCH = new MeshBuilder("")
            .box(-0.25, 0, -5, 0.25, 3, -1)
            .box(-0.25, 0, 1, 0.25, 3, 5)
            .box(-0.25, 2.5, -1, 0.25, 3, 1)
            .build();

    private final Model model = new Model();

    private static String omi(String body) {
        return "'extensions': {'OMI_physics_body': {" + body + "}}";
    }

    private static Document with(Document document, UnaryOperator<BakeSettings> change) {
        return document.withSettings(change.apply(document.settings()));
    }

    @Test
    void hiddenSubtreeIsLeftOutListedAndCanBeIncluded() {
        Document document = model.nodes(
                        "{'name': 'Old', 'children': [2], " + HIDDEN + "}", "{'name': 'Wall', 'mesh': 1}")
                .document();
        assertThat(Model.isOpen(document)).isTrue();
        assertThat(Bakes.survey(document).leftOut())
                .containsExactly(new Selection.LeftOut("Wall", "hidden in the file", false));
        Document included = with(document, settings -> settings.withIncluded(List.of(new Glob("wa*"))));
        assertThat(Model.isOpen(included)).isFalse();
        assertThat(Bakes.survey(included).leftOut()).isEmpty();
    }

    @Test
    void hiddenCopyStillCountsInTheOverridesOfAStoredProject() {
        Document document = model.nodes("{'name': 'Wall', 'mesh': 1, " + HIDDEN + "}", "{'name': 'Wall', 'mesh': 1}")
                .document();
        assertThat(Model.isOpen(document)).isFalse();
        assertThat(Model.isOpen(with(
                        document,
                        settings -> settings.withOverrides(
                                List.of(ObjectOverride.none("Wall", 1).withRole(ObjectOverride.Role.IGNORED, 1))))))
                .isTrue();
    }

    @Test
    void hiddenCollisionStillBlocks() {
        assertThat(model.nodes("{'name': 'Wall-colonly', 'mesh': 1, " + HIDDEN + "}")
                        .isOpen())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"[1]||true", "[0.25]||false", "[0]|, 'weights': [1]|true", "[1]|, 'weights': [0]|false"})
    void morphWeightsOfTheNodeOrElseOfTheMeshRaiseAGate(String weights, String own, boolean open) {
        model.with("/meshes/1", "{'weights': " + weights + "}")
                .with(
                        "/meshes/1/primitives/0",
                        "{'targets': [{'POSITION': " + model.repeated("VEC3", 36, 0, 4, 0) + "}]}");
        assertThat(model.nodes("{'mesh': 1" + Objects.toString(own, "") + "}").isOpen())
                .isEqualTo(open);
    }

    @Test
    void skinnedMeshIsPlacedByItsWeightedJointsAndNotByItsNode() {
        model.with(
                "/meshes/1/primitives/0/attributes",
                "{'JOINTS_0': " + model.repeated("VEC4", 36, 0, 1, 0, 0) + ", 'WEIGHTS_0': "
                        + model.repeated("VEC4", 36, 0.25f, 0.75f, 0, 0) + "}");
        int bind = model.repeated("MAT4", 2, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, 1);
        model.with("", "{'skins': [{'joints': [2, 3], 'inverseBindMatrices': " + bind + "}]}")
                .nodes(
                        "{'mesh': 1, 'skin': 0, 'translation': [50, 0, 0]}",
                        "{'translation': [0, 1, 0], 'children': [3]}",
                        "{'translation': [2, 4, 0]}");
        assertThat(model.read().objects().get(1).bounds().toString()).isEqualTo("1.25,3,-5:1.75,6,5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "OMI|{'type': 'box'}|-0.5,-0.5,-0.5:0.5,0.5,0.5",
                        "OMI|{'type': 'sphere', 'sphere': {'radius': 2}}|-2,-2,-2:2,2,2",
                        "OMI|{'type': 'capsule'}|-0.5,-1,-0.5:0.5,1,0.5",
                "OMI|{'type': 'capsule', 'capsule': {'height': 2, 'radiusBottom': 1, 'radiusTop': 0.5}}|-1,-2,-1:1,1.5,1",
                        "OMI|{'type': 'cylinder', 'height': 4, 'radius': 1}|-1,-2,-1:1,2,1",
                        "OMI|{'type': 'trimesh', 'trimesh': {'mesh': 1}}|-0.25,0,-5:0.25,3,5",
                "KHR|{'type': 'capsule', 'capsule': {}}|-0.25,-0.5,-0.25:0.25,0.5,0.25",
                        "KHR|{'type': 'cylinder', 'cylinder': {'radiusTop': 0, 'radiusBottom': 3}}|-3,-0.25,-3:3,0.25,3",
                        "KHR|{'type': 'plane', 'plane': {'sizeX': 4, 'sizeZ': 2}}|-2,0,-1:2,0,1"
            })
    void colliderHasTheSizesAndDefaultsOfItsSpecification(String family, String shape, String bounds) {
        boolean isOmi = family.equals("OMI");
        model.with(
                        "/extensions/" + (isOmi ? "OMI_physics_shape" : "KHR_implicit_shapes"),
                        "{'shapes': [" + shape + "]}")
                .nodes("{"
                        + (isOmi
                                ? omi("'collider': {'shape': 0}")
                                : "'extensions': {'KHR_physics_rigid_bodies': {'collider': {'geometry': {'shape': 0}}}}")
                        + "}");
        assertThat(model.read().objects().get(1).bounds().toString()).isEqualTo(bounds);
    }

    @ParameterizedTest
    @CsvSource({"collider, false", "trigger, true"})
    void colliderBlocksAndTriggerDoesNotEvenWithAMesh(String kind, boolean open) {
        model.with("/extensions/OMI_physics_shape", BOX)
                .nodes(
                        "{" + omi("'" + kind + "': {'shape': 0}") + "}",
                        "{'translation': [3, 0, 0], 'children': [3], " + omi("'trigger': {}") + "}",
                        "{'mesh': 1}");
        assertThat(model.isOpen()).isEqualTo(open);
    }

    @ParameterizedTest
    @CsvSource({"static, false", "trigger, true"})
    void earlyGodotNamesTheKindOfBodyAboveTheShape(String type, boolean open) {
        model.with("/extensions/OMI_physics_shape", BOX)
                .nodes(
                        "{'children': [2], " + omi("'type': '" + type + "'") + "}",
                        "{'extensions': {'OMI_physics_shape': {'shape': 0}}}");
        assertThat(model.isOpen()).isEqualTo(open);
    }

    @ParameterizedTest
    @CsvSource({"true, false", "false, true"})
    void archIsClosedByItsConvexHullOnly(boolean convex, boolean open) {
        assertThat(model.nodes("{'mesh': " + model.mesh(ARCH)
                                + ", 'extensions': {'KHR_physics_rigid_bodies': {'collider': {'geometry': {'node': 1, 'convexHull': "
                                + convex + "}}}}}")
                        .isOpen())
                .isEqualTo(open);
    }

    @Test
    void colliderStandsInForTheMeshOfItsBodyUntilItIsIgnored() {
        int post = model.mesh(new MeshBuilder("").box(-0.1, 0, 2, 0.1, 3, 2.2).build());
        int tree = model.mesh(new MeshBuilder("").box(-2, 0, -5, 2, 6, 5).build());
        Document document = model.with(
                        "/extensions/OMI_physics_shape",
                        "{'shapes': [{'type': 'convex', 'convex': {'mesh': " + post + "}}]}")
                .nodes(
                        "{'children': [2, 3], " + omi("'motion': {'type': 'static'}") + "}",
                        "{'name': 'Tree', 'mesh': " + tree + "}",
                        "{'name': 'Trunk', " + omi("'collider': {'shape': 0}") + "}")
                .document();
        assertThat(Model.isOpen(document)).isTrue();
        assertThat(Model.isOpen(with(document, settings -> settings.withIgnored(List.of(new Glob("Trunk"))))))
                .isFalse();
    }

    @Test
    void invisibleWallDoesNotStandInForTheFloorOfItsBody() {
        model.with("/extensions/OMI_physics_shape", BOX)
                .nodes(
                        "{'children': [0, 2], " + omi("'motion': {'type': 'static'}") + "}",
                        "{'name': 'Wall', " + omi("'collider': {'shape': 0}") + "}");
        assertThat(model.read().objects()).map(LevelObject::name).containsExactly("Floor", "Wall");
    }

    @ParameterizedTest
    @CsvSource({
        "A-occonly, true",
        "B_noimp, true",
        "C$noimp here, true",
        "D-noimp2, true",
        "E-NoImp_001, true",
        "F_navmesh, true",
        "G-noimp.001, true",
        "Hnoimp, false",
        "I-noimpact, false",
        "navmesh, false",
        "J_colonly, false"
    })
    void suffixesAreReadAsGodotReadsThem(String name, boolean open) {
        assertThat(model.nodes("{'name': '" + name + "', 'mesh': 1}").isOpen()).isEqualTo(open);
    }

    @ParameterizedTest
    @CsvSource({"Arch-convcolonly, false", "Arch_convcolonly3, false", "Arch-convcol, false", "Arch-colonly, true"})
    void convexSuffixClosesAnArch(String name, boolean open) {
        assertThat(model.nodes("{'name': '" + name + "', 'mesh': " + model.mesh(ARCH) + "}")
                        .isOpen())
                .isEqualTo(open);
    }

    @Test
    void extensionThatMayChangeGeometryIsNamedAndOneForLooksIsNot() {
        model.with(
                "",
                "{'extensionsUsed': ['KHR_materials_sheen', 'KHR_lights_punctual', 'ACME_terrain', 'KHR_materials_displacement', 'OMI_collider'], 'extensionsRequired': ['OMI_collider']}");
        assertThat(Bakes.on(Backend.CPU).update(model.document()).warnings())
                .hasSize(3)
                .anyMatch(warning -> warning.toString().contains("ACME_terrain"))
                .anyMatch(warning -> warning.toString().contains("displacement"))
                .anyMatch(warning -> warning.toString().contains("OMI_collider"));
    }

    @Test
    void startMarkersAreFoundByTheirNames() {
        model.nodes(
                "{'name': 'Player Start', 'translation': [1, 0, 0]}",
                "{'name': 'info_player_deathmatch.003', 'translation': [2, 0, 0]}",
                "{'name': 'EnemySpawn'}",
                "{'name': 'Starter motor'}",
                "{'translation': [3, 0, 0], 'extensions': {'OMI_spawn_point': {}}}");
        assertThat(model.read().notes().starts()).map(Vec3::x).containsExactly(1.0, 2.0, 3.0);
    }

    @Test
    void damagedPosesAndCollidersGivePlainMessages() {
        model.with("/meshes/1", "{'weights': [1]}")
                .with(
                        "/meshes/1/primitives/0",
                        "{'targets': [{'POSITION': " + model.repeated("VEC3", 36, 0, 4, 0) + "}]}")
                .with(
                        "/meshes/1/primitives/0/attributes",
                        "{'JOINTS_0': " + model.repeated("VEC4", 36, 0, 1, 0, 0) + ", 'WEIGHTS_0': "
                                + model.repeated("VEC4", 36, 0.5f, 0.5f, 0, 0) + "}")
                .with("", "{'skins': [{'joints': [2, 3]}]}")
                .with(
                        "/extensions/OMI_physics_shape",
                        "{'shapes': [{'type': 'convex', 'convex': {'mesh': 0}}, {'type': 'capsule', 'capsule': {'height': 2, 'radius': 0.5}}]}")
                .nodes(
                        "{'name': 'UCX_Floor', 'mesh': 1, 'skin': 0}",
                        "{'translation': [0, 1, 0], " + omi("'collider': {'shape': 0}") + "}",
                        "{" + omi("'collider': {'shape': 1}") + "}");
        Mutations.ofBinary(
                model.glb.build(), bytes -> LevelImporter.read(Path.of("a.glb"), bytes, ImportOptions.DEFAULT));
    }
}
