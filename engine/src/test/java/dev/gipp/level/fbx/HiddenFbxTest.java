package dev.gipp.level.fbx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.document.advice.Fix;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.importer.LevelImporter;
import dev.gipp.pipeline.LevelSurvey;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HiddenFbxTest {
    private static final String MESH =
            "Geometry: %d, \"Geometry::\", \"Mesh\" {\nVertices: *9 {\na: 0,0,0,0,0,900,900,0,0\n}\nPolygonVertexIndex: *3 {\na: 0,1,-3\n}\n}\nModel: %d, \"Model::%s\", \"Mesh\" {\nVersion: 232\nProperties70: {\n%s\n}\n}\n";

    @ParameterizedTest
    @ValueSource(
            strings = {"P: \"Visibility\", \"Visibility\", \"\", \"A\",0", "P: \"Show\", \"bool\", \"\", \"\",0\r"})
    void hiddenMeshIsBakedAndReportedByNameWithAFix(String hiding) {
        String text = "; FBX 7.4.0\nFBXHeaderExtension: {\nFBXVersion: 7400\n}\nObjects: {\n"
                + String.format(
                        Locale.ROOT,
                        MESH + MESH,
                        1,
                        2,
                        "Floor",
                        "P: \"Visibility\", \"Visibility\", \"\", \"A\",1",
                        3,
                        4,
                        "OldWall",
                        hiding)
                + "}\nConnections: {\nC: \"OO\",2,0\nC: \"OO\",1,2\nC: \"OO\",4,0\nC: \"OO\",3,4\n}\n";
        LevelSurvey survey = Bakes.survey(Bakes.document(
                LevelImporter.read(Path.of("a.fbx"), text.getBytes(StandardCharsets.UTF_8), ImportOptions.DEFAULT)));
        assertThat(survey.level().objects()).hasSize(2);
        assertThat(survey.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.message().toString()).startsWith("\"OldWall\" is hidden");
            assertThat(problem.fix()).isEqualTo(new Fix.Ignore(List.of(new Glob("OldWall"))));
        });
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1, false"})
    void binaryFileTellsTheSame(double visibility, boolean hidden) {
        ByteBuffer out = ByteBuffer.allocate(400).order(ByteOrder.LITTLE_ENDIAN).position(27);
        record(
                out,
                "Objects",
                () -> {},
                () -> record(
                        out,
                        "Model",
                        () -> {
                            out.put((byte) 'L').putLong(7);
                            text(out, "Wall\0\1Model");
                            text(out, "Mesh");
                        },
                        () -> record(
                                out,
                                "Properties70",
                                () -> {},
                                () -> record(
                                        out,
                                        "P",
                                        () -> {
                                            Stream.of("Visibility", "Visibility", "", "A")
                                                    .forEach(word -> text(out, word));
                                            out.put((byte) 'D').putDouble(visibility);
                                        },
                                        () -> {}))));
        assertThat(FbxHierarchy.ofBinary(out.array(), 7400).isHidden("Wall")).isEqualTo(hidden);
    }

    private static void text(ByteBuffer out, String text) {
        out.put((byte) 'S').putInt(text.length()).put(text.getBytes(StandardCharsets.US_ASCII));
    }

    private static void record(ByteBuffer out, String name, Runnable properties, Runnable inner) {
        int start = out.position();
        out.position(start + 12).put((byte) name.length()).put(name.getBytes(StandardCharsets.US_ASCII));
        int first = out.position();
        properties.run();
        out.putInt(start + 8, out.position() - first);
        inner.run();
        out.putInt(start, out.position());
    }
}
