package dev.gipp.crowd;

import dev.gipp.core.Parallel;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import java.util.List;
import java.util.function.Consumer;

/** Moves every walker by one tick: all take their bearings, all decide on what they see, and then all step. */
final class Stepper {
    /** Walkers see each other within this many joint radii. */
    private static final double SIGHT = 3;

    /** Deciding needs no order, so it is done on all cores, this many walkers at a time. */
    private static final int BATCH = 256;

    /** A step is bent if it ends this share of its length away from where it was aimed. */
    private static final double BENT = 0.1;

    /** A move that was not decided on is taken back if it ends nearer to someone than this share of their joint radius. */
    private static final double LEAST_ROOM = 0.85;

    private final WalkGraph graph;
    private final List<Walker> walkers;
    private final Neighbours neighbours;
    private final Contacts contacts = new Contacts();
    private final double widest;

    /** Walkers whose heights differ by this many cells do not meet. */
    private final double storey;

    /** For a list that may shrink between ticks. */
    Stepper(WalkGraph graph, List<Walker> walkers) {
        this.graph = graph;
        this.walkers = walkers;
        this.neighbours = new Neighbours(walkers.size());
        this.widest =
                walkers.stream().mapToDouble(walker -> walker.radius).max().orElse(0);
        this.storey = 0.75 * graph.map().agent().headroom() / graph.map().grid().cell();
    }

    /** Moves the walkers for a time in which none goes farther than a quarter of its radius. */
    void tick(double seconds, Consumer<Walker> keepOffObstacles, Consumer<Walker> afterwards) {
        int batches = (walkers.size() + BATCH - 1) / BATCH;
        Parallel.forEach(batches, this::takeBearings);
        if (!graph.jumps().isEmpty()) {
            walkers.forEach(Walker::callAtLink);
        }
        neighbours.index(widest > 0 ? walkers.size() : 0, Math.max(1e-3, 2 * SIGHT * widest));
        Parallel.forEach(batches, batch -> decide(batch, seconds));
        for (Walker walker : walkers) {
            step(walker, seconds, keepOffObstacles);
            afterwards.accept(walker);
        }
    }

    private int endOf(int batch) {
        return Math.min(walkers.size(), (batch + 1) * BATCH);
    }

    private void takeBearings(int batch) {
        for (int index = batch * BATCH; index < endOf(batch); index++) {
            walkers.get(index).survey();
        }
        for (int index = batch * BATCH; index < endOf(batch); index++) {
            Walker walker = walkers.get(index);
            walker.takeBearings();
            RightOfWay.rank(walker);
            neighbours.put(index, walker.atX, walker.atZ);
        }
    }

    private void decide(int batch, double seconds) {
        Contacts near = new Contacts();
        Steering steering =
                new Steering(new Body(graph, walkers.get(batch * BATCH).place()));
        for (int index = batch * BATCH; index < endOf(batch); index++) {
            Walker walker = walkers.get(index);
            near.gather(walker, neighbours, walkers, storey);
            steering.decide(walker, near, seconds);
        }
    }

    private void step(Walker walker, double seconds, Consumer<Walker> keepOffObstacles) {
        Stance stance = walker.nextStance;
        walker.nextStance = walker.stance;
        walker.stance = stance;
        boolean onLink = walker.isJumping();
        double walked = walker.distance;
        int landings = walker.landings;
        int fromNode = walker.node;

        double spare = stride(walker, stance.pace * seconds);
        if (walker.status == AgentState.Status.ARRIVED) {
            walker.time += seconds - spare / stance.pace;
            return;
        }
        walker.time += seconds;
        walker.velocityX = stance.directionX * stance.pace * walker.speed();
        walker.velocityZ = stance.directionZ * stance.pace * walker.speed();
        if (onLink || walker.isJumping() || walker.landings != landings) {
            // A ladder takes nothing off what is left as seen from above.
            stance.stuck = stance.pace < Stance.HELD_UP ? stance.stuck : 0;
            return;
        }
        takeBackIfBent(walker, fromNode, seconds);
        yieldToObstacles(walker, keepOffObstacles);
        walker.velocityX = (walker.x - walker.atX) / seconds;
        walker.velocityZ = (walker.z - walker.atZ) / seconds;
        if (walker.jostled) {
            walker.distance = walked + walker.distanceTo(walker.atX, walker.atZ);
        }
        if (walker.passesMilestone()) {
            stance.stuck = 0;
        }
        if (stance.asks && walker.links.isLeaving()) {
            walker.links.prolongLeaving();
        }
    }

    /** The speed was safe for a straight step only, and a wall or a corner may have bent it into someone. */
    private void takeBackIfBent(Walker walker, int fromNode, double seconds) {
        double off =
                walker.distanceTo(walker.atX + walker.velocityX * seconds, walker.atZ + walker.velocityZ * seconds);
        if (off > BENT * walker.stance.pace * walker.speed() * seconds && intrudes(walker)) {
            walker.put(new Place(fromNode, new GridPoint(walker.atX, walker.atZ)));
            walker.jostled = true;
        }
    }

    /** An obstacle does not push one walker into another. The walker is pinned instead, and asks the other for room. */
    private void yieldToObstacles(Walker walker, Consumer<Walker> keepOffObstacles) {
        int node = walker.node;
        double x = walker.x;
        double z = walker.z;
        keepOffObstacles.accept(walker);
        double pushed = walker.distanceTo(x, z);
        walker.pinnedX = walker.pinnedZ = 0;
        if (pushed > 0 && intrudes(walker)) {
            walker.pinnedX = (walker.x - x) / pushed;
            walker.pinnedZ = (walker.z - z) / pushed;
            walker.put(new Place(node, new GridPoint(x, z)));
        }
    }

    /** Takes the step that was decided on, and returns the seconds that were left when the walker arrived. */
    private static double stride(Walker walker, double seconds) {
        Stance stance = walker.stance;
        double length = seconds * walker.speed();
        if (stance.yieldsTo != null) {
            walker.shove(length * stance.directionX, length * stance.directionZ);
            // It may back round a corner that it had passed.
            walker.lost |= length > 0;
            return 0;
        }
        if (stance.swerve == 0) {
            return walker.advance(seconds);
        }
        double forwards = 1 / Math.sqrt(1 + stance.swerve * stance.swerve);
        double sideways = length * forwards * stance.swerve;
        walker.shove(-walker.headingZ * sideways, walker.headingX * sideways);
        return walker.advance(seconds * forwards) / forwards;
    }

    /** Whether the walker has come too near to someone, and nearer than it was. */
    private boolean intrudes(Walker walker) {
        contacts.gather(walker, neighbours, walkers, storey);
        for (int i = 0; i < contacts.size(); i++) {
            Walker other = contacts.get(i);
            double joint = walker.radius + other.radius;
            double before = Math.hypot(walker.atX - other.atX, walker.atZ - other.atZ) / joint;
            double least = RightOfWay.precedes(walker, other) ? SpeedModel.closest(walker, before * before) : 1;
            // The other may have stepped already.
            double apart =
                    other.isJumping() ? walker.distanceTo(other.atX, other.atZ) : walker.distanceTo(other.x, other.z);
            if (apart / joint < Math.min(before, Math.min(least, LEAST_ROOM))) {
                return true;
            }
        }
        return false;
    }
}
