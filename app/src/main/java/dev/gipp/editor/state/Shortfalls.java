package dev.gipp.editor.state;

import dev.gipp.check.Approach;
import dev.gipp.check.Approaches;
import dev.gipp.core.Lists;
import dev.gipp.document.Document;
import dev.gipp.graph.PathResult;
import dev.gipp.pipeline.MovedPoints;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import java.util.List;
import java.util.Optional;

/**
 * Where a frame's paths do not end at the markers.
 *
 * @param approaches for each of the first agents, how near it gets to a goal if it reaches none
 * @param moved the goals, and those of the first agents, that snapping moved far
 */
public record Shortfalls(List<Optional<Approach>> approaches, List<MovedPoints.Moved> moved) {
    /** Each place where agents stop may cost a field, which a drag has to wait for. */
    private static final int MOST_STOPS = 3;

    static Shortfalls of(Pipeline pipeline, Outcome outcome, int mostAgents) {
        Document document = outcome.document();
        List<PathResult> paths = outcome.paths().stream().limit(mostAgents).toList();
        return new Shortfalls(
                new Approaches(pipeline, document, MOST_STOPS).ofAgents(paths),
                MovedPoints.among(
                        outcome.map(),
                        Lists.concat(document.goals(), document.agents().subList(0, paths.size()))));
    }

    public Optional<Approach> ofAgent(int index) {
        return index < approaches.size() ? approaches.get(index) : Optional.empty();
    }
}
