package dev.gipp.render;

import dev.gipp.core.Cancellation;
import dev.gipp.core.IntList;
import dev.gipp.core.Vec3;
import dev.gipp.gl.GlBuffer;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.opengl.GL33C;

/** A level's triangles on the device. Each mesh goes there once, and is drawn with all its instances in one call. */
final class DeviceLevel {
    /** Three rows of a transform, then the object's number and whether it is mirrored. */
    private static final int INSTANCE_WORDS = 16;

    private record DeviceMesh(GlBuffer positions, GlBuffer corners, Vec3 anchor) {}

    private record Batch(DeviceMesh mesh, int corners, int first, int count) {}

    private final int vertexArray = GL33C.glGenVertexArrays();
    private final GlBuffer instances = new GlBuffer();
    private final Map<Mesh, DeviceMesh> meshes = new HashMap<>();
    private final List<Batch> batches = new ArrayList<>();
    private List<LevelObject> objects = List.of();
    private Vec3 origin = Vec3.ZERO;
    private boolean isUploaded;

    /** Positions become relative to the origin, so that floats hold a level far out. */
    void update(List<LevelObject> current, Vec3 currentOrigin) {
        if (isUploaded && current.equals(objects) && currentOrigin.equals(origin)) {
            return;
        }
        // Until the upload has succeeded.
        isUploaded = false;
        objects = current;
        origin = currentOrigin;
        Map<Mesh, IntList> byMesh = new LinkedHashMap<>();
        for (int i = 0; i < objects.size(); i++) {
            byMesh.computeIfAbsent(objects.get(i).mesh(), unused -> new IntList())
                    .add(i);
        }
        meshes.forEach((mesh, uploaded) -> {
            if (!byMesh.containsKey(mesh)) {
                uploaded.positions.delete();
                uploaded.corners.delete();
            }
        });
        meshes.keySet().retainAll(byMesh.keySet());
        IntList words = new IntList();
        batches.clear();
        byMesh.forEach((mesh, indices) -> {
            DeviceMesh uploaded = meshes.computeIfAbsent(mesh, DeviceLevel::upload);
            batches.add(new Batch(uploaded, 3 * mesh.triangleCount(), words.size() / INSTANCE_WORDS, indices.size()));
            for (int index : indices.toArray()) {
                addInstance(index, uploaded.anchor, words);
            }
        });
        instances.upload(words.toArray());
        isUploaded = true;
    }

    private void addInstance(int index, Vec3 anchor, IntList words) {
        Transform placed = Transform.translation(anchor)
                .then(objects.get(index).transform())
                .then(Transform.translation(origin.times(-1)));
        for (int entry = 0; entry < 12; entry++) {
            words.add(Float.floatToRawIntBits((float) placed.get(entry / 4, entry % 4)));
        }
        for (float value : new float[] {index + 1f, placed.mirrors() ? 1 : 0, 0, 0}) {
            words.add(Float.floatToRawIntBits(value));
        }
    }

    private static DeviceMesh upload(Mesh mesh) {
        Vec3 anchor = mesh.anchor();
        double[] shift = {anchor.x(), anchor.y(), anchor.z()};
        int[] positions = new int[3 * mesh.vertexCount()];
        Arrays.setAll(positions, i -> Float.floatToRawIntBits((float) (mesh.coordinate(i / 3, i % 3) - shift[i % 3])));
        int[] corners = new int[3 * mesh.triangleCount()];
        Arrays.setAll(corners, i -> mesh.vertex(i / 3, i % 3));
        return new DeviceMesh(new GlBuffer().upload(positions), new GlBuffer().upload(corners), anchor);
    }

    void draw() {
        GL33C.glBindVertexArray(vertexArray);
        GL33C.glEnableVertexAttribArray(0);
        for (Batch batch : batches) {
            Cancellation.check();
            pointAtInstance(batch.first);
            batch.mesh.positions.bind(GL33C.GL_ARRAY_BUFFER);
            GL33C.glVertexAttribPointer(0, 3, GL33C.GL_FLOAT, false, 0, 0);
            batch.mesh.corners.bind(GL33C.GL_ELEMENT_ARRAY_BUFFER);
            GL33C.glDrawElementsInstanced(GL33C.GL_TRIANGLES, batch.corners, GL33C.GL_UNSIGNED_INT, 0, batch.count);
        }
    }

    /** OpenGL 3.3 cannot start a draw at a later instance. */
    private void pointAtInstance(int first) {
        int stride = Float.BYTES * INSTANCE_WORDS;
        instances.bind(GL33C.GL_ARRAY_BUFFER);
        for (int row = 0; row < 4; row++) {
            GL33C.glEnableVertexAttribArray(1 + row);
            GL33C.glVertexAttribPointer(
                    1 + row, 4, GL33C.GL_FLOAT, false, stride, (long) stride * first + 4L * Float.BYTES * row);
            GL33C.glVertexAttribDivisor(1 + row, 1);
        }
    }
}
