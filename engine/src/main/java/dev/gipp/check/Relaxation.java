package dev.gipp.check;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.gint.Rules;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Thresholds;

/** A setting that can be eased to let agents over a crossing, in notches from its present value to the most that is sensible. */
enum Relaxation {
    RADIUS("--radius", "Set radius to ", " m", -0.01),
    STEP("--step", "Set step to ", " m", 0.01),
    SLOPE("--slope", "Set slope to ", "°", 1),
    HEIGHT("--height", "Set height to ", " m", -0.01),
    MIN_HEIGHT("--min-height", "Set lowest height to ", " m", -0.1),
    MAX_HEIGHT("--max-height", "Set highest height to ", " m", 0.1);

    private static final double STEEPEST = 80;

    private final String option;
    private final String action;
    private final String unit;
    private final double notch;

    Relaxation(String option, String action, String unit, double notch) {
        this.option = option;
        this.action = action;
        this.unit = unit;
        this.notch = notch;
    }

    /** How many notches there are to try; none where the setting is not in force. */
    int notches(Rules rules, Bounds around) {
        Agent agent = rules.agent();
        double limit = switch (this) {
            case RADIUS -> Math.min(agent.radius(), 0.05);
            case STEP -> 0.75 * agent.height();
            case SLOPE -> STEEPEST;
            case HEIGHT -> Math.max(agent.height() / 3, agent.step() + 0.05);
            case MIN_HEIGHT -> around.min().y() - 0.2;
            case MAX_HEIGHT -> around.max().y() + 0.2;
        };
        return (int) Math.max(0, (limit - present(rules)) / notch + 1e-6);
    }

    private double present(Rules rules) {
        return switch (this) {
            case RADIUS -> rules.agent().radius();
            case STEP -> rules.agent().step();
            case SLOPE -> rules.thresholds().slope();
            case HEIGHT -> rules.agent().height();
            case MIN_HEIGHT -> rules.thresholds().minHeight();
            case MAX_HEIGHT -> rules.thresholds().maxHeight();
        };
    }

    double value(Rules rules, int notches) {
        return Numbers.rounded((Math.floor(present(rules) / notch + 1e-6) + notches) * notch, 2)
                .doubleValue();
    }

    Rules applied(Rules rules, double value) {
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

    /** The barrier's size is that of the value which overcomes it, since the way that opens may not be the crossing's own. */
    Remedy remedy(double value, Crossing crossing) {
        String barrier = switch (this) {
            case RADIUS ->
                "a door or passage about " + Numbers.fixed(2 * value, 1) + " m wide" + crossing.blame(Reason.NEAR_WALL);
            case STEP -> "a step about " + Numbers.metres(value) + " high" + crossing.blameTheTallestStep();
            case SLOPE -> "a slope of up to " + Numbers.plain(value) + "°" + crossing.blame(Reason.TOO_STEEP);
            case HEIGHT -> "a ceiling about " + Numbers.metres(value) + " high" + crossing.blame(Reason.LOW_CEILING);
            case MIN_HEIGHT, MAX_HEIGHT -> "ground outside the range of heights";
        };
        return new Remedy(
                barrier,
                option + " " + Numbers.plain(value) + " would join it.",
                new Problem.Fix(
                        action + Numbers.plain(value) + unit,
                        project -> project.withRules(rules -> applied(rules, value))));
    }
}
