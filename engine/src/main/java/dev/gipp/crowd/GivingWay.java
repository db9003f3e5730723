package dev.gipp.crowd;

import dev.gipp.core.Numbers;

/**
 * How a walker gets out of the way of one who asks: aside if there is room, and otherwise back. Meanwhile it has the asker's
 * rank and may ask others in turn, as in priority inheritance (Okumura and others), so a whole file backs out of a passage.
 */
final class GivingWay {
    /** Once out of the way, it stands for as long as this many radii take, so as not to step straight back in. */
    private static final double PAUSE = 1;

    /** An asker who walks at more than this pace need not ask again. */
    private static final double PASSING = 0.1;

    /** Keeps an asker's rank before that of whom it asks. */
    private static final double RANK_STEP = 1e-6;

    private static final int DIRECTIONS = 16;
    private static final double[] SINES = new double[DIRECTIONS];

    /** Each direction is tried for this many radii, sliding along walls, which is enough to see past a notch in one. */
    private static final double TRIAL = 2;

    // What a direction is worth, beside leaving the asker's lane, which counts as 1.
    private static final double FOR_DISTANCE = 1;
    private static final double FOR_KEEPING_ON = 0.2;
    private static final double FOR_OWN_ROUTE = 0.1;

    /** In a jam that lasts, any step is better than none: it may free the neighbour who blocks the way out. */
    private static final double FOR_ANY_STEP = 0.01;

    /** The share of that worth that is left if another walker would have to be asked. */
    private static final double IF_OCCUPIED = 0.5;

    static {
        for (int i = 0; i < DIRECTIONS; i++) {
            SINES[i] = StrictMath.sin(2 * Math.PI * i / DIRECTIONS);
        }
    }

    private GivingWay() {}

    /** Notes in the next stance for whom the walker gives way, if for anyone. */
    static void heed(Walker walker, Contacts contacts, Stance next) {
        Stance present = walker.stance;
        Walker asker = null;
        double rank = Double.POSITIVE_INFINITY;
        for (int i = 0; i < contacts.size() && !walker.isJumping(); i++) {
            Walker other = contacts.get(i);
            boolean stillPassing = other.equals(present.yieldsTo) && other.stance.pace > PASSING;
            boolean asks = (other.stance.asks || stillPassing) && isInTheWay(walker, other);
            if (asks && !RightOfWay.precedes(walker, other) && rankFrom(other, walker) < rank) {
                asker = other;
                rank = rankFrom(other, walker);
            }
        }
        if (asker == null) {
            next.yieldsTo = walker.time < present.yieldsUntil ? present.yieldsTo : null;
            next.yieldsUntil = present.yieldsUntil;
            next.borrowedRank = present.borrowedRank;
            return;
        }
        next.yieldsTo = asker;
        // A borrowed rank ends with the lender's, or it could be passed round for ever.
        next.yieldsUntil =
                asker.stance.yieldsTo == null ? walker.time + walker.secondsFor(PAUSE) : asker.stance.yieldsUntil;
        next.borrowedRank = rank;
    }

    /** A little worse than the asker's, and by the distance squared, so that a file passes a request on from one to the next. */
    private static double rankFrom(Walker asker, Walker walker) {
        double apart = walker.distanceTo(asker.atX, asker.atZ) / (walker.radius + asker.radius);
        return asker.rank + RANK_STEP * (0.1 + apart * apart);
    }

    static boolean isInTheWay(Walker walker, Walker asker) {
        double lane = SpeedModel.FULL_HEADWAY * asker.radius;
        return asker.status != AgentState.Status.ARRIVED
                && (aheadOf(asker, walker.atX, walker.atZ) >= 0 || asker.isJumping())
                && fromLane(asker, walker.atX, walker.atZ, lane) < walker.radius + asker.radius;
    }

    /** Sets the next stance's direction to the best way out, and returns whether there is any. */
    static boolean findWayOut(Walker walker, Walker asker, Contacts contacts, SpeedModel speeds, Body scout) {
        Stance next = walker.nextStance;
        double trial = TRIAL * walker.radius;
        double lane = 2 * (walker.radius + asker.radius);
        double firstStep = walker.radius / 4;
        double leastWorth = RightOfWay.isImpatient(walker) ? FOR_ANY_STEP : 0;
        double best = 0;
        for (int i = 0; i < DIRECTIONS; i++) {
            double tryX = SINES[(i + DIRECTIONS / 4) % DIRECTIONS];
            double tryZ = SINES[i];
            scout.putAt(walker);
            scout.slide(firstStep * tryX, firstStep * tryZ);
            double moved = scout.distanceTo(walker.x, walker.z);
            if (moved < firstStep / 4) {
                continue;
            }
            double dx = (scout.x - walker.x) / moved;
            double dz = (scout.z - walker.z) / moved;
            scout.slide((trial - firstStep) * tryX, (trial - firstStep) * tryZ);
            double aside = fromLane(asker, scout.x, scout.z, lane) - fromLane(asker, walker.x, walker.z, lane);
            double away = scout.distanceTo(asker.atX, asker.atZ) - walker.distanceTo(asker.atX, asker.atZ);
            double worth = (Math.max(0, aside) + FOR_DISTANCE * away) / trial
                    + FOR_OWN_ROUTE * (dx * walker.headingX + dz * walker.headingZ)
                    + FOR_KEEPING_ON * (dx * walker.stance.directionX + dz * walker.stance.directionZ);
            worth = Math.max(worth, leastWorth);
            if (worth > best) {
                speeds.look(walker, contacts, dx, 0, dz);
                double ifOccupied = speeds.follower != null && speeds.follower.stance.cornered ? 0 : IF_OCCUPIED;
                worth *= speeds.leaderPace * (ifOccupied + (1 - ifOccupied) * speeds.followerPace);
            }
            if (worth > best) {
                best = worth;
                next.directionX = dx;
                next.directionZ = dz;
            }
        }
        next.cornered = best <= leastWorth;
        return best > 0;
    }

    private static double aheadOf(Walker asker, double x, double z) {
        return (x - asker.atX) * asker.stance.directionX + (z - asker.atZ) * asker.stance.directionZ;
    }

    /** The distance of a point from the line that the asker wants to walk next, up to some length. */
    private static double fromLane(Walker asker, double x, double z, double length) {
        double along = Numbers.clamp(aheadOf(asker, x, z), 0, length);
        double dx = x - asker.atX - along * asker.stance.directionX;
        double dz = z - asker.atZ - along * asker.stance.directionZ;
        return Math.sqrt(dx * dx + dz * dz);
    }
}
