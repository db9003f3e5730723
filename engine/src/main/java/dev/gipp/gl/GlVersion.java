package dev.gipp.gl;

/** A version of OpenGL's core profile that some of our work needs. */
public enum GlVersion {
    /** Enough for the 3D view, and the most that every desktop has. */
    DRAWING(3, 3),
    /** Has storage buffers and compute shaders, for baking and fields. */
    COMPUTE(4, 3);

    private final int major;
    private final int minor;

    GlVersion(int major, int minor) {
        this.major = major;
        this.minor = minor;
    }

    int major() {
        return major;
    }

    int minor() {
        return minor;
    }

    /** The first line of a shader. */
    String directive() {
        return "#version " + major + minor + "0 core\n";
    }

    @Override
    public String toString() {
        return "OpenGL " + major + "." + minor;
    }
}
