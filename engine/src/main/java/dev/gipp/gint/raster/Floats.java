package dev.gipp.gint.raster;

/** The least and the greatest of numbers that are never NaN, in a fraction of the time that {@link Math} takes. */
public final class Floats {
    private Floats() {}

    public static float min(float a, float b) {
        return a < b ? a : b;
    }

    public static float max(float a, float b) {
        return a > b ? a : b;
    }
}
