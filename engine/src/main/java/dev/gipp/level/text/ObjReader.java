package dev.gipp.level.text;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.level.Mesh;
import dev.gipp.level.Scene;
import dev.gipp.level.Transform;
import dev.gipp.level.assimp.AssimpReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tidies an OBJ file for Assimp: one encoding, no material library, and vertices near the origin, since Assimp
 * reads them as floats.
 */
public final class ObjReader {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** Nearer than this, floats hold a height well enough, and the first vertex may be a stray one. */
    private static final double FAR_UP = 4096;

    private final StringBuilder tidy = new StringBuilder();
    private @Nullable Vec3 anchor;
    private int lineNumber;
    private long triangles;

    private ObjReader() {}

    public static Scene read(byte[] bytes) {
        ObjReader reader = new ObjReader();
        String text = Text.decode(bytes);
        requireWholeLastLine(text);
        text.lines().forEach(reader::copy);
        if (reader.triangles == 0) {
            throw new InputException("The file has no faces, so it is no OBJ model or is cut short. Export it again.");
        }
        Transform back = Transform.translation(Objects.requireNonNullElse(reader.anchor, Vec3.ZERO));
        return AssimpReader.read(reader.tidy.toString().getBytes(StandardCharsets.UTF_8), "obj")
                .moved(back);
    }

    /** OBJ has no end mark, so a cut shows only where it leaves the last line unfinished. */
    private static void requireWholeLastLine(String text) {
        List<String> words = List.of(SPACES.split(
                text.substring(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1)
                        .strip(),
                0));
        boolean brokenFace = words.get(0).equals("f")
                && (words.size() < 4
                        || words.stream()
                                        .skip(1)
                                        .map(word -> word.replaceAll("-?\\d+", "n"))
                                        .distinct()
                                        .count()
                                > 1);
        if (brokenFace || words.get(0).matches("v[tn]?")) {
            throw new InputException("The file is cut short in its last line. Export or copy it again.");
        }
    }

    private void copy(String untrimmed) {
        lineNumber++;
        String line = Text.trim(untrimmed).replace('\t', ' ');
        if (line.startsWith("v ") && !line.endsWith("\\")) {
            copyVertex(line);
        } else if (!line.startsWith("mtllib")) {
            if (line.startsWith("f ")) {
                triangles += Math.max(1, SPACES.splitAsStream(line).count() - 3);
                Level.requireTriangleLimit(triangles);
            }
            tidy.append(line).append('\n');
        }
    }

    private void copyVertex(String line) {
        Vec3 vertex = parseVertex(line);
        if (anchor == null) {
            anchor = new Vec3(
                    Mesh.roundToAnchor(vertex.x()),
                    Math.abs(vertex.y()) > FAR_UP ? Mesh.roundToAnchor(vertex.y()) : 0,
                    Mesh.roundToAnchor(vertex.z()));
        }
        Vec3 near = vertex.minus(anchor);
        tidy.append("v ")
                .append((float) near.x())
                .append(' ')
                .append((float) near.y())
                .append(' ');
        tidy.append((float) near.z()).append('\n');
    }

    private Vec3 parseVertex(String line) {
        // Some exporters write numbers in the machine's locale.
        String[] words = SPACES.split(line.replace(',', '.').replace('#', ' '), 5);
        try {
            if (words.length < 4) {
                throw new InputException("A vertex needs three numbers.");
            }
            return new Vec3(Numbers.parse(words[1]), Numbers.parse(words[2]), Numbers.parse(words[3]));
        } catch (InputException e) {
            throw new InputException(
                    Message.of("Line " + lineNumber + ": ", e.message(), " Repair the vertex, or export again."), e);
        }
    }
}
