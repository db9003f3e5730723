package dev.gipp.timing;

import dev.gipp.gint.classify.Rules;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Thresholds;

/** What a designer does and then waits for. */
public enum Edit {
    BAKE("Triangles to map, nothing cached"),
    THRESHOLD("A new slope limit to map"),
    RADIUS("A new radius to map"),
    HEIGHT("A new height to map"),
    STEP("A new step to map"),
    MOVE("A 1 m box moved by 1 m to map"),
    HALOS("A new goal to HALOS field"),
    OPM("A new goal to OPM field"),
    MESH("Map to navmesh");

    private final String title;

    Edit(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The rules after this edit, which for most kinds are the same. */
    public Rules applyTo(Rules rules) {
        Agent agent = rules.agent();
        return switch (this) {
            case THRESHOLD ->
                rules.withThresholds(rules.thresholds()
                        .withMinNormal(Thresholds.normalOfSlope(
                                Math.abs(rules.thresholds().slope() - 10.1))));
            case RADIUS -> rules.withAgent(agent.withRadius(agent.radius() + 0.1));
            case HEIGHT -> rules.withAgent(agent.withHeight(agent.height() + 0.2));
            case STEP -> rules.withAgent(agent.withStep(agent.step() + 0.1));
            case BAKE, MOVE, HALOS, OPM, MESH -> rules;
        };
    }

    boolean needsTriangles() {
        return this != HALOS && this != OPM && this != MESH;
    }
}
