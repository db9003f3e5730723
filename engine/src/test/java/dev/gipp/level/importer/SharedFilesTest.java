package dev.gipp.level.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.TestData;
import dev.gipp.core.Vec3;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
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
            // The table knows nothing of colliders.
            Level meshes = Level.of(level.all().stream()
                    .filter(object -> !object.is(LevelObject.Trait.COLLIDER))
                    .toList());
            assertThat(meshes.triangleCount()).as(row[0]).isEqualTo(Long.parseLong(row[6]));
            Vec3 min = meshes.bounds().min();
            Vec3 max = meshes.bounds().max();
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
                                Bakes.survey(TestData.document(row[0])).doubt().isPresent())
                        .map(row -> row[0]))
                .containsExactly("levels/fbx_bepu_playground/playground.fbx");
    }
}
