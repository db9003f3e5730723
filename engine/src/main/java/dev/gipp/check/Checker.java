package dev.gipp.check;

import dev.gipp.check.guess.Suspects;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Progress;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Source;
import dev.gipp.document.advice.Problem;
import dev.gipp.document.file.Workspace;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.Level;
import dev.gipp.navmap.NavMap;
import dev.gipp.pipeline.Bake;
import dev.gipp.pipeline.BakeWarnings;
import dev.gipp.pipeline.LevelSurvey;
import dev.gipp.pipeline.Pipeline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Finds a project's problems for its active profile. For one thread at a time; an interrupt cancels it. */
public final class Checker implements AutoCloseable {
    /** Its own, so that trials never outdate what the caller's pipeline has cached. */
    private final Pipeline forTrials = new Pipeline(Backend.CPU);

    /** Bakes the project and checks it. */
    public List<Problem> check(Workspace workspace, Pipeline pipeline) {
        Document baked = pipeline.withoutStraySeeds(workspace.document());
        return check(workspace, pipeline.bakeOf(baked), pipeline.graph(baked));
    }

    /** Checks a project against its own bake, and the graph of that. Errors come first. */
    public List<Problem> check(Workspace workspace, Bake bake, WalkGraph graph) {
        return Progress.during("Checking", () -> problemsOf(workspace, bake, graph));
    }

    private List<Problem> problemsOf(Workspace workspace, Bake bake, WalkGraph graph) {
        NavMap map = graph.map();
        List<Problem> problems = new ArrayList<>();
        BakeWarnings.aboutEmptiness(map)
                .ifPresent(message -> problems.add(new Problem(
                        Problem.Severity.ERROR,
                        Problem.Kind.NOTHING_WALKABLE,
                        Message.of(message, " Check the scale, the up axis and the thresholds."),
                        map.bounds().centre().rounded(2),
                        null)));
        problems.addAll(bake.advice());
        problems.addAll(SettingsCheck.problems(workspace, map));
        problems.addAll(PlacementCheck.problems(workspace.project(), graph));
        problems.addAll(RuleCheck.problems(workspace.project(), graph));
        problems.addAll(aboutTheGround(workspace, bake, graph));
        problems.sort(Comparator.comparing(Problem::severity));
        return List.copyOf(problems);
    }

    private List<Problem> aboutTheGround(Workspace workspace, Bake bake, WalkGraph graph) {
        Trials trials = new Trials(forTrials, workspace, bake);
        LevelSurvey survey = bake.survey();
        List<Problem> guesses = List.of();
        BitSet explained = new BitSet();
        if (survey != null && survey.doubt().isPresent()) {
            // The islands of a level with the wrong scale or facing are not worth a word.
            explained.set(0, graph.map().islands().count());
        } else if (survey != null
                && workspace.source() instanceof Source.Geometry geometry
                && geometry.level().kind() == Level.Kind.MODEL) {
            GuessCheck check = new GuessCheck(
                    new Suspects(
                            geometry.level(),
                            survey.level(),
                            workspace.project().settings(),
                            graph.map()),
                    trials,
                    bake.playable());
            guesses = check.problems();
            explained = check.explainedIslands();
        }
        return Lists.concat(guesses, new IslandCheck(workspace.document(), bake, graph, trials, explained).problems());
    }

    @Override
    public void close() {
        forTrials.close();
    }
}
