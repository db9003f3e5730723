package dev.gipp.crowd;

import dev.gipp.core.Numbers;

/**
 * The direction of a walker, in the manner of the generalised collision-free model (Xu and others): those ahead whom it is about
 * to meet turn it sideways, never backwards, and it turns gradually.
 */
final class Swerve {
    /** It looks as far into the future as this many radii take. */
    private static final double ANTICIPATION = 4;

    /** The distance at which it likes to pass, as a share of the joint radius. */
    private static final double BERTH = 1.4;

    private static final double STRENGTH = 3;

    /** Sideways steps for each step forwards: 56°, so that even a swing from side to side is no reversal. */
    private static final double WIDEST = 1.5;

    /** A turn takes about as long as this many radii. */
    private static final double RELAXATION = 0.8;

    /** An oncoming walker counts as this share of the joint radius farther left, so that both keep to their right. */
    private static final double KEEP_RIGHT = 0.3;

    /** The swerve to the right of a walker who is fully wary, which sorts opposed crowds into lanes. */
    private static final double TO_OWN_LANE = 0.45;

    /** Wariness lasts as long as this many radii take, and loses this much with each walker that passes it on. */
    private static final double WARY_FOR = 5;

    private static final double HEARSAY = 0.2;

    /** A smaller swerve is none, so that a walker who is alone again follows its route exactly. */
    private static final double NEGLIGIBLE = 0.01;

    private Swerve() {}

    /** The swerve that would avoid the others, if there were no walls. */
    static double wanted(Walker walker, Contacts contacts) {
        double speed = walker.speed();
        double wariness = walker.nextStance.wariness;
        double sum = 0;
        for (int i = 0; i < contacts.size(); i++) {
            Walker other = contacts.get(i);
            double dx = other.atX - walker.atX;
            double dz = other.atZ - walker.atZ;
            double ahead = dx * walker.headingX + dz * walker.headingZ;
            if (ahead <= 0 || ahead > walker.toStop()) {
                continue;
            }
            double right = dz * walker.headingX - dx * walker.headingZ;
            double closing = speed - other.velocityX * walker.headingX - other.velocityZ * walker.headingZ;
            double drift = other.velocityZ * walker.headingX - other.velocityX * walker.headingZ;
            double untilNearest = Numbers.clamp(
                    (ahead * closing - right * drift) / (closing * closing + drift * drift + 1e-12),
                    0,
                    walker.secondsFor(ANTICIPATION));
            double missAhead = ahead - closing * untilNearest;
            double missRight = right + drift * untilNearest;
            double joint = walker.radius + other.radius;
            double danger = 1 - Math.sqrt(missAhead * missAhead + missRight * missRight) / (BERTH * joint);
            if (danger > 0) {
                // Overtaking on the left in the face of oncoming walkers would only jam their lane too.
                if (wariness > 0 && missRight > 0 && RightOfWay.goTogether(walker, other)) {
                    continue;
                }
                double bias = RightOfWay.areOpposed(walker, other) ? KEEP_RIGHT * joint : 0;
                double nearness = Math.min(1, joint / Math.sqrt(dx * dx + dz * dz));
                sum += (missRight > bias ? -danger : danger) * nearness;
            }
        }
        return Numbers.clamp(STRENGTH * sum + TO_OWN_LANE * wariness, -WIDEST, WIDEST);
    }

    /** See {@link Stance#wariness}. */
    static double wariness(Walker walker, Contacts contacts, double seconds) {
        double wariness = walker.stance.wariness - seconds / walker.secondsFor(WARY_FOR);
        for (int i = 0; i < contacts.size(); i++) {
            Walker other = contacts.get(i);
            if ((other.atX - walker.atX) * walker.headingX + (other.atZ - walker.atZ) * walker.headingZ > 0) {
                // Walkers with one goal face each other only where they come to a door from both sides of it.
                boolean oncoming = other.group != walker.group && RightOfWay.areOpposed(walker, other);
                wariness = Math.max(wariness, oncoming ? 1 : other.stance.wariness - HEARSAY);
            }
        }
        return Math.max(0, wariness);
    }

    /** The walker's swerve after it has turned towards the wanted one for some seconds. */
    static double relaxed(Walker walker, double wanted, double seconds) {
        double present = walker.stance.swerve;
        double swerve = present + (wanted - present) * Math.min(1, seconds / walker.secondsFor(RELAXATION));
        return wanted == 0 && Math.abs(swerve) < NEGLIGIBLE ? 0 : swerve;
    }
}
