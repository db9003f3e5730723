package dev.gipp.cli;

import dev.gipp.core.InputException;
import dev.gipp.core.Lazy;
import dev.gipp.core.Message;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.AgentStart;
import dev.gipp.crowd.Crowd;
import dev.gipp.crowd.Obstacle;
import dev.gipp.crowd.Scatter;
import dev.gipp.document.Document;
import dev.gipp.document.Project;
import dev.gipp.document.Scenario;
import dev.gipp.document.file.Query;
import dev.gipp.field.Field;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.graph.WalkGraph;
import dev.gipp.pipeline.Crowds;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who and what moves in a simulation. */
final class CrowdOptions {
    private static final int MAX_AGENTS = 1_000_000;
    private static final int MAX_OBSTACLES = 10_000;

    @Option(names = "--agents", paramLabel = "N", description = "Agents scattered where a goal is reachable.")
    private int agents;

    @Option(
            names = "--queries",
            paramLabel = "FILE",
            description = "Agents with goals of their own: sx,sy,sz,gx,gy,gz a line.")
    private @Nullable Path queryFile;

    @Option(names = "--speed", paramLabel = "M/S", description = "The agents' speed. Default: 1.4.")
    private @Nullable Double speed;

    @Option(names = "--obstacles", paramLabel = "N", description = "Obstacles that wander, turning every two seconds.")
    private int wanderers;

    @Option(
            names = "--obstacle-path",
            paramLabel = "P:P[:P...]",
            description = "An obstacle that goes round these points. Repeatable.")
    private List<Converters.Waypoints> patrols = new ArrayList<>();

    @Option(names = "--obstacle-radius", paramLabel = "M", description = "Default: 0.5.")
    private double obstacleRadius = Obstacle.USUAL_RADIUS;

    @Option(names = "--obstacle-speed", paramLabel = "M/S", description = "Default: 1.")
    private double obstacleSpeed = Obstacle.USUAL_SPEED;

    @Option(names = "--random-seed", paramLabel = "N", description = "The same seed gives the same run. Default: 0.")
    private int seed = Crowds.RANDOM_SEED;

    @Option(names = "--time-step", paramLabel = "S", description = "Seconds in each step. Default: 0.05.")
    private double timeStep = Crowds.TIME_STEP;

    Optional<Path> queryFile() {
        return Optional.ofNullable(queryFile);
    }

    List<Vec3> waypoints() {
        return patrols.stream().flatMap(patrol -> patrol.points().stream()).toList();
    }

    /** Refuses a run that has nobody in it, or nowhere to go. */
    void check(Project project) {

        Scenario scenario = project.scenario();
        InputException.requireRange("number of agents (--agents)", agents, 0, MAX_AGENTS);
        InputException.requireRange("number of obstacles (--obstacles)", wanderers, 0, MAX_OBSTACLES);

        if (scenario.targets().isEmpty() && (agents > 0 || queryFile == null)) {
            throw new InputException("There is no goal to walk to. Add --goal x,y,z or --goal-segment.");
        }
        if (agents == 0 && scenario.agents().isEmpty() && queryFile == null) {
            throw new InputException("There is nobody to simulate. Add --agents N, --from x,y,z or --queries FILE.");
        }
    }

    /** The document's agents, then those of the queries, then the scattered ones. */
    Crowd crowd(
            Pipeline pipeline, Project project, Document document, List<Query> queries, Consumer<Message> warnings) {
        double pace = LevelOptions.or(speed, project.profiles().active().speed());

        WalkGraph graph = pipeline.graph(document);
        FieldSolver fields = pipeline.solver(document.solver());
        FieldSolver solver = Crowds.solverFor(document.solver(), fields, graph.map());
        Targets targets = document.targets();
        double radius = graph.map().agent().radius();
        Lazy<Field> field = new Lazy<>(() -> {
            Plan plan = Plan.of(
                    graph, targets.isEmpty() ? targets.towards(queries.get(0).goal()) : targets);
            if (plan.isEmpty()) {
                throw new InputException(Message.of("No goal is on the map. ", plan.whyEmpty()));
            }
            return fields.solve(graph, plan, List.of());
        });
        Random random = new Random(seed);
        List<AgentStart> starts = new ArrayList<>();
        document.starts()
                .forEach(start ->
                        starts.add(new AgentStart(start.point(), pace, radius, targets.forGroup(start.group()))));
        queries.forEach(
                query -> starts.add(new AgentStart(query.start(), pace, radius, targets.towards(query.goal()))));
        if (agents > 0) {
            Scatter.crowdingWarning(field.get(), agents, 2 * radius).ifPresent(warnings);
            Scatter.over(field.get(), agents, 2 * radius, random)
                    .forEach(start -> starts.add(new AgentStart(start, pace, radius, targets)));
        }
        List<Obstacle> obstacles =
                new ArrayList<>(patrols.isEmpty() ? project.scenario().obstacles() : List.of());
        patrols.forEach(patrol -> obstacles.add(new Obstacle(patrol.points(), obstacleRadius, obstacleSpeed)));
        if (wanderers > 0) {
            Scatter.over(field.get(), wanderers, 2 * obstacleRadius, random)
                    .forEach(start -> obstacles.add(new Obstacle(List.of(start), obstacleRadius, obstacleSpeed)));
        }
        return Crowds.start(graph, solver, starts, obstacles, timeStep, random);
    }
}
