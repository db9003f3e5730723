package dev.gipp.crowd;

import dev.gipp.core.InputException;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import java.util.List;

/**
 * An upright cylinder that moves, and blocks the tiles near it.
 *
 * @param waypoints with one, it starts there and wanders over the map; with more, it goes round them, through any wall
 * @param radius metres
 * @param speed metres a second
 */
public record Obstacle(List<Vec3> waypoints, double radius, double speed) {
    /** Metres, up from its position. */
    public static final double HEIGHT = 2;

    public static final double USUAL_RADIUS = 0.5;
    public static final double USUAL_SPEED = 1;

    public Obstacle {
        waypoints = List.copyOf(waypoints);
        InputException.requireRange("number of an obstacle's waypoints", waypoints.size(), 1, Integer.MAX_VALUE);
        InputException.requireRange("obstacles' radius", Setting.OBSTACLE_RADIUS, radius, 0.001, 1000);
        InputException.requireRange("obstacles' speed", Setting.OBSTACLE_SPEED, speed, 0, 1000);
    }
}
