package dev.gipp.pipeline;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Parallel;
import dev.gipp.core.Progress;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.document.Source;
import dev.gipp.document.file.Query;
import dev.gipp.field.Field;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.Front;
import dev.gipp.field.Plan;
import dev.gipp.field.Start;
import dev.gipp.field.Targets;
import dev.gipp.field.opm.Opm;
import dev.gipp.gint.raster.Columns;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import dev.gipp.paint.MapView;
import dev.gipp.paint.ViewData;
import dev.gipp.route.HnaOptions;
import dev.gipp.route.HnaRouter;
import dev.gipp.route.Navigation;
import dev.gipp.route.PlainRouter;
import dev.gipp.route.Router;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a document through every stage. It remembers each stage's last result and reruns only what an edit outdates: a
 * goal reruns the field, a threshold the classification too, and a moved object the chunks that it touches. For one
 * thread at a time.
 */
public final class Pipeline implements AutoCloseable {
    private static final PathResult NO_GOAL = new PathResult.Missing("There is no goal.");

    private final Device device;
    private final Opm opm = new Opm();
    private final Baker baker;
    private final Memo<NavMap, WalkGraph> graph = new Memo<>();
    /** By the group whose goals they lead to. */
    private final Map<String, Memo<FieldInput, Field>> fields = new HashMap<>();

    private final Memo<List<?>, List<Front>> fronts = new Memo<>();
    private final Memo<List<?>, NavMesh> mesh = new Memo<>();
    private final Memo<List<?>, HnaRouter> hierarchy = new Memo<>();
    private @Nullable Navigation navigation;

    private record FieldInput(WalkGraph graph, Plan plan, Solver solver, List<Integer> starts) {}

    /** Opens the back end; throws an {@link InputException} if that is {@link Backend#GL} and OpenGL fails. */
    public Pipeline(Backend backend) {
        this(new Device(backend));
    }

    Pipeline(Device device) {
        this.device = device;
        this.baker = new Baker(device);
    }

    public Outcome update(Document document) {
        Bake baked = bakeOf(document);
        NavMap map = baked.map();
        List<Message> warnings = new ArrayList<>(baked.warnings());
        warnings.addAll(MovedPoints.warnings(
                map,
                Message.of(Setting.KEEP_REACHABLE, " point"),
                document.settings().keepReachable()));
        warnings.addAll(MovedPoints.warnings(map, Message.of("start"), document.agents()));
        Set<String> groups = document.starts().stream()
                .map(start -> document.targets().forGroup(start.group()).group())
                .collect(Collectors.toSet());
        fields.keySet().removeIf(group -> !group.isEmpty() && !groups.contains(group));
        Set<Message> told = new LinkedHashSet<>();
        Field solved = null;
        List<PathResult> paths;
        if (document.solver().makesFields()) {
            solved = fieldFor(document, document.targets(), document.agents(), warnings::add)
                    .orElse(null);
            paths = Start.byGroup(
                    document.starts(),
                    (group, starts) -> alongField(document, document.targets().forGroup(group), starts, told::add));
        } else {
            document.goals().forEach(goal -> Spot.near(map, "The goal", goal, warnings::add));
            paths = Start.byGroup(
                    document.starts(),
                    (group, starts) -> routed(document, document.targets().forGroup(group), starts, told::add));
        }
        told.stream().filter(warning -> !warnings.contains(warning)).toList().forEach(warnings::add);
        device.warning().ifPresent(warnings::add);
        return new Outcome(document, baked, solved, paths, device.backend(), device.warning(), warnings);
    }

    /** Empty if none of the targets is on the map. */
    private Optional<Field> fieldFor(
            Document document, Targets targets, List<Vec3> starts, Consumer<Message> warnings) {
        if (targets.isEmpty()) {
            return Optional.empty();
        }
        WalkGraph nodes = graph(document);
        Plan plan = Plan.of(nodes, targets);
        Progress.begin("Finding the ways");
        plan.warnings().forEach(warnings);
        document.solver().warning(nodes).ifPresent(warnings);
        if (plan.isEmpty()) {
            return Optional.empty();
        }
        FieldInput input = new FieldInput(
                nodes, plan, document.solver(), document.stopsEarly() ? QueryBatch.nodesOf(nodes, starts) : List.of());
        Field solved = fields.computeIfAbsent(targets.group(), unused -> new Memo<>())
                .get(input, () -> solver(input.solver).solve(nodes, plan, input.starts));
        if (!targets.fled().isEmpty()
                && IntStream.range(0, nodes.size())
                        .mapToDouble(solved::distance)
                        .noneMatch(Double::isFinite)) {
            warnings.accept(Message.of(
                    "No ground is as far away as the ", Setting.FLEE, " radius, so there is nowhere to flee to."));
        }
        return Optional.of(solved);
    }

    private List<PathResult> alongField(
            Document document, Targets targets, List<Vec3> starts, Consumer<Message> warnings) {
        return fieldFor(document, targets, targets.group().isEmpty() ? document.agents() : starts, warnings)
                .map(solved -> Parallel.map(starts, solved::pathFrom))
                .orElseGet(() -> Collections.nCopies(
                        starts.size(),
                        targets.isEmpty()
                                ? NO_GOAL
                                : new PathResult.Missing(
                                        Plan.of(graph(document), targets).whyEmpty())));
    }

    private List<PathResult> routed(Document document, Targets targets, List<Vec3> starts, Consumer<Message> warnings) {
        List<Integer> numbers = IntStream.range(0, targets.goalCount())
                .filter(targets::wants)
                .boxed()
                .toList();
        if (numbers.isEmpty()) {
            targets.aboutEmptyGroup().ifPresent(warnings);
            return Collections.nCopies(
                    starts.size(),
                    targets.aboutEmptyGroup()
                            .<PathResult>map(PathResult.Missing::new)
                            .orElse(NO_GOAL));
        }
        Router router = router(document);
        List<Vec3> goals = numbers.stream().map(targets.points()::get).toList();
        return Parallel.map(starts, start -> {
            PathResult path = router.path(start, goals);
            return path instanceof PathResult.Found found ? found.toGoal(numbers.get(found.goal())) : path;
        });
    }

    public NavMap map(Document document) {
        return bakeOf(document).map();
    }

    /** The field of the document's goals, if any is on the map. A solver that makes none gets that of HALOS. */
    public Optional<Field> field(Document document) {
        Document solved = document.solver().makesFields() ? document : document.withSolver(Solver.HALOS);
        return Optional.ofNullable(update(solved.stopsEarly() ? solved : solved.withAgents(List.of()))
                .field());
    }

    /** The document without those of its points to keep reachable that are off the map, which would stop the bake. */
    public Document withoutStraySeeds(Document document) {
        try {
            map(document);
            return document;
        } catch (InputException e) {
            BakeSettings settings = document.settings();
            if (settings.keepReachable().isEmpty()) {
                throw e;
            }
            NavMap whole = map(document.withSettings(settings.withKeepReachable(List.of())));
            return document.withSettings(settings.withKeepReachable(settings.keepReachable().stream()
                    .filter(seed -> Spot.near(whole, seed).isPresent())
                    .toList()));
        }
    }

    /** What a view shows, short of traffic, which only a crowd leaves. */
    public ViewData viewData(Document document, MapView view) {
        ViewData data = ViewData.of(bakeOf(document).playable()).withGraph(graph(document));
        return switch (view.needs()) {
            case MAP -> data;
            case FIELD, HALOS_FIELD, OPM_FIELD, TRAFFIC ->
                field(document).map(data::withField).orElse(data);
            case TEAMS ->
                data.withFronts(fronts.get(
                        List.of(graph(document), document.starts()),
                        () -> Fronts.ofTeams(graph(document), document.starts())));
            case GROUPS ->
                data.withFronts(fronts.get(
                        List.of(graph(document), document.targets()),
                        () -> Fronts.ofGoals(graph(document), document.targets())));
            case MESH -> data.withMesh(mesh(document));
            case CLUSTERS -> data.withMesh(mesh(document)).withClusters(hierarchy(document)::clusterOf);
        };
    }

    /** The navmesh of the document's map. */
    public NavMesh mesh(Document document) {
        WalkGraph nodes = graph(document);
        int corners = document.meshing().maxCorners();
        return mesh.get(
                List.of(nodes, corners),
                () -> Progress.during("Building the navmesh", () -> NavMesh.of(nodes, corners)));
    }

    private Router router(Document document) {
        if (document.solver() == Solver.LAZY) {
            NavMap map = bakeOf(document).map();
            navigation = Objects.requireNonNullElseGet(navigation, () -> new Navigation(map));
            navigation.update(map);
            return navigation;
        }
        return document.solver() == Solver.HNA ? hierarchy(document) : new PlainRouter(mesh(document));
    }

    /** The HNA* hierarchy over the document's navmesh. */
    public HnaRouter hierarchy(Document document) {
        NavMesh cells = mesh(document);
        HnaOptions options = document.meshing().hierarchy();
        return hierarchy.get(List.of(cells, options), () -> new HnaRouter(cells, options));
    }

    /**
     * A path for each query, in their order, with the document's map, solver, boosts and places to avoid. Queries with the
     * same goal share one field.
     */
    public List<PathResult> answer(Document asked, List<Query> queries, Consumer<Message> warnings) {
        if (queries.isEmpty()) {
            return List.of();
        }
        Document document = asked.visiting(Query.endsOf(queries));
        NavMap map = map(document);
        MovedPoints.warnings(
                        map,
                        Message.of("start"),
                        queries.stream().map(Query::start).toList())
                .forEach(warnings);
        MovedPoints.warnings(
                        map,
                        Message.of("goal"),
                        queries.stream().map(Query::goal).toList())
                .forEach(warnings);
        if (document.solver().makesFields()) {
            document.solver().warning(graph(document)).ifPresent(warnings);
        }
        return paths(document, queries);
    }

    /** The same on the document's map as it is, which is not widened to take in the queries. */
    public List<PathResult> paths(Document document, List<Query> queries) {
        if (queries.isEmpty()) {
            return List.of();
        }
        if (!document.solver().makesFields()) {
            Router router = router(document);
            return Parallel.map(queries, query -> router.path(query.start(), List.of(query.goal())));
        }
        WalkGraph nodes = graph(document);
        Progress.begin("Finding the paths");
        QueryBatch batch = new QueryBatch(nodes, document.targets(), queries);
        if (document.solver() == Solver.OPM) {
            return batch.onAllCores(opm);
        }
        return device.isFasterAt(nodes, batch.fieldCount())
                ? batch.oneByOne(device::halos)
                : batch.onAllCores(device::halosOnCpu);
    }

    /** The walkable tiles of the document's map. */
    public WalkGraph graph(Document document) {
        return graphOf(bakeOf(document).map());
    }

    /** OPM, or else HALOS on this pipeline's back end, and so on its thread. */
    public FieldSolver solver(Solver solver) {
        return solver == Solver.OPM ? opm : device::halos;
    }

    /** The back end that found a solver's last paths. */
    public Backend backendOf(Solver solver) {
        return solver == Solver.HALOS ? device.lastSolver() : Backend.CPU;
    }

    /** Why the CPU took over from OpenGL in the middle of its work, if it did. */
    public Optional<Message> fallback() {
        return device.warning();
    }

    public Bake bakeOf(Document document) {
        return baker.bake(document, null);
    }

    /** On a grid of the caller's choice. An object that is dragged past the level's edge then costs no whole bake. */
    public Bake bakeOn(Document document, Grid grid) {
        return baker.bake(document, grid);
    }

    /** What is known of the level without baking it. */
    public LevelSurvey survey(Document document, Source.Geometry source) {
        return baker.survey(document, source);
    }

    /** The columns behind the last map that was baked from geometry. */
    public Optional<Columns> columns() {
        return baker.columns();
    }

    private WalkGraph graphOf(NavMap map) {
        return graph.get(map, () -> {
            Progress.begin("Connecting tiles");
            return new WalkGraph(map);
        });
    }

    @Override
    public void close() {
        device.close();
    }
}
