package dev.gipp.crowd;

import dev.gipp.core.Vec3;
import dev.gipp.field.GridPoint;
import dev.gipp.field.LineWalker;
import dev.gipp.field.Place;
import dev.gipp.field.Route;
import dev.gipp.field.WalkGraph;
import dev.gipp.navmap.Grid;
import java.util.List;

/** An agent on its way: its body, its route, and how far along that it is. Lengths are in cells. */
final class Walker extends Body {
    /** A waypoint this near has been reached; a body cannot stand closer than this to a tile's border. */
    private static final double REACHED = GridPoint.MARGIN / 2;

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

    /** Whether others have moved it off its line. It may then round corners and reach goals without touching them. */
    boolean jostled;

    /** Whether a wall is in its way, so that it needs a new route. */
    boolean lost;

    double plannedAt;

    /** Seconds that it has been first in line since it last gained half its radius on its goal, and what was left then. */
    double stalled;

    private double leastRemaining = Double.POSITIVE_INFINITY;
    private double milestone = Double.POSITIVE_INFINITY;

    private List<Route.Waypoint> waypoints = List.of();

    /** The length of the route from each waypoint on. */
    private double[] rests = new double[0];

    private int next;
    private double aimX;
    private double aimZ;

    /** On a link: how much of it is done, from 0 to 1. Otherwise negative. */
    private double jumped = -1;

    Walker(WalkGraph graph, Place start, AgentStart agent, int group) {
        super(graph, start);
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

    Vec3 position() {
        Grid grid = graph.map().grid();
        Vec3 here = new Vec3(grid.worldX(x), height, grid.worldZ(z));
        return isJumping()
                ? here.plus(
                        waypoints.get(next).place().inWorld(graph).minus(here).times(jumped))
                : here;
    }

    /** What is left to walk; endless for an agent that waits. */
    double remaining() {
        return status == AgentState.Status.WALKING ? rests[next] + distanceTo(aimX, aimZ) : Double.POSITIVE_INFINITY;
    }

    /** Whether it has less left than ever before. */
    boolean setsRecord() {
        boolean record = remaining() < leastRemaining - 0.01;
        leastRemaining = record ? remaining() : leastRemaining;
        return record;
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
                        (graph.height(end.node()) - height) / graph.map().grid().cell())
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
        if (away <= REACHED || (jostled && mayPass(away))) {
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

    /** In a crowd, not everyone can touch the same point. */
    private boolean mayPass(double away) {
        Route.Waypoint waypoint = waypoints.get(next);
        if (next == waypoints.size() - 1
                || waypoint.boost() != 1
                || waypoints.get(next + 1).jumped()) {
            return away <= radius && LineWalker.sees(graph, place(), waypoint.place());
        }
        if (away > 4 * radius) {
            return false;
        }
        GridPoint here = new GridPoint(x, z);
        GridPoint after = waypoints.get(next + 1).roomy();
        double onward = here.distance(after);
        int end = onward > 0
                ? LineWalker.walk(graph, place(), here.towards(after, Math.min(1, (away + radius) / onward)))
                : -1;
        // A line that is free may still lead under the stairs that the route climbs.
        return end >= 0
                && Math.abs(graph.height(end) - graph.height(waypoint.place().node()))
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
        slide(dx, dz);
    }
}
