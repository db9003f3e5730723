package dev.gipp.export;

import dev.gipp.core.Vec3;
import dev.gipp.level.gltf.GlbBuilder;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.Surface;
import java.nio.FloatBuffer;
import java.nio.file.Path;

/** Writes a navmesh as binary glTF: one primitive of welded, up-facing triangles, without costs or links. */
public final class GlbWriter {
    private GlbWriter() {}

    public static void write(NavMesh mesh, Path file) {
        Surface surface = MeshExports.surface(mesh, file);
        FloatBuffer coordinates = FloatBuffer.allocate(3 * surface.vertices().size());
        for (Vec3 vertex : surface.vertices()) {
            coordinates.put((float) vertex.x()).put((float) vertex.y()).put((float) vertex.z());
        }
        GlbBuilder glb = new GlbBuilder();
        int positions = glb.addPositions(coordinates.array());
        int indices = glb.addIndices(surface.triangles().stream()
                .flatMap(triangle -> triangle.corners().stream())
                .mapToInt(Integer::intValue)
                .toArray());
        glb.addNode(
                "Navmesh",
                glb.add(
                        "meshes",
                        entry -> entry.put("name", "Navmesh")
                                .putArray("primitives")
                                .addObject()
                                .put("indices", indices)
                                .putObject("attributes")
                                .put("POSITION", positions)));
        AtomicFile.write(file, out -> out.write(glb.build()));
    }
}
