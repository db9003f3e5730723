package dev.gipp.level.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.NativeLibraries;
import dev.gipp.level.Level;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.lwjgl.BufferUtils;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Expands buffer views that use the meshopt compression extension. */
final class Meshopt {
    static final List<String> EXTENSIONS = List.of("EXT_meshopt_compression", "KHR_meshopt_compression");

    private static final int MAX_STRIDE = 256;

    private Meshopt() {}

    /** The view's bytes, expanded if they are compressed. */
    static ByteBuffer bytesOf(GltfFile file, JsonNode view) {
        for (String extension : EXTENSIONS) {
            JsonNode compressed = view.path("extensions").path(extension);
            if (compressed.isObject()) {
                return expand(compressed, file.bytesOf(compressed));
            }
        }
        return file.bytesOf(view);
    }

    private static ByteBuffer expand(JsonNode description, ByteBuffer compressed) {
        NativeLibraries.load(MeshOptimizer.class);
        int count = GltfFile.natural(description, "count", -1);
        int stride = GltfFile.natural(description, "byteStride", -1);
        require(stride <= MAX_STRIDE && (long) count * stride <= InputFiles.MAX_BYTES);
        Level.requireMemory((long) count * stride);
        ByteBuffer source =
                BufferUtils.createByteBuffer(compressed.limit()).put(compressed).flip();
        ByteBuffer target = BufferUtils.createByteBuffer(count * stride);
        // The native decoders trust their arguments, so each one's conditions are checked first.
        boolean indexStride = stride == 2 || stride == 4;
        switch (description.path("mode").asText()) {
            case "ATTRIBUTES" -> {
                require(stride > 0 && stride % 4 == 0);
                require(MeshOptimizer.meshopt_decodeVertexBuffer(target, count, stride, source) == 0);
                unfilter(description.path("filter").asText("NONE"), target, count, stride);
            }
            case "TRIANGLES" ->
                require(indexStride
                        && count % 3 == 0
                        && MeshOptimizer.meshopt_decodeIndexBuffer(target, count, stride, source) == 0);
            case "INDICES" ->
                require(indexStride && MeshOptimizer.meshopt_decodeIndexSequence(target, count, stride, source) == 0);
            default -> throw undecodable();
        }
        return target.order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void unfilter(String filter, ByteBuffer data, int count, int stride) {
        switch (filter) {
            case "EXPONENTIAL" -> MeshOptimizer.meshopt_decodeFilterExp(data, count, stride);
            case "QUATERNION" -> {
                require(stride == 8);
                MeshOptimizer.meshopt_decodeFilterQuat(data, count, stride);
            }
            // The other filters are for normals and colours, which are never read.
            default -> require(filter.equals("NONE"));
        }
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw undecodable();
        }
    }

    private static InputException undecodable() {
        return GltfFile.damaged("its meshopt-compressed data cannot be decoded");
    }
}
