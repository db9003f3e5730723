package dev.gipp.gint.classify;

import java.util.OptionalInt;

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

    /** The one slope limit, as a normal, that the answers hold for; empty for any. */
    private OptionalInt onlyNormal = OptionalInt.empty();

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

    /** Notes that the slope limit was used in a way that a chunk's own normals do not show. */
    void holdOnlyFor(int normal) {
        if (onlyNormal.isEmpty()) {
            onlyNormal = OptionalInt.of(normal);
        }
    }

    /** Whether every answer so far would be the same under other limits. */
    boolean holdsFor(Limits other) {
        return other.step() >= tallestClimbed
                && other.step() < lowestRefused
                && other.headroom() <= leastRoomy
                && other.headroom() > mostCramped
                && other.normal() == onlyNormal.orElse(other.normal());
    }
}
