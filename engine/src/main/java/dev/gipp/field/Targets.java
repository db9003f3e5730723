package dev.gipp.field;

import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Setting;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What agents head for and shy away from, in world space. Goals are numbered from 0: the points, then the segments.
 *
 * @param boosts for OPM
 * @param avoided for HALOS
 * @param fled for HALOS, in place of goals: every tile outside these is a goal
 * @param group only the goals that this group wants count, though all keep their numbers
 */
public record Targets(
        List<Goal> goals, List<Exit> exits, List<Boost> boosts, List<Hazard> avoided, List<Hazard> fled, String group) {
    public static final Targets NONE = of(List.of());

    /** A goal that is a point. */
    public record Goal(Vec3 point, Tag tag) {}

    /** A goal that is a line. */
    public record Exit(Segment line, Tag tag) {}

    /** A group of goals, or a goal that is in none, with their numbers. */
    public record Destination(String name, List<Integer> goals) {}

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
        goals = List.copyOf(goals);
        exits = List.copyOf(exits);
        group = Text.folded(group);
        boosts = List.copyOf(boosts);
        avoided = List.copyOf(avoided);
        fled = List.copyOf(fled);
        if (!fled.isEmpty() && goals.size() + exits.size() > 0) {
            throw new InputException(Message.of(
                    "Agents either flee",
                    Message.aside(Setting.FLEE),
                    " or head for goals. To keep them clear of a place on their way, use ",
                    Setting.AVOID,
                    "."));
        }
    }

    /** With goals that have no names. */
    public Targets(
            List<Vec3> points, List<Segment> segments, List<Boost> boosts, List<Hazard> avoided, List<Hazard> fled) {
        this(goalsAt(points), exitsAlong(segments), boosts, avoided, fled, "");
    }

    private static List<Goal> goalsAt(List<Vec3> points) {
        return points.stream().map(point -> new Goal(point, Tag.NONE)).toList();
    }

    private static List<Exit> exitsAlong(List<Segment> segments) {
        return segments.stream().map(line -> new Exit(line, Tag.NONE)).toList();
    }

    public static Targets of(List<Vec3> points) {
        return new Targets(points, List.of(), List.of(), List.of(), List.of());
    }

    public List<Vec3> points() {
        return goals.stream().map(Goal::point).toList();
    }

    public List<Segment> segments() {
        return exits.stream().map(Exit::line).toList();
    }

    public Targets withGoals(List<Goal> others) {
        return new Targets(others, exits, boosts, avoided, fled, group);
    }

    public Targets withExits(List<Exit> others) {
        return new Targets(goals, others, boosts, avoided, fled, group);
    }

    public Targets withPoints(List<Vec3> others) {
        return withGoals(goalsAt(others));
    }

    public Targets withSegments(List<Segment> others) {
        return withExits(exitsAlong(others));
    }

    public Targets withBoosts(List<Boost> others) {
        return new Targets(goals, exits, others, avoided, fled, group);
    }

    public Targets withAvoided(List<Hazard> others) {
        return new Targets(goals, exits, boosts, others, fled, group);
    }

    public Targets withFled(List<Hazard> others) {
        return new Targets(goals, exits, boosts, avoided, others, group);
    }

    /** As the agents of a group see them. Those who flee have no groups. */
    public Targets forGroup(String other) {
        return new Targets(goals, exits, boosts, avoided, fled, fled.isEmpty() ? other : "");
    }

    /** The same boosts and places to avoid, on the way to one other goal. */
    public Targets towards(Vec3 goal) {
        return new Targets(List.of(goal), List.of(), boosts, avoided, List.of());
    }

    public int goalCount() {
        return goals.size() + exits.size();
    }

    public Tag tagOf(int goal) {
        return goal < goals.size() ? goals.get(goal).tag : exits.get(goal - goals.size()).tag;
    }

    public boolean wants(int goal) {
        return tagOf(goal).isWantedBy(group);
    }

    /** Why the group has nowhere to go, if there are goals but none of them is its own. */
    public Optional<Message> aboutEmptyGroup() {
        return goalCount() > 0 && IntStream.range(0, goalCount()).noneMatch(this::wants)
                ? Optional.of(Message.of("No goal has the group or the name " + Text.quoted(group) + "."))
                : Optional.empty();
    }

    /** In the order of their first goals. */
    public List<Destination> destinations() {
        Map<String, Destination> found = new LinkedHashMap<>();
        for (int goal = 0; goal < goalCount(); goal++) {
            Tag tag = tagOf(goal);
            String name =
                    !tag.group().isEmpty() ? tag.group() : !tag.name().isEmpty() ? tag.name() : "Goal " + (goal + 1);
            found.merge(
                    Text.folded(name),
                    new Destination(name, List.of(goal)),
                    (old, fresh) -> new Destination(old.name, Lists.concat(old.goals, fresh.goals)));
        }
        return List.copyOf(found.values());
    }

    /** Whether there is nothing to head for or to flee from. */
    public boolean isEmpty() {
        return goalCount() == 0 && fled.isEmpty();
    }
}
