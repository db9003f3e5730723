package dev.gipp.gint.classify;

/**
 * Holds heights against the agent's step and headroom, and notes the nearest that passed and that failed. Any other agent
 * whose limits lie between those gets the same answers, so the work that asked need not be done again for it.
 */
final class Leeway {
    private final float step;
    private final float headroom;
    private float tallestClimbed = Float.NEGATIVE_INFINITY;
    private float lowestRefused = Float.POSITIVE_INFINITY;
    private float leastRoomy = Float.POSITIVE_INFINITY;
    private float mostCramped = Float.NEGATIVE_INFINITY;

    Leeway(float step, float headroom) {
        this.step = step;
        this.headroom = headroom;
    }

    boolean isWithinStep(float rise) {
        if (rise <= tallestClimbed) {
            return true;
        }
        if (rise <= step) {
            tallestClimbed = rise;
            return true;
        }
        if (rise < lowestRefused) {
            lowestRefused = rise;
        }
        return false;
    }

    boolean isRoomy(float space) {
        if (space >= leastRoomy) {
            return true;
        }
        if (space >= headroom) {
            leastRoomy = space;
            return true;
        }
        if (space > mostCramped) {
            mostCramped = space;
        }
        return false;
    }

    /** Whether every answer so far would be the same under other limits. */
    boolean holdsFor(Limits other) {
        return other.step() >= tallestClimbed
                && other.step() < lowestRefused
                && other.headroom() <= leastRoomy
                && other.headroom() > mostCramped;
    }
}
