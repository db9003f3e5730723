package dev.gipp.cli;

import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import dev.gipp.document.MarkupField;
import dev.gipp.document.MarkupKind;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An item of markup as the value of an option: its points, its required numbers, and any other fields as key=value. */
final class MarkupText {
    private MarkupText() {}

    private static <T> List<MarkupField.Quantity<T>> numbersOf(MarkupKind<T> kind) {
        return kind.fields().stream()
                .flatMap(field -> field instanceof MarkupField.Quantity<T> quantity && quantity.isRequired()
                        ? Stream.of(quantity)
                        : Stream.empty())
                .toList();
    }

    private static <T> List<MarkupField<T>> othersOf(MarkupKind<T> kind) {
        return kind.fields().stream()
                .filter(field -> !numbersOf(kind).contains(field))
                .toList();
    }

    static String formOf(MarkupKind<?> kind) {
        String points = switch (kind.shape()) {
            case BARE_POINT, POINT -> "P";
            case LINE -> "P:P";
            case PATH, OUTLINE -> "P:P[:P...]";
            case START_AND_OUTLINE -> "P:P:P[:P...]";
        };
        return points
                + numbersOf(kind).stream()
                        .map(number -> ":" + number.key().toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining());
    }

    /** A sentence on the fields that may follow, with a space before it; empty if there are none. */
    static String aboutOthers(MarkupKind<?> kind) {
        List<String> keys =
                othersOf(kind).stream().map(field -> ":" + field.key() + "=").toList();
        return keys.isEmpty() ? "" : " It also takes " + Text.joined(keys) + ".";
    }

    static <T> T parse(MarkupKind<T> kind, String text) {
        List<MarkupField.Quantity<T>> numbers = numbersOf(kind);
        List<String> all = List.of(text.split(":", -1));
        List<String> parts = all.stream().takeWhile(part -> !part.contains("=")).toList();
        int firstNumber = parts.size() - numbers.size();
        if (firstNumber < 1) {
            throw new InputException(Text.quoted(text) + " is not a point" + (numbers.isEmpty() ? "" : " and a number")
                    + ". Write it as " + formOf(kind).replaceAll("\\bP\\b", "x,y,z") + ".");
        }
        String points = String.join(":", parts.subList(0, firstNumber));
        T item = kind.create()
                .apply(
                        switch (kind.shape()) {
                            case BARE_POINT, POINT -> List.of(Converters.point(points));
                            case LINE -> Converters.ends(points);
                            case PATH, OUTLINE, START_AND_OUTLINE -> Converters.points(points);
                        });
        for (int i = 0; i < numbers.size(); i++) {
            item = numbers.get(i).setter().apply(item, Converters.number(parts.get(firstNumber + i)));
        }
        for (String part : all.subList(parts.size(), all.size())) {
            item = withField(kind, item, part);
        }
        return item;
    }

    private static <T> T withField(MarkupKind<T> kind, T item, String part) {
        String key = part.substring(0, Math.max(0, part.indexOf('=')));
        String value = part.substring(part.indexOf('=') + 1);
        MarkupField<T> field = othersOf(kind).stream()
                .filter(known -> known.key().equalsIgnoreCase(Text.trim(key)))
                .findFirst()
                .orElseThrow(() -> new InputException(Text.quoted(part) + " is not known here. Write it as "
                        + formOf(kind) + "." + aboutOthers(kind)));
        if (field instanceof MarkupField.Quantity<T> quantity) {
            return quantity.setter().apply(item, Converters.number(value));
        }
        if (field instanceof MarkupField.Flag<T> flag) {
            return flag.setter().apply(item, Text.choice(Truth.class, value) == Truth.TRUE);
        }
        return field instanceof MarkupField.Choice<T> choice
                ? choice.setter().apply(item, value)
                : ((MarkupField.Words<T>) field).setter().apply(item, value);
    }

    private enum Truth {
        TRUE,
        FALSE
    }
}
