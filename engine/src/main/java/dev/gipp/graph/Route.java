package dev.gipp.graph;

import java.util.List;

/**
 * A way to a goal as seen from above, for an agent to follow or for laying on the ground as a path.
 *
 * @param waypoints the start first, and the goal last
 * @param cost what the solver minimised; for HALOS, the 8-connected distance and not the cost of these waypoints
 * @param goal the goal's number; -1 when fleeing
 */
public record Route(List<Waypoint> waypoints, double cost, int goal) {
    /**
     * A corner of a route.
     *
     * @param roomy the same corner, moved clear of the wall that it may touch
     * @param jumped whether it is reached by an off-mesh link
     * @param boost the factor of the boost that is here, or 1
     */
    public record Waypoint(Place place, GridPoint roomy, boolean jumped, double boost) {
        public static Waypoint at(Place place) {
            return new Waypoint(place, place.point(), false, 1);
        }

        public static Waypoint after(Jump jump) {
            return new Waypoint(jump.to(), jump.to().point(), true, 1);
        }
    }
}
