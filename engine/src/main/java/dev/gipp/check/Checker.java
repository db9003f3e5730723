package dev.gipp.check;

import dev.gipp.field.WalkGraph;
import dev.gipp.navmap.NavMap;
import dev.gipp.project.Backend;
import dev.gipp.project.BakeWarnings;
import dev.gipp.project.Document;
import dev.gipp.project.Pipeline;
import dev.gipp.project.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds a project's problems for its active profile. For one thread at a time; an interrupt cancels it. */
public final class Checker implements AutoCloseable {
    /** Its own, so that trials never outdate what the caller's pipeline has cached. */
    private final Pipeline trials = new Pipeline(Backend.CPU);

    /** Bakes the project and checks it. */
    public List<Problem> check(Workspace workspace, Pipeline pipeline) {
        return check(workspace, pipeline.graph(pipeline.withoutStraySeeds(workspace.document())));
    }

    /** Checks a project against the graph of its own map. Errors come first. */
    public List<Problem> check(Workspace workspace, WalkGraph graph) {
        Document document = workspace.document();
        NavMap map = graph.map();
        List<Problem> problems = new ArrayList<>();
        BakeWarnings.aboutEmptiness(map)
                .ifPresent(message -> problems.add(new Problem(
                        Problem.Severity.ERROR,
                        Problem.Kind.NOTHING_WALKABLE,
                        message + " Check the scale, the up axis and the thresholds.",
                        map.bounds().centre().rounded(2),
                        null)));
        problems.addAll(SettingsCheck.problems(workspace, map, trials));
        problems.addAll(PlacementCheck.problems(workspace.project(), graph));
        problems.addAll(new IslandCheck(document, graph, crossing -> TrialBakes.remedyFor(trials, document, crossing))
                .problems());
        problems.sort(Comparator.comparing(Problem::severity));
        return List.copyOf(problems);
    }

    @Override
    public void close() {
        trials.close();
    }
}
