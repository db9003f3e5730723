package dev.gipp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say of goals that cannot be reached, and of points that snapping moved. */
class PartialPathTest {
    @TempDir
    Path folder;

    private Path level;

    @BeforeEach
    void writeAFloorThatAWallCutsInTwo() throws IOException {
        level = Files.writeString(folder.resolve("shut.obj"), """
                o Floor
                v 0 0 0
                v 0 0 8
                v 12 0 8
                v 12 0 0
                f 1 2 3 4
                o Gate
                v 5.85 0 0
                v 5.85 0 8
                v 5.85 3 8
                v 5.85 3 0
                f 5 6 7 8
                """);
    }

    @Test
    void partialAddsPointsAndLeavesTheRestAsItWas() throws IOException {
        Path queries =
                Files.writeString(folder.resolve("q.csv"), "1,0,4,11,0,4\n1,0,4,3,0,4\n1,0,4,-9,0,4\n-9,0,4,1,0,4\n");
        String command = "path % --backend cpu --json --from 1,0,2 --goal 11,0,2 --queries %";
        JsonNode plain = Run.of(command, level, queries).json().path("paths");
        JsonNode partial = Run.of(command + " --partial", level, queries).json().path("paths");
        assertThat(plain.get(0).fieldNames()).toIterable().containsExactly("found", "reason");
        assertThat(partial.findValuesAsText("found")).containsExactly("false", "false", "true", "false", "false");
        assertThat(partial.findValues("reason")).isEqualTo(plain.findValues("reason"));
        assertThat(partial.get(2)).isEqualTo(plain.get(2));
        assertThat(partial.findValuesAsText("stoppedBy"))
                .containsExactly("a wall (Gate)", "a wall (Gate)", "the edge of the ground (Floor)");
        assertThat(partial.at("/1/points/1/0").asDouble()).isCloseTo(5.5, within(0.06));
        assertThat(partial.at("/1/remaining").asDouble()).isCloseTo(5.5, within(0.06));
        assertThat(partial.at("/4/points")).isEmpty();
        assertThat(Run.of("path % --backend cpu --partial --from 1,0,2 --goal 11,0,2", level)
                        .out())
                .contains("Path 1: none.", "stopped by a wall (Gate)", "Partial path: 4.");
    }

    @Test
    void everyCommandTellsOfAPointThatMovedFar() throws IOException {
        for (String command : new String[] {"path", "simulate", "bake"}) {
            assertThat(Run.of(command + " % --backend cpu --json --from 1,1.6,2 --goal 3,1.2,2", level)
                            .json()
                            .path("warnings")
                            .toString())
                    .as(command)
                    .contains("at 1,1.6,2 was moved 1.60 m", "The goal at 3,1.2,2 was moved 1.20 m");
        }
        JsonNode problems = Run.of("check % --backend cpu --json --link 5,1.6,2:7,0,2", level)
                .json()
                .path("problems");
        assertThat(problems)
                .filteredOn(problem -> problem.path("kind").asText().equals("off-map"))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.path("severity").asText()).isEqualTo("warning");
                    assertThat(problem.path("message").asText())
                            .startsWith("A link's start at 5,1.6,2 was moved 1.60 m");
                });
    }
}
