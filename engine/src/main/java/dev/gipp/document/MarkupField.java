package dev.gipp.document;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A value that each item of a {@link MarkupKind} has besides its points. */
public sealed interface MarkupField<T> {
    /** Its name in the project file. */
    String key();

    /** An item's value, to compare with another's. */
    default Object valueIn(T item) {
        if (this instanceof Quantity<T> quantity) {
            return quantity.getter.applyAsDouble(item);
        }
        if (this instanceof Flag<T> flag) {
            return flag.getter.test(item);
        }
        return this instanceof Choice<T> choice ? choice.getter.apply(item) : ((Words<T>) this).getter.apply(item);
    }

    /** The height of an upright prism. */
    static <T> MarkupField<T> rise(ToDoubleFunction<T> getter, BiFunction<T, Double, T> setter) {
        return new Quantity<>(
                "rise", false, "Height", "m", "How far it reaches above its highest corner", getter, setter);
    }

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

    /** One of some keys, in any case. */
    record Choice<T>(
            String key, String label, List<String> choices, Function<T, String> getter, BiFunction<T, String, T> setter)
            implements MarkupField<T> {}

    record Words<T>(String key, String label, Function<T, String> getter, BiFunction<T, String, T> setter)
            implements MarkupField<T> {}
}
