package dev.gipp.level.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.core.Text;
import dev.gipp.level.Mesh;
import dev.gipp.level.Scene;
import dev.gipp.level.Transform;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads which nodes are colliders and which are triggers, from OMI's extensions, which Godot writes, and from Khronos's. */
final class GltfPhysics {
    private static final String OMI_BODY = "OMI_physics_body";
    private static final String OMI_SHAPE = "OMI_physics_shape";
    private static final String KHRONOS_BODY = "KHR_physics_rigid_bodies";
    private static final String KHRONOS_SHAPE = "KHR_implicit_shapes";
    static final List<String> EXTENSIONS = List.of(OMI_BODY, OMI_SHAPE, KHRONOS_BODY, KHRONOS_SHAPE);

    /** A collider's geometry, in its node's space. */
    sealed interface Geometry {}

    record Built(Mesh mesh) implements Geometry {}

    /** A mesh of the file, or its convex hull. */
    record OfMesh(int mesh, Transform placement, boolean convex) implements Geometry {}

    private final GltfFile file;
    private final GltfNodes nodes;
    private final Consumer<String> warnings;
    private final IdentityHashMap<JsonNode, Optional<Mesh>> built = new IdentityHashMap<>();

    /** The nodes that colliders belong to. */
    private final Set<Integer> bodies;

    GltfPhysics(GltfFile file, GltfNodes nodes, List<Integer> inScene, Consumer<String> warnings) {
        this.file = file;
        this.nodes = nodes;
        this.warnings = warnings;
        this.bodies = inScene.stream()
                .filter(this::isCollider)
                .map(this::bodyOfCollider)
                .collect(Collectors.toSet());
    }

    private JsonNode physicsOf(int node) {
        JsonNode extensions = nodes.get(node).path("extensions");
        return extensions.path(extensions.has(OMI_BODY) ? OMI_BODY : KHRONOS_BODY);
    }

    /** Godot 4.1 and 4.2 name the shape on its own node, and the kind of body on a node above. */
    private JsonNode earlyShapeOf(int node) {
        return nodes.get(node).path("extensions").path(OMI_SHAPE).path("shape");
    }

    private boolean isCollider(int node) {
        return physicsOf(node).has("collider") || (!earlyShapeOf(node).isMissingNode() && !isTrigger(node, Set.of()));
    }

    /** Whether the node is part of a trigger, and of no solid body inside that. */
    boolean isTrigger(int node) {
        return isTrigger(node, bodies);
    }

    private boolean isTrigger(int node, Set<Integer> solid) {
        return nodes.upFrom(node)
                .filter(above -> solid.contains(above) || physicsOf(above).isObject())
                .limit(1)
                .anyMatch(above -> !solid.contains(above)
                        && !physicsOf(above).has("collider")
                        && !physicsOf(above).has("motion")
                        && (physicsOf(above).has("trigger")
                                || physicsOf(above).path("type").asText().equals("trigger")));
    }

    /** The body that a collider is part of. A body with nothing to show is the collision of the mesh that it hangs from. */
    int bodyOfCollider(int collider) {
        int body = nodes.upFrom(collider)
                .filter(above ->
                        physicsOf(above).has("motion") || physicsOf(above).has("type"))
                .findFirst()
                .orElse(collider);
        int parent = nodes.parentOf(body);
        return parent != GltfNodes.NONE
                        && hasMesh(parent)
                        && !hasMesh(body)
                        && nodes.childrenOf(body).noneMatch(this::hasMesh)
                ? parent
                : body;
    }

    private boolean hasMesh(int node) {
        return nodes.get(node).has("mesh");
    }

    int bodyOfMesh(int node) {
        return nodes.upFrom(node).filter(bodies::contains).findFirst().orElse(Scene.NO_BODY);
    }

    /** Nothing if the node is no collider. */
    List<Geometry> colliderOf(int node) {
        if (!isCollider(node)) {
            return List.of();
        }
        JsonNode collider = physicsOf(node).path("collider");
        JsonNode geometry = collider.path("geometry");
        boolean convex = geometry.path("convexHull").asBoolean();
        if (geometry.has("mesh")) {
            return List.of(ofMesh(geometry, Transform.IDENTITY, convex));
        }
        if (geometry.has("node")) {
            return ofTree(nodes.at(geometry.path("node")), node, convex);
        }
        if (geometry.has("shape")) {
            return ofShape(node, KHRONOS_SHAPE, geometry.path("shape"));
        }
        JsonNode shape = collider.isMissingNode() ? earlyShapeOf(node) : collider.path("shape");
        // A collider with no shape of its own only gathers those below it.
        return GltfFile.indexOf(shape) < 0 ? List.of() : ofShape(node, OMI_SHAPE, shape);
    }

    private Geometry ofMesh(JsonNode owner, Transform placement, boolean convex) {
        file.entry("meshes", owner.path("mesh"));
        return new OfMesh(owner.path("mesh").asInt(), placement, convex);
    }

    /** The meshes of a node and of those below it. Another node than the collider's own is placed as its child would be. */
    private List<Geometry> ofTree(int top, int collider, boolean convex) {
        List<Geometry> parts = new ArrayList<>();
        for (int node : nodes.downFrom(top)) {
            if (hasMesh(node)) {
                int end = top == collider ? top : nodes.parentOf(top);
                Transform placement = nodes.upFrom(node)
                        .takeWhile(above -> above != end)
                        .mapToObj(nodes::localOf)
                        .reduce(Transform.IDENTITY, Transform::then);
                parts.add(ofMesh(nodes.get(node), placement, convex));
            }
        }
        return parts;
    }

    private List<Geometry> ofShape(int node, String extension, JsonNode index) {
        JsonNode shape =
                file.root().path("extensions").path(extension).path("shapes").path(GltfFile.indexOf(index));
        String type = shape.path("type").asText();
        JsonNode sizes = shape.has(type) ? shape.path(type) : shape;
        if (Set.of("trimesh", "convex", "hull").contains(type)) {
            return List.of(ofMesh(sizes, Transform.IDENTITY, !type.equals("trimesh")));
        }
        Optional<Mesh> mesh = built.computeIfAbsent(
                shape,
                unused -> ImplicitShapes.meshOf(
                        type,
                        sizes,
                        extension.equals(OMI_SHAPE) ? ImplicitShapes.Defaults.OMI : ImplicitShapes.Defaults.KHRONOS));
        if (mesh.isEmpty()) {
            warnings.accept("The collider " + Text.quoted(nodes.nameOf(node))
                    + " is missing from the map, because its shape in " + extension
                    + " is unknown, flat or endless. Give it a box or a mesh.");
        }
        return mesh.<Geometry>map(Built::new).stream().toList();
    }
}
