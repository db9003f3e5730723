package dev.gipp.document;

import dev.gipp.core.Text;

/** What rasterises and solves. */
public enum Backend {
    /** The CPU, but large fields go to an OpenGL driver that has proved right and faster, for as long as it works. */
    AUTO,
    /** OpenGL 4.3, or an error. */
    GL,
    CPU;

    /** The name on the command line and in JSON. */
    public String key() {
        return Text.key(this);
    }
}
