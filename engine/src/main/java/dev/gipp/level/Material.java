package dev.gipp.level;

/**
 * What a bake and the 3D view need to know of a material.
 *
 * @param doubleSided whether it is drawn from both sides, so that the winding of its triangles means nothing
 */
public record Material(String name, boolean doubleSided, Opacity opacity, Look look) {
    /** Whether one can see through it. */
    public enum Opacity {
        OPAQUE,
        /** A texture cuts holes in it, as in a leaf or a grating. */
        CUT_OUT,
        TRANSLUCENT
    }

    public Material(String name, boolean doubleSided, Opacity opacity) {
        this(name, doubleSided, opacity, Look.CLAY);
    }

    public static Material named(String name) {
        return new Material(name, false, Opacity.OPAQUE);
    }

    public Material asDoubleSided() {
        return new Material(name, true, opacity, look);
    }
}
