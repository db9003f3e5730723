package dev.gipp.gl;

/** OpenGL is missing or could not do a job. The CPU back end can take over. */
public final class GlException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public GlException(String message) {
        super(message);
    }

    GlException(String message, Throwable cause) {
        super(message, cause);
    }
}
