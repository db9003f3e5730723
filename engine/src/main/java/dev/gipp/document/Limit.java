package dev.gipp.document;

import dev.gipp.core.Numbers;
import dev.gipp.gint.classify.Rules;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Thresholds;

/** One of the numbers that decide where an agent can walk. */
public enum Limit {
    RADIUS("radius", " m"),
    STEP("step", " m"),
    SLOPE("slope", "°"),
    HEIGHT("height", " m"),
    MIN_HEIGHT("lowest height", " m"),
    MAX_HEIGHT("highest height", " m");

    private final String title;
    private final String unit;

    Limit(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    public String title() {
        return title;
    }

    /** A value with its unit. */
    public String spelt(double value) {
        return Numbers.plain(value) + unit;
    }

    public double in(Rules rules) {
        return switch (this) {
            case RADIUS -> rules.agent().radius();
            case STEP -> rules.agent().step();
            case SLOPE -> rules.thresholds().slope();
            case HEIGHT -> rules.agent().height();
            case MIN_HEIGHT -> rules.thresholds().minHeight();
            case MAX_HEIGHT -> rules.thresholds().maxHeight();
        };
    }

    public Rules set(Rules rules, double value) {
        Agent agent = rules.agent();
        Thresholds limits = rules.thresholds();
        return switch (this) {
            case RADIUS -> rules.withAgent(new Agent(value, agent.height(), agent.step()));
            case STEP -> rules.withAgent(new Agent(agent.radius(), agent.height(), value));
            case HEIGHT -> rules.withAgent(new Agent(agent.radius(), value, agent.step()));
            case SLOPE ->
                rules.withThresholds(
                        new Thresholds(limits.minHeight(), limits.maxHeight(), Thresholds.normalOfSlope(value)));
            case MIN_HEIGHT -> rules.withThresholds(new Thresholds(value, limits.maxHeight(), limits.minNormal()));
            case MAX_HEIGHT -> rules.withThresholds(new Thresholds(limits.minHeight(), value, limits.minNormal()));
        };
    }
}
