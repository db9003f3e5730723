package dev.gipp.document;

import dev.gipp.core.Lists;
import dev.gipp.document.rule.Rule;
import dev.gipp.field.Targets;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One of a project's lists of placed things. */
public record MarkupList<T>(Function<Project, List<T>> getter, BiFunction<Project, List<T>, Project> setter) {
    static <T> MarkupList<T> inSettings(
            Function<BakeSettings, List<T>> getter, BiFunction<BakeSettings, List<T>, BakeSettings> setter) {
        return new MarkupList<>(
                project -> getter.apply(project.settings()),
                (project, items) -> project.withSettings(setter.apply(project.settings(), items)));
    }

    static <T> MarkupList<T> inScenario(
            Function<Scenario, List<T>> getter, BiFunction<Scenario, List<T>, Scenario> setter) {
        return new MarkupList<>(
                project -> getter.apply(project.scenario()),
                (project, items) -> project.withScenario(setter.apply(project.scenario(), items)));
    }

    static <T> MarkupList<T> inTargets(
            Function<Targets, List<T>> getter, BiFunction<Targets, List<T>, Targets> setter) {
        return inScenario(
                scenario -> getter.apply(scenario.targets()),
                (scenario, items) -> scenario.withTargets(setter.apply(scenario.targets(), items)));
    }

    static <T extends Rule> MarkupList<T> ofRules(Class<T> kind) {
        return inScenario(
                scenario -> scenario.rules().stream()
                        .filter(kind::isInstance)
                        .map(kind::cast)
                        .toList(),
                (scenario, items) -> scenario.withRules(Stream.<Rule>concat(
                                scenario.rules().stream().filter(rule -> !kind.isInstance(rule)), items.stream())
                        .toList()));
    }

    public List<T> in(Project project) {
        return getter.apply(project);
    }

    public Project replaced(Project project, List<T> items) {
        return setter.apply(project, items);
    }

    public Project added(Project project, T item) {
        return replaced(project, Lists.plus(in(project), item));
    }

    public Project changed(Project project, int index, UnaryOperator<T> change) {
        return replaced(
                project, Lists.with(in(project), index, change.apply(in(project).get(index))));
    }

    public Project allChanged(Project project, UnaryOperator<T> change) {
        return replaced(project, in(project).stream().map(change).toList());
    }

    /** With a copy of each of these items at the list's end. */
    public Project duplicated(Project project, List<Integer> indices) {
        List<T> all = in(project);
        return replaced(
                project, Lists.concat(all, indices.stream().map(all::get).toList()));
    }

    public Project removed(Project project, Set<Integer> indices) {
        List<T> all = in(project);
        return replaced(
                project,
                IntStream.range(0, all.size())
                        .filter(index -> !indices.contains(index))
                        .mapToObj(all::get)
                        .toList());
    }
}
