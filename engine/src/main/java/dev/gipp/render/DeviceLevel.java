package dev.gipp.render;

import dev.gipp.core.Cancellation;
import dev.gipp.core.IntList;
import dev.gipp.core.Vec3;
import dev.gipp.gl.GlBuffer;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Look;
import dev.gipp.level.Mesh;
import dev.gipp.level.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL33C;

/** A level's triangles on the device. Each mesh goes there once, and is drawn with all its instances in one call for each look. */
final class DeviceLevel {
    /** Three rows of a transform, then the object's number and whether it is mirrored. */
    private static final int INSTANCE_WORDS = 16;

    /** A vertex's position, then its place in its texture. */
    private static final int VERTEX_WORDS = 5;

    /** The corners are sorted by look, and the map has the number of each. */
    private record DeviceMesh(GlBuffer positions, GlBuffer corners, Map<Look, Integer> cornerCounts, Vec3 anchor) {}

    private record Batch(DeviceMesh mesh, int first, int count) {}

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
            batches.add(new Batch(uploaded, words.size() / INSTANCE_WORDS, indices.size()));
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
        int[] vertices = new int[VERTEX_WORDS * mesh.vertexCount()];
        Arrays.setAll(vertices, i -> {
            int word = i % VERTEX_WORDS;
            return Float.floatToRawIntBits(
                    word < 3
                            ? (float) (mesh.coordinate(i / VERTEX_WORDS, word) - shift[word])
                            : mesh.uv(i / VERTEX_WORDS, word - 3));
        });
        Map<Look, IntList> byLook = new LinkedHashMap<>();
        List<IntList> byMaterial = mesh.materials().stream()
                .map(material -> byLook.computeIfAbsent(material.look(), unused -> new IntList()))
                .toList();
        for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
            byMaterial.get(mesh.materialIndex(i / 3)).add(mesh.vertex(i / 3, i % 3));
        }
        Map<Look, Integer> counts = new LinkedHashMap<>();
        byLook.forEach((look, corners) -> counts.put(look, corners.size()));
        int[] corners = byLook.values().stream()
                .flatMapToInt(some -> IntStream.of(some.toArray()))
                .toArray();
        return new DeviceMesh(new GlBuffer().upload(vertices), new GlBuffer().upload(corners), counts, anchor);
    }

    /** The consumer sets the program up for a look. */
    void draw(Consumer<Look> looks) {
        GL33C.glBindVertexArray(vertexArray);
        GL33C.glEnableVertexAttribArray(0);
        GL33C.glEnableVertexAttribArray(5);
        for (Batch batch : batches) {
            Cancellation.check();
            pointAtInstance(batch.first);
            batch.mesh.positions.bind(GL33C.GL_ARRAY_BUFFER);
            GL33C.glVertexAttribPointer(0, 3, GL33C.GL_FLOAT, false, Float.BYTES * VERTEX_WORDS, 0);
            GL33C.glVertexAttribPointer(5, 2, GL33C.GL_FLOAT, false, Float.BYTES * VERTEX_WORDS, 3L * Float.BYTES);
            batch.mesh.corners.bind(GL33C.GL_ELEMENT_ARRAY_BUFFER);
            long offset = 0;
            for (Map.Entry<Look, Integer> part : batch.mesh.cornerCounts.entrySet()) {
                looks.accept(part.getKey());
                GL33C.glDrawElementsInstanced(
                        GL33C.GL_TRIANGLES, part.getValue(), GL33C.GL_UNSIGNED_INT, offset, batch.count);
                offset += (long) Integer.BYTES * part.getValue();
            }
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
