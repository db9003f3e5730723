package dev.gipp.document.file;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays JSON out for a diff: each setting, and each entry of a list, is one line. */
final class JsonLayout {
    private static final int OPEN_DEPTHS = 2;

    private JsonLayout() {}

    static String of(JsonNode root) {
        return text(root, 0) + "\n";
    }

    private static String text(JsonNode node, int depth) {
        if (node.isFloatingPointNumber()) {
            return BigDecimal.valueOf(node.asDouble()).stripTrailingZeros().toPlainString();
        }
        if (node.isEmpty()) {
            return node.toString();
        }
        Stream<String> entries = node.isObject()
                ? node.propertyStream().map(entry -> "\"" + entry.getKey() + "\": " + text(entry.getValue(), depth + 1))
                : node.valueStream().map(entry -> text(entry, depth + 1));
        boolean open = depth < OPEN_DEPTHS;
        String beforeEnd = open ? "\n" + "  ".repeat(depth) : "";
        String beforeEntry = open ? beforeEnd + "  " : "";
        return entries.collect(Collectors.joining(
                open ? "," + beforeEntry : ", ",
                (node.isObject() ? "{" : "[") + beforeEntry,
                beforeEnd + (node.isObject() ? "}" : "]")));
    }
}
