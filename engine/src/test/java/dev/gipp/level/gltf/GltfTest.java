package dev.gipp.level.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.importer.LevelImporter;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.BufferUtils;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

class GltfTest {
    @TempDir
    Path folder;

    private final GlbBuilder glb = new GlbBuilder();

    /** One triangle that faces up, as mesh 0. */
    private ObjectNode triangle(String name, float... positions) {
        int accessor = glb.addPositions(positions.length > 0 ? positions : new float[] {0, 0, 0, 0, 0, 4, 4, 0, 0});
        int mesh = glb.add(
                "meshes",
                entry -> entry.put("name", name)
                        .putArray("primitives")
                        .addObject()
                        .putObject("attributes")
                        .put("POSITION", accessor));
        return glb.addNode(name, mesh);
    }

    private Level read() {
        return LevelImporter.read(Path.of("level.GLB"), glb.build(), ImportOptions.DEFAULT);
    }

    /** Writes the model as a .gltf whose buffer is at this URI, and its data under this name. */
    private Path split(String uri, String dataName, Charset charset) throws IOException {
        ByteBuffer data = Glb.unpack(glb.build()).binary();
        Files.write(
                folder.resolve(dataName),
                Arrays.copyOfRange(data.array(), data.arrayOffset(), data.arrayOffset() + data.limit()));
        ((ObjectNode) glb.root().path("buffers").path(0)).put("uri", uri);
        return Files.write(
                folder.resolve("уровень 1.GLTF"),
                ("\uFEFF" + glb.root().toPrettyString().replace("\n", "\r\n")).getBytes(charset));
    }

    @Test
    void nodesKeepTheirNamesGroupsAndPreciseTransforms() {
        triangle("Сарай").putArray("translation").add(0.003).add(1).add(0);
        int parent = glb.add("nodes", node -> {
            node.put("name", "Farm").putArray("children").add(0);
            node.putArray("translation").add(100_000.001).add(0).add(0);
            node.putArray("scale").add(2).add(2).add(2);
        });
        glb.root().withArray("/scenes/0/nodes").removeAll().add(parent);
        LevelObject object = read().objects().get(0);
        assertThat(List.of(object.name(), object.groups())).containsExactly("Сарай", List.of("Farm"));
        assertThat(object.bounds().toString()).isEqualTo("100000.007,2,0:100008.007,2,8");
    }

    @Test
    void quantisedAndSparsePositionsAreExpanded() {
        triangle("Q");
        ByteBuffer shorts = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
        shorts.asShortBuffer().put(new short[] {0, 0, 0, 9, 0, 0, 32767, 9, -32767, 0, 0, 9});
        int view = glb.addView(shorts);
        ((ObjectNode) glb.root().path("bufferViews").path(view)).put("byteStride", 8);
        ObjectNode accessor = ((ObjectNode) glb.root().path("accessors").path(0))
                .put("bufferView", view)
                .put("componentType", 5122)
                .put("normalized", true);
        assertThat(read().bounds().toString()).isEqualTo("-1,0,0:0,0,1");
        ObjectNode sparse = accessor.putObject("sparse").put("count", 1);
        sparse.putObject("indices").put("bufferView", view).put("componentType", 5121);
        sparse.putObject("values").put("bufferView", view).put("byteOffset", 10);
        assertThat(read().bounds().toString()).isEqualTo("-1,0,0:0,1,1");
    }

    @Test
    void meshoptDataIsDecoded() {
        triangle("M");
        ByteBuffer vertices = BufferUtils.createByteBuffer(36);
        vertices.asFloatBuffer().put(new float[] {0, 0, 0, 0, 0, 7, 5, 0, 0});
        ByteBuffer encoded = BufferUtils.createByteBuffer((int) MeshOptimizer.meshopt_encodeVertexBufferBound(3, 12));
        int view = glb.addView(encoded.limit((int) MeshOptimizer.meshopt_encodeVertexBuffer(encoded, vertices, 3, 12)));
        ObjectNode compression = ((ObjectNode) glb.root().path("bufferViews").path(view))
                .deepCopy()
                .put("count", 3)
                .put("byteStride", 12)
                .put("mode", "ATTRIBUTES");
        glb.root().withObject("/bufferViews/0/extensions").set("EXT_meshopt_compression", compression);
        assertThat(read().bounds().toString()).isEqualTo("0,0,0:5,0,7");
        compression.put("byteStride", 10);
        assertThatThrownBy(this::read).hasMessageContaining("meshopt");
    }

    @Test
    void gpuInstancesShareTheirMesh() {
        triangle("Tree")
                .withObject("/extensions/EXT_mesh_gpu_instancing/attributes")
                .put("TRANSLATION", glb.addPositions(new float[] {0, 0, 0, 10, 1, 0, 20, 2, 0}));
        Level level = read();
        assertThat(level.triangleCount()).isEqualTo(3);
        assertThat(level.objects().stream().map(LevelObject::mesh).distinct()).hasSize(1);
        assertThat(level.bounds().toString()).isEqualTo("0,0,0:24,2,4");
    }

    @Test
    void texturesAndTheirExtensionsNeverMatter() {
        triangle("T");
        glb.root().putArray("extensionsRequired").add("KHR_texture_basisu").add("KHR_materials_unlit");
        glb.add("images", image -> image.put("uri", "missing.ktx2"));
        glb.add(
                "materials",
                material ->
                        material.put("name", "Moss").putObject("normalTexture").put("index", 7));
        ((ObjectNode) glb.root().at("/meshes/0/primitives/0")).put("material", 0);
        assertThat(read().objects().get(0).mesh().materialNames()).containsExactly("Moss");
        glb.root().withArray("/extensionsRequired").add("ACME_mesh_squeeze");
        assertThatThrownBy(this::read).hasMessageContaining("ACME_mesh_squeeze");
    }

    @ParameterizedTest
    @CsvSource({"a%20b+c.bin, a b+c.bin, UTF-8", "100% 城.bin, 100% 城.bin, UTF-16LE"})
    void companionFileIsFoundWhateverItsSpelling(String uri, String name, Charset charset) throws IOException {
        triangle("T");
        assertThat(LevelImporter.read(split(uri, name, charset), ImportOptions.DEFAULT)
                        .triangleCount())
                .isEqualTo(1);
    }

    @Test
    void missingCompanionIsNamed() throws IOException {
        triangle("T");
        Path file = split("gone.bin", "other.bin", StandardCharsets.UTF_8);
        assertThatThrownBy(() -> LevelImporter.read(file, ImportOptions.DEFAULT))
                .hasMessageContainingAll("gone.bin", "missing");
    }

    @Test
    void remoteBufferIsRefusedWithoutAConnection() throws IOException {
        triangle("T");
        try (ServerSocketChannel server =
                ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
            server.configureBlocking(false);
            Path file = split(
                    "http://localhost:" + server.socket().getLocalPort() + "/a.bin", "a.bin", StandardCharsets.UTF_8);
            assertThatThrownBy(() -> LevelImporter.read(file, ImportOptions.DEFAULT))
                    .hasMessageContaining("only local files");
            assertThat(server.accept()).isNull();
        }
    }

    @Test
    void nanVerticesAndNodeCyclesAreNamed() {
        ObjectNode node = triangle("Rock", 0, 0, 0, 0, Float.NaN, 1, 1, 0, 0);
        assertThatThrownBy(this::read).hasMessageContainingAll("Rock", "NaN");
        node.putArray("children")
                .add(glb.add("nodes", child -> child.putArray("children").add(0)));
        assertThatThrownBy(this::read).hasMessageContainingAll("Rock", "cycle");
    }

    @Test
    void tooManyTrianglesAreRefusedFromTheCountsAlone() {
        triangle("T");
        ((ObjectNode) glb.root().path("accessors").path(0)).put("count", 100_000_000);
        assertThatThrownBy(this::read).hasMessageContainingAll("33,333,333 triangles", "30,000,000");
    }
}
