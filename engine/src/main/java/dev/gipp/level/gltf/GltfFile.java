package dev.gipp.level.gltf;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.IntNode;
import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Text;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON and the buffers of a .gltf or .glb file. Buffers come from the file itself or from local files only. */
public final class GltfFile {
    private static final Pattern REMOTE = Pattern.compile("^([a-zA-Z][a-zA-Z0-9+.-]+:|[/\\\\]{2}).*", Pattern.DOTALL);

    // An embedded buffer is one string, far longer than Jackson expects.
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    private final Path path;
    private final JsonNode root;
    private final @Nullable ByteBuffer embedded;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();

    public GltfFile(Path path, byte[] bytes) {
        Glb glb = Glb.looksLike(bytes) ? Glb.unpack(bytes) : null;
        this.path = path;
        this.embedded = glb == null ? null : glb.binary();
        this.root = parse(Text.decode(glb == null ? bytes : glb.json()));
        if (!root.path("asset").path("version").asText().startsWith("2")) {
            throw new InputException("This is not glTF 2. Export it again as glTF 2.0.");
        }
    }

    private static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation location = e.getLocation();
            String place = location == null ? "" : " at line " + location.getLineNr();
            throw new InputException(
                    "The file is cut short or is no glTF: its JSON breaks" + place + ". Export it again.", e);
        }
    }

    static InputException damaged(String cause) {
        return new InputException("The glTF is damaged: " + cause + ". Export it again.");
    }

    /** A whole number that is not negative; the fallback, which may be -1 to demand one, stands in if there is none. */
    static int natural(JsonNode owner, String key, int fallback) {
        JsonNode value = owner.path(key);
        int number = value.isMissingNode() ? fallback : indexOf(value);
        if (number < 0) {
            throw damaged(Text.quoted(key) + " is missing or out of range");
        }
        return number;
    }

    /** The value as an index, or a negative number if it is none. */
    static int indexOf(JsonNode value) {
        return value.canConvertToInt() && value.canConvertToExactIntegral() ? value.asInt() : -1;
    }

    /** A list of numbers as long as the fallback, which stands in if the owner has none. */
    static double[] numbers(JsonNode owner, String key, double... fallback) {
        if (!owner.has(key)) {
            return fallback;
        }
        double[] values = owner.path(key)
                .valueStream()
                .filter(JsonNode::isNumber)
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        if (values.length != fallback.length) {
            throw damaged("a node's " + key + " is not " + fallback.length + " numbers");
        }
        return values;
    }

    JsonNode root() {
        return root;
    }

    /** The entry of a top-level list that an index refers to. */
    JsonNode entry(String list, JsonNode index) {
        JsonNode entry = root.path(list).path(indexOf(index));
        if (!entry.isObject()) {
            throw damaged(
                    "it refers to " + list + " entry " + Text.quoted(index.toString()) + ", which does not exist");
        }
        return entry;
    }

    /** The bytes that a buffer view, or its compressed form, points at. */
    ByteBuffer bytesOf(JsonNode view) {
        JsonNode index = view.path("buffer");
        JsonNode description = entry("buffers", index);
        ByteBuffer buffer = buffers.computeIfAbsent(index.asInt(), unused -> load(description));
        int offset = natural(view, "byteOffset", 0);
        int length = natural(view, "byteLength", -1);
        if ((long) offset + length > buffer.limit()) {
            String uri = description.path("uri").asText("data:");
            throw damaged((uri.startsWith("data:") ? "a buffer" : Text.printable(uri)) + " is cut short");
        }
        return buffer.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer load(JsonNode buffer) {
        if (!buffer.has("uri")) {
            if (embedded == null) {
                throw damaged("a buffer has no data");
            }
            return embedded;
        }
        String uri = buffer.path("uri").asText();
        if (uri.startsWith("data:")) {
            try {
                return ByteBuffer.wrap(Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1)));
            } catch (IllegalArgumentException e) {
                throw damaged("an embedded buffer is not Base64");
            }
        }
        return InputFiles.parse(companion(uri), ByteBuffer::wrap);
    }

    /** The encoded bytes of one of its images. */
    public byte[] image(int number) {
        JsonNode image = entry("images", IntNode.valueOf(number));
        ByteBuffer content = image.has("uri") ? load(image) : bytesOf(entry("bufferViews", image.path("bufferView")));
        byte[] bytes = new byte[content.remaining()];
        content.get(bytes);
        return bytes;
    }

    /** The local files that it refers to and that exist: its buffers and its images. */
    public List<Path> companions() {
        List<Path> files = new ArrayList<>();
        for (JsonNode entry : Stream.of("buffers", "images")
                .flatMap(list -> root.path(list).valueStream())
                .toList()) {
            try {
                files.add(companion(entry.path("uri").asText("data:")));
            } catch (InputException e) {
                // What is embedded, remote or missing is no file of this level.
            }
        }
        return files;
    }

    private Path companion(String uri) {
        String decoded = percentDecoded(uri);
        if (REMOTE.matcher(decoded).matches()) {
            throw new InputException("Its geometry is at " + Text.quoted(uri) + ", and only local files are read. Put"
                    + " that file beside the model and refer to it by name, or export as .glb.");
        }
        try {
            // Exporters disagree on whether to escape names, and Windows ones may write backslashes.
            Path literal = path.resolveSibling(uri);
            Path escaped = path.resolveSibling(decoded.replace('\\', '/'));
            Path file = !Files.exists(escaped) && Files.exists(literal) ? literal : escaped;
            if (!Files.isRegularFile(file)) {
                throw new InputException("Its geometry is in " + Text.printable(file.toString())
                        + ", which is missing. Copy that file along with the model, or export as .glb.");
            }
            return file;
        } catch (InvalidPathException e) {
            throw damaged(Text.quoted(uri) + " is no file name");
        }
    }

    private static String percentDecoded(String uri) {
        try {
            return URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return uri;
        }
    }
}
