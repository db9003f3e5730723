package dev.gipp.export;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the colours of a picture mean. Colours are 0xRRGGBB.
 *
 * @param scale the colours of a quantity, if the view shows one
 */
public record Legend(String title, @Nullable Scale scale, List<Entry> entries) {
    /** Evenly spaced colours from the low value to the high one, with their labels. */
    public record Scale(List<Integer> colours, String low, String high) {}

    /** A colour with one meaning. */
    public record Entry(int colour, String label) {}
}
