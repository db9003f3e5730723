package dev.gipp.document.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A value in a JSON file that a person may have edited. Every complaint about it names its line and its field. */
final class JsonField {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    /** A complaint that has its place already, and so passes through the fields around it. */
    static final class Misread extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Message message;

        Misread(Message message) {
            super(message.toString());
            this.message = message;
        }
    }

    private final String text;
    private final JsonNode node;
    private final @Nullable JsonField parent;

    /** Its key in the parent, or its index there. */
    private final String key;

    private JsonField(String text, JsonNode node, @Nullable JsonField parent, String key) {
        this.text = text;
        this.node = node;
        this.parent = parent;
        this.key = key;
    }

    /** Reads a whole file with a function of its top value. */
    static <T> T read(String text, Function<JsonField, T> reader) {
        try {
            return new JsonField(text, JSON.readTree(text), null, "").as(reader);
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
            String near = e.getProcessor() instanceof JsonParser parser
                    ? nameOf(parser.getParsingContext().pathAsPointer())
                    : "";
            throw new InputException(place(line, near) + ": " + syntaxFault(text, line, e), e);
        } catch (Misread e) {
            throw new InputException(e.message, e);
        }
    }

    private static String syntaxFault(String text, int line, JsonProcessingException e) {
        String content = text.lines().skip(line - 1).findFirst().orElse("").strip();
        if (content.startsWith("<<<<<<<") || content.startsWith("=======")) {
            return "A merge left a conflict here. Resolve it.";
        }
        String cause = String.valueOf(e.getOriginalMessage());
        return cause.startsWith("Duplicate")
                ? "The field is given twice. Remove one."
                : cause.contains("end-of-input")
                        ? "The file ends too early; a bracket or a quotation mark is not closed."
                        : cause.contains("character escape")
                                ? "A backslash must be doubled. In a path, write / instead."
                                : "This is not JSON: " + Text.quoted(content)
                                        + ". Look for a missing comma, quotation mark or bracket here or just before.";
    }

    private static String place(int line, String field) {
        return "Line " + line + (field.isEmpty() ? "" : ", field " + Text.printable(field));
    }

    private static String nameOf(JsonPointer pointer) {
        StringBuilder name = new StringBuilder();
        for (JsonPointer rest = pointer; !rest.matches(); rest = rest.tail()) {
            name.append(
                    rest.getMatchingIndex() >= 0
                            ? "[" + rest.getMatchingIndex() + "]"
                            : (name.isEmpty() ? "" : ".") + rest.getMatchingProperty());
        }
        return name.toString();
    }

    private JsonPointer pointer() {
        return parent == null ? JsonPointer.empty() : parent.pointer().appendProperty(key);
    }

    /** A tree keeps no positions, so the text is read again, and only when there is something to report. */
    private int line() {
        JsonPointer wanted = pointer();
        try (JsonParser parser = JSON.createParser(text)) {
            while (parser.nextToken() != null) {
                if (parser.getParsingContext().pathAsPointer().equals(wanted)) {
                    return parser.currentTokenLocation().getLineNr();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return parent == null ? 1 : parent.line();
    }

    Misread fault(String message) {
        return fault(Message.of(message));
    }

    private Misread fault(Message message) {
        return new Misread(Message.of(place(line(), nameOf(pointer())), ": ", message));
    }

    /** Reads the value, and blames this field for what the function refuses. */
    <T> T as(Function<JsonField, T> reader) {
        try {
            return reader.apply(this);
        } catch (InputException e) {
            throw fault(e.message().withoutAsides());
        }
    }

    boolean isGiven() {
        return !node.isMissingNode() && !node.isNull();
    }

    /** The value, or the fallback if the field is left out. */
    <T> T or(T fallback, Function<JsonField, T> reader) {
        return isGiven() ? as(reader) : fallback;
    }

    JsonField get(String name) {
        if (isGiven() && !node.isObject()) {
            throw expected("an object, such as {\"" + name + "\": ...}");
        }
        return new JsonField(text, node.path(name), this, name);
    }

    /** Refuses other fields than these: they are usually misspelt, and saving would lose them. */
    JsonField only(String... names) {
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            if (!List.of(names).contains(entry.getKey())) {
                throw get(entry.getKey())
                        .fault("There is no such field. Those here are " + String.join(", ", names) + ".");
            }
        }
        return this;
    }

    boolean isObject() {
        return node.isObject();
    }

    /** Those of an object whose keys are the user's own. */
    List<String> keys() {
        if (isGiven() && !node.isObject()) {
            throw expected("an object in { }");
        }
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    /** A list that is left out is empty. */
    <T> List<T> list(Function<JsonField, T> reader) {
        if (isGiven() && !node.isArray()) {
            throw expected("a list in [ ]");
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new JsonField(text, node.path(i), this, Integer.toString(i)).as(reader))
                .toList();
    }

    double number() {
        if (!node.isNumber() || !Double.isFinite(node.asDouble())) {
            throw expected("a number");
        }
        return node.asDouble() + 0.0;
    }

    double number(double fallback) {
        return isGiven() ? number() : fallback;
    }

    int wholeNumber() {
        if (number() != (int) number()) {
            throw expected("a whole number");
        }
        return (int) number();
    }

    boolean flag(boolean fallback) {
        if (isGiven() && !node.isBoolean()) {
            throw expected("true or false");
        }
        return isGiven() ? node.asBoolean() : fallback;
    }

    String text() {
        if (!node.isTextual()) {
            throw expected("text in quotation marks");
        }
        return node.asText();
    }

    Vec3 point() {
        if (!node.isArray() || node.size() != 3) {
            throw expected("a point, [x, y, z]");
        }
        List<Double> parts = list(JsonField::number);
        Vec3 point = new Vec3(parts.get(0), parts.get(1), parts.get(2));
        if (point.length() > LevelObject.MAX_COORDINATE) {
            throw expected("within a million kilometres");
        }
        return point;
    }

    /** One of the constants of the fallback's type, by its name in any case. */
    <E extends Enum<E>> E choice(E fallback) {
        return or(fallback, field -> Text.choice(fallback.getDeclaringClass(), text()));
    }

    private Misread expected(String kind) {
        return fault("This must be " + kind + ", but is "
                + (node.isMissingNode() ? "missing" : Text.quoted(node.isTextual() ? node.asText() : node.toString()))
                + ".");
    }
}
