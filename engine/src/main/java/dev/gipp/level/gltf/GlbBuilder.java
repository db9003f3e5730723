package dev.gipp.level.gltf;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;

/** Assembles a binary glTF file: the caller writes the JSON, and gets views and accessors for its data. */
public final class GlbBuilder {
    static final int UNSIGNED_INT = 5125;
    static final int FLOAT = 5126;

    private final ObjectNode root = JsonNodeFactory.instance.objectNode();
    private final ByteArrayOutputStream binary = new ByteArrayOutputStream();

    public GlbBuilder() {
        root.putObject("asset").put("version", "2.0").put("generator", "GIPP Studio");
        root.put("scene", 0).putArray("scenes").addObject().putArray("nodes");
    }

    ObjectNode root() {
        return root;
    }

    /** Appends an entry to a top-level list, and returns its index. */
    public int add(String list, Consumer<ObjectNode> content) {
        ArrayNode entries = root.withArrayProperty(list);
        ObjectNode entry = root.objectNode();
        content.accept(entry);
        return entries.add(entry).size() - 1;
    }

    /** Appends a node at the top of the scene. */
    public ObjectNode addNode(String name, int mesh) {
        int index = add("nodes", node -> node.put("name", name).put("mesh", mesh));
        root.withArray("/scenes/0/nodes").add(index);
        return (ObjectNode) root.path("nodes").path(index);
    }

    /** Stores x, y and z of each vertex, and returns the accessor's index. */
    public int addPositions(float[] positions) {
        ByteBuffer bytes = allocate(positions.length);
        bytes.asFloatBuffer().put(positions);
        return add("accessors", accessor -> {
            describe(accessor, FLOAT, "VEC3", positions.length / 3).put("bufferView", addView(bytes));
            for (int axis = 0; axis < 3; axis++) {
                float min = Float.MAX_VALUE;
                float max = -Float.MAX_VALUE;
                for (int i = axis; i < positions.length; i += 3) {
                    if (Float.isFinite(positions[i])) {
                        min = Math.min(min, positions[i]);
                        max = Math.max(max, positions[i]);
                    }
                }
                accessor.withArrayProperty("min").add(min);
                accessor.withArrayProperty("max").add(max);
            }
        });
    }

    /** Stores u and v of each vertex, and returns the accessor's index. */
    public int addUvs(float[] uvs) {
        ByteBuffer bytes = allocate(uvs.length);
        bytes.asFloatBuffer().put(uvs);
        return add(
                "accessors",
                accessor -> describe(accessor, FLOAT, "VEC2", uvs.length / 2).put("bufferView", addView(bytes)));
    }

    /** Stores vertex indices, and returns the accessor's index. */
    public int addIndices(int[] indices) {
        ByteBuffer bytes = allocate(indices.length);
        bytes.asIntBuffer().put(indices);
        return add(
                "accessors",
                accessor -> describe(accessor, UNSIGNED_INT, "SCALAR", indices.length)
                        .put("bufferView", addView(bytes)));
    }

    static ObjectNode describe(ObjectNode accessor, int componentType, String type, int count) {
        return accessor.put("componentType", componentType).put("type", type).put("count", count);
    }

    int addView(ByteBuffer bytes) {
        int offset = binary.size();
        byte[] padded = new byte[(bytes.limit() + 3) & ~3];
        bytes.get(0, padded, 0, bytes.limit());
        binary.writeBytes(padded);
        return add(
                "bufferViews",
                view -> view.put("buffer", 0).put("byteOffset", offset).put("byteLength", bytes.limit()));
    }

    public byte[] build() {
        root.putArray("buffers").addObject().put("byteLength", binary.size());
        return Glb.pack(root, binary.toByteArray());
    }

    private static ByteBuffer allocate(int words) {
        return ByteBuffer.allocate(4 * words).order(ByteOrder.LITTLE_ENDIAN);
    }
}
