package dev.gipp.crowd;

import dev.gipp.core.Vec3;

/**
 * An agent at one moment.
 *
 * @param time seconds until it arrived, or until now
 * @param distance metres walked, as seen from above
 * @param goal the number of the goal that it reached or heads for; -1 if it has none, or flees
 */
public record AgentState(Status status, Vec3 position, double time, double distance, int goal) {
    /** What an agent is doing. */
    public enum Status {
        WALKING,
        /** It has no way to a goal now, and goes on if one opens. */
        WAITING,
        /** It has left the level. */
        ARRIVED,
        /** It started more than a metre from any walkable tile, and takes no part. */
        OFF_MAP
    }
}
