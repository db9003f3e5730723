package dev.gipp.crowd;

import dev.gipp.core.IntList;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Moves every walker once, so that they make room for each other and cannot lock. The one with the least left to walk
 * goes first, and is moved by nobody. Whoever it bumps goes next and gives way, and so on down the line. So one agent
 * always gains ground, and a door or a corridor always clears.
 */
final class RightOfWay {
    /** Walkers step aside for oncoming ones that are this many times their joint radius away. */
    private static final double FORESIGHT = 3;

    /** The part of its speed that a walker keeps while it presses against someone who has yet to give way. */
    private static final double PRESSING_PACE = 0.3;

    /** Bodies give a little: nobody steps nearer to another than this share of their joint radius. */
    private static final double SQUEEZE = 0.88;

    /** Seconds without headway before the first in line stops dodging and starts to squeeze past. */
    private static final double PATIENCE = 3;

    /** How much further it then squeezes for each second. */
    private static final double PRESSURE = 0.2;

    /** Behind someone with the right of way, it slows down over this share of their joint radius, to this pace. */
    private static final double QUEUE_SLACK = 0.4;

    private static final double QUEUEING_PACE = 0.02;
    private static final double ALARM_SECONDS = 1;
    /** The most that being pushed adds to a walker's speed, as a factor. */
    private static final double HURRY = 1.25;

    private static final double SIDESTEP = 0.6;
    private static final int SEPARATION_ROUNDS = 3;

    private final List<Walker> walkers;
    private final Turns turns;
    private final boolean[] moved;
    private final IntList inContact = new IntList();

    private final double storey;

    /** For a list that may shrink between moves. Walkers whose heights differ by the storey, in metres, do not meet. */
    RightOfWay(List<Walker> walkers, double storey) {
        this.walkers = walkers;
        this.storey = storey;
        this.turns = new Turns(walkers);
        this.moved = new boolean[walkers.size()];
    }

    /** Moves the walkers for a time in which none goes farther than half its radius. */
    void move(double seconds, Consumer<Walker> keepOffObstacles, Consumer<Walker> afterwards) {
        turns.start(walkers, FORESIGHT, storey);
        Arrays.fill(moved, false);
        for (int index = turns.next(); index >= 0; index = turns.next()) {
            moveOne(index, seconds, keepOffObstacles);
            afterwards.accept(walkers.get(index));
        }
    }

    private void moveOne(int index, double seconds, Consumer<Walker> keepOffObstacles) {
        Walker walker = walkers.get(index);
        turns.contactsOf(index, inContact);
        double fromX = walker.x;
        double fromZ = walker.z;
        double walked = walker.distance;
        int fromNode = walker.node;

        boolean first = walker.status == AgentState.Status.WALKING && turns.isFirstInLine(index);
        double impatience = first ? Math.max(0, walker.stalled - PATIENCE) : 0;
        double least = Math.min(SQUEEZE - PRESSURE * impatience, roomOf(walker));

        double pace = impatience > 0 && !inContact.isEmpty() ? PRESSING_PACE : lookAhead(walker, seconds);
        double spare = walker.advance(pace * seconds);
        moved[index] = true;
        if (walker.status == AgentState.Status.ARRIVED) {
            walker.time += seconds - spare / pace;
            return;
        }
        walker.time += seconds;
        if (!walker.isJumping()) {
            boolean landed = walker.distanceTo(fromX, fromZ) > 2 * seconds * walker.speed();
            if (!first && !landed) {
                separate(walker);
                walker.limitMove(fromNode, fromX, fromZ, HURRY * seconds * walker.speed());
            }
            if (!landed && roomOf(walker) < least) {
                holdBack(
                        walker,
                        new Place(fromNode, new GridPoint(fromX, fromZ)),
                        first ? Double.POSITIVE_INFINITY : least,
                        seconds);
            }
            walker.noteHeadway(first ? seconds : 0);
            keepOffObstacles.accept(walker);
            walker.noteVelocity((walker.x - fromX) / seconds, (walker.z - fromZ) / seconds);
            // Pressing against others covers no ground.
            walker.distance = (walker.jostled || impatience > 0) && !landed
                    ? walked + walker.distanceTo(fromX, fromZ)
                    : walker.distance;
            // Cutting corners may be what keeps it from getting on.
            walker.jostled &= impatience == 0;
            bumpThoseTouched(walker);
        }
    }

    /** Steps aside for the nearest walker who stands or comes in the way, and returns the share of its speed to walk at. */
    private double lookAhead(Walker walker, double seconds) {
        double pace = 1;
        double nearest = Double.POSITIVE_INFINITY;
        double sidestep = 0;
        boolean opposed = noteOpposition(walker, seconds);
        for (int i = 0; i < inContact.size(); i++) {
            Walker other = walkers.get(inContact.get(i));
            double joint = walker.radius + other.radius;
            double ahead = (other.x - walker.x) * walker.headingX + (other.z - walker.z) * walker.headingZ;
            double right = (other.z - walker.z) * walker.headingX - (other.x - walker.x) * walker.headingZ;
            if (ahead <= 0 || Math.abs(right) >= joint) {
                continue;
            }
            double gap = Math.sqrt(ahead * ahead + right * right) / joint;
            if (moved[inContact.get(i)]) {
                // A queue that keeps a little slack can still give way.
                pace = Math.min(pace, Math.max(QUEUEING_PACE, (gap - 1) / QUEUE_SLACK));
            } else if (gap < 1) {
                pace = Math.min(pace, Math.max(PRESSING_PACE, 1 - 10 * (1 - gap)));
            }
            double onward = other.velocityX * walker.headingX + other.velocityZ * walker.headingZ;
            // Overtaking in the face of oncoming walkers would only jam their lane too.
            boolean queueing = opposed && other.headingX * walker.headingX + other.headingZ * walker.headingZ > 0;
            if (!queueing && onward < 0.5 * walker.speed() && ahead < Math.min(nearest, walker.remaining())) {
                nearest = ahead;
                // Dead ahead, both keep to their own right.
                sidestep = right > 0.05 * joint ? -SIDESTEP : SIDESTEP;
            }
        }
        if (sidestep == 0) {
            return pace;
        }
        double stride = sidestep * seconds * walker.speed();
        walker.shove(-walker.headingZ * stride, walker.headingX * stride);
        return Math.min(pace, Math.sqrt(1 - SIDESTEP * SIDESTEP));
    }

    /** Whether someone near is coming the other way; word of that passes back along a queue, and fades. */
    private boolean noteOpposition(Walker walker, double seconds) {
        double alarm = walker.alarm - seconds;
        for (int i = 0; i < inContact.size(); i++) {
            Walker other = walkers.get(inContact.get(i));
            boolean oncoming = other.headingX * walker.headingX + other.headingZ * walker.headingZ < -0.5
                    && other.group != walker.group;
            alarm = Math.max(alarm, oncoming ? ALARM_SECONDS : other.alarm - ALARM_SECONDS / 4);
        }
        walker.alarm = Math.max(0, alarm);
        return alarm > 0;
    }

    /** Moves the walker out of everyone who has moved already. */
    private void separate(Walker walker) {
        boolean overlaps = true;
        for (int round = 0; round < SEPARATION_ROUNDS && overlaps; round++) {
            overlaps = false;
            for (int i = 0; i < inContact.size(); i++) {
                Walker other = walkers.get(inContact.get(i));
                overlaps |= moved[inContact.get(i)] && walker.keepFrom(other.x, other.z, walker.radius + other.radius);
            }
        }
    }

    /** The distance to the nearest other walker, as a share of their joint radius. */
    private double roomOf(Walker walker) {
        double room = 1;
        for (int i = 0; i < inContact.size(); i++) {
            Walker other = walkers.get(inContact.get(i));
            room = Math.min(room, walker.distanceTo(other.x, other.z) / (walker.radius + other.radius));
        }
        return room;
    }

    /** Takes back a step that wedged the walker in; it only gives way, or failing that stays where it was. */
    private void holdBack(Walker walker, Place from, double least, double seconds) {
        walker.put(from);
        separate(walker);
        walker.limitMove(from.node(), from.point().x(), from.point().z(), HURRY * seconds * walker.speed());
        if (roomOf(walker) < least) {
            walker.put(from);
        }
        walker.jostled = true;
    }

    private void bumpThoseTouched(Walker walker) {
        for (int i = 0; i < inContact.size(); i++) {
            Walker other = walkers.get(inContact.get(i));
            if (walker.distanceTo(other.x, other.z) < walker.radius + other.radius) {
                turns.bump(inContact.get(i));
            }
        }
    }
}
