package dev.gipp.editor;

import dev.gipp.gl.NativeContext;
import java.util.concurrent.atomic.AtomicBoolean;

/** A real context that reports a reset of the device when a test says so. */
record ResettableContext(NativeContext real, AtomicBoolean reset) implements NativeContext {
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
        return reset.get();
    }

    @Override
    public void destroy() {
        real.destroy();
    }
}
