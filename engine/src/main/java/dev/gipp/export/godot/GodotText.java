package dev.gipp.export.godot;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.export.AtomicFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Values as Godot's text files spell them. */
final class GodotText {
    private GodotText() {}

    /** The type is one such as Vector3 or PackedVector3Array. */
    static String points(String type, List<Vec3> points) {
        return points.stream()
                .flatMap(point -> Stream.of(point.x(), point.y(), point.z()))
                .map(Numbers::plain)
                .collect(Collectors.joining(", ", type + "(", ")"));
    }

    static String rings(String type, Stream<List<Integer>> rings) {
        return rings.map(ring -> ring.stream().map(String::valueOf).collect(Collectors.joining(", ", type + "(", ")")))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** Without the characters that have a meaning in the path to a node. */
    static String nodeName(String text) {
        return text.replaceAll("[.:@/\"%]", "_");
    }

    static void write(List<String> lines, Path file) {
        AtomicFile.write(file, out -> out.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8)));
    }
}
