package dev.gipp.navmap;

import dev.gipp.core.InputException;
import dev.gipp.core.Setting;
import dev.gipp.navmap.travel.Moves;
import dev.gipp.navmap.travel.Tariff;

/**
 * The character that a map is baked for: an upright cylinder.
 *
 * @param radius how far its centre stays from walls and drops, in metres
 * @param height the headroom that it needs, in metres
 * @param step the tallest ledge that it walks up, in metres; a ledge of exactly this height is climbable
 */
public record Agent(double radius, double height, double step, Moves moves, Tariff tariff) {
    public static final Agent DEFAULT = new Agent(0.3, 1.8, 0.4);
    private static final double LEAST_HEIGHT = 0.01;

    /** One that only walks. */
    public Agent(double radius, double height, double step) {
        this(radius, height, step, Moves.NONE, Tariff.USUAL);
    }

    public Agent {
        InputException.requireRange("agent's radius", Setting.RADIUS, radius, 0, 10_000);
        InputException.requireRange("agent's height", Setting.HEIGHT, height, LEAST_HEIGHT, 10_000);
        InputException.requireRange("agent's step", Setting.STEP, step, 0, 10_000);
    }

    public Agent withRadius(double other) {
        return new Agent(other, height, step, moves, tariff);
    }

    public Agent withHeight(double other) {
        return new Agent(radius, other, step, moves, tariff);
    }

    public Agent withStep(double other) {
        return new Agent(radius, height, other, moves, tariff);
    }

    public Agent withMoves(Moves others) {
        return new Agent(radius, height, step, others, tariff);
    }

    public Agent withTariff(Tariff other) {
        return new Agent(radius, height, step, moves, other);
    }

    /** Without all that concerns links only, which no tile depends on. */
    public Agent withoutLinks() {
        return new Agent(radius, height, step, Moves.NONE.withCrouch(moves.crouch()), tariff.withoutLinks());
    }

    public boolean crouches() {
        return moves.crouch() > 0 && moves.crouch() < height && tariff.ofCrouching() > 0;
    }

    /** The least space that it gets through, crouching if it can. */
    public double headroom() {
        return crouches() ? Math.max(LEAST_HEIGHT, moves.crouch()) : height;
    }

    /** The step, kept under the agent's own height: a taller one would reach two floors of a column at once. */
    public double climb() {
        return Math.min(step, headroom() - 0.005);
    }
}
