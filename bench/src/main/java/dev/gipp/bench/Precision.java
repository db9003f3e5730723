package dev.gipp.bench;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.AgentStart;
import dev.gipp.crowd.AgentState;
import dev.gipp.crowd.Crowd;
import dev.gipp.crowd.Scatter;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.document.Source;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.ImportOptions;
import dev.gipp.navmap.Agent;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The thesis's precision experiment: the same 80 agents walk to one goal in the city sample at each resolution.
 * Arguments: the level, then resolutions; by default those of the thesis's table A.12 from 256 up.
 */
public final class Precision {
    static final int AGENTS = 80;

    private static final Vec3 GOAL = new Vec3(50, 0.15, 45);
    private static final List<Integer> RESOLUTIONS =
            List.of(256, 352, 448, 512, 640, 800, 1024, 1440, 1888, 2048, 2400, 2592, 2656, 2720, 3072, 3520, 4096);

    /** The agents that arrived, and the sums of their times and distances. */
    record Result(int arrived, double seconds, double metres) {}

    private final Pipeline pipeline;
    private final Document city;
    private final List<Vec3> starts;

    Precision(Pipeline pipeline, Path level) {
        this.pipeline = pipeline;
        this.city = Document.of(Source.open(level, ImportOptions.DEFAULT)).withGoals(List.of(GOAL));
        // Scattered at the default cell, so that the coarse maps get no starts that were picked to suit them.
        this.starts = Scatter.over(
                requireNonNull(pipeline.update(city).field()), AGENTS, 2 * Agent.DEFAULT.radius(), new Random(2));
    }

    public static void main(String[] args) {
        System.out.println(
                "| Resolution | HALOS: arrived | Time (s) | Distance (m) | OPM: arrived | Time (s) | Distance (m) |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            Precision experiment = new Precision(pipeline, Path.of(args[0]));
            for (int resolution : args.length > 1
                    ? Stream.of(args).skip(1).map(Integer::valueOf).toList()
                    : RESOLUTIONS) {
                System.out.println("| " + resolution
                        + Stream.of(Solver.HALOS, Solver.OPM)
                                .map(solver -> experiment.run(resolution, solver))
                                .map(result -> " | " + result.arrived + " | " + Numbers.fixed(result.seconds, 0) + " | "
                                        + Numbers.fixed(result.metres, 0))
                                .collect(Collectors.joining())
                        + " |");
            }
        }
    }

    Result run(int resolution, Solver solver) {
        WalkGraph graph =
                pipeline.graph(city.withSettings(city.settings().withResolution(new Resolution.Tiles(resolution))));
        List<AgentStart> agents = starts.stream()
                .map(start -> new AgentStart(start, AgentStart.WALKING_SPEED, Agent.DEFAULT.radius(), city.targets()))
                .toList();
        Crowd crowd = new Crowd(graph, pipeline.solver(solver), agents, List.of(), 0.05, 2);
        while (!crowd.isSettled() && crowd.time() < 600) {
            crowd.step();
        }
        List<AgentState> arrived = crowd.agents().stream()
                .filter(agent -> agent.status() == AgentState.Status.ARRIVED)
                .toList();
        return new Result(
                arrived.size(),
                arrived.stream().mapToDouble(AgentState::time).sum(),
                arrived.stream().mapToDouble(AgentState::distance).sum());
    }
}
