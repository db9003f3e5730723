package dev.gipp.pipeline;

import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.document.file.Query;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Spot;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Queries that are answered by fields, one for each goal. The paths come in the queries' order. */
final class QueryBatch {
    private final WalkGraph graph;
    private final Targets targets;
    private final List<Query> queries;

    /** For each goal, the numbers of its queries. */
    private final List<List<Integer>> groups;

    private final PathResult[] results;

    QueryBatch(WalkGraph graph, Targets targets, List<Query> queries) {
        this.graph = graph;
        this.targets = targets;
        this.queries = queries;
        this.groups = List.copyOf(IntStream.range(0, queries.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> queries.get(i).goal()))
                .values());
        this.results = new PathResult[queries.size()];
    }

    int fieldCount() {
        return groups.size();
    }

    List<PathResult> onAllCores(FieldSolver solver) {
        Parallel.forEach(groups.size(), group -> answer(groups.get(group), solver));
        return List.of(results);
    }

    List<PathResult> oneByOne(FieldSolver solver) {
        groups.forEach(group -> answer(group, solver));
        return List.of(results);
    }

    private void answer(List<Integer> group, FieldSolver solver) {
        Plan plan = Plan.of(graph, targets.towards(queries.get(group.get(0)).goal()));
        List<Integer> starts =
                nodesOf(graph, group.stream().map(i -> queries.get(i).start()).toList());
        Function<Vec3, PathResult> finder = plan.isEmpty()
                ? start -> new PathResult.Missing(plan.whyEmpty())
                : solver.solve(graph, plan, starts)::pathFrom;
        group.forEach(i -> results[i] = finder.apply(queries.get(i).start()));
    }

    /** Those of the points that are on the map. */
    static List<Integer> nodesOf(WalkGraph graph, List<Vec3> points) {
        return points.stream()
                .flatMap(point -> Spot.near(graph.map(), point).stream())
                .map(spot -> graph.node(spot.tile()))
                .toList();
    }
}
