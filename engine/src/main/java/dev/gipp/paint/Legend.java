package dev.gipp.paint;

import dev.gipp.core.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the colours of a picture mean. Colours are 0xRRGGBB.
 *
 * @param scale the colours of a quantity, if the view shows one
 * @param notes what else the picture shows, such as hatching
 */
public record Legend(String title, @Nullable Scale scale, List<Entry> entries, List<String> notes) {
    public Legend(String title, @Nullable Scale scale, List<Entry> entries) {
        this(title, scale, entries, List.of());
    }

    public Legend noting(String note) {
        return new Legend(title, scale, entries, Lists.plus(notes, note));
    }

    /** Evenly spaced colours from the low value to the high one, with their labels. */
    public record Scale(List<Integer> colours, String low, String high) {}

    /** A colour with one meaning. */
    public record Entry(int colour, String label) {}
}
