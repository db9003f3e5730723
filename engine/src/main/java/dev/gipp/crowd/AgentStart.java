package dev.gipp.crowd;

import dev.gipp.core.InputException;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import dev.gipp.field.Targets;

/**
 * An agent before it sets off.
 *
 * @param position snaps to the map
 * @param speed metres a second
 * @param radius how far it keeps from other agents' bodies, in metres; the map's own agent decides about walls
 */
public record AgentStart(Vec3 position, double speed, double radius, Targets targets) {
    /** An ordinary walk, in metres a second. */
    public static final double WALKING_SPEED = 1.4;

    public AgentStart {
        InputException.requireRange("agents' speed", Setting.SPEED, speed, 0.01, 1000);
        InputException.requireRange("agent's radius", radius, 0, 10_000);
    }
}
