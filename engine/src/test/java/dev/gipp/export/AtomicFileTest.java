package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gipp.Programs;
import dev.gipp.core.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    /** Starts to write a file, says so, and never finishes. */
    public static void main(String[] args) {
        AtomicFile.write(Path.of(args[0]), out -> {
            System.out.println("writing");
            System.in.read();
        });
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    private static AtomicFile.Renamer refusing(int times) {
        AtomicInteger refusals = new AtomicInteger(times);
        return (from, to) -> {
            if (refusals.getAndDecrement() > 0) {
                throw new AccessDeniedException(to.toString());
            }
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        };
    }

    @Test
    void aRenameThatIsRefusedTwiceIsTriedAgain() throws IOException {
        Path file = Files.writeString(folder.resolve("map.bin"), "old");
        AtomicFile.write(file, out -> out.write('n'), refusing(2));
        assertThat(file).hasContent("n");
        assertThat(names()).containsExactly("map.bin");
    }

    @Test
    void aFileThatStaysOpenElsewhereIsCalledInUseAndKept() throws IOException {
        Path file = Files.writeString(folder.resolve("map.bin"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> out.write('n'), refusing(Integer.MAX_VALUE)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("map.bin", "in use");
        assertThat(file).hasContent("old");
        assertThat(names()).containsExactly("map.bin");
    }

    @Test
    void theNextExportClearsWhatAKillLeftButNotWhatIsBeingWritten() throws Exception {
        Process writer = Programs.java(
                        AtomicFileTest.class,
                        List.of(),
                        folder.resolve("slow.bin").toString())
                .start();
        try {
            assertThat(writer.inputReader().readLine()).isEqualTo("writing");
            Files.writeString(folder.resolve("notes.tmp"), "not ours");
            AtomicFile.write(
                    folder.resolve("outer.bin"),
                    outer -> AtomicFile.write(folder.resolve("inner.bin"), out -> out.write(1)));
            assertThat(names()).filteredOn(name -> name.startsWith(".gipp-")).hasSize(1);
        } finally {
            writer.destroyForcibly().waitFor();
        }
        AtomicFile.write(folder.resolve("inner.bin"), out -> out.write(2));
        assertThat(names()).containsExactlyInAnyOrder("notes.tmp", "outer.bin", "inner.bin");
    }
}
