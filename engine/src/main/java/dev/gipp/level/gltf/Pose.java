package dev.gipp.level.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.core.Vec3;
import dev.gipp.level.Transform;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/**
 * A glTF mesh as a node bends it. Nodes with equal poses share their triangles.
 *
 * @param weights how far each morph target applies; none if all are 0
 * @param joints where each joint takes its vertices; none if they all move as one
 */
record Pose(int mesh, List<Double> weights, List<Transform> joints) {
    /** Joints whose matrices differ by less than this are in the pose in which they were bound. */
    private static final double SAME = 1e-5;

    /** A pose, and the transform that takes it into the world. */
    record Placed(Pose pose, Transform transform) {}

    static Pose plain(int mesh) {
        return new Pose(mesh, List.of(), List.of());
    }

    /** A skinned mesh is placed by its joints alone, whatever its own node's transform. */
    static Placed of(int index, GltfFile file, GltfNodes nodes, GltfAccessors accessors) {
        JsonNode node = nodes.get(index);
        int mesh = node.path("mesh").asInt();
        JsonNode weighted = node.has("weights") ? node : file.entry("meshes", node.path("mesh"));
        List<Double> given =
                weighted.path("weights").valueStream().map(JsonNode::asDouble).toList();
        List<Double> weights = given.stream().allMatch(weight -> weight == 0) ? List.of() : given;
        List<Transform> joints =
                node.has("skin") ? jointsOf(file.entry("skins", node.path("skin")), nodes, accessors) : List.of();
        if (joints.isEmpty() || joints.stream().allMatch(joint -> joint.isCloseTo(joints.get(0), SAME))) {
            return new Placed(
                    new Pose(mesh, weights, List.of()), joints.isEmpty() ? nodes.worldOf(index) : joints.get(0));
        }
        // Relative to one joint, the vertices keep their precision as floats, and a mirrored skeleton its facing.
        Transform base = joints.get(0).isInvertible() ? joints.get(0) : Transform.IDENTITY;
        return new Placed(
                new Pose(
                        mesh,
                        weights,
                        joints.stream().map(joint -> joint.then(base.inverse())).toList()),
                base);
    }

    private static List<Transform> jointsOf(JsonNode skin, GltfNodes nodes, GltfAccessors accessors) {
        List<Transform> joints = skin.path("joints")
                .valueStream()
                .map(joint -> nodes.worldOf(nodes.at(joint)))
                .toList();
        if (!skin.has("inverseBindMatrices")) {
            return joints;
        }
        float[] unbinding = accessors.floats(skin.path("inverseBindMatrices"), GltfAccessors.MATRIX);
        if (unbinding.length < GltfAccessors.MATRIX * joints.size()) {
            throw GltfFile.damaged("a skin has fewer bind matrices than joints");
        }
        return IntStream.range(0, joints.size())
                .mapToObj(i -> Transform.of(new Matrix4d().set(unbinding, GltfAccessors.MATRIX * i))
                        .then(joints.get(i)))
                .toList();
    }

    boolean isPlain() {
        return weights.isEmpty() && joints.isEmpty();
    }

    /** Moves a primitive's vertices in place: first by the morph targets, then by the joints. */
    void apply(JsonNode primitive, float[] positions, GltfAccessors accessors) {
        for (int target = 0; target < weights.size(); target++) {
            JsonNode offsets = primitive.path("targets").path(target).path("POSITION");
            if (weights.get(target) != 0 && !offsets.isMissingNode()) {
                float[] shifts = forEachVertex(offsets, 3, positions, accessors);
                for (int i = 0; i < positions.length; i++) {
                    positions[i] += (float) (weights.get(target) * shifts[i]);
                }
            }
        }
        if (!joints.isEmpty()) {
            skin(primitive.path("attributes"), positions, accessors);
        }
    }

    private void skin(JsonNode attributes, float[] positions, GltfAccessors accessors) {
        Vec3[] sums = new Vec3[positions.length / 3];
        double[] totals = new double[sums.length];
        Arrays.fill(sums, Vec3.ZERO);
        for (int set = 0; attributes.has("JOINTS_" + set); set++) {
            float[] pulling = forEachVertex(attributes.path("JOINTS_" + set), 4, positions, accessors);
            float[] pulls = forEachVertex(attributes.path("WEIGHTS_" + set), 4, positions, accessors);
            for (int i = 0; i < pulls.length; i++) {
                int vertex = i / 4;
                if (pulls[i] > 0) {
                    if (!(pulling[i] >= 0 && pulling[i] < joints.size())) {
                        throw GltfFile.damaged("a vertex refers to a joint that does not exist");
                    }
                    Vec3 bound = new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
                    sums[vertex] = sums[vertex].plus(
                            joints.get((int) pulling[i]).apply(bound).times(pulls[i]));
                    totals[vertex] += pulls[i];
                }
            }
        }
        for (int vertex = 0; vertex < sums.length; vertex++) {
            if (totals[vertex] > 0) {
                positions[3 * vertex] = (float) (sums[vertex].x() / totals[vertex]);
                positions[3 * vertex + 1] = (float) (sums[vertex].y() / totals[vertex]);
                positions[3 * vertex + 2] = (float) (sums[vertex].z() / totals[vertex]);
            }
        }
    }

    private static float[] forEachVertex(JsonNode accessor, int width, float[] positions, GltfAccessors accessors) {
        float[] values = accessors.floats(accessor, width);
        if (values.length / width != positions.length / 3) {
            throw GltfFile.damaged("a mesh's pose has another number of vertices than the mesh");
        }
        return values;
    }
}
