package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.api.NavEngine;
import dev.gipp.api.NavProject;
import dev.gipp.api.Point;
import dev.gipp.export.Loader.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** This build of Godot starts no process, so the test carries the files between it and the engine. */
class GodotAddOnTest {
    @TempDir
    Path folder;

    @Test
    void sceneGoesOutItsNavmeshComesBackAndAnAgentArrives() throws IOException {
        Loader.copy(Path.of(Loader.source("godot4_level.tscn")), folder.resolve("level.tscn"));
        Output sent = Loader.godot4(folder, "godot4_addon.gd");
        assertThat(sent.tagged("problem")).containsExactly("");
        assertThat(sent.tagged("obj o")).containsExactly("Room", "Bridge", "Landing", "Mirrored", "Crate");
        assertThat(sent.tagged("argument"))
                .map(word -> word.replaceAll(".*/(?=gipp/|level-)", ""))
                .containsExactly(
                        "bake", "gipp/level.obj", "--out", "level-navigation.tscn", "--out", "gipp/level.gipp");

        NavProject level = NavProject.open(
                Files.write(Files.createDirectory(folder.resolve("gipp")).resolve("level.obj"), sent.tagged("obj")));
        try (NavEngine engine = NavEngine.onCpu()) {
            assertThat(List.of(new Point(-8, 0, -3), new Point(5, 0, 20)))
                    .allMatch(point -> engine.probe(level, point).isWalkable());
            engine.export(level, folder.resolve("level-navigation.tscn"));
        }
        level.save(folder.resolve("gipp/level.gipp"));

        Output walked = Loader.godot4(folder, "godot4_addon.gd");
        assertThat(walked.tagged("problem")).containsExactly("");
        assertThat(walked.tagged("regions")).as("after taking it back twice").containsExactly("1");
        assertThat(walked.tagged("arrived")).containsExactly("true");
        assertThat(walked.tagged("at"))
                .map(line -> Stream.of(line.split(" ", -1)).map(Double::valueOf).toList())
                .filteredOn(at -> Math.abs(at.get(0) + 5) < 0.2)
                .as("in the wall")
                .isNotEmpty()
                .allMatch(at -> Math.abs(at.get(2) - 3) < 0.6);
        assertThat(walked.tagged("argument")).as("the project's own exports").hasSize(2);
    }
}
