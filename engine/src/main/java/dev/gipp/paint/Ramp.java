package dev.gipp.paint;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The colours of a quantity, from position 0 to position 1. */
public final class Ramp {
    private static final int STEPS = 1024;
    private static final int LEGEND_STEPS = 32;

    private final int[] table = new int[STEPS + 1];
    private final boolean rooted;

    private Ramp(int[] stops, boolean rooted) {
        this.rooted = rooted;
        Arrays.setAll(table, step -> {
            double scaled = (double) step / STEPS * (stops.length - 1);
            int below = Math.min((int) scaled, stops.length - 2);
            return Palette.mix(stops[below], stops[below + 1], scaled - below);
        });
    }

    /** Blends between two or more evenly spaced colours. */
    public static Ramp of(int... stops) {
        return new Ramp(stops, false);
    }

    /** Goes by the square root of the position, which spends more of the colours on small values. */
    public static Ramp rooted(int... stops) {
        return new Ramp(stops, true);
    }

    /** A position beyond an end has that end's colour. */
    public int at(double position) {
        int step = (int) ((rooted ? Math.sqrt(position) : position) * STEPS);
        return table[Math.max(0, Math.min(STEPS, step))];
    }

    /** The ramp for a legend, where values are evenly spaced even if the ramp is rooted. */
    public Legend.Scale scale(String low, String high) {
        return new Legend.Scale(
                IntStream.rangeClosed(0, LEGEND_STEPS)
                        .mapToObj(step -> at((double) step / LEGEND_STEPS))
                        .toList(),
                low,
                high);
    }
}
