package dev.gipp.navmap;

/**
 * What a tile lies on, or is blocked by.
 *
 * @param material empty if it has none, and in a map that was read from a file
 */
public record Label(String object, String material) {
    public static final Label NONE = of("");

    public static Label of(String object) {
        return new Label(object, "");
    }
}
