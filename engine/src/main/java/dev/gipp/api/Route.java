package dev.gipp.api;

import dev.gipp.core.Numbers;
import dev.gipp.graph.PathResult;
import java.util.List;

/** The way from a start to a goal, or the reason why there is none. */
public final class Route {
    private final PathResult result;

    Route(PathResult result) {
        this.result = result;
    }

    /** {@return whether there is a way} */
    public boolean isFound() {
        return result instanceof PathResult.Found;
    }

    /** {@return its corners from start to goal; none if there is no way} */
    public List<Point> points() {
        return result instanceof PathResult.Found way
                ? way.points().stream().map(Point::of).toList()
                : List.of();
    }

    /** {@return the index of each point from which a link, rather than a walk, leads to the next} */
    public List<Integer> links() {
        return result instanceof PathResult.Found way ? way.links() : List.of();
    }

    /** {@return the goal that it ends at, from 0: the points, then the exit lines; -1 if it ends at none} */
    public int goal() {
        return result instanceof PathResult.Found way ? way.goal() : -1;
    }

    /** {@return its length in metres as seen from above; infinite if there is no way} */
    public double length() {
        return result instanceof PathResult.Found way ? way.length() : Double.POSITIVE_INFINITY;
    }

    /** {@return what the solver minimised; infinite if there is no way} */
    public double cost() {
        return result instanceof PathResult.Found way ? way.cost() : Double.POSITIVE_INFINITY;
    }

    /** {@return a sentence that says why there is no way; empty if there is one} */
    public String message() {
        return result instanceof PathResult.Missing none ? none.reason() : "";
    }

    @Override
    public String toString() {
        return isFound()
                ? Numbers.metres(length()) + " through " + Numbers.counted(points().size(), "point")
                : message();
    }
}
