package dev.gipp.api;

import dev.gipp.navmap.Probe;

/** Whether an agent can stand at a point, and if not, why. */
public final class Verdict {
    private final Probe probe;

    Verdict(Probe probe) {
        this.probe = probe;
    }

    /** {@return whether it can} */
    public boolean isWalkable() {
        return probe.isWalkable();
    }

    /** {@return a key such as {@code too-steep}, as {@code gipp probe --json} gives it} Later releases may add others. */
    public String reason() {
        return probe.reason().key();
    }

    /** {@return the object to blame, or the one underfoot; empty if there is none} */
    public String object() {
        return probe.object();
    }

    /** {@return that object's material there; empty if it is not known} */
    public String material() {
        return probe.material();
    }

    /** {@return the cause, with the measured value against the limit} */
    public String message() {
        return probe.message().toString();
    }

    @Override
    public String toString() {
        return message();
    }
}
