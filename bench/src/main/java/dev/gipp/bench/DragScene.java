package dev.gipp.bench;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Scatter;
import dev.gipp.document.Backend;
import dev.gipp.document.Scenario;
import dev.gipp.document.Source;
import dev.gipp.document.file.ProjectFile;
import dev.gipp.document.file.Workspace;
import dev.gipp.field.Targets;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import dev.gipp.level.gltf.GlbBuilder;
import dev.gipp.navmap.travel.Moves;
import dev.gipp.pipeline.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A project for timing drags: a level with a 1 m box of its own added, a goal in its largest open space, and agents. */
final class DragScene {
    private DragScene() {}

    static Path write(Path level, Path folder, int agents, boolean keepsPlayable, Moves moves) throws IOException {
        Workspace plain = Workspace.open(level);
        Path file = folder.resolve("drag.gipp");
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            List<Vec3> places = Scatter.overLargestIsland(pipeline.graph(plain.document()), 2 + agents, new Random(1));
            Vec3 box = places.get(1 + agents);
            List<LevelObject> objects = Lists.plus(
                    ((Source.Geometry) plain.source()).level().objects(),
                    new LevelObject(
                            "Box",
                            new MeshBuilder("Plain")
                                    .box(-0.5, 0, -0.5, 0.5, 1, 0.5)
                                    .build(),
                            Transform.translation(box)));
            Path merged = Files.write(folder.resolve("drag.glb"), glbOf(objects));
            ProjectFile.write(
                    plain.project()
                            .withLevel(merged)
                            .withSettings(plain.project()
                                    .settings()
                                    .withAgent(agent -> agent.withMoves(moves))
                                    .withKeepReachable(places.subList(0, keepsPlayable ? 1 : 0)))
                            .withScenario(Scenario.EMPTY
                                    .withTargets(Targets.of(places.subList(0, 1)))
                                    .withAgents(places.subList(1, 1 + agents))),
                    file);
        }
        return file;
    }

    private static byte[] glbOf(List<LevelObject> objects) {
        GlbBuilder glb = new GlbBuilder();
        for (LevelObject object : objects) {
            Mesh mesh = object.transform().mirrors() ? object.mesh().flipped() : object.mesh();
            float[] positions = new float[3 * mesh.vertexCount()];
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                Vec3 point = object.transform().apply(mesh.position(vertex));
                positions[3 * vertex] = (float) point.x();
                positions[3 * vertex + 1] = (float) point.y();
                positions[3 * vertex + 2] = (float) point.z();
            }
            int[] corners = IntStream.range(0, 3 * mesh.triangleCount())
                    .map(i -> mesh.vertex(i / 3, i % 3))
                    .toArray();
            glb.addNode(
                    object.name(),
                    glb.add(
                            "meshes",
                            entry -> entry.putArray("primitives")
                                    .addObject()
                                    .put("indices", glb.addIndices(corners))
                                    .putObject("attributes")
                                    .put("POSITION", glb.addPositions(positions))));
        }
        return glb.build();
    }
}
