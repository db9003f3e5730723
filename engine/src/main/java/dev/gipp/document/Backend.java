package dev.gipp.document;

import dev.gipp.core.Text;

/** What rasterises and solves. */
public enum Backend {
    /** OpenGL on a hardware driver; otherwise, or if OpenGL fails, the CPU. */
    AUTO,
    /** OpenGL 4.3, or an error. */
    GL,
    CPU;

    /** The name on the command line and in JSON. */
    public String key() {
        return Text.key(this);
    }
}
