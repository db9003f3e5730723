package dev.gipp.gl;

/** A real context that a test can have fail as drivers do. */
public final class FailingContext implements NativeContext {
    public enum Fault {
        NONE,
        /** The driver says so, as it does to a robust context. */
        REPORTED_RESET,
        /** Every call does nothing, reads give zeros, and there is no error. */
        SILENT_LOSS
    }

    private NativeContext real;
    private Fault fault = Fault.NONE;

    public GlContext open(GlVersion version) {
        return GlContext.open(version, wanted -> {
            real = NativeContext.open(wanted);
            return this;
        });
    }

    public void suffer(Fault next) {
        fault = next;
    }

    @Override
    public void makeCurrent() {
        if (fault != Fault.SILENT_LOSS) {
            real.makeCurrent();
        }
    }

    @Override
    public void release() {
        real.release();
    }

    @Override
    public boolean wasReset() {
        return fault == Fault.REPORTED_RESET || real.wasReset();
    }

    @Override
    public void destroy() {
        real.destroy();
    }
}
