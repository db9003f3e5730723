package dev.gipp.editor.state;

import dev.gipp.check.Approach;
import dev.gipp.document.Project;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Selection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the window shows for one request, computed to the end.
 *
 * @param measuredApproach how near the Measure tool gets, if it finds no route
 * @param leftOut the objects that are not baked although the designer did not ask for that
 * @param timings milliseconds for each stage, in their order
 */
public record Frame(
        Depiction depiction,
        Outcome outcome,
        WalkGraph graph,
        Shortfalls shortfalls,
        @Nullable PathResult measured,
        Optional<Approach> measuredApproach,
        List<Selection.LeftOut> leftOut,
        Map<String, Double> timings) {
    Frame with(Depiction other) {
        return new Frame(other, outcome, graph, shortfalls, measured, measuredApproach, leftOut, timings);
    }

    public Request request() {
        return depiction.request();
    }

    public MapPicture picture() {
        return depiction.picture();
    }

    public Playable playable() {
        return outcome.bake().playable();
    }

    public NavMap map() {
        return outcome.map();
    }

    public Project project() {
        return depiction.project();
    }

    public double milliseconds() {
        return timings.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
