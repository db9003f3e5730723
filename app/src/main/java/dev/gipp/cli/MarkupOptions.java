package dev.gipp.cli;

import static java.util.Objects.requireNonNull;

import dev.gipp.document.Markup;
import dev.gipp.document.MarkupKind;
import dev.gipp.document.Project;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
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
                                    .paramLabel(MarkupText.formOf(kind))
                                    .description(option.help() + MarkupText.aboutOthers(kind) + " Repeatable.")
                                    .build()));
        }
        options.values().forEach(command::addOption);
    }

    private static <T> Given parse(MarkupKind<T> kind, String text) {
        T item = MarkupText.parse(kind, text);
        return project -> kind.list().added(project, item);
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
