package dev.gipp.level.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.core.Text;
import dev.gipp.level.Transform;
import dev.gipp.level.assimp.AssimpReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;

/** A glTF's node tree, checked, with each node's transform in doubles. */
final class GltfNodes {
    static final int NONE = -1;

    private final GltfFile file;
    private final int[] parents;
    private final Map<Integer, Transform> transforms = new HashMap<>();

    GltfNodes(GltfFile file) {
        this.file = file;
        this.parents = findParents();
    }

    JsonNode get(int node) {
        return file.root().path("nodes").path(node);
    }

    /** The node that an index refers to, which must exist. */
    int at(JsonNode index) {
        file.entry("nodes", index);
        return index.asInt();
    }

    /** Or {@link #NONE} at the top. */
    int parentOf(int node) {
        return parents[node];
    }

    IntStream childrenOf(int node) {
        return get(node).path("children").valueStream().mapToInt(JsonNode::asInt);
    }

    /** The node, then those above it, from the nearest up. */
    IntStream upFrom(int node) {
        return IntStream.iterate(node, above -> above != NONE, this::parentOf);
    }

    /** The node, then all below it, in the file's order. */
    List<Integer> downFrom(int node) {
        List<Integer> found = new ArrayList<>();
        collect(node, found);
        return found;
    }

    private void collect(int node, List<Integer> found) {
        found.add(node);
        childrenOf(node).forEach(child -> collect(child, found));
    }

    /** The top nodes of the default scene. */
    List<Integer> roots() {
        JsonNode scenes = file.root().path("scenes");
        if (scenes.isEmpty()) {
            return IntStream.range(0, parents.length)
                    .filter(node -> parents[node] == NONE)
                    .boxed()
                    .toList();
        }
        JsonNode scene =
                file.root().has("scene") ? file.entry("scenes", file.root().path("scene")) : scenes.path(0);
        return scene.path("nodes").valueStream().map(this::at).distinct().toList();
    }

    String nameOf(int node) {
        JsonNode mesh =
                file.root().path("meshes").path(GltfFile.indexOf(get(node).path("mesh")));
        return Stream.of(get(node), mesh)
                .map(named -> named.path("name").asText(""))
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse("Node " + node);
    }

    Transform worldOf(int node) {
        Transform known = transforms.get(node);
        if (known == null) {
            known = parents[node] == NONE ? localOf(node) : localOf(node).then(worldOf(parents[node]));
            transforms.put(node, known);
        }
        return known;
    }

    Transform localOf(int index) {
        JsonNode node = get(index);
        if (node.has("matrix")) {
            return Transform.of(new Matrix4d().set(GltfFile.numbers(node, "matrix", new double[16])));
        }
        return compose(
                GltfFile.numbers(node, "translation", 0, 0, 0),
                GltfFile.numbers(node, "rotation", 0, 0, 0, 1),
                GltfFile.numbers(node, "scale", 1, 1, 1));
    }

    static Transform compose(double[] translation, double[] rotation, double[] scale) {
        Quaterniond turn = new Quaterniond(rotation[0], rotation[1], rotation[2], rotation[3]);
        return Transform.of(new Matrix4d()
                .translate(translation[0], translation[1], translation[2])
                .rotate(turn.lengthSquared() > 0 ? turn.normalize() : turn.identity())
                .scale(scale[0], scale[1], scale[2]));
    }

    private int[] findParents() {
        int[] found = new int[file.root().path("nodes").size()];
        Arrays.fill(found, NONE);
        for (int node = 0; node < found.length; node++) {
            for (JsonNode child : get(node).path("children")) {
                if (found[at(child)] != NONE) {
                    throw GltfFile.damaged(
                            "the node " + Text.quoted(nameOf(at(child))) + " has two parents or is in a cycle");
                }
                found[at(child)] = node;
            }
        }
        for (int node = 0; node < found.length; node++) {
            int depth = 0;
            for (int above = found[node]; above != NONE; above = found[above]) {
                if (above == node) {
                    throw GltfFile.damaged(
                            "the node " + Text.quoted(nameOf(node)) + " is in a cycle, as its own ancestor");
                }
                AssimpReader.requireDepth(++depth);
            }
        }
        return found;
    }
}
