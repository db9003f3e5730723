package dev.gipp.check;

import dev.gipp.core.Cancellation;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import dev.gipp.document.Markup;
import dev.gipp.document.MarkupKind;
import dev.gipp.document.Project;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Problem;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reports what was placed too far from walkable ground, or so far that snapping may surprise, and offers to move it there. */
final class PlacementCheck {
    /** Finding the nearest ground reads the whole map, so only this many get the offer. */
    private static final int MOST_SEARCHES = 20;

    private static final int MOST_MOVES = 20;

    private final WalkGraph graph;
    private final List<Problem> moves = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    private PlacementCheck(WalkGraph graph) {
        this.graph = graph;
    }

    static List<Problem> problems(Project project, WalkGraph graph) {
        PlacementCheck check = new PlacementCheck(graph);
        Targets targets = project.scenario().targets();
        Problem.Severity error = Problem.Severity.ERROR;
        targets.points().forEach(goal -> check.place(error, "The goal", goal, Markup.GOALS));
        targets.segments().forEach(check::exit);
        for (OffMeshLink link : project.settings().links()) {
            check.place(error, "A link's start", link.from(), Markup.LINKS);
            check.place(error, "A link's end", link.to(), Markup.LINKS);
        }
        project.scenario().agents().forEach(agent -> check.place(error, "The agent", agent, Markup.AGENTS));
        project.settings()
                .keepReachable()
                .forEach(seed ->
                        check.place(error, Message.of("The ", Setting.KEEP_REACHABLE, " point"), seed, Markup.SEEDS));
        targets.boosts()
                .forEach(boost -> check.place(Problem.Severity.WARNING, "The boost", boost.point(), Markup.BOOSTS));
        return Lists.concat(check.problems, check.firstMoves());
    }

    private List<Problem> firstMoves() {
        if (moves.size() <= MOST_MOVES) {
            return moves;
        }
        Problem next = moves.get(MOST_MOVES - 1);
        String rest = " The same goes for " + Numbers.counted(moves.size() - MOST_MOVES, "more point") + ".";
        return Lists.plus(
                moves.subList(0, MOST_MOVES - 1),
                new Problem(next.severity(), next.kind(), Message.of(next.message(), rest), next.at(), next.fix()));
    }

    private void exit(Targets.Segment line) {
        Plan plan = Plan.of(graph, Targets.NONE.withSegments(List.of(line)));
        if (plan.isEmpty()) {
            problems.add(new Problem(
                    Problem.Severity.ERROR,
                    Problem.Kind.OFF_MAP,
                    "The exit line " + line + " touches no walkable ground. Move it onto some.",
                    line.from(),
                    null));
        } else {
            plan.warnings()
                    .forEach(moved -> moves.add(Problem.warning(Problem.Kind.OFF_MAP, moved, line.from(), null)));
        }
    }

    private void place(Problem.Severity severity, String subject, Vec3 point, MarkupKind<?> kind) {
        place(severity, Message.of(subject), point, kind);
    }

    private void place(Problem.Severity severity, Message subject, Vec3 point, MarkupKind<?> kind) {
        Optional<Spot> spot = Spot.near(graph.map(), point);
        if (spot.isPresent()) {
            Fix fix = new Fix.Move(kind, point, spot.get().point().rounded(3));
            spot.get()
                    .aboutMove(graph.map(), subject, point)
                    .ifPresent(moved -> moves.add(Problem.warning(Problem.Kind.OFF_MAP, moved, point, fix)));
            return;
        }
        if (Probe.at(graph.map(), point).reason() == Reason.UNREACHABLE) {
            problems.add(new Problem(
                    severity,
                    Problem.Kind.OFF_MAP,
                    Message.of(
                            subject,
                            " at " + point + " is on ground that no ",
                            Setting.KEEP_REACHABLE,
                            " point leads to. Check without those points to learn what cuts it off."),
                    point,
                    null));
            return;
        }
        Optional<Vec3> nearest = problems.size() < MOST_SEARCHES ? nearestGround(point) : Optional.empty();
        problems.add(new Problem(
                severity,
                Problem.Kind.OFF_MAP,
                Message.of(
                        Spot.whyNone(graph.map(), subject, point),
                        " Move it onto walkable ground"
                                + nearest.map(ground -> "; the nearest is at " + ground)
                                        .orElse("") + "."),
                point,
                nearest.map(ground -> new Fix.Move(kind, point, ground)).orElse(null)));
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
