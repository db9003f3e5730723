package dev.gipp.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.TestData;
import dev.gipp.core.Vec3;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharedFilesTest {
    @Test
    void everyModelHasThePublishedTrianglesAndBounds() {
        List<String[]> models = TestData.table("SOURCES.tsv").stream()
                .filter(row -> row[0].matches("(levels|formats)/.*") && !row[5].contains("6100"))
                .toList();
        assertThat(models).hasSizeGreaterThan(25).allSatisfy(row -> {
            Level level = LevelImporter.read(TestData.file(row[0]), ImportOptions.DEFAULT);
            assertThat(level.triangleCount()).as(row[0]).isEqualTo(Long.parseLong(row[6]));
            Vec3 min = level.bounds().min();
            Vec3 max = level.bounds().max();
            double[] found = {min.x(), min.y(), min.z(), max.x(), max.y(), max.z()};
            String[] published = row[7].replace(".. ", "").split(" ", -1);
            for (int i = 0; i < found.length; i++) {
                // The table has five significant digits.
                assertThat(found[i])
                        .as(row[0])
                        .isCloseTo(Double.parseDouble(published[i]), within(1e-4 + 5e-5 * Math.abs(found[i])));
            }
        });
    }

    @Test
    void oldAsciiFbxIsRefusedWithAdvice() {
        Path file = TestData.file("levels/fbx_bepu_character_course/CharacterControllerTestTerrain_ascii6100.fbx");
        assertThatThrownBy(() -> LevelImporter.read(file, ImportOptions.DEFAULT))
                .hasMessageContainingAll("FBX 6.1", "Export it again as binary");
    }

    @Test
    void onlyTheMiniaturePlaygroundLooksImplausible() {
        assertThat(TestData.table("SOURCES.tsv").stream()
                        .filter(row -> row[0].startsWith("levels/") && !row[5].contains("6100"))
                        .filter(row ->
                                LevelImporter.read(TestData.file(row[0]), ImportOptions.DEFAULT).warnings().stream()
                                        .anyMatch(warning -> warning.contains("--")))
                        .map(row -> row[0]))
                .containsExactly("levels/fbx_bepu_playground/playground.fbx");
    }
}
