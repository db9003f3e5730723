package dev.gipp.field;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * Where an agent sets off.
 *
 * @param group it heads for the nearest goal of this group, or with none for the nearest of all
 */
public record Start(Vec3 point, String group) {
    public Start {
        group = Text.trim(group);
    }

    public static List<Start> at(List<Vec3> points) {
        return points.stream().map(point -> new Start(point, "")).toList();
    }

    /** For each start, in order, what a function makes of the points of all who share its group. */
    public static <T> List<T> byGroup(List<Start> starts, BiFunction<String, List<Vec3>, List<T>> work) {
        Map<String, Iterator<T>> results = new HashMap<>();
        pointsByGroup(starts)
                .forEach((group, points) ->
                        results.put(group, work.apply(group, points).iterator()));
        Map<String, String> spellings = spellings(starts);
        return starts.stream()
                .map(start -> requireNonNull(results.get(spellings.get(Text.folded(start.group))))
                        .next())
                .toList();
    }

    /** In the order of their first agents, and spelt as those have them. */
    public static Map<String, List<Vec3>> pointsByGroup(List<Start> starts) {
        Map<String, String> spellings = spellings(starts);
        return starts.stream()
                .collect(Collectors.groupingBy(
                        start -> requireNonNull(spellings.get(Text.folded(start.group))),
                        LinkedHashMap::new,
                        Collectors.mapping(Start::point, Collectors.toList())));
    }

    private static Map<String, String> spellings(List<Start> starts) {
        return starts.stream()
                .map(Start::group)
                .distinct()
                .collect(Collectors.toMap(Text::folded, group -> group, (first, later) -> first));
    }
}
