package dev.gipp.crowd;

import dev.gipp.crowd.LinkTurns.Entrance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One walker's dealings with the links on its route. Links that follow each other closely are booked together, since a
 * landing between two ladders has no room for a queue from each side.
 */
final class LinkPass {
    /** Links are booked together if no more than this many radii lie between them. */
    private static final double LANDING = 20;

    /** This many radii before a link it calls for its turn, and this many before it waits, clear of those who get off. */
    private static final double CALL = 8;

    private static final double WAIT = 5;

    private final Walker walker;
    private final LinkTurns turns;

    /** The links that it is on or has been let onto, in the order of its route. */
    private List<Entrance> booked = List.of();

    /** It is leaving a link until it has walked this far in all. */
    private double clearAt;

    private boolean waits;

    LinkPass(Walker walker, LinkTurns turns) {
        this.walker = walker;
        this.turns = turns;
    }

    boolean waits() {
        return waits;
    }

    /** Whether it has got off a link, and has yet to get past those who wait there, or to reach another that it has booked. */
    boolean isLeaving() {
        return (walker.distance < clearAt || !booked.isEmpty()) && !waits && walker.status == AgentState.Status.WALKING;
    }

    void prolongLeaving() {
        clearAt = walker.distance + CALL * walker.radius;
    }

    /** Near a link, calls for its turn, and notes whether it has to wait for that. */
    void call(Itinerary itinerary) {
        boolean near = walker.status == AgentState.Status.WALKING
                && walker.toStop() < CALL * walker.radius
                && booked.isEmpty()
                && itinerary.hasLinkAhead();
        waits = near && !callAll(ahead(itinerary)) && walker.toStop() < WAIT * walker.radius;
    }

    /** Everyone calls in one order, or two walkers could each hold a turn that the other needs. */
    private boolean callAll(List<Entrance> entrances) {
        return entrances.stream()
                .sorted(Comparator.comparingInt(Entrance::link))
                .allMatch(entrance -> entrance.call(walker));
    }

    private List<Entrance> ahead(Itinerary itinerary) {
        List<Entrance> entrances = new ArrayList<>();
        itinerary.forLinksAhead(LANDING * walker.radius, (from, to) -> {
            Entrance entrance = turns.entrance(from, to);
            // A way to a boost and back may take one link in both directions, which cannot be booked at once.
            return entrances.stream().noneMatch(other -> other.link() == entrance.link()) && entrances.add(entrance);
        });
        return entrances;
    }

    /** At the start of a link: returns whether the walker may set off now. */
    boolean enter(Itinerary itinerary) {
        if (walker.radius == 0) {
            return true;
        }
        if (booked.isEmpty()) {
            List<Entrance> wanted = ahead(itinerary);
            if (!callAll(wanted) || !wanted.get(0).isFree(walker)) {
                return false;
            }
            wanted.forEach(Entrance::book);
            booked = wanted;
        }
        return booked.get(0).setOff(walker);
    }

    void land() {
        if (!booked.isEmpty()) {
            booked.remove(0).release(walker);
        }
        prolongLeaving();
    }

    /** Gives up the bookings that a new route has no use for. */
    void reroute(Itinerary itinerary) {
        if (!booked.isEmpty()) {
            List<Entrance> wanted = ahead(itinerary);
            if (wanted.size() < booked.size()
                    || !wanted.subList(0, booked.size()).equals(booked)) {
                cancel();
            }
        }
    }

    void cancel() {
        booked.forEach(entrance -> entrance.release(walker));
        booked = List.of();
    }
}
