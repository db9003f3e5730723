package dev.gipp.api;

import dev.gipp.check.Approach;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.graph.Journey;
import dev.gipp.graph.PathResult;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.travel.LinkKind;
import java.util.List;
import java.util.Optional;

/**
 * The way from a start to a goal, or the reason why there is none. One from {@link NavEngine#partialRoute} that is not found
 * still has a way: the one that leads as near to a goal as an agent can get.
 */
public final class Route {
    private final PathResult result;
    private final Optional<Approach> approach;
    private final Optional<PathResult.Found> way;
    private final List<String> warnings;
    private final Optional<Journey> journey;
    private final double speed;

    Route(PathResult result, Optional<Approach> approach, List<Message> warnings, NavMap map, double speed) {
        this.result = result;
        this.approach = approach;
        this.way = result instanceof PathResult.Found found ? Optional.of(found) : approach.map(Approach::way);
        this.journey = way.map(path -> Journey.of(map, path));
        this.speed = speed;
        this.warnings = warnings.stream().map(Message::toString).toList();
    }

    /** {@return whether a goal is reached} */
    public boolean isFound() {
        return result instanceof PathResult.Found;
    }

    /** {@return its corners from start to end; none if there is no way} */
    public List<Point> points() {
        return way.stream()
                .flatMap(path -> path.points().stream())
                .map(Point::of)
                .toList();
    }

    /** {@return the index of each point from which a link, rather than a walk, leads to the next} */
    public List<Integer> links() {
        return way.map(PathResult.Found::links).orElse(List.of());
    }

    /** {@return the kind of each of its links, such as {@code jump}} Later releases may add others. */
    public List<String> moves() {
        return journey.stream()
                .flatMap(taken -> taken.moves().stream())
                .map(LinkKind::key)
                .toList();
    }

    /** {@return the metres of it on which the agent crouches} */
    public double crouched() {
        return journey.map(Journey::crouched).orElse(0.0);
    }

    /** {@return how long it takes at the profile's speed, where a cost of 2 takes twice as long; infinite if there is no way} */
    public double seconds() {
        return journey.map(taken -> taken.seconds(speed)).orElse(Double.POSITIVE_INFINITY);
    }

    /** {@return the goal that it ends at or near, from 0: the points, then the exit lines; -1 if there is none} */
    public int goal() {
        return way.map(PathResult.Found::goal).orElse(-1);
    }

    /** {@return its length in metres as seen from above; infinite if there is no way} */
    public double length() {
        return way.map(PathResult.Found::length).orElse(Double.POSITIVE_INFINITY);
    }

    /** {@return what the solver minimised; infinite if there is no way} */
    public double cost() {
        return way.map(PathResult.Found::cost).orElse(Double.POSITIVE_INFINITY);
    }

    /** {@return the metres in a straight line from its end to the goal; 0 if it is found, and infinite if there is no way} */
    public double remaining() {
        return isFound() ? 0 : approach.map(Approach::remaining).orElse(Double.POSITIVE_INFINITY);
    }

    /** {@return what stops an agent at the end of a partial way, such as "a wall (Gate)"; otherwise empty} */
    public String stoppedBy() {
        return approach.map(Approach::barrier).orElse("");
    }

    /** {@return a sentence that says why no goal is reached; empty if one is} */
    public String message() {
        return result instanceof PathResult.Missing none ? none.reason() : "";
    }

    /** {@return the warnings about it, such as of a start or a goal that snapping moved far} */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return isFound()
                ? Numbers.metres(length()) + " through " + Numbers.counted(points().size(), "point")
                : message() + approach.map(near -> " " + near.sentence()).orElse("");
    }
}
