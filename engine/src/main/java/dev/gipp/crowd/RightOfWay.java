package dev.gipp.crowd;

/**
 * Which of two walkers goes first. As a rule it is whoever is ahead, which keeps a queue in order whatever its goals. That
 * rule can go round in a circle, and says nothing of walkers who meet head-on, so in those cases the lower rank goes first.
 * Ranks are a total order, so somebody always gets on.
 */
final class RightOfWay {
    /** A walker that is stuck for as long as it would take to walk this many radii insists on its rank. */
    private static final double PATIENCE = 10;

    /** The cosine of the widest angle between headings that count as the same, or as opposed. */
    private static final double ALIGNED = 0.5;

    /** More cells than any route has. */
    private static final double TIER = 1e7;

    private RightOfWay() {}

    /** Of two different walkers, exactly one precedes the other. */
    static boolean precedes(Walker walker, Walker other) {
        if (!walker.insists && !other.insists && !areOpposed(walker, other)) {
            double lead = (walker.atX - other.atX) * (walker.headingX + other.headingX)
                    + (walker.atZ - other.atZ) * (walker.headingZ + other.headingZ);
            if (lead != 0) {
                return lead > 0;
            }
        }
        return walker.rank < other.rank || (walker.rank == other.rank && walker.id < other.id);
    }

    static boolean areOpposed(Walker walker, Walker other) {
        return cosine(walker, other) < -ALIGNED;
    }

    static boolean goTogether(Walker walker, Walker other) {
        return cosine(walker, other) > ALIGNED;
    }

    private static double cosine(Walker walker, Walker other) {
        return walker.headingX * other.headingX + walker.headingZ * other.headingZ;
    }

    static boolean isImpatient(Walker walker) {
        return walker.stance.stuck > walker.secondsFor(PATIENCE);
    }

    /**
     * Sets a walker's rank for this tick: what it has left to walk. Walkers on a link or before an obstacle rank before all
     * others, because they cannot step aside, and next come those who have just left a link. Whoever gives way borrows the asker's rank.
     */
    static void rank(Walker walker) {
        double rank = walker.remaining();
        if (walker.isJumping()) {
            rank -= 2 * TIER;
        } else if (walker.isPinned()) {
            rank = -TIER;
        } else if (walker.links.isLeaving()) {
            rank -= TIER;
        }
        boolean yields = walker.stance.yieldsTo != null && !walker.isPinned();
        walker.rank = yields ? walker.stance.borrowedRank : rank;
        walker.insists = yields || rank < 0 || Double.isInfinite(rank) || isImpatient(walker);
    }
}
