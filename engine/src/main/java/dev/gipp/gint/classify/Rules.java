package dev.gipp.gint.classify;

import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Thresholds;
import java.util.List;

/**
 * All that decides where an agent can stand, apart from the geometry. Changing it never rasterises again.
 *
 * @param costs of two that match, the later one counts
 * @param volumes these override costs, and of two that overlap the later one counts; none unblocks an obstacle
 */
public record Rules(Agent agent, Thresholds thresholds, FloorMode floors, List<CostRule> costs, List<Volume> volumes) {
    public static final Rules DEFAULT =
            new Rules(Agent.DEFAULT, Thresholds.DEFAULT, FloorMode.ALL, List.of(), List.of());

    /** Which surfaces of a column become tiles. */
    public enum FloorMode {
        ALL,
        TOP
    }

    public Rules {
        costs = List.copyOf(costs);
        volumes = List.copyOf(volumes);
    }

    public Rules withAgent(Agent other) {
        return new Rules(other, thresholds, floors, costs, volumes);
    }

    public Rules withThresholds(Thresholds other) {
        return new Rules(agent, other, floors, costs, volumes);
    }

    public Rules withFloors(FloorMode other) {
        return new Rules(agent, thresholds, other, costs, volumes);
    }

    public Rules withCosts(List<CostRule> others) {
        return new Rules(agent, thresholds, floors, others, volumes);
    }

    public Rules withVolumes(List<Volume> others) {
        return new Rules(agent, thresholds, floors, costs, others);
    }
}
