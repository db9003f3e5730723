package dev.gipp.editor;

import dev.gipp.gl.NativeContext;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** A real context that reports a reset of the device when a test says so, and takes some time longer for each use. */
record ResettableContext(NativeContext real, AtomicBoolean reset, Duration delay) implements NativeContext {
    @Override
    public void makeCurrent() {
        real.makeCurrent();
    }

    @Override
    public void release() {
        real.release();
    }

    @Override
    public boolean wasReset() {
        LockSupport.parkNanos(delay.toNanos());
        return reset.get();
    }

    @Override
    public void destroy() {
        real.destroy();
    }
}
