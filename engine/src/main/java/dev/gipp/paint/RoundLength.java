package dev.gipp.paint;

/** Lengths that read well: 1, 2 or 5 times a power of ten. */
public final class RoundLength {
    private RoundLength() {}

    /** The longest that is no longer than a positive length. */
    public static double upTo(double length) {
        double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(length)));
        return decade * (length >= 5 * decade ? 5 : length >= 2 * decade ? 2 : 1);
    }
}
