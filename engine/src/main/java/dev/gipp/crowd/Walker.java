package dev.gipp.crowd;

import dev.gipp.core.Vec3;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.LineWalker;
import dev.gipp.graph.Place;
import dev.gipp.graph.Route;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.travel.LinkKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An agent on its way: its body, its route, and how far along that it is. Lengths are in cells. */
final class Walker extends Body {
    /** A waypoint this near has been reached. */
    private static final double REACHED = GridPoint.MARGIN / 2;

    /** Within this many radii of a corner, a jostled walker may head on to the next, so that a crowd fills a wide door. */
    private static final double CORNER_REACH = 8;

    /** Seconds between two looks round corners. */
    private static final double LOOK_INTERVAL = 0.2;

    final int id;
    final double radius;
    final int group;
    private final double baseSpeed;
    final LinkPass links;

    AgentState.Status status = AgentState.Status.WAITING;
    double boost = 1;
    double time;
    double distance;
    int goal = -1;
    int landings;

    // What the others see of it during a tick. On a link, it is not where its body is.
    double atX;
    double atY;
    double atZ;
    double headingX;
    double headingY;
    double headingZ;
    double velocityX;
    double velocityZ;
    double rank;
    boolean insists;
    Stance stance = new Stance();
    Stance nextStance = new Stance();

    /** The direction in which an obstacle would push it if nobody stood there; or 0 and 0. */
    double pinnedX;

    double pinnedZ;

    /** Whether it has left its line for others. It may then round corners and reach goals without touching them. */
    boolean jostled;

    /** Whether it needs a new route, because a wall is in its way or it was moved while it had none. */
    boolean lost;

    double plannedAt;

    /** Cells walked that are not on the heat map yet. */
    double unrecorded;

    private double leastRemaining = Double.POSITIVE_INFINITY;

    /** What was left when it last counted as getting on. */
    private double milestone = Double.POSITIVE_INFINITY;

    private Itinerary itinerary;
    private double lookedAt = Double.NEGATIVE_INFINITY;
    private double rest;
    private double restToStop;
    private double aimX;
    private double aimZ;

    /** On a link: how much of it is done, from 0 to 1. Otherwise negative. */
    private double jumped = -1;

    private @Nullable OffMeshLink link;

    Walker(int id, WalkGraph graph, Place start, AgentStart agent, int group, LinkTurns turns) {
        super(graph, start);
        this.id = id;
        this.links = new LinkPass(this, turns);
        this.radius = agent.radius() / graph.map().grid().cell();
        this.baseSpeed = agent.speed() / graph.map().grid().cell();
        this.group = group;
        this.itinerary = new Itinerary(List.of(Route.Waypoint.at(start)));
    }

    double speed() {
        return baseSpeed * boost;
    }

    /** How long it takes to walk so many of its radii. Times are given so, for a crowd to behave alike at any size and speed. */
    double secondsFor(double radii) {
        return radii * radius / speed();
    }

    boolean isJumping() {
        return jumped >= 0;
    }

    boolean isPinned() {
        return pinnedX != 0 || pinnedZ != 0;
    }

    @Override
    Vec3 position() {
        Vec3 here = super.position();
        if (!isJumping() || link == null) {
            return here;
        }
        // It may have set off from beside the link's start.
        return link.at(travelled()).plus(here.minus(link.from()).times(1 - travelled()));
    }

    /** The share of its link that it has left behind. Nobody is ever on the way through a teleporter. */
    private double travelled() {
        return link != null && link.kind() == LinkKind.TELEPORTER ? 0 : jumped;
    }

    /** What is left to walk; endless for an agent that waits. */
    double remaining() {
        return status == AgentState.Status.WALKING
                ? rest + distanceTo(aimX, aimZ) * (isJumping() ? 1 - jumped : 1)
                : Double.POSITIVE_INFINITY;
    }

    /** What is left to the next link, or to the goal if there is none. */
    double toStop() {
        return restToStop + distanceTo(aimX, aimZ);
    }

    /** Whether it has less left than ever before. */
    boolean setsRecord() {
        boolean record = remaining() < leastRemaining - 0.01;
        leastRemaining = record ? remaining() : leastRemaining;
        return record;
    }

    /** Whether it has gained half its radius on its goal since this was last true. */
    boolean passesMilestone() {
        boolean passes = remaining() < milestone - radius / 2;
        milestone = passes ? remaining() : milestone;
        return passes;
    }

    void follow(Route route) {
        double toMilestone = status == AgentState.Status.WALKING ? milestone - remaining() : 0;
        itinerary = new Itinerary(route.waypoints());
        goal = route.goal();
        status = AgentState.Status.WALKING;
        aim();
        // A new route on a changed map is no setback, but one after straying into a wall is.
        milestone = lost && Double.isFinite(milestone) ? milestone : remaining() + toMilestone;
        lost = false;
    }

    void waitForAWay() {
        lost = false;
        status = AgentState.Status.WAITING;
        goal = -1;
        headingX = headingZ = 0;
    }

    private void aim() {
        rest = itinerary.fromNextToGoal();
        restToStop = itinerary.fromNextToStop();
        aimX = itinerary.next().roomy().x();
        aimZ = itinerary.next().roomy().z();
        jumped = itinerary.next().jumped() ? 0 : -1;
        link = isJumping() ? itinerary.linkToNext(graph).orElse(null) : null;
    }

    /** Settles where it is and where it heads for the coming tick. It reads no other walker. */
    void takeBearings() {
        double cell = graph.map().grid().cell();
        atX = x;
        atY = height / cell;
        atZ = z;
        headingY = 0;
        if (isJumping()) {
            Place end = itinerary.next().place();
            double rise = (graph.height(end.node()) - graph.height(node)) / cell;
            double length = Math.max(REACHED, Math.hypot(distanceTo(aimX, aimZ), rise));
            headingX = (aimX - x) / length;
            headingY = rise / length;
            headingZ = (aimZ - z) / length;
            atX += travelled() * (aimX - x);
            atY = graph.height(node) / cell + travelled() * rise;
            atZ += travelled() * (aimZ - z);
        } else if (status == AgentState.Status.WALKING) {
            while (distanceTo(aimX, aimZ) <= REACHED && !itinerary.mustVisitNext() && isOnFloorOfNext()) {
                pass();
            }
            lookRoundCorners();
            double away = distanceTo(aimX, aimZ);
            if (away > 0) {
                headingX = (aimX - x) / away;
                headingZ = (aimZ - z) / away;
            }
        }
    }

    /** Brings its bookings in line with a new route. Unlike finding the route, this is for one thread. */
    void rebook() {
        if (status == AgentState.Status.WALKING) {
            links.reroute(itinerary);
        } else {
            links.cancel();
        }
    }

    void callAtLink() {
        links.call(itinerary);
    }

    /** Goes along the route for some seconds, and returns those that were left when it arrived. */
    double advance(double seconds) {
        double left = seconds;
        while (status == AgentState.Status.WALKING && left > 0) {
            left = isJumping() ? jump(left) : walk(left);
        }
        return left;
    }

    private double jump(double seconds) {
        Place end = itinerary.next().place();
        double across = distanceTo(end.point().x(), end.point().z());
        double rise = (graph.height(end.node()) - graph.height(node))
                / graph.map().grid().cell();
        double duration = (link == null ? 1 : link.cost()) * Math.hypot(across, rise) / speed();
        double needed = (1 - jumped) * duration;
        if (needed > seconds) {
            jumped += seconds / duration;
            return 0;
        }
        distance += across;
        put(end);
        landings++;
        links.land();
        pass();
        return seconds - needed;
    }

    private double walk(double seconds) {
        double away = distanceTo(aimX, aimZ);
        // In a crowd, not everyone can touch the same point; the body's rim is enough.
        boolean touches = jostled && away <= radius && itinerary.mustVisitNext();
        if ((away <= REACHED || touches) && isOnFloorOfNext()) {
            if (itinerary.linkStartsAtNext() && !links.enter(itinerary)) {
                return 0;
            }
            pass();
            return seconds;
        }
        if (away <= REACHED) {
            lost = true;
            return 0;
        }
        double stride = Math.min(away, seconds * speed());
        double fromX = x;
        double fromZ = z;
        boolean free = slide((aimX - x) * stride / away, (aimZ - z) * stride / away);
        distance += distanceTo(fromX, fromZ);
        lost |= !free;
        return free && stride == away ? seconds - stride / speed() : 0;
    }

    /** One who has stepped off the side of some stairs may stand under its waypoint. */
    private boolean isOnFloorOfNext() {
        return !jostled || LineWalker.sees(graph, place(), itinerary.next().place());
    }

    /** If it has been jostled, heads on past each near corner that it can see round. */
    private void lookRoundCorners() {
        if (jostled && time >= lookedAt + LOOK_INTERVAL) {
            lookedAt = time;
            while (distanceTo(aimX, aimZ) <= CORNER_REACH * radius
                    && !itinerary.mustVisitNext()
                    && itinerary.seesPastNext(this)) {
                pass();
            }
        }
    }

    private void pass() {
        boost = Math.max(boost, itinerary.next().boost());
        if (itinerary.endsAtNext()) {
            status = AgentState.Status.ARRIVED;
            jumped = -1;
        } else {
            itinerary.passNext();
            aim();
        }
    }

    /** Moves straight away from a point that is nearer than this. */
    void keepFrom(double otherX, double otherZ, double least) {
        double away = distanceTo(otherX, otherZ);
        if (away == 0) {
            shove(0.6 * least, 0.8 * least);
        } else if (away < least * (1 - 1e-6)) {
            shove((x - otherX) * (least / away - 1), (z - otherZ) * (least / away - 1));
        }
    }

    /** Moves off its route. */
    void shove(double dx, double dz) {
        jostled = true;
        lost |= status == AgentState.Status.WAITING;
        slide(dx, dz);
    }
}
