package dev.gipp.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Edits of immutable lists. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> plus(List<T> list, T item) {
        return concat(list, List.of(item));
    }

    public static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The list with every item that equals the old one replaced. */
    public static <T> List<T> replacing(List<T> list, T old, T fresh) {
        return list.stream().map(item -> item.equals(old) ? fresh : item).toList();
    }

    public static <T> List<T> with(List<T> list, int index, T item) {
        List<T> edited = new ArrayList<>(list);
        edited.set(index, item);
        return List.copyOf(edited);
    }

    public static <T> List<T> without(List<T> list, int index) {
        return concat(list.subList(0, index), list.subList(index + 1, list.size()));
    }
}
