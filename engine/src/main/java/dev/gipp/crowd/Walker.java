package dev.gipp.crowd;

import dev.gipp.core.Vec3;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.LineWalker;
import dev.gipp.graph.Place;
import dev.gipp.graph.Route;
import dev.gipp.graph.WalkGraph;
import java.util.List;
import java.util.Map;

/** An agent on its way: its body, its route, and how far along that it is. Lengths are in cells. */
final class Walker extends Body {
    /** A waypoint this near has been reached. */
    private static final double REACHED = GridPoint.MARGIN / 2;

    private static final double VELOCITY_SMOOTHING = 0.3;

    /** Within this many radii of a corner, a jostled walker may head on to the next, so that a crowd fills a wide door. */
    private static final double CORNER_REACH = 8;

    /** Seconds between two looks round corners. */
    private static final double LOOK_INTERVAL = 0.2;

    private static final double LINK_SPACING = 3;

    /** When each link, known by its end, takes the next walker; the whole crowd shares this. */
    private final Map<Place, Double> linksFreeAt;

    final double radius;
    final int group;
    private final double baseSpeed;

    AgentState.Status status = AgentState.Status.WAITING;
    double boost = 1;
    double time;
    double distance;
    int goal = -1;

    /** The direction in which it wants to go, of length 1; or 0 and 0. */
    double headingX;

    double headingZ;

    /** How it has really moved of late, in cells a second. */
    double velocityX;

    double velocityZ;

    /** Whether others have moved it off its line. It may then round corners and reach goals without touching them. */
    boolean jostled;

    /** Whether it needs a new route, because a wall is in its way or it was moved while it had none. */
    boolean lost;

    double plannedAt;

    /** Seconds for which it will still keep to its lane, because of oncoming walkers. */
    double alarm;

    /** Cells walked that are not on the heat map yet. */
    double unrecorded;

    /** Seconds that it has been first in line since it last gained half its radius on its goal, and what was left then. */
    double stalled;

    private double leastRemaining = Double.POSITIVE_INFINITY;
    private double milestone = Double.POSITIVE_INFINITY;

    private List<Route.Waypoint> waypoints = List.of();

    /** The length of the route from each waypoint on. */
    private double[] rests = new double[0];

    private int next;
    private double lookedAt = Double.NEGATIVE_INFINITY;
    private double rest;
    private double aimX;
    private double aimZ;

    /** On a link: how much of it is done, from 0 to 1. Otherwise negative. */
    private double jumped = -1;

    Walker(WalkGraph graph, Place start, AgentStart agent, int group, Map<Place, Double> linksFreeAt) {
        super(graph, start);
        this.linksFreeAt = linksFreeAt;
        this.radius = agent.radius() / graph.map().grid().cell();
        this.baseSpeed = agent.speed() / graph.map().grid().cell();
        this.group = group;
    }

    double speed() {
        return baseSpeed * boost;
    }

    boolean isJumping() {
        return jumped >= 0;
    }

    @Override
    Vec3 position() {
        Vec3 here = super.position();
        return isJumping()
                ? here.plus(
                        waypoints.get(next).place().inWorld(graph).minus(here).times(jumped))
                : here;
    }

    /** What is left to walk; endless for an agent that waits. */
    double remaining() {
        return status == AgentState.Status.WALKING ? rest + distanceTo(aimX, aimZ) : Double.POSITIVE_INFINITY;
    }

    /** Whether it has less left than ever before. */
    boolean setsRecord() {
        boolean record = remaining() < leastRemaining - 0.01;
        leastRemaining = record ? remaining() : leastRemaining;
        return record;
    }

    /** How fast it is really getting on, in cells a second. */
    double pace() {
        return isJumping() ? 0 : Math.max(0, velocityX * headingX + velocityZ * headingZ);
    }

    void noteVelocity(double nowX, double nowZ) {
        velocityX += VELOCITY_SMOOTHING * (nowX - velocityX);
        velocityZ += VELOCITY_SMOOTHING * (nowZ - velocityZ);
    }

    /** Counts the seconds as stalled, unless it has made headway. */
    void noteHeadway(double seconds) {
        boolean headway = remaining() < milestone - radius / 2;
        stalled = headway ? 0 : stalled + seconds;
        milestone = headway || seconds == 0 ? remaining() : milestone;
    }

    void follow(Route route) {

        waypoints = route.waypoints();
        rests = new double[waypoints.size()];
        for (int i = rests.length - 2; i >= 0; i--) {
            rests[i] = rests[i + 1]
                    + waypoints.get(i).roomy().distance(waypoints.get(i + 1).roomy());
        }
        goal = route.goal();
        status = AgentState.Status.WALKING;
        aimAt(0);
        // A new route on a changed map is no setback, but one after straying into a wall is.
        milestone = lost ? milestone : remaining();
        lost = false;
    }

    void waitForAWay() {
        lost = false;
        status = AgentState.Status.WAITING;
        goal = -1;
        headingX = headingZ = 0;
    }

    private void aimAt(int waypoint) {
        next = waypoint;
        rest = rests[next];
        aimX = waypoints.get(next).roomy().x();
        aimZ = waypoints.get(next).roomy().z();
        jumped = waypoints.get(next).jumped() ? 0 : -1;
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
        Place end = waypoints.get(next).place();
        double across = distanceTo(end.point().x(), end.point().z());
        double duration = Math.hypot(
                        across,
                        (graph.height(end.node()) - graph.height(node))
                                / graph.map().grid().cell())
                / speed();
        double needed = (1 - jumped) * duration;
        if (needed > seconds) {
            jumped += seconds / duration;
            return 0;
        }
        distance += across;
        put(end);
        pass();
        return seconds - needed;
    }

    private double walk(double seconds) {
        double away = distanceTo(aimX, aimZ);
        if (away <= REACHED || (jostled && touchesNext(away))) {
            if (!mayGoOn()) {
                return 0;
            }
            pass();
            return seconds;
        }
        headingX = (aimX - x) / away;
        headingZ = (aimZ - z) / away;
        double stride = Math.min(away, seconds * speed());
        double fromX = x;
        double fromZ = z;
        boolean free = slide(headingX * stride, headingZ * stride);
        distance += distanceTo(fromX, fromZ);
        lost |= !free;
        return free && stride == away ? seconds - stride / speed() : 0;
    }

    /** Walkers take a link one by one, a little more than a body apart. */
    private boolean mayGoOn() {
        if (next == waypoints.size() - 1 || !waypoints.get(next + 1).jumped()) {
            return true;
        }
        Place link = waypoints.get(next + 1).place();
        boolean free = time >= linksFreeAt.getOrDefault(link, 0.0);
        if (free) {
            linksFreeAt.put(link, time + LINK_SPACING * radius / speed());
        }
        return free;
    }

    /** Whether the next waypoint is a goal, a boost or the start of a link, which cannot be left out. */
    private boolean mustVisitNext() {
        return next == waypoints.size() - 1
                || waypoints.get(next).boost() != 1
                || waypoints.get(next + 1).jumped();
    }

    /** In a crowd, not everyone can touch the same point; the body's rim is enough. */
    private boolean touchesNext(double away) {
        return away <= radius
                && mustVisitNext()
                && LineWalker.sees(graph, place(), waypoints.get(next).place());
    }

    /** If it has been jostled, heads on past each near corner that it can see round. It reads no other walker. */
    void lookRoundCorners() {
        if (jostled && status == AgentState.Status.WALKING && !isJumping() && time >= lookedAt + LOOK_INTERVAL) {
            lookedAt = time;
            while (distanceTo(aimX, aimZ) <= CORNER_REACH * radius && !mustVisitNext() && seesPastNext()) {
                pass();
            }
        }
    }

    private boolean seesPastNext() {
        GridPoint here = new GridPoint(x, z);
        GridPoint after = waypoints.get(next + 1).roomy();
        double onward = here.distance(after);
        int end = onward > 0
                ? LineWalker.walk(
                        graph, place(), here.towards(after, Math.min(1, (distanceTo(aimX, aimZ) + radius) / onward)))
                : -1;
        // A line that is free may still lead under the stairs that the route climbs.
        return end >= 0
                && Math.abs(graph.height(end)
                                - graph.height(waypoints.get(next).place().node()))
                        < graph.map().agent().height() / 2;
    }

    private void pass() {
        boost = Math.max(boost, waypoints.get(next).boost());
        if (next == waypoints.size() - 1) {
            status = AgentState.Status.ARRIVED;
            jumped = -1;
        } else {
            aimAt(next + 1);
        }
    }

    /** Moves straight away from a point that is nearer than this, and returns whether it had to. */
    boolean keepFrom(double otherX, double otherZ, double least) {
        double away = distanceTo(otherX, otherZ);
        if (away >= least * (1 - 1e-6)) {
            return false;
        }
        if (away > 0) {
            shove((x - otherX) * (least / away - 1), (z - otherZ) * (least / away - 1));
        } else {
            shove(0.6 * least, 0.8 * least);
        }
        return true;
    }

    /** Is moved by something other than its route. */
    void shove(double dx, double dz) {
        jostled = true;
        lost |= status == AgentState.Status.WAITING;
        slide(dx, dz);
    }
}
