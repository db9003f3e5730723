package dev.gipp.check;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.graph.PathResult;

/**
 * How near an agent gets to a goal that it cannot reach.
 *
 * @param way to the nearest place that it can reach; its goal is the number of the one that it gets near to
 * @param target the nearest point of that goal
 * @param barrier what lies between the two, such as "a door or passage about 0.4 m wide (Wall)"
 */
public record Approach(PathResult.Found way, Vec3 target, String barrier) {
    public Vec3 end() {
        return way.points().get(way.points().size() - 1);
    }

    /** Metres in a straight line, in three dimensions. */
    public double remaining() {
        return target.minus(end()).length();
    }

    public String sentence() {
        return "It gets to within " + Numbers.metres(remaining()) + " of the goal, and is stopped by " + barrier + ".";
    }
}
