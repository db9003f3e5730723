package dev.gipp.cli;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import dev.gipp.document.Markup;
import dev.gipp.document.MarkupField;
import dev.gipp.document.MarkupKind;
import dev.gipp.document.Project;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** An option for each kind of {@link Markup} that names one. */
final class MarkupOptions {
    /** An item that was given, ready to be added. */
    private interface Given extends UnaryOperator<Project> {}

    private final Map<MarkupKind<?>, OptionSpec> options = new LinkedHashMap<>();

    @Spec
    void addTo(CommandSpec command) {
        for (MarkupKind<?> kind : Markup.ALL) {
            kind.option()
                    .ifPresent(option -> options.put(
                            kind,
                            OptionSpec.builder("--" + option.name())
                                    .type(List.class)
                                    .auxiliaryTypes(Given.class)
                                    .converters(Converters.reporting(text -> parse(kind, text)))
                                    .paramLabel(formOf(kind))
                                    .description(option.help() + " Repeatable.")
                                    .build()));
        }
        options.values().forEach(command::addOption);
    }

    private static <T> List<MarkupField.Quantity<T>> numbersOf(MarkupKind<T> kind) {
        return kind.fields().stream()
                .flatMap(field -> field instanceof MarkupField.Quantity<T> quantity && quantity.isRequired()
                        ? Stream.of(quantity)
                        : Stream.empty())
                .toList();
    }

    private static String namesOfNumbers(MarkupKind<?> kind) {
        return numbersOf(kind).stream()
                .map(number -> ":" + number.key().toUpperCase(Locale.ROOT))
                .collect(Collectors.joining());
    }

    private static String formOf(MarkupKind<?> kind) {
        String points = switch (kind.shape()) {
            case BARE_POINT, POINT -> "P";
            case LINE -> "P:P";
            case PATH, OUTLINE -> "P:P[:P...]";
        };
        return points + namesOfNumbers(kind);
    }

    private static <T> Given parse(MarkupKind<T> kind, String text) {
        List<MarkupField.Quantity<T>> numbers = numbersOf(kind);
        List<String> parts = List.of(text.split(":", -1));
        int firstNumber = parts.size() - numbers.size();
        if (firstNumber < 1) {
            throw new InputException(Text.quoted(text) + " is not a point and a number. Write it as "
                    + formOf(kind).replaceAll("\\bP\\b", "x,y,z") + ".");
        }
        String points = String.join(":", parts.subList(0, firstNumber));
        T item = kind.create()
                .apply(
                        switch (kind.shape()) {
                            case BARE_POINT, POINT -> List.of(Converters.point(points));
                            case LINE -> Converters.ends(points);
                            case PATH, OUTLINE -> Converters.points(points);
                        });
        for (int i = 0; i < numbers.size(); i++) {
            item = numbers.get(i).setter().apply(item, Converters.number(parts.get(firstNumber + i)));
        }
        T whole = item;
        return project -> kind.list().added(project, whole);
    }

    private List<Given> given(MarkupKind<?> kind) {
        return Objects.requireNonNullElse(requireNonNull(options.get(kind)).<List<Given>>getValue(), List.of());
    }

    boolean has(MarkupKind<?> kind) {
        return !given(kind).isEmpty();
    }

    /** What was given replaces the project's items of the same kind. */
    Project applyTo(Project project) {
        Project changed = project;
        for (MarkupKind<?> kind : options.keySet()) {
            if (has(kind)) {
                changed = kind.list().replaced(changed, List.of());
            }
            for (Given item : given(kind)) {
                changed = item.apply(changed);
            }
        }
        return changed;
    }
}
