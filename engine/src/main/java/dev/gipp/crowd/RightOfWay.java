package dev.gipp.crowd;

import dev.gipp.core.IntList;
import dev.gipp.field.GridPoint;
import dev.gipp.field.Place;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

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
    private static final double PATIENCE = 2;

    /** How much further it then squeezes for each second. */
    private static final double PRESSURE = 0.2;

    /** Behind someone with the right of way, it slows down over this share of their joint radius, to this pace. */
    private static final double QUEUE_SLACK = 0.4;

    private static final double QUEUEING_PACE = 0.02;
    private static final double SIDESTEP = 0.6;
    private static final int SEPARATION_ROUNDS = 3;
    private static final int KEY_BITS = 11;

    private final Neighbours neighbours = new Neighbours();
    private final IntList near = new IntList();
    private final IntList inContact = new IntList();
    private final IntList line = new IntList();
    private final double storey;
    private List<Walker> walkers = List.of();
    private boolean[] queued = new boolean[0];
    private boolean[] moved = new boolean[0];

    /** Walkers whose heights differ by the storey, in metres, do not meet. */
    RightOfWay(double storey) {
        this.storey = storey;
    }

    /** Moves the walkers for a time in which none goes farther than its radius. */
    void move(List<Walker> active, double seconds, Consumer<Walker> keepOffObstacles) {
        walkers = active;
        queued = new boolean[active.size()];
        moved = new boolean[active.size()];
        double widest =
                active.stream().mapToDouble(walker -> walker.radius).max().orElse(0);
        neighbours.index(widest > 0 ? active : List.of(), Math.max(1e-3, (2 * FORESIGHT + 1) * widest));
        for (int leader : byRemaining()) {
            line.clear();
            enqueue(leader);
            for (int i = 0; i < line.size(); i++) {
                moveOne(line.get(i), seconds, keepOffObstacles);
            }
        }
    }

    private void enqueue(int index) {
        if (!queued[index]) {
            queued[index] = true;
            line.add(index);
        }
    }

    /** A stable radix sort on the top bits of a float, so that ten times the walkers take ten times as long. */
    private int[] byRemaining() {
        int[] keys = new int[walkers.size()];
        Arrays.setAll(keys, i -> Float.floatToRawIntBits((float) walkers.get(i).remaining()) >>> (31 - 2 * KEY_BITS));
        int[] order = IntStream.range(0, keys.length).toArray();
        for (int shift = 0; shift < 2 * KEY_BITS; shift += KEY_BITS) {
            int[] starts = new int[(1 << KEY_BITS) + 1];
            for (int key : keys) {
                starts[((key >> shift) & ((1 << KEY_BITS) - 1)) + 1]++;
            }
            for (int digit = 1; digit < starts.length; digit++) {
                starts[digit] += starts[digit - 1];
            }
            int[] sorted = new int[order.length];
            for (int index : order) {
                sorted[starts[(keys[index] >> shift) & ((1 << KEY_BITS) - 1)]++] = index;
            }
            order = sorted;
        }
        return order;
    }

    private void moveOne(int index, double seconds, Consumer<Walker> keepOffObstacles) {
        Walker walker = walkers.get(index);
        findNear(index);
        double fromX = walker.x;
        double fromZ = walker.z;
        double walked = walker.distance;
        Place from = new Place(walker.node, new GridPoint(fromX, fromZ));

        boolean first = walker.status == AgentState.Status.WALKING && isFirstInLine(walker.remaining());
        double impatience = first ? Math.max(0, walker.stalled - PATIENCE) : 0;
        double least = Math.min(SQUEEZE - PRESSURE * impatience, roomOf(walker));
        // Cutting corners may be what keeps it from getting on.
        walker.jostled &= impatience == 0;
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
            separate(walker);
            if (!landed && roomOf(walker) < least) {
                holdBack(walker, from, least);
            }
            walker.noteHeadway(first ? seconds : 0);
            keepOffObstacles.accept(walker);
            // Pressing against others covers no ground.
            walker.distance = (walker.jostled || impatience > 0) && !landed
                    ? walked + walker.distanceTo(fromX, fromZ)
                    : walker.distance;
            enqueueBumped(walker);
        }
    }

    private void findNear(int index) {
        Walker walker = walkers.get(index);
        neighbours.find(walker.x, walker.z, near);
        inContact.clear();
        for (int i = 0; i < near.size() && !walker.isJumping(); i++) {
            Walker other = walkers.get(near.get(i));
            double reach = FORESIGHT * (walker.radius + other.radius);
            double dx = other.x - walker.x;
            double dz = other.z - walker.z;
            if (near.get(i) != index
                    && dx * dx + dz * dz < reach * reach
                    && Math.abs(other.height - walker.height) < storey
                    && other.status != AgentState.Status.ARRIVED
                    && !other.isJumping()) {
                inContact.add(near.get(i));
            }
        }
    }

    /** Steps aside for the nearest walker who stands or comes in the way, and returns the share of its speed to walk at. */
    private double lookAhead(Walker walker, double seconds) {
        double pace = 1;
        double nearest = Double.POSITIVE_INFINITY;
        double sidestep = 0;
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
            double onward = (other.headingX * walker.headingX + other.headingZ * walker.headingZ) * other.speed();
            if (onward < 0.5 * walker.speed() && ahead < Math.min(nearest, walker.remaining())) {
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

    private boolean isFirstInLine(double remaining) {
        for (int i = 0; i < inContact.size(); i++) {
            if (walkers.get(inContact.get(i)).remaining() < remaining) {
                return false;
            }
        }
        return true;
    }

    /** Takes back a step that wedged the walker in; it only gives way, or failing that stays where it was. */
    private void holdBack(Walker walker, Place from, double least) {
        walker.put(from);
        separate(walker);
        if (roomOf(walker) < least) {
            walker.put(from);
        }
        walker.jostled = true;
    }

    private void enqueueBumped(Walker walker) {
        for (int i = 0; i < inContact.size(); i++) {
            Walker other = walkers.get(inContact.get(i));
            if (walker.distanceTo(other.x, other.z) < walker.radius + other.radius) {
                enqueue(inContact.get(i));
            }
        }
    }
}
