package dev.gipp.graph;

import dev.gipp.core.Message;
import dev.gipp.core.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/** A path, or the reason why there is none. */
public sealed interface PathResult {
    /**
     * A path.
     *
     * @param points its corners from start to goal, and the places where its slope changes
     * @param cost what the solver minimised
     * @param goal the number of the goal that it ends at; -1 when fleeing
     * @param links the index of each point from which an off-mesh link leads to the next
     */
    record Found(List<Vec3> points, double cost, int goal, List<Integer> links) implements PathResult {
        public Found {
            links = List.copyOf(links);
            points = List.copyOf(points);
        }

        public Found toGoal(int other) {
            return new Found(points, cost, other, links);
        }

        /** Metres, as seen from above. */
        public double length() {
            return IntStream.range(1, points.size())
                    .mapToDouble(i -> points.get(i - 1).planDistance(points.get(i)))
                    .sum();
        }
    }

    /** No path, with a sentence that says why. */
    record Missing(Message message) implements PathResult {
        public Missing(String reason) {
            this(Message.of(reason));
        }

        /** The message in plain words. */
        public String reason() {
            return message.toString();
        }
    }
}
