package dev.gipp.crowd;

/** Decides a walker's next stance: first a direction, then the speed that is safe in it. For one thread. */
final class Steering {
    /** From a standstill, full speed takes as long as this many radii. */
    private static final double RUN_UP = 0.8;

    /** It does not swerve towards a wall that is within this many radii. */
    private static final double WALL_FORESIGHT = 0.5;

    private final SpeedModel speeds = new SpeedModel();

    /** Tries moves out, for the walls. */
    private final Body scout;

    Steering(Body scout) {
        this.scout = scout;
    }

    void decide(Walker walker, Contacts contacts, double seconds) {
        Stance present = walker.stance;
        Stance next = walker.nextStance;
        next.standStill(present, seconds);
        next.wariness = Swerve.wariness(walker, contacts, seconds);
        GivingWay.heed(walker, contacts, next);
        Walker asker = next.yieldsTo;
        if (walker.isPinned()) {
            next.directionX = walker.pinnedX;
            next.directionZ = walker.pinnedZ;
            next.asks = true;
        } else if (asker != null) {
            giveWay(walker, asker, contacts, seconds);
        } else if (walker.status == AgentState.Status.WALKING && !walker.links.waits()) {
            headOn(walker, contacts, seconds);
        }
    }

    private void giveWay(Walker walker, Walker asker, Contacts contacts, double seconds) {
        Stance present = walker.stance;
        Stance next = walker.nextStance;
        next.stuck = Math.min(present.stuck, asker.stance.stuck) + seconds;
        if (GivingWay.isInTheWay(walker, asker) && GivingWay.findWayOut(walker, asker, contacts, speeds, scout)) {
            setPace(walker, contacts, seconds);
            next.asks = speeds.followerPace < 1 && speeds.leaderPace >= Stance.HELD_UP;
        }
    }

    /** Along its route, and round others. */
    private void headOn(Walker walker, Contacts contacts, double seconds) {
        Stance present = walker.stance;
        Stance next = walker.nextStance;
        boolean impatient = RightOfWay.isImpatient(walker);
        if (!walker.isJumping()) {
            // The route is the one way that is sure to lead on, so whoever has lost patience keeps to it.
            double wanted = impatient && present.pace < Stance.HELD_UP ? 0 : Swerve.wanted(walker, contacts);
            next.swerve = Swerve.relaxed(walker, wanted != 0 && isClear(walker, wanted) ? wanted : 0, seconds);
        }
        double length = Math.sqrt(1 + next.swerve * next.swerve);
        next.directionX = (walker.headingX - next.swerve * walker.headingZ) / length;
        next.directionZ = (walker.headingZ + next.swerve * walker.headingX) / length;
        setPace(walker, contacts, seconds);

        Walker leader = speeds.leader;
        Walker follower = speeds.follower;
        next.stuck = (leader == null ? present.stuck : Math.min(present.stuck, leader.stance.stuck)) + seconds;
        // Whoever stands in a queue asks nothing of anybody, which is what keeps the queue calm.
        if (leader == null && follower != null) {
            next.asks =
                    speeds.followerPace < Stance.HELD_UP || walker.insists || RightOfWay.areOpposed(walker, follower);
            if (impatient && next.pace < Stance.HELD_UP) {
                next.refused = present.refused + seconds;
            }
        }
    }

    private void setPace(Walker walker, Contacts contacts, double seconds) {
        Stance present = walker.stance;
        Stance next = walker.nextStance;
        speeds.look(walker, contacts, next.directionX, walker.headingY, next.directionZ);
        double momentum = present.pace;
        if (next.yieldsTo != null || present.yieldsTo != null) {
            momentum *= Math.max(0, next.directionX * present.directionX + next.directionZ * present.directionZ);
        }
        next.pace = Math.min(
                Math.min(speeds.leaderPace, speeds.followerPace), momentum + seconds / walker.secondsFor(RUN_UP));
    }

    private boolean isClear(Walker walker, double swerve) {
        double reach = WALL_FORESIGHT * walker.radius / Math.sqrt(1 + swerve * swerve);
        scout.putAt(walker);
        return scout.slide(
                reach * (walker.headingX - swerve * walker.headingZ),
                reach * (walker.headingZ + swerve * walker.headingX));
    }
}
