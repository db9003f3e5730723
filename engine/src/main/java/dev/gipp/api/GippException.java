package dev.gipp.api;

import dev.gipp.core.InputException;
import dev.gipp.gl.GlException;
import java.util.function.Supplier;

/** Bad input, or a file that cannot be written. The message names the cause, as the command line's would. */
public final class GippException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private GippException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }

    /** Keeps the engine's own exceptions out of callers' code. */
    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | GlException e) {
            throw new GippException(e);
        }
    }
}
