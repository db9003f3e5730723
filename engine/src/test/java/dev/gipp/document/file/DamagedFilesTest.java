package dev.gipp.document.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.gipp.Bakes;
import dev.gipp.Mutations;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The time limit only catches a parser that hangs. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"version-1.gipp", "moves-and-rules.gipp"})
    void projectGivesAMessageOrLoadsAndSavesAgain(String file) throws IOException {
        Path home = ProjectFile.folderOf(folder.resolve("a.gipp"));
        Mutations.ofText(Files.readString(Path.of("src/test/resources", file), StandardCharsets.ISO_8859_1), bytes -> {
            String saved = JsonLayout.of(ProjectWriter.write(ProjectFile.read(bytes, home), home));
            assertThatCode(() -> ProjectFile.read(saved.getBytes(StandardCharsets.UTF_8), home))
                    .as(saved)
                    .doesNotThrowAnyException();
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Patrols\nsx,sy,sz,gx,gy,gz\n1,0,2.5,-3,0,4\n\"5\",0,6,7,1e1,8\n",
                "name;goal x;goal y;goal z;start x;start y;start z\nGuard;1,5;0;2;3;0;4\n",
                "version 1\n0\ta b.map\t8\t8\t1\t2\t3\t4\t2.83\n1\ta b.map\t8\t8\t0\t0\t7\t7\t9.9\n"
            })
    void queriesGiveAMessageOrAreAnswered(String good) {
        Document grid = Bakes.gridMap("........", "..@@....", "........", "........", "........");
        Mutations.ofText(good, bytes -> {
            List<Query> queries = QueryFile.read(bytes, false);
            assertThat(Bakes.on(Backend.CPU).answer(grid, queries, warning -> {}))
                    .isNotEmpty()
                    .hasSameSizeAs(queries);
        });
    }

    @Test
    void projectWithMovesAndRulesComesBackAsItWasWritten() throws IOException {
        Path home = ProjectFile.folderOf(folder.resolve("a.gipp"));
        byte[] stored = Files.readAllBytes(Path.of("src/test/resources/moves-and-rules.gipp"));
        assertThat(JsonLayout.of(ProjectWriter.write(ProjectFile.read(stored, home), home)))
                .isEqualToNormalizingNewlines(new String(stored, StandardCharsets.UTF_8));
    }
}
