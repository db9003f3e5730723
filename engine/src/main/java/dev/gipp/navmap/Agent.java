package dev.gipp.navmap;

import dev.gipp.core.InputException;
import dev.gipp.core.Setting;

/**
 * The character that a map is baked for: an upright cylinder.
 *
 * @param radius how far its centre stays from walls and drops, in metres
 * @param height the headroom that it needs, in metres
 * @param step the tallest ledge that it walks up, in metres; a ledge of exactly this height is climbable
 */
public record Agent(double radius, double height, double step) {
    public static final Agent DEFAULT = new Agent(0.3, 1.8, 0.4);

    public Agent {
        InputException.requireRange("agent's radius", Setting.RADIUS, radius, 0, 10_000);
        InputException.requireRange("agent's height", Setting.HEIGHT, height, 0.01, 10_000);
        InputException.requireRange("agent's step", Setting.STEP, step, 0, 10_000);
    }

    public Agent withRadius(double other) {
        return new Agent(other, height, step);
    }

    public Agent withHeight(double other) {
        return new Agent(radius, other, step);
    }

    public Agent withStep(double other) {
        return new Agent(radius, height, other);
    }

    /** The step, kept under the agent's own height: a taller one would reach two floors of a column at once. */
    public double climb() {
        return Math.min(step, height - 0.005);
    }
}
