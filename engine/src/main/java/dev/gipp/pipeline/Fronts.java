package dev.gipp.pipeline;

import dev.gipp.core.Memory;
import dev.gipp.core.Message;
import dev.gipp.core.Parallel;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.Front;
import dev.gipp.field.Plan;
import dev.gipp.field.Start;
import dev.gipp.field.Targets;
import dev.gipp.field.halos.Halos;
import dev.gipp.field.opm.Opm;
import dev.gipp.graph.WalkGraph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The distance of all ground from each of several sides, to show where they meet. */
final class Fronts {
    private Fronts() {}

    /** Outwards from the starts of each group of agents. */
    static List<Front> ofTeams(WalkGraph graph, List<Start> starts) {
        WalkGraph outwards = graph.reversed();
        Map<String, Plan> plans = new LinkedHashMap<>();
        Start.pointsByGroup(starts)
                .forEach((group, points) ->
                        plans.put(group.isEmpty() ? "No group" : group, Plan.of(outwards, Targets.of(points))));
        return solved(outwards, plans);
    }

    /** Towards each group of goals. */
    static List<Front> ofGoals(WalkGraph graph, Targets targets) {
        Plan all = Plan.of(graph, targets);
        Map<String, Plan> plans = new LinkedHashMap<>();
        targets.destinations().forEach(destination -> plans.put(destination.name(), all.only(destination.goals())));
        return solved(graph, plans);
    }

    /** OPM is exact, where eight directions would bend the line on which two sides meet. But it knows no costs. */
    private static List<Front> solved(WalkGraph graph, Map<String, Plan> plans) {
        FieldSolver solver = graph.costs().equals(List.of(1f)) ? new Opm() : Halos.onCpu();
        Memory.require(
                (long) solver.bytesPerTile() * plans.size() * graph.size(),
                "A field for each of " + plans.size() + " groups",
                () -> Message.of("Use fewer groups"));
        return Parallel.map(
                plans.entrySet().stream()
                        .filter(plan -> !plan.getValue().isEmpty())
                        .toList(),
                plan -> new Front(plan.getKey(), solver.solve(graph, plan.getValue(), List.of())));
    }
}
