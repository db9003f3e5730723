package dev.gipp.check;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Limit;
import dev.gipp.gint.classify.Rules;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Reason;

/** A limit that can be eased to let agents over a crossing, in notches from its present value to the most that is sensible. */
record Relaxation(Limit limit) {
    private static final double STEEPEST = 65;

    private double notch() {
        return switch (limit) {
            case RADIUS, HEIGHT -> -0.01;
            case STEP -> 0.01;
            case SLOPE -> 1;
            case MIN_HEIGHT -> -0.1;
            case MAX_HEIGHT -> 0.1;
        };
    }

    /** How many notches there are to try; none where the limit is not in force. Beyond them, agents would climb walls. */
    int notches(Rules rules, Bounds around) {
        Agent agent = rules.agent();
        double most = switch (limit) {
            case RADIUS -> agent.radius() / 3;
            case STEP -> 0.4 * agent.height();
            case SLOPE -> STEEPEST;
            case HEIGHT -> Math.max(0.6 * agent.height(), agent.step() + 0.05);
            case MIN_HEIGHT -> around.min().y() - 0.2;
            case MAX_HEIGHT -> around.max().y() + 0.2;
        };
        return (int) Math.max(0, (most - limit.in(rules)) / notch() + 1e-6);
    }

    double value(Rules rules, int notches) {
        return Numbers.rounded((Math.floor(limit.in(rules) / notch() + 1e-6) + notches) * notch(), 2)
                .doubleValue();
    }

    /** Greater for a value that lets agents over more. */
    double boldness(double value) {
        return value * Math.signum(notch());
    }

    /** The barrier's size is that of the value which overcomes it, since the way that opens may not be the crossing's own. */
    Remedy remedy(double value, Crossing crossing) {
        String barrier = switch (limit) {
            case RADIUS ->
                "a door or passage about " + Numbers.fixed(2 * value, 1) + " m wide" + crossing.blame(Reason.NEAR_WALL);
            case STEP -> "a step about " + Numbers.metres(value) + " high" + crossing.blameTheTallestStep();
            case SLOPE -> "a slope of up to " + Numbers.plain(value) + "°" + crossing.blame(Reason.TOO_STEEP);
            case HEIGHT -> "a ceiling about " + Numbers.metres(value) + " high" + crossing.blame(Reason.LOW_CEILING);
            case MIN_HEIGHT, MAX_HEIGHT -> "ground outside the range of heights";
        };
        return new Remedy(crossing, barrier, new Fix.SetLimit(limit, value));
    }
}
