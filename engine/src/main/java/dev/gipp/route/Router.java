package dev.gipp.route;

import dev.gipp.core.Message;
import dev.gipp.core.Vec3;
import dev.gipp.graph.PathResult;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds paths between pairs of spots of one map. */
public interface Router {
    NavMap map();

    Optional<Corridor> corridor(Spot start, Spot goal);

    /** The path to the cheapest of the goals to reach, after snapping the points to the map. */
    default PathResult path(Vec3 start, List<Vec3> goals) {
        Optional<Spot> from = Spot.near(map(), start);
        if (from.isEmpty()) {
            return new PathResult.Missing(Spot.whyNone(map(), "The start", start));
        }
        List<Optional<Spot>> ends =
                goals.stream().map(goal -> Spot.near(map(), goal)).toList();
        return IntStream.range(0, goals.size())
                .boxed()
                .flatMap(goal -> ends
                        .get(goal)
                        .flatMap(to -> corridor(from.orElseThrow(), to))
                        .map(way -> way.path(map().grid(), goal))
                        .stream())
                .min(Comparator.comparingDouble(PathResult.Found::cost))
                .map(PathResult.class::cast)
                .orElseGet(() -> new PathResult.Missing(
                        !goals.isEmpty() && ends.stream().allMatch(Optional::isEmpty)
                                ? Spot.whyNone(map(), "The goal", goals.get(0))
                                : Message.of("No walkable way leads from " + start + " to a goal.")));
    }
}
