package dev.gipp.level.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gipp.Bakes;
import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Tile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
    private static final String OBJ =
            "mtllib gone.mtl\no Café\nv 0 0 0\nv 0 0 6.5\nv 8 0 6.5\nv 8 1 0\nusemtl Tiles\nf 1 2 3\nusemtl Rug\nf 1 3 4\n";

    @TempDir
    Path folder;

    private static Level read(String name, String text) {
        return LevelImporter.read(Path.of(name), text.getBytes(StandardCharsets.UTF_8), ImportOptions.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-8, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void objReadsTheSameInAnyEncoding(Charset charset, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + OBJ.replace("\n", "\r\n").replace("6.5", mark ? "6,5" : "6.5"))
                .getBytes(charset);
        Level level = LevelImporter.read(Path.of("a.OBJ"), bytes, ImportOptions.DEFAULT);
        assertThat(level.objects())
                .singleElement()
                .extracting(LevelObject::name, object -> object.mesh().materialNames())
                .containsExactly("Café", List.of("Tiles", "Rug"));
        assertThat(level.bounds().toString()).isEqualTo("0,0,0:8,1,6.5");
    }

    @Test
    void objFarFromTheOriginKeepsItsMillimetres() {
        Bounds bounds = read(
                        "a.obj", "v 100000.001 0 -100000.003\nv 100000.001 0 -99990\nv 100004.002 0 -99990\nf 1 2 3")
                .bounds();
        assertThat(bounds.min().minus(new Vec3(100_000.001, 0, -100_000.003)).length())
                .isLessThan(1e-4);
    }

    @Test
    void scaleAndUpAxisApplyAfterTheFilesOwn() {
        Level level = LevelImporter.read(
                Path.of("a.obj"),
                OBJ.getBytes(StandardCharsets.UTF_8),
                new ImportOptions(2, ImportOptions.UpAxis.Z, false));
        assertThat(level.bounds().toString()).isEqualTo("0,0,-2:16,13,0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type octile\nheight 2\nwidth 3\nmap\n.@G\nT.S",
                "\uFEFF\r\nTYPE octile\r\nWidth 3\r\nHeight 2\r\n\r\nmap\r\n.@G \r\n\r\nt.S\r\n\r\n",
                "type;octile;\nheight;2;\nwidth;3;\nmap;;\n.;@;G\nT;.;S"
            })
    void gridMapHasATileForEachCell(String text) {
        NavMap map = Bakes.map(Bakes.document(read("a.MAP", text)));
        assertThat(map.bounds().toString()).isEqualTo("0,0,0:3,0,2");
        assertThat(Bakes.tiles(map).map(Tile::isWalkable)).containsExactly(true, false, true, false, true, true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.glb||empty",
                "a.glb|version https://git-lfs.github.com/spec/v1|git lfs pull",
                "a.glb|glTF|cut short",
                "a.gltf|{\"asset\": {|JSON",
                "a.gltf|{\"asset\": {\"version\": \"2.0\"}}|no triangles",
                "a.fbx|just some text that is long enough to be looked at|damaged",
                "a.fbx|FBXVersion: 6100|FBX 6.1",
                "a.obj|hello|no faces",
                "a.obj|v 0 0 0~v 1 0 0~v 0 0 1~f 1/1/1 2/2/2 3/3|cut short",
                "a.fbx|Model: 2, ~Model: 3, ~C: \"OO\",2,0~C: \"OO\",3,2~C: \"OO\",2,3|cycle",
                "a.obj|v 0 nan 0~|Line 1: \"nan\" is not a number",
                "a.obj|v 0 0 0~v 1 0 0~v 0 0 1~f 1 2 9|damaged",
                "a.map|height 2~width 2~map~..|after 1 of its 2 rows",
                "a.map|height 1~width 2~map~...|Line 4: The row has 3 cells",
                "a.map|height 1~width 2~map~.?|\"?\" is no kind of cell",
                "a.map|height 99999999~width 2~map|between 1 and 32767",
                "a.docx|text|no known level format"
            })
    void brokenFileGivesItsNameAndTheCause(String name, String content, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content == null ? "" : content.replace('~', '\n'));
        assertThatThrownBy(() -> LevelImporter.read(file, ImportOptions.DEFAULT))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(name, cause);
    }

    @Test
    void asciiFbxIsReadUnlessOneOfItsMeshesIsDamaged() {
        String mesh =
                "Geometry: %d, \"Geometry::\", \"Mesh\" {\nVertices: *9 {\na: 0,0,0,0,0,900,900,0,0\n}\nPolygonVertexIndex: *3 {\na: 0,%s,-3\n}\n}\nModel: %d, \"Model::Slab\", \"Mesh\" {\nVersion: 232\n}\n";
        Function<String, String> fbx = index -> "; FBX 7.4.0\nFBXHeaderExtension: {\nFBXVersion: 7400\n}\nObjects: {\n"
                + String.format(Locale.ROOT, mesh + mesh, 1, "1", 2, 3, index, 4)
                + "}\nConnections: {\nC: \"OO\",2,0\nC: \"OO\",1,2\nC: \"OO\",4,0\nC: \"OO\",3,4\n}\n";
        assertThat(read("a.fbx", fbx.apply("1")).triangleCount()).isEqualTo(2);
        assertThatThrownBy(() -> read("a.fbx", fbx.apply("77"))).hasMessageContainingAll("damaged", "out of range");
    }

    @Test
    void fileOverTheSizeLimitIsRefusedUnread() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("huge.glb").toFile(), "rw")) {
            sparse.setLength(InputFiles.MAX_BYTES + 1);
        }
        assertThatThrownBy(() -> LevelImporter.read(folder.resolve("huge.glb"), ImportOptions.DEFAULT))
                .hasMessageContaining("over the limit");
    }

    @Test
    void collisionAndDetailNamesDecideWhatIsKept() {
        List<String> kept = List.of(
                "UCX_Rock_01",
                "UBX_Rock_02",
                "USP_Wall_01",
                "Wall",
                "UCP_Tree",
                "Fence-colonly",
                "Post-convcolonly",
                "Bush_LOD0",
                "navmesh",
                "FLOOD1");
        List<String> dropped =
                List.of("Rock", "Wall_01", "Tree_LOD0", "Bush_LOD1", "Bush_lod12.001", "Guide-noimp", "Old-navmesh");
        Level level = read(
                "a.obj",
                "v 0 0 0\nv 0 0 9\nv 9 0 0\n"
                        + Stream.concat(kept.stream(), dropped.stream())
                                .map(name -> "o " + name + "\nf 1 2 3\n")
                                .collect(Collectors.joining()));
        assertThat(level.objects()).extracting(LevelObject::name).isEqualTo(kept);
        assertThat(level.all()).extracting(LevelObject::name).isEqualTo(Lists.concat(kept, dropped));
        assertThat(level.omissionOf(level.all().get(kept.size())).orElseThrow().reason())
                .contains("UCX_Rock_01");
    }
}
