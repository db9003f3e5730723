package dev.gipp.export;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.Surface;
import dev.gipp.mesh.Triangle;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Writes a navmesh as Wavefront OBJ: one object of welded, up-facing triangles, without costs or links. */
public final class ObjWriter {
    private ObjWriter() {}

    public static void write(NavMesh mesh, Path file) {
        Surface surface = MeshExports.surface(mesh, file);
        AtomicFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            text.write("# GIPP Studio navmesh: metres, Y up, right-handed\no Navmesh\n");
            for (Vec3 vertex : surface.vertices()) {
                text.write("v " + Numbers.plain(vertex.x()) + " " + Numbers.plain(vertex.y()) + " "
                        + Numbers.plain(vertex.z()) + "\n");
            }
            for (Triangle face : surface.triangles()) {
                text.write("f " + (face.a() + 1) + " " + (face.b() + 1) + " " + (face.c() + 1) + "\n");
            }
            text.flush();
        });
    }
}
