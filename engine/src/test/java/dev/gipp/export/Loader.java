package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gipp.core.Vec3;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.OS;

/** Runs the real readers of the exports, from src/test/loaders. The ./test script installs what they need. */
final class Loader {
    private static final Path SOURCES = Path.of("src/test/loaders").toAbsolutePath();

    record Pair(Vec3 start, Vec3 goal) {}

    /**
     * What a reader says of a pair.
     *
     * @param length as seen from above, or -1 without a path
     * @param height of its mesh at the start
     * @param area Detour's, at the start
     */
    record Answer(double length, double height, int area) {
        boolean found() {
            return length >= 0;
        }
    }

    /** What a reader printed. */
    record Output(List<String> lines) {
        List<Answer> answers() {
            return fields("answer").stream()
                    .map(words -> new Answer(
                            Double.parseDouble(words[1]),
                            Double.parseDouble(words[2]),
                            words.length > 3 ? Integer.parseInt(words[3]) : 0))
                    .toList();
        }

        int tiles() {
            return Integer.parseInt(fields("tiles").get(0)[1]);
        }

        /** Of Detour's detail triangles, in degrees. */
        double steepest() {
            return Double.parseDouble(fields("steepest").get(0)[1]);
        }

        private List<String[]> fields(String tag) {
            return lines.stream()
                    .filter(line -> line.startsWith(tag + " "))
                    .map(line -> line.split(" ", -1))
                    .toList();
        }
    }

    private Loader() {}

    /** Returns the program. */
    static Path compileDetour(Path folder) {
        run(folder, "g++", "-I/usr/include/recastnavigation", source("detour_query.cpp"), "-lDetour", "-o", "query");
        return folder.resolve("query");
    }

    static Output detour(Path program, Path set, List<Pair> pairs) {
        return run(set.getParent(), program.toString(), set.toString(), write(pairs, set.getParent()));
    }

    /** Loads the folder's navmesh.tres. */
    static Output godot(Path folder, List<Pair> pairs) {
        write(pairs, folder);
        write(folder.resolve("project.godot"), List.of("config_version=4"));
        return run(folder, "godot3-server", "--path", folder.toString(), "-s", source("godot_query.gd"));
    }

    static Output three(Path glb, List<Pair> pairs) {
        return run(glb.getParent(), "node", source("three_query.js"), glb.toString(), write(pairs, glb.getParent()));
    }

    private static String source(String name) {
        return SOURCES.resolve(name).toString();
    }

    private static String write(List<Pair> pairs, Path folder) {
        return write(
                folder.resolve("pairs.txt"),
                pairs.stream()
                        .map(pair -> (pair.start + " " + pair.goal).replace(',', ' '))
                        .toList());
    }

    private static String write(Path file, List<String> lines) {
        try {
            return Files.write(file, lines).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Output run(Path folder, String... command) {
        assumeTrue(OS.LINUX.isCurrentOs(), "./test installs the readers on Linux only");
        Path log = folder.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // Godot keeps its settings under the home folder.
        builder.environment().put("HOME", folder.toString());
        try {
            Process process = builder.start();
            // After an error in its script, Godot would run for ever.
            if (!process.waitFor(5, TimeUnit.MINUTES)) {
                process.destroyForcibly();
            }
            int status = process.waitFor();
            List<String> lines = Files.readAllLines(log);
            assertThat(status).as("%s printed %s", command[0], lines).isZero();
            return new Output(lines);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(command[0] + " did not run. Run ./test once to install it.", e);
        }
    }
}
