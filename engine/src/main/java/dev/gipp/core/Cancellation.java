package dev.gipp.core;

import java.util.concurrent.CancellationException;

/** Lets long work stop early: interrupting its thread cancels it. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws a {@link CancellationException} if this thread was interrupted. */
    public static void check() {
        check(Thread.currentThread());
    }

    /** The same, for work that is done on another thread's behalf. */
    static void check(Thread owner) {
        if (owner.isInterrupted()) {
            throw new CancellationException();
        }
    }
}
