package dev.gipp.gint.classify;

import dev.gipp.core.InputException;
import dev.gipp.level.LevelObject;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;

/** A name pattern in which {@code *} is any text and {@code ?} any one character. Case and accent encoding do not matter. */
public record Glob(String pattern) {
    public Glob {
        if (pattern.isEmpty()) {
            throw new InputException(
                    "A name pattern must not be empty. Use a name such as Wall, or a pattern such as Wall*.");
        }
    }

    /** For one name. A star in it must match little but itself. */
    public static Glob exactly(String name) {
        return new Glob(name.isEmpty() ? "?" : name.replace('*', '?'));
    }

    public boolean matches(String name) {
        int[] wanted = folded(pattern);
        int[] text = folded(name);
        int at = 0;
        int star = -1;
        int resume = 0;
        // Going back to the last star only is enough, and cannot take exponential time as a regex can.
        for (int i = 0; i < text.length; ) {
            if (at < wanted.length && wanted[at] == '*') {
                star = at++;
                resume = i;
            } else if (at < wanted.length && (wanted[at] == '?' || wanted[at] == text[i])) {
                at++;
                i++;
            } else if (star >= 0) {
                at = star + 1;
                i = ++resume;
            } else {
                return false;
            }
        }
        return Arrays.stream(wanted, at, wanted.length).allMatch(character -> character == '*');
    }

    /** Whether it matches the object's name, a group that the object is in, or one of its materials. */
    public boolean matchesAnyOf(LevelObject object) {
        return object.isNamed(this::matches)
                || object.mesh().materialNames().stream().anyMatch(this::matches);
    }

    private static int[] folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .toArray();
    }
}
