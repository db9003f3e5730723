package dev.gipp.crowd;

import dev.gipp.core.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The speed of the collision-free speed model (Tordeux, Chraibi and Seyfried): it falls in proportion to the headway, and
 * is 0 at contact. Nobody is pushed, so a queue stands still.
 *
 * <pre>
 *   walker ( )------ headway ------( )( ) other
 * </pre>
 */
final class SpeedModel {
    /** The headway that full speed needs, in radii. At 0.3 m and 1.4 m/s, that is a time gap of 0.15 s. */
    static final double FULL_HEADWAY = 0.7;

    /** How near a walker comes to one who precedes it, as a share of their joint radius. */
    private static final double BEHIND = 1.08;

    /** It stops short of that by this share, which leaves room in a queue for someone to give way. */
    private static final double QUEUE_SLACK = 0.27;

    /**
     * How near it comes to the one for whom it gives way, and to anyone once that has taken long. It needs that to get out of
     * a notch in a slanting wall of tiles, or when two are wedged abreast.
     */
    private static final double SLIPPING = 0.87;

    /** How near it comes to one whom it precedes: bodies give a little. */
    private static final double BRUSHING = 0.96;

    /** Nearer than this share, the two are inside each other already, and the one who precedes walks out. */
    private static final double ENTANGLED = 0.8;

    /** Once it has been refused for as long as this many radii take, it squeezes past, by this share for each radius more. */
    private static final double FORBEARANCE = 20;

    private static final double SQUEEZE_RATE = 0.04;

    /** The pace that those in the way allow: those who precede the walker, and those whom it precedes. */
    double leaderPace;

    double followerPace;

    /** Who sets each pace, if it is below 1. */
    @Nullable
    Walker leader;

    @Nullable
    Walker follower;

    /** Looks along a direction of length 1, which climbs only on a link. */
    void look(Walker walker, Contacts contacts, double directionX, double directionY, double directionZ) {
        leaderPace = followerPace = 1;
        leader = follower = null;
        Walker asker = walker.nextStance.yieldsTo;
        boolean wedged = asker != null && RightOfWay.isImpatient(walker);
        for (int i = 0; i < contacts.size(); i++) {
            Walker other = contacts.get(i);
            double dx = other.atX - walker.atX;
            double dy = walker.isJumping() ? other.atY - walker.atY : 0;
            double dz = other.atZ - walker.atZ;
            double ahead = dx * directionX + dy * directionY + dz * directionZ;
            double squared = dx * dx + dy * dy + dz * dz;
            double asideSquared = squared - ahead * ahead;
            double joint = walker.radius + other.radius;
            if (ahead < 0 || asideSquared >= BEHIND * BEHIND * joint * joint) {
                continue;
            }
            boolean precedes = RightOfWay.precedes(walker, other);
            double share = precedes ? closest(walker, squared / (joint * joint)) : BEHIND;
            double least = joint * (wedged || other.equals(asker) ? Math.min(share, SLIPPING) : share);
            if (asideSquared >= least * least) {
                continue;
            }
            double slack = precedes || walker.insists ? 0 : QUEUE_SLACK * joint;
            double headway = Math.max(0, ahead - slack - Math.sqrt(least * least - asideSquared));
            double pace = headway / (FULL_HEADWAY * walker.radius);
            if (precedes && pace < followerPace) {
                followerPace = pace;
                follower = other;
            } else if (!precedes && pace < leaderPace) {
                leaderPace = pace;
                leader = other;
            }
        }
    }

    /** How near a walker may come to one whom it precedes. Both distances are shares of their joint radius. */
    static double closest(Walker walker, double apartSquared) {
        double overdue = walker.stance.refused / walker.secondsFor(1) - FORBEARANCE;
        return apartSquared < ENTANGLED * ENTANGLED ? 0 : Numbers.clamp(BRUSHING - SQUEEZE_RATE * overdue, 0, BRUSHING);
    }
}
