package dev.gipp.gint;

/** The least and the greatest of numbers that are never NaN, in a fraction of the time that {@link Math} takes. */
final class Floats {
    private Floats() {}

    static float min(float a, float b) {
        return a < b ? a : b;
    }

    static float max(float a, float b) {
        return a > b ? a : b;
    }
}
