package dev.gipp.level.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.Mutations;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.importer.LevelImporter;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.lwjgl.BufferUtils;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** The time limit only catches a parser that hangs. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedLevelsTest {
    private static void read(String name, byte[] bytes) {
        Level level = LevelImporter.read(Path.of(name), bytes, ImportOptions.DEFAULT);
        assertThat(level.triangleCount()).isPositive();
        assertThat(level.bounds().size().length()).isFinite();
    }

    /** Quantised and sparse positions, compressed indices and GPU instances, under a parent node. */
    private static GlbBuilder withEveryExtension() {
        GlbBuilder glb = new GlbBuilder();
        int positions = glb.addPositions(new float[] {0, 0, 0, 0, 0, 4, 4, 0, 0});
        int indices = glb.addIndices(new int[] {0, 1, 2});
        compress(
                glb,
                0,
                "ATTRIBUTES",
                12,
                out -> MeshOptimizer.meshopt_encodeVertexBuffer(
                        out, direct(0, 0, 0, 0, 0, 1 << 30, 1 << 30, 0, 0), 3, 12));
        compress(
                glb,
                1,
                "TRIANGLES",
                4,
                out -> MeshOptimizer.meshopt_encodeIndexBuffer(
                        out, direct(0, 1, 2).asIntBuffer()));
        int shorts = glb.addView(direct(0, 0, 0, 32_767, 32_767, 0));
        ((ObjectNode) glb.root().path("bufferViews").path(shorts)).put("byteStride", 8);
        int quantised = glb.add("accessors", accessor -> {
            GlbBuilder.describe(accessor, 5122, "VEC3", 3);
            ObjectNode sparse = accessor.put("bufferView", shorts)
                    .put("normalized", true)
                    .putObject("sparse")
                    .put("count", 1);
            sparse.putObject("indices").put("bufferView", shorts).put("componentType", 5121);
            sparse.putObject("values").put("bufferView", shorts).put("byteOffset", 10);
        });
        int mesh = glb.add("meshes", entry -> {
            ArrayNode primitives = entry.putArray("primitives");
            primitives
                    .addObject()
                    .put("indices", indices)
                    .put("mode", 4)
                    .putObject("attributes")
                    .put("POSITION", positions);
            primitives.addObject().put("material", 0).putObject("attributes").put("POSITION", quantised);
        });
        glb.add("materials", material -> material.put("name", "Moss").put("doubleSided", true));
        ObjectNode node = glb.addNode("Tree", mesh);
        node.withObject("/extensions/EXT_mesh_gpu_instancing/attributes").put("TRANSLATION", positions);
        node.putArray("rotation").add(0).add(1).add(0).add(0);
        node.putArray("children")
                .add(glb.add(
                        "nodes",
                        child -> child.put("mesh", mesh)
                                .putArray("scale")
                                .add(1)
                                .add(2)
                                .add(1)));
        return glb;
    }

    private static ByteBuffer direct(int... values) {
        ByteBuffer bytes = BufferUtils.createByteBuffer(4 * values.length);
        bytes.asIntBuffer().put(values);
        return bytes;
    }

    private static void compress(
            GlbBuilder glb, int view, String mode, int stride, ToLongFunction<ByteBuffer> encoder) {
        ByteBuffer encoded = BufferUtils.createByteBuffer(1000);
        int stored = glb.addView(encoded.limit((int) encoder.applyAsLong(encoded)));
        ObjectNode description = ((ObjectNode) glb.root().path("bufferViews").path(stored)).deepCopy();
        glb.root()
                .withObject("/bufferViews/" + view + "/extensions")
                .set(
                        "EXT_meshopt_compression",
                        description.put("count", 3).put("byteStride", stride).put("mode", mode));
    }

    @Test
    void glbLoadsOrGivesAMessage() {
        Mutations.ofBinary(withEveryExtension().build(), bytes -> read("a.glb", bytes));
    }

    @Test
    void gltfExtensionsLoadOrGiveAMessage() {
        GlbBuilder glb = withEveryExtension();
        String data = StandardCharsets.US_ASCII
                .decode(Base64.getEncoder().encode(Glb.unpack(glb.build()).binary()))
                .toString();
        ((ObjectNode) glb.root().at("/buffers/0")).put("uri", "data:application/octet-stream;base64," + data);
        Mutations.ofText(glb.root().toString().replace(",\"", ",\n\""), bytes -> read("a.gltf", bytes));
    }

    @Test
    void gridMapLoadsOrGivesAMessage() {
        Mutations.ofText("type octile\nheight 3\nwidth 5\nmap\n..@.G\n.TW..\nS...O\n", bytes -> read("a.map", bytes));
    }

    @Test
    void objLoadsOrGivesAMessage() {
        Mutations.ofText(
                "o Floor\nv 0 0 0\nv 0 0 4\nv 4 0 4\nv 4 0 0\nvt 0 0\nusemtl Moss\nf 1/1 2/1 3/1 4/1\ng Ramp\nv 8 1 0\nf -1 -2 -3\n",
                bytes -> read("a.obj", bytes));
    }
}
