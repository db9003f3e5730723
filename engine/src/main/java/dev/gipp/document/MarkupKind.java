package dev.gipp.document;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The one description of a kind of thing that a designer places. Its entries in the project file, its option, its fields in
 * the editor, and moving it along with the level all follow from it. {@link Markup} lists the kinds.
 *
 * @param key the name of its list in the project file
 * @param create a new item at some points, with the usual values
 * @param rare the keys, its own or its fields', that a file has only where they are used, so that others still open in the first release
 */
public record MarkupKind<T>(
        String key,
        MarkupList<T> list,
        Shape shape,
        Function<List<Vec3>, T> create,
        Function<T, List<Vec3>> points,
        BiFunction<T, List<Vec3>, T> withPoints,
        List<MarkupField<T>> fields,
        Optional<Option> option,
        Set<String> rare) {

    /** How many points an item has. A bare point is written as just that, unless a field is used. */
    public enum Shape {
        BARE_POINT,
        POINT,
        LINE,
        PATH,
        OUTLINE,
        START_AND_OUTLINE
    }

    /** An option, without its dashes, that gives the points of one item and then its required quantities, with colons between. Other fields may follow as key=value. */
    public record Option(String name, String help) {}

    static MarkupKind<Vec3> barePoints(String key, MarkupList<Vec3> list) {
        return of(key, list, Shape.BARE_POINT, at -> at.get(0), List::of, (old, at) -> at.get(0));
    }

    static <T> MarkupKind<T> of(
            String key,
            MarkupList<T> list,
            Shape shape,
            Function<List<Vec3>, T> create,
            Function<T, List<Vec3>> points,
            BiFunction<T, List<Vec3>, T> withPoints) {
        return new MarkupKind<>(key, list, shape, create, points, withPoints, List.of(), Optional.empty(), Set.of());
    }

    MarkupKind<T> with(MarkupField<T> field) {
        return new MarkupKind<>(key, list, shape, create, points, withPoints, Lists.plus(fields, field), option, rare);
    }

    MarkupKind<T> withRare(MarkupField<T> field) {
        return with(field).rarely(field.key());
    }

    MarkupKind<T> rarely() {
        return rarely(key);
    }

    private MarkupKind<T> rarely(String more) {
        return new MarkupKind<>(
                key,
                list,
                shape,
                create,
                points,
                withPoints,
                fields,
                option,
                Set.copyOf(Lists.plus(List.copyOf(rare), more)));
    }

    /** The fields that a file has for an item. */
    public List<MarkupField<T>> fieldsUsedBy(T item) {
        T usual = create.apply(points.apply(item));
        return fields.stream()
                .filter(field ->
                        !rare.contains(field.key()) || !field.valueIn(item).equals(field.valueIn(usual)))
                .toList();
    }

    MarkupKind<T> withOption(String name, String help) {
        return new MarkupKind<>(
                key, list, shape, create, points, withPoints, fields, Optional.of(new Option(name, help)), rare);
    }

    public int count(Project project) {
        return list.in(project).size();
    }

    public List<Vec3> pointsOf(Project project, int index) {
        return points.apply(list.in(project).get(index));
    }

    Stream<Vec3> allPoints(Project project) {
        return list.in(project).stream().flatMap(item -> points.apply(item).stream());
    }

    /** The items at the map's indices, each at its new points. */
    public Project moved(Project project, Map<Integer, List<Vec3>> places) {
        List<T> edited = new ArrayList<>(list.in(project));
        places.forEach((index, at) -> edited.set(index, withPoints.apply(edited.get(index), at)));
        return list.replaced(project, edited);
    }

    public Project allMoved(Project project, UnaryOperator<Vec3> move) {
        return list.allChanged(
                project,
                item -> withPoints.apply(
                        item, points.apply(item).stream().map(move).toList()));
    }
}
