package dev.gipp.level;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Parallel;
import dev.gipp.core.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;

/** Walks a glTF's node tree, in doubles and with GPU instances, neither of which Assimp offers. */
final class GltfReader {
    private static final String INSTANCING = "EXT_mesh_gpu_instancing";
    private static final int MAX_OBJECTS = 2_000_000;

    /** Required extensions that are read here, or that only concern a level's looks and behaviour. */
    private static final Predicate<String> HARMLESS = Pattern.compile(
                    "(?i)" + GltfMeshes.DRACO + "|" + INSTANCING + "|" + String.join("|", Meshopt.EXTENSIONS)
                            + "|KHR_mesh_quantization|textur|material|image|light|technique|animation|audio|physics"
                            + "|collision|shapes|xmp|metadata|features|interactivity|KHR_node_")
            .asPredicate();

    private record Placement(String name, List<String> groups, int mesh, Transform transform) {}

    private final GltfFile file;
    private final GltfAccessors accessors;
    private final GltfMeshes meshes;
    private final List<Placement> placements = new ArrayList<>();
    private long triangles;

    private GltfReader(GltfFile file) {
        this.file = file;
        this.accessors = new GltfAccessors(file);
        this.meshes = new GltfMeshes(file, accessors);
    }

    static List<LevelObject> read(Path path, byte[] bytes) {
        return new GltfReader(new GltfFile(path, bytes)).objects();
    }

    private List<LevelObject> objects() {
        for (JsonNode extension : file.root().path("extensionsRequired")) {
            if (!HARMLESS.test(extension.asText())) {
                throw new InputException("It needs the glTF extension " + Text.quoted(extension.asText())
                        + ", which is not supported. Export it without that extension.");
            }
        }
        roots().forEach(root -> visit(root, Transform.IDENTITY, List.of()));
        if (placements.isEmpty()) {
            return List.of();
        }
        Map<Integer, Mesh> read =
                meshes.read(placements.stream().map(Placement::mesh).distinct().toList());
        return Parallel.map(placements, placement -> {
            Mesh mesh = read.get(placement.mesh());
            if (mesh == null) {
                throw GltfFile.damaged("the mesh of " + Text.quoted(placement.name()) + " cannot be decoded");
            }
            return new LevelObject(placement.name(), placement.groups(), mesh, placement.transform());
        });
    }

    /** The top nodes of the default scene, once the nodes are known to form trees. */
    private List<JsonNode> roots() {
        int[] parents = parents();
        JsonNode scenes = file.root().path("scenes");
        if (scenes.isEmpty()) {
            return IntStream.range(0, parents.length)
                    .filter(node -> parents[node] < 0)
                    .<JsonNode>mapToObj(JsonNodeFactory.instance::numberNode)
                    .toList();
        }
        JsonNode scene =
                file.root().has("scene") ? file.entry("scenes", file.root().path("scene")) : scenes.path(0);
        return scene.path("nodes").valueStream().distinct().toList();
    }

    private int[] parents() {
        JsonNode nodes = file.root().path("nodes");
        int[] parents = new int[nodes.size()];
        Arrays.fill(parents, -1);
        for (int node = 0; node < parents.length; node++) {
            for (JsonNode child : nodes.path(node).path("children")) {
                String name = nameOf(file.entry("nodes", child), child.asInt());
                if (parents[child.asInt()] >= 0) {
                    throw GltfFile.damaged("the node " + Text.quoted(name) + " has two parents or is in a cycle");
                }
                parents[child.asInt()] = node;
            }
        }
        for (int node = 0; node < parents.length; node++) {
            int depth = 0;
            for (int above = parents[node]; above >= 0; above = parents[above]) {
                if (above == node) {
                    throw GltfFile.damaged("the node " + Text.quoted(nameOf(nodes.path(node), node))
                            + " is in a cycle, as its own ancestor");
                }
                AssimpReader.requireDepth(++depth);
            }
        }
        return parents;
    }

    private void visit(JsonNode index, Transform parent, List<String> groups) {
        JsonNode node = file.entry("nodes", index);
        Transform transform = transformOf(node).then(parent);
        if (node.has("mesh")) {
            place(node, nameOf(node, index.asInt()), groups, transform);
        }
        List<String> inner = AssimpReader.nested(groups, node.path("name").asText(""));
        node.path("children").forEach(child -> visit(child, transform, inner));
    }

    private String nameOf(JsonNode node, int index) {
        JsonNode mesh = file.root().path("meshes").path(GltfFile.indexOf(node.path("mesh")));
        return Stream.of(node, mesh)
                .map(named -> named.path("name").asText(""))
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse("Node " + index);
    }

    private void place(JsonNode node, String name, List<String> groups, Transform transform) {
        long each = meshes.triangleCount(file.entry("meshes", node.path("mesh")));
        if (each == 0) {
            return;
        }
        JsonNode attributes = node.path("extensions").path(INSTANCING).path("attributes");
        int count = attributes.valueStream().mapToInt(accessors::count).min().orElse(1);
        Level.requireTriangleLimit(each);
        triangles += each * count;
        Level.requireTriangleLimit(triangles);
        if (placements.size() + count > MAX_OBJECTS) {
            throw new InputException("The level has more than " + Numbers.grouped(MAX_OBJECTS)
                    + " objects, which is the limit. Export it without grass and other small instances.");
        }
        IntFunction<double[]> translations = instanceValues(attributes.path("TRANSLATION"), 0, 0, 0);
        IntFunction<double[]> rotations = instanceValues(attributes.path("ROTATION"), 0, 0, 0, 1);
        IntFunction<double[]> scales = instanceValues(attributes.path("SCALE"), 1, 1, 1);
        for (int i = 0; i < count; i++) {
            Transform instance = compose(translations.apply(i), rotations.apply(i), scales.apply(i));
            placements.add(new Placement(name, groups, node.path("mesh").asInt(), instance.then(transform)));
        }
    }

    private IntFunction<double[]> instanceValues(JsonNode accessor, double... fallback) {
        if (accessor.isMissingNode()) {
            return instance -> fallback;
        }
        int width = fallback.length;
        float[] values = accessors.floats(accessor, width);
        return instance -> IntStream.range(0, width)
                .mapToDouble(i -> values[instance * width + i])
                .toArray();
    }

    private static Transform transformOf(JsonNode node) {
        if (node.has("matrix")) {
            return Transform.of(new Matrix4d().set(numbers(node, "matrix", new double[16])));
        }
        return compose(
                numbers(node, "translation", 0, 0, 0),
                numbers(node, "rotation", 0, 0, 0, 1),
                numbers(node, "scale", 1, 1, 1));
    }

    private static double[] numbers(JsonNode node, String key, double... fallback) {
        if (!node.has(key)) {
            return fallback;
        }
        double[] values = node.path(key)
                .valueStream()
                .filter(JsonNode::isNumber)
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        if (values.length != fallback.length) {
            throw GltfFile.damaged("a node's " + key + " is not " + fallback.length + " numbers");
        }
        return values;
    }

    private static Transform compose(double[] translation, double[] rotation, double[] scale) {
        Quaterniond turn = new Quaterniond(rotation[0], rotation[1], rotation[2], rotation[3]);
        return Transform.of(new Matrix4d()
                .translate(translation[0], translation[1], translation[2])
                .rotate(turn.lengthSquared() > 0 ? turn.normalize() : turn.identity())
                .scale(scale[0], scale[1], scale[2]));
    }
}
