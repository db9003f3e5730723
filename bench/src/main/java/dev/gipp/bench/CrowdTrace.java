package dev.gipp.bench;

import dev.gipp.core.Vec3;
import dev.gipp.pipeline.Crowds;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Where each agent was after each step on flat ground, and what that says of the crowd, whoever simulated it. */
record CrowdTrace(List<List<Vec3>> steps) {
    /** The position of an agent that has arrived. */
    static final Vec3 GONE = new Vec3(Double.NaN, Double.NaN, Double.NaN);

    /** Metres; shorter steps have no direction. */
    private static final double LEAST_STEP = 0.01;

    /** A turn of over 120° is a reversal. */
    private static final double REVERSAL_COSINE = -0.5;

    private static boolean isPresent(Vec3 position) {
        return !Double.isNaN(position.x());
    }

    private int agents() {
        return steps.get(0).size();
    }

    private List<Vec3> trail(int agent) {
        return steps.stream()
                .map(step -> step.get(agent))
                .takeWhile(CrowdTrace::isPresent)
                .toList();
    }

    long stranded() {
        return steps.get(steps.size() - 1).stream()
                .filter(CrowdTrace::isPresent)
                .count();
    }

    double lastArrival() {
        return steps.size() * Crowds.TIME_STEP;
    }

    double meanArrival() {
        return IntStream.range(0, agents()).map(agent -> trail(agent).size()).sum() * Crowds.TIME_STEP / agents();
    }

    /** The deepest that two bodies of this radius were ever inside each other, in metres. */
    double overlap(double radius) {
        double closest = 2 * radius;
        for (List<Vec3> step : steps) {
            List<Vec3> present = step.stream().filter(CrowdTrace::isPresent).toList();
            for (int i = 0; i < present.size(); i++) {
                for (int j = 0; j < i; j++) {
                    closest = Math.min(closest, present.get(i).planDistance(present.get(j)));
                }
            }
        }
        return 2 * radius - closest;
    }

    /** For each agent and second. A step is compared with the last one that had a direction, so a pause hides no reversal. */
    double reversals() {
        int count = 0;
        for (int agent = 0; agent < agents(); agent++) {
            List<Vec3> trail = trail(agent);
            Vec3 last = Vec3.ZERO;
            for (int i = 1; i < trail.size(); i++) {
                Vec3 step = trail.get(i).minus(trail.get(i - 1));
                if (step.length() > LEAST_STEP) {
                    count += step.dot(last) < REVERSAL_COSINE * step.length() * last.length() ? 1 : 0;
                    last = step;
                }
            }
        }
        return count / (meanArrival() * agents());
    }

    /** Agents a second that get beyond some line, leaving out the first and the last tenth of them. */
    double flow(Predicate<Vec3> isBeyond) {
        long[] passedAt = IntStream.range(0, agents())
                .mapToLong(agent ->
                        trail(agent).stream().takeWhile(isBeyond.negate()).count())
                .sorted()
                .toArray();
        int first = agents() / 10;
        int last = agents() - 1 - first;
        return (last - first) / ((passedAt[last] - passedAt[first]) * Crowds.TIME_STEP);
    }
}
