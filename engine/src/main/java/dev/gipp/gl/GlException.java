package dev.gipp.gl;

/** OpenGL is missing or could not do a job. The CPU back end can take over. */
public final class GlException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public GlException(String message) {
        super(message);
    }

    static GlException lost() {
        return new GlException("the device was reset, and its context lost");
    }

    GlException(String message, Throwable cause) {
        super(message, cause);
    }
}
