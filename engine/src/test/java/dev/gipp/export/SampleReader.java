package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One of samples/readers, built into a program that answers the commands that driver.c lists. */
record SampleReader(Path folder, List<String> program) {
    private static final Path READERS = Path.of("../samples/readers").toAbsolutePath();
    private static final Path DRIVERS =
            Path.of("src/test/resources/dev/gipp/export").toAbsolutePath();
    private static final List<String> STRICT =
            List.of("-Wall", "-Wextra", "-Wconversion", "-Wshadow", "-pedantic", "-Werror", "-I" + READERS);

    static SampleReader inC(Path folder) throws IOException, InterruptedException {
        String source = DRIVERS.resolve("driver.c").toString();
        String binary = folder.resolve("driver").toString();
        List<String> build = new ArrayList<>(List.of("gcc", "-std=c99", "-g", "-o", binary));
        build.addAll(sanitizers(folder));
        run(folder, joined(build, STRICT, source), List.of());
        run(folder, joined(List.of("g++", "-std=c++11", "-fsyntax-only", "-xc++"), STRICT, source), List.of());
        return new SampleReader(folder, List.of(binary));
    }

    /** The options of gcc for them, or none where they do not run. */
    static List<String> sanitizers(Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("empty.c"), "int main(void) { return 0; }\n");
        List<String> options = List.of("-fsanitize=address,undefined,float-cast-overflow", "-fno-sanitize-recover=all");
        return exitOf(folder, joined(List.of("gcc", "-o", "empty"), options, "empty.c"), List.of()) == 0
                        && exitOf(folder, List.of(folder.resolve("empty").toString()), List.of()) == 0
                ? options
                : List.of();
    }

    static SampleReader inCSharp(Path folder) throws IOException, InterruptedException {
        run(
                folder,
                List.of(
                        "mcs",
                        "-warnaserror",
                        "-checked",
                        "-langversion:4",
                        "-out:Driver.exe",
                        READERS.resolve("GippNavMap.cs").toString(),
                        DRIVERS.resolve("Driver.cs").toString()),
                List.of());
        return new SampleReader(folder, List.of("mono", "Driver.exe"));
    }

    /** One answer for each command. Files are named within the folder. */
    List<String> answer(List<String> commands) throws IOException, InterruptedException {
        List<String> answers = run(folder, program, commands);
        assertThat(answers).hasSameSizeAs(commands);
        return answers;
    }

    private static List<String> joined(List<String> command, List<String> options, String source) {
        return Stream.of(command, options, List.of(source))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> run(Path folder, List<String> command, List<String> input)
            throws IOException, InterruptedException {
        int exit = exitOf(folder, command, input);
        assertThat(exit)
                .as("%s said: %s", command, Files.readString(folder.resolve("errors.txt")))
                .isZero();
        return Files.readAllLines(folder.resolve("output.txt"));
    }

    private static int exitOf(Path folder, List<String> command, List<String> input)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(Files.write(folder.resolve("input.txt"), input).toFile())
                .redirectOutput(folder.resolve("output.txt").toFile())
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            return process.exitValue();
        } finally {
            process.destroyForcibly();
        }
    }
}
