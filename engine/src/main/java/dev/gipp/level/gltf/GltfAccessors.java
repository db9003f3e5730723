package dev.gipp.level.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.core.IntList;
import dev.gipp.level.Level;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Reads glTF accessors as plain arrays, whether they are strided, quantised, sparse or meshopt-compressed. */
final class GltfAccessors {
    /** The width of a 4 × 4 matrix. */
    static final int MATRIX = 16;

    private enum Component {
        BYTE(5120, 1, Byte.MAX_VALUE),
        UNSIGNED_BYTE(5121, 1, 0xFF),
        SHORT(5122, 2, Short.MAX_VALUE),
        UNSIGNED_SHORT(5123, 2, 0xFFFF),
        UNSIGNED_INT(GlbBuilder.UNSIGNED_INT, 4, 1),
        FLOAT(GlbBuilder.FLOAT, 4, 1);

        final int code;
        final int bytes;
        final double unit;

        Component(int code, int bytes, double unit) {
            this.code = code;
            this.bytes = bytes;
            this.unit = unit;
        }

        static Component of(JsonNode owner) {
            int code = owner.path("componentType").asInt();
            return Arrays.stream(values())
                    .filter(component -> component.code == code)
                    .findAny()
                    .orElseThrow(() -> GltfFile.damaged("an accessor has the unknown component type " + code));
        }

        double read(ByteBuffer data, int offset) {
            return switch (this) {
                case BYTE -> data.get(offset);
                case UNSIGNED_BYTE -> Byte.toUnsignedInt(data.get(offset));
                case SHORT -> data.getShort(offset);
                case UNSIGNED_SHORT -> Short.toUnsignedInt(data.getShort(offset));
                case UNSIGNED_INT -> (double) Integer.toUnsignedLong(data.getInt(offset));
                case FLOAT -> data.getFloat(offset);
            };
        }
    }

    private interface Sink {
        void put(int index, double value);
    }

    private final GltfFile file;
    private final Map<Integer, ByteBuffer> views = new HashMap<>();

    GltfAccessors(GltfFile file) {
        this.file = file;
    }

    int count(JsonNode index) {
        int count = GltfFile.natural(file.entry("accessors", index), "count", -1);
        Level.requireTriangleLimit(count / 3);
        return count;
    }

    float[] floats(JsonNode index, int width) {
        JsonNode accessor = file.entry("accessors", index);
        String type = width == MATRIX ? "MAT4" : "VEC" + width;
        if (!accessor.path("type").asText().equals(type)) {
            throw GltfFile.damaged("accessor " + index + " is no " + type);
        }
        float[] values = new float[allocatable(index, width)];
        boolean normalised = accessor.path("normalized").asBoolean();
        double unit = Component.of(accessor).unit;
        read(index, width, (i, value) -> values[i] = (float) (normalised ? Math.max(-1, value / unit) : value));
        return values;
    }

    int[] integers(JsonNode index) {
        int[] values = new int[allocatable(index, 1)];
        read(index, 1, (i, value) -> values[i] = (int) value);
        return values;
    }

    private int allocatable(JsonNode index, int width) {
        long values = (long) count(index) * width;
        Level.requireMemory(16 * values);
        return (int) values;
    }

    private void read(JsonNode index, int width, Sink sink) {
        JsonNode accessor = file.entry("accessors", index);
        Component component = Component.of(accessor);
        int count = count(index);
        if (accessor.has("bufferView")) {
            copy(accessor, component, count, width, sink);
        }
        JsonNode sparse = accessor.path("sparse");
        if (sparse.isObject()) {
            int changed = GltfFile.natural(sparse, "count", -1);
            IntList targets = new IntList();
            copy(sparse.path("indices"), Component.of(sparse.path("indices")), changed, 1, (i, target) -> {
                if (!(target >= 0 && target < count)) {
                    throw GltfFile.damaged("a sparse accessor changes an element that does not exist");
                }
                targets.add((int) target);
            });
            copy(
                    sparse.path("values"),
                    component,
                    changed,
                    width,
                    (i, value) -> sink.put(targets.get(i / width) * width + i % width, value));
        }
    }

    private void copy(JsonNode source, Component component, int count, int width, Sink sink) {
        JsonNode view = file.entry("bufferViews", source.path("bufferView"));
        ByteBuffer data =
                views.computeIfAbsent(source.path("bufferView").asInt(), unused -> Meshopt.bytesOf(file, view));
        int size = width * component.bytes;
        int stride = Math.max(size, GltfFile.natural(view, "byteStride", 0));
        int offset = GltfFile.natural(source, "byteOffset", 0);
        if (count > 0 && offset + (count - 1L) * stride + size > data.limit()) {
            throw GltfFile.damaged("an accessor reaches past the end of its data");
        }
        for (int element = 0; element < count; element++) {
            for (int i = 0; i < width; i++) {
                sink.put(element * width + i, component.read(data, offset + element * stride + i * component.bytes));
            }
        }
    }
}
