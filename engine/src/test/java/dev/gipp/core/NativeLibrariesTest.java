package dev.gipp.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Programs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.assimp.Assimp;

class NativeLibrariesTest {
    static final class FirstUse {
        private FirstUse() {}

        public static void main(String[] args) throws IOException {
            System.out.println();
            // All wait for the word, so that they reach the empty folder together.
            if (System.in.read() < 0) {
                NativeLibraries.load(Assimp.class);
                System.out.print(Assimp.aiIsExtensionSupported(".obj"));
            }
        }
    }

    @Test
    void processesThatStartTogetherOnANewMachineAllLoad(@TempDir Path folder) throws Exception {
        Path work = Files.createDirectory(folder.resolve("work"));
        List<Process> processes = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            processes.add(Programs.java(FirstUse.class, List.of("-Djava.io.tmpdir=" + folder))
                    .directory(work.toFile())
                    .start());
        }
        for (Process process : processes) {
            assertThat(process.getInputStream().read()).isPositive();
        }
        for (Process process : processes) {
            process.getOutputStream().close();
        }
        for (Process process : processes) {
            assertThat(process.getInputStream())
                    .asString(StandardCharsets.UTF_8)
                    .endsWith("true");
            assertThat(process.waitFor()).isZero();
        }
        assertThat(work).isEmptyDirectory();
    }
}
