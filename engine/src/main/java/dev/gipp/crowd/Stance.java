package dev.gipp.crowd;

import org.jspecify.annotations.Nullable;

/**
 * What a walker has decided to do for one tick. Each walker has two: it fills in the next one while the others read the
 * present one, so the order in which walkers decide does not matter.
 */
final class Stance {
    /** Below this pace a walker counts as held up. */
    static final double HELD_UP = 0.3;

    /** Where it steps, as seen from above. Of length 1, or less on a link that climbs. */
    double directionX;

    double directionZ;

    /** The share of its speed at which it steps. */
    double pace = 1;

    /** How far it steps to the right for each step along its route; negative to the left. */
    double swerve;

    /** From 1 when it sees someone coming the other way down to 0. Word of that passes back along a queue, and fades. */
    double wariness;

    /** Whether it asks those in its way to give way. */
    boolean asks;

    /** For whom it gets out of the way, until which second, and with which rank it may ask others in turn. */
    @Nullable
    Walker yieldsTo;

    double yieldsUntil;
    double borrowedRank;

    /** Whether it is in the way, and has found no way out. */
    boolean cornered;

    /** Seconds since it, or the head of the queue that it stands in, last got on. */
    double stuck;

    /** Seconds for which it has stood and asked in vain. They run back slowly, so that a squeeze is finished in one go. */
    double refused;

    /** Starts a decision from standing as the walker faces now, and wanting nothing. */
    void standStill(Stance present, double seconds) {
        directionX = present.directionX;
        directionZ = present.directionZ;
        pace = swerve = stuck = 0;
        refused = Math.max(0, present.refused - seconds);
        asks = cornered = false;
    }
}
