package dev.gipp.project;

import dev.gipp.core.Bounds;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.field.Field;
import dev.gipp.field.PathResult;
import dev.gipp.field.WalkGraph;
import dev.gipp.gint.Classifier;
import dev.gipp.gint.Columns;
import dev.gipp.gint.CostRule;
import dev.gipp.gint.Glob;
import dev.gipp.gint.GridChoice;
import dev.gipp.gint.Rules;
import dev.gipp.gl.GlContext;
import dev.gipp.level.GridMapReader;
import dev.gipp.level.Level;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reachability;
import dev.gipp.navmap.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a document through every stage. It remembers each stage's last result and reruns only what an edit outdates: a
 * goal reruns the field, a threshold the classification too, and a moved object the chunks that it touches. For one
 * thread at a time.
 */
public final class Pipeline implements AutoCloseable {
    private final Device device;
    private final Classifier classifier = new Classifier();
    private final Memo<List<Glob>, IgnoreFilter> filter = new Memo<>();
    private final Memo<BakeInput, Bake> bake = new Memo<>();
    private final Memo<NavMap, WalkGraph> graph = new Memo<>();
    private final Memo<FieldInput, Field> field = new Memo<>();
    private @Nullable Columns columns;

    private record BakeInput(Source source, BakeSettings settings) {}

    private record Bake(NavMap map, List<String> warnings) {}

    private record FieldInput(WalkGraph graph, List<Spot> goals) {}

    /** Opens the back end; throws an {@link InputException} if that is {@link Backend#GL} and OpenGL fails. */
    public Pipeline(Backend backend) {
        this(new Device(backend, GlContext::open, context -> !context.isSoftware()));
    }

    Pipeline(Device device) {
        this.device = device;
    }

    public Outcome update(Document document) {
        Bake baked = bake.get(
                new BakeInput(document.source(), document.settings()),
                () -> bake(document.source(), document.settings()));
        NavMap map = baked.map();
        List<Spot> goals = new ArrayList<>();
        List<String> strayGoals = new ArrayList<>();
        for (Vec3 goal : document.goals()) {
            Spot.near(map, goal).ifPresentOrElse(goals::add, () -> strayGoals.add(Spot.whyNone(map, "The goal", goal)));
        }
        Field solved = goals.isEmpty()
                ? null
                : field.get(new FieldInput(graphOf(map), goals), () -> device.solve(graphOf(map), goals));
        PathResult goalless = new PathResult.Missing(strayGoals.isEmpty() ? "There is no goal." : strayGoals.get(0));
        List<PathResult> paths =
                Parallel.map(document.agents(), start -> solved == null ? goalless : solved.pathFrom(start));
        List<String> warnings = Stream.of(baked.warnings().stream(), strayGoals.stream(), device.warning().stream())
                .flatMap(part -> part)
                .toList();
        return new Outcome(document, map, solved, paths, device.backend(), warnings);
    }

    /** A path for each query, in their order. Queries with the same goal share one field. */
    public List<PathResult> answer(NavMap map, List<Query> queries) {
        Map<Vec3, List<Integer>> byGoal = IntStream.range(0, queries.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> queries.get(i).goal()));
        List<Map.Entry<Vec3, List<Integer>>> groups = List.copyOf(byGoal.entrySet());
        PathResult[] results = new PathResult[queries.size()];
        WalkGraph nodes = graphOf(map);
        IntConsumer answerGroup = group -> {
            Vec3 goal = groups.get(group).getKey();
            Optional<Field> solved = Spot.near(map, goal).map(spot -> device.solve(nodes, List.of(spot)));
            for (int i : groups.get(group).getValue()) {
                results[i] = solved.map(way -> way.pathFrom(queries.get(i).start()))
                        .orElseGet(() -> new PathResult.Missing(Spot.whyNone(map, "The goal", goal)));
            }
        };
        if (device.backend() == Backend.CPU) {
            Parallel.forEach(groups.size(), answerGroup);
        } else {
            IntStream.range(0, groups.size()).forEach(answerGroup);
        }
        return List.of(results);
    }

    /** The columns behind the last map that was baked from geometry. */
    public Optional<Columns> columns() {
        return Optional.ofNullable(columns);
    }

    private WalkGraph graphOf(NavMap map) {
        return graph.get(map, () -> new WalkGraph(map));
    }

    private Bake bake(Source source, BakeSettings settings) {
        List<String> warnings = new ArrayList<>();
        NavMap whole = source instanceof Source.Geometry geometry
                ? bake(geometry.level(), settings, warnings)
                : ((Source.Baked) source).map();
        BakeWarnings.aboutEmptiness(whole).ifPresent(warnings::add);
        return new Bake(Reachability.keep(whole, settings.keepReachable()), List.copyOf(warnings));
    }

    private NavMap bake(Level imported, BakeSettings settings, List<String> warnings) {
        Level level = filter.get(settings.ignored(), () -> new IgnoreFilter(settings.ignored()))
                .apply(imported);
        Rules rules = withImpliedCosts(level, settings.rules());
        Bounds region = Objects.requireNonNullElseGet(settings.bounds(), level::bounds);
        Grid grid = GridChoice.over(region, settings.bounds() != null, level.datum(), settings.resolution());
        Classifier.requireFit(grid, rules.agent());
        warnings.addAll(level.warnings());
        warnings.addAll(BakeWarnings.aboutPatterns(imported, settings));
        GridChoice.coarseningWarning(region, settings.resolution(), rules.agent())
                .ifPresent(warnings::add);
        columns = device.rasterise(level.objects(), grid);
        return classifier.classify(columns, rules);
    }

    /** A grid map's blocked cells are an obstacle, whatever patterns such as {@code *} say. */
    private static Rules withImpliedCosts(Level level, Rules rules) {
        CostRule blocked = new CostRule(new Glob(GridMapReader.BLOCKED), 0);
        return level.kind() == Level.Kind.MODEL
                ? rules
                : rules.withCosts(Stream.concat(rules.costs().stream(), Stream.of(blocked))
                        .toList());
    }

    @Override
    public void close() {
        device.close();
    }
}
