package dev.gipp.check;

import dev.gipp.core.Cancellation;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.field.WalkGraph;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Spot;
import dev.gipp.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Reports what was placed too far from walkable ground, and offers to move it there. */
final class PlacementCheck {
    /** Finding the nearest ground reads the whole map, so only this many get the offer. */
    private static final int MOST_SEARCHES = 20;

    private final WalkGraph graph;
    private final List<Problem> problems = new ArrayList<>();

    private PlacementCheck(WalkGraph graph) {
        this.graph = graph;
    }

    static List<Problem> problems(Project project, WalkGraph graph) {
        PlacementCheck check = new PlacementCheck(graph);
        Targets targets = project.scenario().targets();
        for (Vec3 goal : targets.points()) {
            check.place(
                    Problem.Severity.ERROR,
                    "The goal",
                    goal,
                    (edited, to) -> edited.withTargets(all -> all.withPoints(Lists.replacing(all.points(), goal, to))));
        }
        targets.segments().forEach(check::exit);
        for (OffMeshLink link : project.settings().links()) {
            check.place(
                    Problem.Severity.ERROR,
                    "A link's start",
                    link.from(),
                    (edited, to) -> relinked(edited, link, new OffMeshLink(to, link.to(), link.oneWay())));
            check.place(
                    Problem.Severity.ERROR,
                    "A link's end",
                    link.to(),
                    (edited, to) -> relinked(edited, link, new OffMeshLink(link.from(), to, link.oneWay())));
        }
        for (Vec3 agent : project.scenario().agents()) {
            check.place(
                    Problem.Severity.ERROR,
                    "The agent",
                    agent,
                    (edited, to) -> edited.withScenario(edited.scenario()
                            .withAgents(Lists.replacing(edited.scenario().agents(), agent, to))));
        }
        for (Vec3 seed : project.settings().keepReachable()) {
            check.place(
                    Problem.Severity.ERROR,
                    "The --keep-reachable point",
                    seed,
                    (edited, to) -> edited.withSettings(edited.settings()
                            .withKeepReachable(Lists.replacing(edited.settings().keepReachable(), seed, to))));
        }
        for (Targets.Boost boost : targets.boosts()) {
            check.place(
                    Problem.Severity.WARNING,
                    "The boost",
                    boost.point(),
                    (edited, to) -> edited.withTargets(all -> all.withBoosts(
                            Lists.replacing(all.boosts(), boost, new Targets.Boost(to, boost.factor())))));
        }
        return check.problems;
    }

    private static Project relinked(Project project, OffMeshLink old, OffMeshLink moved) {
        return project.withSettings(
                project.settings().withLinks(Lists.replacing(project.settings().links(), old, moved)));
    }

    private void exit(Targets.Segment line) {
        if (Plan.of(graph, Targets.NONE.withSegments(List.of(line))).isEmpty()) {
            problems.add(new Problem(
                    Problem.Severity.ERROR,
                    Problem.Kind.OFF_MAP,
                    "The exit line " + line + " touches no walkable ground. Move it onto some.",
                    line.from(),
                    null));
        }
    }

    private void place(Problem.Severity severity, String subject, Vec3 point, BiFunction<Project, Vec3, Project> move) {
        if (Spot.near(graph.map(), point).isPresent()) {
            return;
        }
        if (Probe.at(graph.map(), point).reason() == Reason.UNREACHABLE) {
            problems.add(new Problem(
                    severity,
                    Problem.Kind.OFF_MAP,
                    subject + " at " + point
                            + " is on ground that no --keep-reachable point leads to. Check without those points to learn what cuts it off.",
                    point,
                    null));
            return;
        }
        Optional<Vec3> nearest = problems.size() < MOST_SEARCHES ? nearestGround(point) : Optional.empty();
        problems.add(new Problem(
                severity,
                Problem.Kind.OFF_MAP,
                Spot.whyNone(graph.map(), subject, point) + " Move it onto walkable ground"
                        + nearest.map(ground -> "; the nearest is at " + ground).orElse("") + ".",
                point,
                nearest.map(ground -> new Problem.Fix("Move onto the map", project -> move.apply(project, ground)))
                        .orElse(null)));
    }

    private Optional<Vec3> nearestGround(Vec3 point) {
        Cancellation.check();
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int node = 0; node < graph.size(); node++) {
            double distance = graph.centre(node).minus(point).length();
            nearest = distance < least ? node : nearest;
            least = Math.min(least, distance);
        }
        return nearest < 0
                ? Optional.empty()
                : Optional.of(graph.centre(nearest).rounded(3));
    }
}
