package dev.gipp.samples;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.Transform;
import dev.gipp.level.gltf.GlbBuilder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/** Writes the sample levels into a folder. */
public final class SampleWriter {
    /** Assimp's exporter labels whatever it is given as centimetres. */
    private static final double FBX_UNITS_PER_METRE = 100;

    private SampleWriter() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        for (Map.Entry<String, Scene> sample : samples().entrySet()) {
            Files.write(folder.resolve(sample.getKey() + ".glb"), glb(sample.getValue(), 1));
        }
        writeFbx(Castle.build(), folder.resolve("castle.fbx"));
    }

    static Map<String, Scene> samples() {
        return Map.of("castle", Castle.build(), "city", City.build(), "maze", Maze.build());
    }

    static byte[] glb(Scene scene, double scale) {
        GlbBuilder glb = new GlbBuilder();
        List<Scene.Material> materials =
                scene.pieces().stream().map(Scene.Piece::material).distinct().toList();
        materials.forEach(material -> glb.add("materials", entry -> describe(material, entry)));
        for (Scene.Piece piece : scene.pieces()) {
            LevelObject object = piece.object();
            int mesh = glb.add("meshes", entry -> {
                ObjectNode primitive =
                        entry.put("name", object.name()).putArray("primitives").addObject();
                addGeometry(glb, object.mesh(), scale, primitive.put("material", materials.indexOf(piece.material())));
            });
            ObjectNode node = glb.addNode(object.name(), mesh);
            if (!object.transform().equals(Transform.IDENTITY)) {
                ArrayNode matrix = node.putArray("matrix");
                for (int i = 0; i < 16; i++) {
                    matrix.add((float) (object.transform().get(i % 4, i / 4) * (i >= 12 && i < 15 ? scale : 1)));
                }
            }
        }
        return glb.build();
    }

    private static void describe(Scene.Material material, ObjectNode entry) {
        ArrayNode colour = entry.put("name", material.label)
                .putObject("pbrMetallicRoughness")
                .put("metallicFactor", 0)
                .putArray("baseColorFactor");
        for (int shift = 16; shift >= 0; shift -= 8) {
            colour.add((float) StrictMath.pow((material.colour >> shift & 0xFF) / 255.0, 2.2));
        }
        colour.add(1);
    }

    private static void addGeometry(GlbBuilder glb, Mesh mesh, double scale, ObjectNode primitive) {
        float[] positions = new float[3 * mesh.vertexCount()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (float) (mesh.coordinate(i / 3, i % 3) * scale);
        }
        primitive.putObject("attributes").put("POSITION", glb.addPositions(positions));
        primitive.put(
                "indices",
                glb.addIndices(IntStream.range(0, 3 * mesh.triangleCount())
                        .map(i -> mesh.vertex(i / 3, i % 3))
                        .toArray()));
    }

    private static void writeFbx(Scene scene, Path file) throws IOException {
        byte[] glb = glb(scene, FBX_UNITS_PER_METRE);
        ByteBuffer bytes = ByteBuffer.allocateDirect(glb.length).put(glb).flip();
        AIScene model = requireNonNull(Assimp.aiImportFileFromMemory(bytes, Assimp.aiProcess_GenNormals, "glb"));
        try {
            if (Assimp.aiExportScene(model, "fbx", file.toString(), 0) != Assimp.aiReturn_SUCCESS) {
                throw new IOException("Assimp cannot write " + file);
            }
        } finally {
            Assimp.aiReleaseImport(model);
        }
    }
}
