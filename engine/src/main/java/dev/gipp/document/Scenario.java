package dev.gipp.document;

import dev.gipp.core.Vec3;
import dev.gipp.crowd.Obstacle;
import dev.gipp.field.Targets;
import java.util.List;

/**
 * Who is in the level, and where they want to go.
 *
 * @param agents where the agents start
 */
public record Scenario(Targets targets, List<Vec3> agents, List<Obstacle> obstacles) {
    public static final Scenario EMPTY = new Scenario(Targets.NONE, List.of(), List.of());

    public Scenario {
        agents = List.copyOf(agents);
        obstacles = List.copyOf(obstacles);
    }

    public Scenario withTargets(Targets others) {
        return new Scenario(others, agents, obstacles);
    }

    public Scenario withAgents(List<Vec3> others) {
        return new Scenario(targets, others, obstacles);
    }

    public Scenario withObstacles(List<Obstacle> others) {
        return new Scenario(targets, agents, others);
    }
}
