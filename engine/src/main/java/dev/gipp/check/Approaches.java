package dev.gipp.check;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.document.file.Query;
import dev.gipp.field.Targets;
import dev.gipp.graph.PathResult;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import dev.gipp.pipeline.Pipeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds partial paths. Where each ends follows from the map alone, so all solvers agree on it. The document's solver then
 * finds the way there. A start that has a path, is off the map or has no goal gets none.
 */
public final class Approaches {
    private record Errand(int island, List<Targets.Segment> goals) {}

    private record Stop(NearestGround.Match nearest, String barrier) {}

    private final Pipeline pipeline;
    private final Document document;
    private final NavMap map;
    private final int mostStops;
    private final Map<Integer, NearestGround> groundByIsland = new HashMap<>();
    private final Map<Errand, Stop> stops = new HashMap<>();

    public Approaches(Pipeline pipeline, Document document) {
        this(pipeline, document, Integer.MAX_VALUE);
    }

    /** Each place where agents stop may cost a field. Past this many, agents get no partial path. */
    public Approaches(Pipeline pipeline, Document document, int mostStops) {
        this.pipeline = pipeline;
        this.document = document;
        this.map = pipeline.map(document);
        this.mostStops = mostStops;
    }

    /** For the paths of the document's first agents. */
    public List<Optional<Approach>> ofAgents(List<PathResult> paths) {
        List<Targets.Segment> goals = Lists.concat(
                document.goals().stream().map(this::asSegment).toList(),
                document.targets().segments());
        IntFunction<List<Integer>> wanted = index -> IntStream.range(0, goals.size())
                .filter(document.targets().forGroup(document.starts().get(index).group())::wants)
                .boxed()
                .toList();
        return find(
                paths,
                document.agents(),
                index -> wanted.apply(index).stream().map(goals::get).toList(),
                (index, goal) -> wanted.apply(index).get(goal));
    }

    /** For the answers to queries, whose ends the document must be {@link Document#visiting visiting}. */
    public List<Optional<Approach>> ofQueries(List<Query> queries, List<PathResult> paths) {
        return find(
                paths,
                queries.stream().map(Query::start).toList(),
                index -> List.of(asSegment(queries.get(index).goal())),
                (index, goal) -> goal);
    }

    private Targets.Segment asSegment(Vec3 goal) {
        Vec3 snapped = Spot.near(map, goal).map(Spot::point).orElse(goal);
        return new Targets.Segment(snapped, snapped);
    }

    private List<Optional<Approach>> find(
            List<PathResult> paths,
            List<Vec3> starts,
            IntFunction<List<Targets.Segment>> goalsOf,
            IntBinaryOperator numberOf) {
        Map<Integer, Stop> stopped = new LinkedHashMap<>();
        List<Query> walks = new ArrayList<>();
        for (int index = 0; index < paths.size(); index++) {
            Optional<Stop> stop = paths.get(index) instanceof PathResult.Missing
                    ? stopFor(starts.get(index), goalsOf.apply(index))
                    : Optional.empty();
            if (stop.isPresent()) {
                stopped.put(index, stop.get());
                walks.add(new Query(
                        starts.get(index), map.centre(stop.get().nearest.tile())));
            }
        }
        List<PathResult> ways = pipeline.paths(document, walks);
        List<Optional<Approach>> approaches = new ArrayList<>(Collections.nCopies(paths.size(), Optional.empty()));
        int walk = 0;
        for (int index : stopped.keySet()) {
            Stop stop = requireNonNull(stopped.get(index));
            if (ways.get(walk++) instanceof PathResult.Found way) {
                PathResult.Found numbered = way.toGoal(numberOf.applyAsInt(index, stop.nearest.goal()));
                approaches.set(index, Optional.of(new Approach(numbered, stop.nearest.target(), stop.barrier)));
            }
        }
        return approaches;
    }

    private Optional<Stop> stopFor(Vec3 start, List<Targets.Segment> goals) {
        return Spot.near(map, start)
                .map(spot -> new Errand(map.islands().of(spot.tile()), goals))
                .filter(errand -> !goals.isEmpty() && (stops.size() < mostStops || stops.containsKey(errand)))
                .map(errand -> stops.computeIfAbsent(errand, this::stopOf));
    }

    private Stop stopOf(Errand errand) {
        NearestGround.Match nearest = groundByIsland
                .computeIfAbsent(errand.island, island -> new NearestGround(map, island))
                .to(errand.goals);
        return new Stop(nearest, BarrierAhead.describe(map, nearest.tile(), nearest.target()));
    }
}
