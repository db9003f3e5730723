package dev.gipp.level.blender;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import dev.gipp.level.Scene;
import dev.gipp.level.Transform;
import dev.gipp.level.gltf.GltfReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Has Blender export a .blend as glTF, since only Blender can apply its modifiers. The file's own scripts stay turned off. */
public final class BlendReader {
    private static final int MOST_MINUTES = 10;
    private static final int MOST_NAMED = 10;
    private static final String EXPORT_BY_HAND =
            "in Blender choose File > Export > glTF 2.0, with Apply Modifiers and Visible Objects, and open the .glb.";

    private BlendReader() {}

    public static Scene read(Path file) {
        return read(file, System.getenv());
    }

    static Scene read(Path file, Map<String, String> environment) {
        Path blender = Blender.find(environment)
                .orElseThrow(() -> new InputException(
                        "A .blend is opened through Blender, which was not found. Install it, or set "
                                + Blender.VARIABLE + " to its program. Or " + EXPORT_BY_HAND));
        try {
            Path folder = Files.createTempDirectory("gipp-blend");
            try {
                return readIn(folder, blender, file);
            } finally {
                delete(folder);
            }
        } catch (IOException e) {
            throw new InputException(
                    "Blender (" + blender + ") could not be run: " + e.getMessage() + ". Or " + EXPORT_BY_HAND, e);
        }
    }

    private static Scene readIn(Path folder, Path blender, Path file) throws IOException {
        Path script = Files.writeString(folder.resolve("export_level.py"), resource("export_level.py"));
        List<String> command = new ArrayList<>(List.of(blender.toString()));
        resource("arguments.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.replace("SCRIPT", script.toString()))
                .forEach(command::add);
        Collections.addAll(command, file.toAbsolutePath().toString(), folder.toString());
        Path log = folder.resolve("log.txt");
        await(new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start());

        Path report = folder.resolve("report.json");
        JsonNode facts = Files.exists(report)
                ? new ObjectMapper().readTree(report.toFile())
                : JsonNodeFactory.instance.objectNode().put("error", lastLineOf(log));
        if (facts.has("error")) {
            throw new InputException("Blender could not export it ("
                    + Text.printable(facts.get("error").asText().strip()) + "). Instead, " + EXPORT_BY_HAND);
        }
        Path glb = folder.resolve("level.glb");
        double unit = facts.get("metresPerUnit").asDouble();
        Scene scene = GltfReader.read(glb, Files.readAllBytes(glb)).moved(Transform.scaling(unit, unit, unit));
        List<String> warnings = new ArrayList<>(scene.warnings());
        namesIn(facts.get("hidden"))
                .ifPresent(names ->
                        warnings.add("Left out, since Blender hides them or only cuts with them: " + names + "."));
        namesIn(facts.get("missing"))
                .ifPresent(names -> warnings.add(
                        "Blender did not find these linked files, so their objects are missing: " + names + "."));
        return new Scene(scene.nodes(), scene.starts(), warnings);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(BlendReader.class.getResourceAsStream("/blender/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static void await(Process process) throws IOException {
        try {
            process.getOutputStream().close();
            if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
                throw new InputException(
                        "Blender had not exported it after " + MOST_MINUTES + " minutes. Instead, " + EXPORT_BY_HAND);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    private static String lastLineOf(Path log) throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .reduce("it ended without a word", (earlier, later) -> later);
    }

    private static Optional<String> namesIn(JsonNode list) {
        String named = list.valueStream()
                .limit(MOST_NAMED)
                .map(name -> Text.printable(name.asText()))
                .collect(Collectors.joining(", "));
        return list.isEmpty()
                ? Optional.empty()
                : Optional.of(named + (list.size() > MOST_NAMED ? " and " + (list.size() - MOST_NAMED) + " more" : ""));
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }
}
