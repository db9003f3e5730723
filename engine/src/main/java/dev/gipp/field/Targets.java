package dev.gipp.field;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import java.util.List;

/**
 * What agents head for and shy away from, in world space. Goals are numbered from 0: the points, then the segments.
 *
 * @param boosts for OPM
 * @param avoided for HALOS
 * @param fled for HALOS, in place of goals: every tile outside these is a goal
 */
public record Targets(
        List<Vec3> points, List<Segment> segments, List<Boost> boosts, List<Hazard> avoided, List<Hazard> fled) {
    public static final Targets NONE = of(List.of());

    /** A line to reach anywhere along, such as an exit. One of no length is a point. */
    public record Segment(Vec3 from, Vec3 to) {
        @Override
        public String toString() {
            return from + ":" + to;
        }
    }

    /** An agent that passes this point moves this many times as fast from there on, unless it is faster already. */
    public record Boost(Vec3 point, double factor) {
        public Boost {
            InputException.requireRange("boost's factor", factor, 0.001, 1000);
        }
    }

    /** The ground within this many metres' walk of a point. */
    public record Hazard(Vec3 point, double radius) {
        public Hazard {
            InputException.requireRange("radius", radius, 0, 1e6);
        }
    }

    public Targets {
        points = List.copyOf(points);
        segments = List.copyOf(segments);
        boosts = List.copyOf(boosts);
        avoided = List.copyOf(avoided);
        fled = List.copyOf(fled);
        if (!fled.isEmpty() && points.size() + segments.size() > 0) {
            throw new InputException(Message.of(
                    "Agents either flee",
                    Message.aside(Setting.FLEE),
                    " or head for goals. To keep them clear of a place on their way, use ",
                    Setting.AVOID,
                    "."));
        }
    }

    public static Targets of(List<Vec3> points) {
        return new Targets(points, List.of(), List.of(), List.of(), List.of());
    }

    public Targets withPoints(List<Vec3> others) {
        return new Targets(others, segments, boosts, avoided, fled);
    }

    public Targets withSegments(List<Segment> others) {
        return new Targets(points, others, boosts, avoided, fled);
    }

    public Targets withBoosts(List<Boost> others) {
        return new Targets(points, segments, others, avoided, fled);
    }

    public Targets withAvoided(List<Hazard> others) {
        return new Targets(points, segments, boosts, others, fled);
    }

    public Targets withFled(List<Hazard> others) {
        return new Targets(points, segments, boosts, avoided, others);
    }

    /** The same boosts and places to avoid, on the way to one other goal. */
    public Targets towards(Vec3 goal) {
        return new Targets(List.of(goal), List.of(), boosts, avoided, List.of());
    }

    public int goalCount() {
        return points.size() + segments.size();
    }

    /** Whether there is nothing to head for or to flee from. */
    public boolean isEmpty() {
        return goalCount() == 0 && fled.isEmpty();
    }
}
