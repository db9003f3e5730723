package dev.gipp.bench;

import dev.gipp.crowd.Scatter;
import dev.gipp.document.Backend;
import dev.gipp.document.file.Workspace;
import dev.gipp.field.Field;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.field.halos.Halos;
import dev.gipp.field.opm.Opm;
import dev.gipp.graph.WalkGraph;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The solvers under JMH, for tuning them with error bars: {@code bench/run SolverBenchmarks DATA_FOLDER}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls the set-up.
public class SolverBenchmarks {
    @Param("")
    public String data;

    @Param({"Berlin_0_512", "Paris_0_1024", "32room_000", "maze512-32-0"})
    public String grid;

    private final Opm opm = new Opm();
    private WalkGraph graph;
    private List<Plan> plans;
    private HeapDijkstra dijkstra;
    private int round;

    public static void main(String[] args) throws RunnerException {
        new Runner(new OptionsBuilder()
                        .include(SolverBenchmarks.class.getSimpleName())
                        .param("data", args[0])
                        .build())
                .run();
    }

    @Setup
    public void load() {
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            graph = pipeline.graph(
                    Workspace.open(Path.of(data, "grids", grid + ".map")).document());
        }
        plans = Scatter.overLargestIsland(graph, 16, new Random(1)).stream()
                .map(goal -> Plan.of(graph, Targets.of(List.of(goal))))
                .toList();
        dijkstra = new HeapDijkstra(graph);
    }

    private Plan nextPlan() {
        return plans.get(round++ % plans.size());
    }

    @Benchmark
    public Field halos() {
        return Halos.onCpu().solve(graph, nextPlan(), List.of());
    }

    @Benchmark
    public Field opm() {
        return opm.solve(graph, nextPlan(), List.of());
    }

    @Benchmark
    public float[] heapDijkstra() {
        int goal = nextPlan().goals().get(0).node();
        return dijkstra.solve(dijkstra.indexOf(graph.x(goal), graph.z(goal)));
    }
}
