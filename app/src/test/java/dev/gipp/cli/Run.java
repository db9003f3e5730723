package dev.gipp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a command printed and returned. */
public record Run(int exit, String out, String err) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final String CASTLE = ROOT.resolve("samples/castle.glb").toString();

    /** Runs words split at spaces, in which CASTLE stands for the sample and each % for the next value. */
    public static Run of(String line, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        String[] args = Stream.of(line.split(" ", -1))
                .map(word -> word.equals("%") ? next.next().toString() : word.equals("CASTLE") ? CASTLE : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Run(Main.run(new PrintWriter(out), new PrintWriter(err), args), out.toString(), err.toString());
    }

    /** Runs a process in a folder, with no display. */
    public static Run of(Path folder, Map<String, String> environment, List<String> command) throws IOException {
        Path errors = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
        builder.environment().remove("DISPLAY");
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.onExit().join().exitValue(), out, Files.readString(errors));
    }

    /** Standard output, which must be one JSON object and nothing else. */
    public JsonNode json() throws IOException {
        assertThat(exit).as(err).isZero();
        return new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(out);
    }

    void isRefusal(String... words) {
        assertThat(exit).as(out + err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains(words).hasLineCount(1).doesNotContain("Exception");
    }
}
