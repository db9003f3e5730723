package dev.gipp.level.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Parallel;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.level.ConvexHull;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.Scene;
import dev.gipp.level.Transform;
import dev.gipp.level.assimp.AssimpReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Places a glTF's meshes and colliders, in doubles and with GPU instances, neither of which Assimp offers. */
public final class GltfReader {
    private static final int MAX_OBJECTS = 2_000_000;

    private final GltfFile file;
    private final GltfAccessors accessors;
    private final GltfMeshes meshes;
    private final GltfNodes nodes;
    private final GltfPhysics physics;
    private final List<Integer> inScene;
    private final Set<String> warnings;
    private final Set<Pose> poses = new LinkedHashSet<>();
    private final Map<Mesh, Mesh> hulls = new ConcurrentHashMap<>();

    /** Each object waits for the meshes, which are read in one go once the limits are known to hold. */
    private final List<Function<Map<Pose, Mesh>, Scene.Node>> waiting = new ArrayList<>();

    /** The names of each node and of those above it, which its children share. */
    private final Map<Integer, List<String>> groups = new HashMap<>();

    private long triangles;

    private GltfReader(GltfFile file) {
        this.file = file;
        this.warnings = new LinkedHashSet<>(GltfExtensions.warnings(file));
        this.accessors = new GltfAccessors(file);
        this.meshes = new GltfMeshes(file, accessors);
        this.nodes = new GltfNodes(file);
        this.inScene = nodes.roots().stream()
                .flatMap(root -> nodes.downFrom(root).stream())
                .distinct()
                .toList();
        this.physics = new GltfPhysics(file, nodes, inScene, warnings::add);
    }

    public static Scene read(Path path, byte[] bytes) {
        return new GltfReader(new GltfFile(path, bytes)).scene();
    }

    private Scene scene() {
        inScene.stream().filter(node -> nodes.get(node).has("mesh")).forEach(this::placeMesh);
        inScene.forEach(node -> physics.colliderOf(node).forEach(geometry -> placeCollider(node, geometry)));
        List<Vec3> starts = inScene.stream()
                .filter(node -> (Scene.namesAStart(nodes.nameOf(node))
                                && !nodes.get(node).has("mesh"))
                        || extensionsOf(node).has(GltfExtensions.SPAWN_POINT))
                .map(node -> nodes.worldOf(node).apply(Vec3.ZERO))
                .toList();
        Map<Pose, Mesh> read = meshes.read(List.copyOf(poses));
        return new Scene(Parallel.map(waiting, object -> object.apply(read)), starts, List.copyOf(warnings));
    }

    private JsonNode extensionsOf(int node) {
        return nodes.get(node).path("extensions");
    }

    private List<String> groupsOf(int node) {
        int parent = nodes.parentOf(node);
        if (parent == GltfNodes.NONE) {
            return List.of();
        }
        List<String> known = groups.get(parent);
        if (known == null) {
            known = AssimpReader.nested(
                    groupsOf(parent), nodes.get(parent).path("name").asText(""));
            groups.put(parent, known);
        }
        return known;
    }

    private void placeMesh(int node) {
        long each = meshes.triangleCount(file.entry("meshes", nodes.get(node).path("mesh")));
        if (each == 0) {
            return;
        }
        JsonNode attributes = extensionsOf(node).path(GltfExtensions.INSTANCING).path("attributes");
        int count = attributes.valueStream().mapToInt(accessors::count).min().orElse(1);
        requireRoom(each, count);
        Pose.Placed placed = Pose.of(node, file, nodes, accessors);
        String name = nodes.nameOf(node);
        if (meshes.cannotApply(placed.pose())) {
            warnings.add("The pose of " + Text.quoted(name) + " is not applied, because " + GltfMeshes.DRACO
                    + " hides its vertices. Export it without Draco, or apply the pose first.");
        }
        poses.add(placed.pose());
        boolean hidden = nodes.upFrom(node)
                .anyMatch(above -> !extensionsOf(above)
                        .path(GltfExtensions.VISIBILITY)
                        .path("visible")
                        .asBoolean(true));
        Scene.Use use = physics.isTrigger(node) ? Scene.Use.TRIGGER : hidden ? Scene.Use.HIDDEN : Scene.Use.SHOWN;
        boolean skinned = nodes.get(node).has("skin");
        List<String> above = groupsOf(node);
        Transform local = nodes.localOf(node);
        int body = physics.bodyOfMesh(node);
        IntFunction<double[]> translations = instanceValues(attributes.path("TRANSLATION"), 0, 0, 0);
        IntFunction<double[]> rotations = instanceValues(attributes.path("ROTATION"), 0, 0, 0, 1);
        IntFunction<double[]> scales = instanceValues(attributes.path("SCALE"), 1, 1, 1);
        for (int i = 0; i < count; i++) {
            Transform transform = GltfNodes.compose(translations.apply(i), rotations.apply(i), scales.apply(i))
                    .then(placed.transform());
            waiting.add(read -> {
                LevelObject object = new LevelObject(name, above, decoded(read, placed.pose(), name), transform);
                return new Scene.Node(skinned ? object.with(LevelObject.Trait.SKINNED) : object, local, use, body);
            });
        }
    }

    private void placeCollider(int node, GltfPhysics.Geometry geometry) {
        String name = nodes.nameOf(node);
        if (geometry instanceof GltfPhysics.OfMesh part) {
            long count = meshes.triangleCount(file.root().path("meshes").path(part.mesh()));
            if (count > 0) {
                Pose pose = Pose.plain(part.mesh());
                poses.add(pose);
                placeCollider(
                        node,
                        count,
                        part.placement(),
                        read -> part.convex()
                                ? hulls.computeIfAbsent(decoded(read, pose, name), ConvexHull::of)
                                : decoded(read, pose, name));
            }
        } else {
            Mesh mesh = ((GltfPhysics.Built) geometry).mesh();
            placeCollider(node, mesh.triangleCount(), Transform.IDENTITY, read -> mesh);
        }
    }

    private void placeCollider(
            int node, long triangleCount, Transform placement, Function<Map<Pose, Mesh>, Mesh> mesh) {
        requireRoom(triangleCount, 1);
        // A node may hold both a mesh and a collider, and a pattern must be able to tell them apart.
        String name = nodes.nameOf(node) + (nodes.get(node).has("mesh") ? " (collider)" : "");
        List<String> above = groupsOf(node);
        Transform transform = placement.then(nodes.worldOf(node));
        int body = physics.bodyOfCollider(node);
        waiting.add(read -> new Scene.Node(
                new LevelObject(name, above, mesh.apply(read), transform).with(LevelObject.Trait.COLLIDER),
                transform,
                Scene.Use.SHOWN,
                body));
    }

    private static Mesh decoded(Map<Pose, Mesh> read, Pose pose, String name) {
        Mesh mesh = read.get(pose);
        if (mesh == null) {
            throw GltfFile.damaged("the mesh of " + Text.quoted(name) + " cannot be decoded");
        }
        return mesh;
    }

    private void requireRoom(long trianglesOfEach, int count) {
        Level.requireTriangleLimit(trianglesOfEach);
        triangles += trianglesOfEach * count;
        Level.requireTriangleLimit(triangles);
        if (waiting.size() + count > MAX_OBJECTS) {
            throw new InputException("The level has more than " + Numbers.grouped(MAX_OBJECTS)
                    + " objects, which is the limit. Export it without grass and other small instances.");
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
}
