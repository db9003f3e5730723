package dev.gipp.level.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import dev.gipp.level.Material;
import dev.gipp.level.Mesh;
import dev.gipp.level.assimp.AssimpReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Gets a glTF's meshes from Assimp. Assimp misreads quantised data, cannot expand meshopt, and fails over textures,
 * so it is shown a checked copy that holds plain positions, texture places and indices, or Draco data, and nothing else.
 */
final class GltfMeshes {
    static final String DRACO = "KHR_draco_mesh_compression";

    private static final int TRIANGLES = 4;
    private static final int TRIANGLE_FAN = 6;

    private final GltfFile file;
    private final GltfAccessors accessors;
    private final GlbBuilder copy = new GlbBuilder();
    private final Map<Positions, Integer> copiedPositions = new HashMap<>();

    private record Positions(int accessor, Pose pose, JsonNode targets) {}

    GltfMeshes(GltfFile file, GltfAccessors accessors) {
        this.file = file;
        this.accessors = accessors;
    }

    /** Known from the JSON alone, so that a level over the limit is refused before its data is read. */
    long triangleCount(JsonNode mesh) {
        return surfacesOf(mesh).stream().mapToLong(this::trianglesOf).sum();
    }

    private List<JsonNode> surfacesOf(JsonNode mesh) {
        return mesh.path("primitives")
                .valueStream()
                .filter(primitive -> trianglesOf(primitive) > 0)
                .toList();
    }

    private int trianglesOf(JsonNode primitive) {
        int mode = GltfFile.natural(primitive, "mode", TRIANGLES);
        JsonNode positions = primitive.path("attributes").path("POSITION");
        if (mode < TRIANGLES || mode > TRIANGLE_FAN || positions.isMissingNode()) {
            return 0;
        }
        int corners = accessors.count(primitive.has("indices") ? primitive.path("indices") : positions);
        return mode == TRIANGLES ? corners / 3 : Math.max(0, corners - 2);
    }

    /** Whether Draco hides the vertices that a pose would move. */
    boolean cannotApply(Pose pose) {
        return !pose.isPlain()
                && surfacesOf(meshOf(pose)).stream()
                        .anyMatch(primitive -> primitive.path("extensions").has(DRACO));
    }

    private JsonNode meshOf(Pose pose) {
        return file.root().path("meshes").path(pose.mesh());
    }

    /** The meshes in these poses, each of which has triangles. */
    Map<Pose, Mesh> read(List<Pose> poses) {
        if (poses.isEmpty()) {
            return Map.of();
        }
        // The copy names each material by its number, which so comes back with the triangles.
        Map<String, Material> materials = new HashMap<>();
        for (JsonNode material : file.root().path("materials")) {
            String number = Integer.toString(materials.size());
            materials.put(number, materialOf(material, number));
            copy.add("materials", entry -> entry.put("name", number));
        }
        for (int i = 0; i < poses.size(); i++) {
            Pose pose = poses.get(i);
            int copied = copy.add(
                    "meshes",
                    entry -> surfacesOf(meshOf(pose))
                            .forEach(primitive -> copyPrimitive(
                                    pose,
                                    primitive,
                                    entry.withArrayProperty("primitives").addObject())));
            copy.addNode(Integer.toString(i), copied);
        }
        return AssimpReader.read(copy.build(), "glb").objects().stream()
                .collect(Collectors.toMap(
                        object -> poses.get(Integer.parseInt(object.name())),
                        object -> object.mesh()
                                .withMaterials(numbered -> materials.getOrDefault(numbered.name(), numbered))));
    }

    /** One with no name gets its number, so that a pattern can pick it out. */
    private Material materialOf(JsonNode material, String number) {
        String name = material.path("name").asText("");
        return new Material(
                name.isEmpty() ? "Material " + number : name,
                material.path("doubleSided").asBoolean(),
                switch (material.path("alphaMode").asText()) {
                    case "MASK" -> Material.Opacity.CUT_OUT;
                    case "BLEND" -> Material.Opacity.TRANSLUCENT;
                    default -> Material.Opacity.OPAQUE;
                },
                GltfLooks.of(file, material));
    }

    private void copyPrimitive(Pose pose, JsonNode primitive, ObjectNode target) {
        target.put("mode", GltfFile.natural(primitive, "mode", TRIANGLES));
        if (file.root().path("materials").has(GltfFile.indexOf(primitive.path("material")))) {
            target.put("material", primitive.path("material").asInt());
        }
        JsonNode positions = primitive.path("attributes").path("POSITION");
        JsonNode draco = primitive.path("extensions").path(DRACO);
        if (draco.isObject()) {
            copyDraco(primitive, draco, target);
            return;
        }
        int vertices = accessors.count(positions);
        target.putObject("attributes")
                .put(
                        "POSITION",
                        copiedPositions.computeIfAbsent(
                                new Positions(
                                        positions.asInt(),
                                        pose.isPlain() ? Pose.plain(0) : pose,
                                        primitive.path("targets")),
                                unused -> copyPositions(pose, primitive)));
        GltfLooks.uvsOf(primitive, materialOf(primitive), accessors, vertices)
                .ifPresent(uvs -> target.withObjectProperty("attributes").put("TEXCOORD_0", copy.addUvs(uvs)));
        if (primitive.has("indices")) {
            int[] indices = accessors.integers(primitive.path("indices"));
            if (Arrays.stream(indices).anyMatch(index -> index < 0 || index >= vertices)) {
                throw GltfFile.damaged("a triangle refers to a vertex that does not exist");
            }
            target.put("indices", copy.addIndices(indices));
        }
    }

    private JsonNode materialOf(JsonNode primitive) {
        return file.root().path("materials").path(GltfFile.indexOf(primitive.path("material")));
    }

    private int copyPositions(Pose pose, JsonNode primitive) {
        float[] positions = accessors.floats(primitive.path("attributes").path("POSITION"), 3);
        pose.apply(primitive, positions, accessors);
        for (float coordinate : positions) {
            if (!Float.isFinite(coordinate)) {
                throw new InputException(
                        "The mesh " + Text.quoted(meshOf(pose).path("name").asText("number " + pose.mesh()))
                                + " has vertices that are NaN or infinite. Repair or delete it, and export again.");
            }
        }
        return copy.addPositions(positions);
    }

    private void copyDraco(JsonNode primitive, JsonNode draco, ObjectNode target) {
        JsonNode positions = primitive.path("attributes").path("POSITION");
        if (file.entry("accessors", positions).path("componentType").asInt() != GlbBuilder.FLOAT) {
            throw new InputException("It has positions that are both quantised and Draco-compressed, which cannot be"
                    + " read. Export it with only one of the two.");
        }
        copy.root().putArray("extensionsUsed").add(DRACO);
        target.putObject("attributes")
                .put("POSITION", placeholder(GlbBuilder.FLOAT, "VEC3", accessors.count(positions)));
        target.put("indices", placeholder(GlbBuilder.UNSIGNED_INT, "SCALAR", 3 * trianglesOf(primitive)));
        target.putObject("extensions")
                .putObject(DRACO)
                .put("bufferView", copy.addView(file.bytesOf(file.entry("bufferViews", draco.path("bufferView")))))
                .putObject("attributes")
                .put("POSITION", GltfFile.natural(draco.path("attributes"), "POSITION", -1));
        String uvs = GltfLooks.attributeOf(materialOf(primitive));
        if (GltfFile.indexOf(draco.path("attributes").path(uvs)) >= 0
                && file.root()
                                .path("accessors")
                                .path(GltfFile.indexOf(
                                        primitive.path("attributes").path(uvs)))
                                .path("componentType")
                                .asInt()
                        == GlbBuilder.FLOAT) {
            target.withObjectProperty("attributes")
                    .put("TEXCOORD_0", placeholder(GlbBuilder.FLOAT, "VEC2", accessors.count(positions)));
            target.withObject("/extensions/" + DRACO + "/attributes")
                    .put("TEXCOORD_0", draco.path("attributes").path(uvs).asInt());
        }
    }

    private int placeholder(int componentType, String type, int count) {
        return copy.add("accessors", accessor -> GlbBuilder.describe(accessor, componentType, type, count));
    }
}
