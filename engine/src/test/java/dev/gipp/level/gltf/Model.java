package dev.gipp.level.gltf;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.importer.LevelImporter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A glTF that a test writes: a floor of 20 by 10 m to walk across, and whatever may be in the way. */
final class Model {
    private static final ObjectMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

    /** The mesh of a wall across the floor, 3 m high. */
    static final int WALL = 1;

    final GlbBuilder glb = new GlbBuilder();

    Model() {
        glb.addNode("Floor", mesh(new MeshBuilder("").box(-10, -1, -5, 10, 0, 5).build()));
        mesh(new MeshBuilder("").box(-0.25, 0, -5, 0.25, 3, 5).build());
    }

    static ObjectNode json(String text) {
        try {
            return (ObjectNode) JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Its triangles have three vertices each. */
    int mesh(Mesh mesh) {
        float[] positions = new float[9 * mesh.triangleCount()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = mesh.coordinate(mesh.vertex(i / 9, i / 3 % 3), i % 3);
        }
        int accessor = glb.addPositions(positions);
        return glb.add(
                "meshes",
                entry -> entry.putArray("primitives")
                        .addObject()
                        .putObject("attributes")
                        .put("POSITION", accessor));
    }

    /** An accessor that has the same values for each of so many elements. */
    int repeated(String type, int count, float... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * count * values.length).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, count * values.length).forEach(i -> bytes.putFloat(4 * i, values[i % values.length]));
        int view = glb.addView(bytes);
        return glb.add(
                "accessors",
                accessor -> GlbBuilder.describe(accessor, GlbBuilder.FLOAT, type, count)
                        .put("bufferView", view));
    }

    /** Nodes are numbered from 1, and those that are nobody's child go to the top of the scene. */
    Model nodes(String... nodes) {
        Stream.of(nodes).forEach(node -> glb.add("nodes", entry -> entry.setAll(json(node))));
        Set<Integer> children = glb.root()
                .path("nodes")
                .valueStream()
                .flatMap(node -> node.path("children").valueStream())
                .map(JsonNode::asInt)
                .collect(Collectors.toSet());
        ArrayNode top = glb.root().withArray("/scenes/0/nodes").removeAll();
        IntStream.range(0, glb.root().path("nodes").size())
                .filter(node -> !children.contains(node))
                .forEach(top::add);
        return this;
    }

    Model with(String pointer, String fields) {
        glb.root().withObject(pointer).setAll(json(fields));
        return this;
    }

    Level read() {
        return LevelImporter.read(Path.of("a.glb"), glb.build(), ImportOptions.DEFAULT);
    }

    Document document() {
        return Bakes.document(read());
    }

    static boolean isOpen(Document document) {
        return Bakes.length(document, new Vec3(-8, 0, 0), new Vec3(8, 0, 0)).isPresent();
    }

    boolean isOpen() {
        return isOpen(document());
    }
}
