package dev.gipp.bench;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Lists;
import dev.gipp.core.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A C++ program from the resources, compiled with -O2 against Debian's librecast-dev into a temporary folder. */
final class NativePeer implements AutoCloseable {
    private final Path folder;

    NativePeer(String source, String library) throws IOException {
        folder = Files.createTempDirectory("gipp-peer");
        try (InputStream text = requireNonNull(NativePeer.class.getResourceAsStream("/" + source))) {
            Files.copy(text, file(source));
        }
        execute(List.of("g++", "-O2", "-I/usr/include/recastnavigation", source, "-l" + library, "-o", "peer"));
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Returns the numbers that it printed. */
    double[] run(List<String> arguments) throws IOException {
        return Stream.of(execute(Lists.concat(List.of(file("peer").toString()), arguments))
                        .strip()
                        .split(" ", -1))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Numbers::parse)
                .toArray();
    }

    private String execute(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command.get(0) + " failed: " + output);
        }
        return output;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
