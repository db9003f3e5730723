package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Programs;
import dev.gipp.api.NavEngine;
import dev.gipp.api.NavProject;
import dev.gipp.document.ExportFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exports do not change with the machine that makes them. */
class SameBytesTest {
    /** Exports a level, with a goal, in every format. */
    public static void main(String[] args) {
        NavProject project = NavProject.open(Path.of("../samples/castle.glb")).withCell(0.2);
        try (NavEngine engine = NavEngine.preferringGpu()) {
            NavProject withGoal =
                    project.withGoals(List.of(engine.playablePoint(project).orElseThrow()));
            for (ExportFormat format : ExportFormat.values()) {
                engine.export(withGoal, Path.of(args[0], "castle." + format.extension()));
            }
        }
    }

    @Test
    void otherCoresLineEndsLanguageHashCodesAndMathsGiveTheSameFiles(@TempDir Path here, @TempDir Path there)
            throws Exception {
        main(new String[] {here.toString()});
        Programs.outputOf(Programs.java(
                SameBytesTest.class,
                List.of(
                        "-XX:ActiveProcessorCount=5",
                        "-XX:+UnlockDiagnosticVMOptions",
                        "-XX:-InlineMathNatives",
                        "-XX:TieredStopAtLevel=1",
                        "-Dline.separator=\r\n",
                        "-Dfile.encoding=windows-1252",
                        "-Duser.language=ar",
                        "-Duser.timezone=Asia/Tokyo"),
                there.toString()));
        try (Stream<Path> files = Files.list(here)) {
            assertThat(files)
                    .hasSizeGreaterThan(ExportFormat.values().length)
                    .allSatisfy(file ->
                            assertThat(there.resolve(file.getFileName())).hasSameBinaryContentAs(file));
        }
    }
}
