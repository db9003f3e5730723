package dev.gipp.document;

import dev.gipp.core.Vec3;
import dev.gipp.crowd.Obstacle;
import dev.gipp.document.rule.Rule;
import dev.gipp.field.Start;
import dev.gipp.field.Targets;
import java.util.Comparator;
import java.util.List;

/** Who is in the level, where they want to go, and what must hold for them. */
public record Scenario(Targets targets, List<Start> starts, List<Obstacle> obstacles, List<Rule> rules) {
    public static final Scenario EMPTY = new Scenario(Targets.NONE, List.of(), List.of(), List.of());

    public Scenario {
        starts = List.copyOf(starts);
        obstacles = List.copyOf(obstacles);
        // A file lists rules kind by kind, and must give back an equal scenario.
        rules = rules.stream()
                .sorted(Comparator.comparing(rule -> rule.getClass().getSimpleName()))
                .toList();
    }

    /** Where the agents start. */
    public List<Vec3> agents() {
        return starts.stream().map(Start::point).toList();
    }

    public Scenario withTargets(Targets others) {
        return new Scenario(others, starts, obstacles, rules);
    }

    public Scenario withStarts(List<Start> others) {
        return new Scenario(targets, others, obstacles, rules);
    }

    /** Agents of no group. */
    public Scenario withAgents(List<Vec3> others) {
        return withStarts(Start.at(others));
    }

    public Scenario withObstacles(List<Obstacle> others) {
        return new Scenario(targets, starts, others, rules);
    }

    public Scenario withRules(List<Rule> others) {
        return new Scenario(targets, starts, obstacles, others);
    }
}
