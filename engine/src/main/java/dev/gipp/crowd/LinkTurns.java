package dev.gipp.crowd;

import dev.gipp.core.Vec3;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lets walkers onto each off-mesh link in one direction at a time, like the lights at roadworks. */
final class LinkTurns {
    /** While someone waits at the other end, a turn is for this many walkers. */
    private static final int TURN = 4;

    /** Walkers set off this many radii apart. */
    private static final double SPACING = 3;

    /** A turn that nobody takes is lost after as long as this many radii take. */
    private static final double UNUSED = 40;

    /** Seconds for which a call counts; longer than any tick. */
    private static final double CALL = 0.3;

    private final WalkGraph graph;
    private final List<Entrance> entrances = new ArrayList<>();
    private final Map<List<Place>, Entrance> byEnds = new HashMap<>();

    LinkTurns(WalkGraph graph) {
        this.graph = graph;
    }

    /** Links whose ends are within a body of each other share their entrances, as a way up and a way down one ladder do. */
    Entrance entrance(Place from, Place to) {
        return byEnds.computeIfAbsent(List.of(from, to), unused -> find(from.inWorld(graph), to.inWorld(graph)));
    }

    private Entrance find(Vec3 from, Vec3 to) {
        Entrance nearest = null;
        double least = 2 * graph.map().agent().radius();
        for (Entrance known : entrances) {
            double off = Math.max(
                    known.at.minus(from).length(), known.opposite.at.minus(to).length());
            if (off < least) {
                least = off;
                nearest = known;
            }
        }
        if (nearest == null) {
            nearest = new Entrance(entrances.size(), from, to);
            entrances.add(nearest);
            entrances.add(nearest.opposite);
        }
        return nearest;
    }

    /** One end of a link. */
    static final class Entrance {
        private final int link;
        private final Vec3 at;
        private final Entrance opposite;
        private boolean hasTurn;
        private int served;
        private int booked;
        private double calledAt = Double.NEGATIVE_INFINITY;
        private double usedAt;
        private double freeAt;

        private Entrance(int link, Vec3 at, Vec3 otherEnd) {
            this.link = link;
            this.at = at;
            this.opposite = new Entrance(otherEnd, this);
        }

        private Entrance(Vec3 at, Entrance opposite) {
            this.link = opposite.link;
            this.at = at;
            this.opposite = opposite;
        }

        /** A number that both ends of the link share. */
        int link() {
            return link;
        }

        /** Says that a walker wants to enter here, and returns whether it is this end's turn. */
        boolean call(Walker walker) {
            double now = walker.time;
            calledAt = now;
            boolean contested = now - opposite.calledAt < CALL;
            boolean theirsIsOver = !opposite.hasTurn
                    || !contested
                    || opposite.served >= TURN
                    || now - opposite.usedAt > walker.secondsFor(UNUSED);
            if (!hasTurn && opposite.booked == 0 && theirsIsOver) {
                opposite.hasTurn = false;
                hasTurn = true;
                served = 0;
                usedAt = now;
            }
            return hasTurn && (served < TURN || !contested);
        }

        void book() {
            served++;
            booked++;
            calledAt = Double.NEGATIVE_INFINITY;
        }

        /** Whether the last walker to set off from here is far enough away. */
        boolean isFree(Walker walker) {
            return walker.time >= freeAt;
        }

        boolean setOff(Walker walker) {
            boolean free = isFree(walker);
            if (free) {
                freeAt = walker.time + walker.secondsFor(SPACING);
            }
            return free;
        }

        void release(Walker walker) {
            booked--;
            usedAt = walker.time;
        }
    }
}
