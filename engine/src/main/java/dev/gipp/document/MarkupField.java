package dev.gipp.document;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A value that each item of a {@link MarkupKind} has besides its points. */
public sealed interface MarkupField<T> {
    /** Its name in the project file. */
    String key();

    /** A number. One that is required must be given in a project file and in an option. */
    record Quantity<T>(
            String key,
            boolean isRequired,
            String label,
            String unit,
            String help,
            ToDoubleFunction<T> getter,
            BiFunction<T, Double, T> setter)
            implements MarkupField<T> {}

    record Flag<T>(String key, String label, Predicate<T> getter, BiFunction<T, Boolean, T> setter)
            implements MarkupField<T> {}

    record Words<T>(String key, String label, Function<T, String> getter, BiFunction<T, String, T> setter)
            implements MarkupField<T> {}
}
