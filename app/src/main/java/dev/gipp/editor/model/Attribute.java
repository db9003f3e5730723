package dev.gipp.editor.model;

import dev.gipp.core.Vec3;
import dev.gipp.document.Project;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A value of an item that can be typed or switched. */
public sealed interface Attribute {
    String name();

    /** A number with its unit. */
    record Quantity(
            String name,
            String unit,
            String help,
            ToDoubleFunction<Board> value,
            BiFunction<Board, Double, Project> edit)
            implements Attribute {}

    /** Yes or no. */
    record Switch(String name, Predicate<Board> value, BiFunction<Board, Boolean, Project> edit) implements Attribute {}

    /** Free text. */
    record Words(String name, Function<Board, String> value, BiFunction<Board, String, Project> edit)
            implements Attribute {}

    /** One of a few words. */
    record Choice(
            String name, List<String> choices, Function<Board, String> value, BiFunction<Board, String, Project> edit)
            implements Attribute {}

    /** A point in metres. */
    record Position(String name, Function<Board, Vec3> value, BiFunction<Board, Vec3, Project> edit)
            implements Attribute {}

    /** A button. */
    record Action(String name, Function<Board, Project> edit) implements Attribute {}
}
