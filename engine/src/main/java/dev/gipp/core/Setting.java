package dev.gipp.core;

/** A setting or an input that a {@link Message} can name. */
public enum Setting implements Message.Part {
    SCALE("scale"),
    INCLUDE("include"),
    IGNORE("ignore"),
    BOUNDS("bounds"),
    CELL("cell size"),
    RESOLUTION("resolution"),
    RADIUS("radius"),
    HEIGHT("height"),
    STEP("step"),
    JUMP("jump"),
    DROP("drop"),
    CLIMB("climb"),
    CROUCH("crouching height"),
    AREA("area"),
    SLOPE("slope"),
    MIN_NORMAL("least normal"),
    MIN_HEIGHT("minimum height"),
    MAX_HEIGHT("maximum height"),
    COST("cost"),
    KEEP_REACHABLE("playable ground"),
    MIN_ISLAND("least island"),
    MAX_VERTICES("vertices per polygon"),
    BACKEND("back end"),
    SOLVER("solver"),
    HNA_LEVELS("number of levels"),
    HNA_MERGE("merge factor"),
    GOAL_SEGMENT("exit line"),
    BOOST("boost"),
    AVOID("places to avoid"),
    FLEE("flee"),
    SPEED("speed"),
    OBSTACLE_RADIUS("obstacles' radius"),
    OBSTACLE_SPEED("obstacles' speed"),
    TIME_STEP("time step"),
    FLOOR("floor"),
    GODOT("Godot version");

    private final String noun;

    Setting(String noun) {
        this.noun = noun;
    }

    /** Its name in plain words. */
    public String noun() {
        return noun;
    }

    @Override
    public String in(Wording wording) {
        return wording.name(this);
    }
}
