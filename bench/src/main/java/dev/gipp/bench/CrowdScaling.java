package dev.gipp.bench;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.AgentStart;
import dev.gipp.crowd.Crowd;
import dev.gipp.crowd.Scatter;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.document.Source;
import dev.gipp.field.Targets;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import dev.gipp.pipeline.Pipeline;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times a step of 1,000 agents and of 10,000 at the same density, in a hall of pillars that they cross in both directions. */
public final class CrowdScaling {
    private static final double AREA_PER_AGENT = 4;
    private static final double HALL_WIDTH = 80;
    private static final int ROUNDS = 15;
    private static final int SETTLING_STEPS = 20;
    private static final int TIMED_STEPS = 80;

    private CrowdScaling() {}

    public static void main(String[] args) {
        try (Pipeline few = new Pipeline(Backend.CPU);
                Pipeline many = new Pipeline(Backend.CPU)) {
            Supplier<Crowd> small = crowds(few, 1000);
            Supplier<Crowd> large = crowds(many, 10_000);
            double[] smallTimes = new double[ROUNDS];
            double[] largeTimes = new double[ROUNDS];
            // Interleaved, so that both see the same machine; the median leaves out the rounds before the code is warm.
            for (int round = 0; round < ROUNDS; round++) {
                smallTimes[round] = millisecondsPerStep(small.get());
                largeTimes[round] = millisecondsPerStep(large.get());
            }
            System.out.println("1,000 agents: " + Numbers.fixed(Statistics.median(smallTimes), 2) + " ms a step");
            System.out.println("10,000 agents: " + Numbers.fixed(Statistics.median(largeTimes), 2) + " ms a step");
            System.out.println(
                    "Ratio: " + Numbers.fixed(Statistics.median(largeTimes) / Statistics.median(smallTimes), 1));
        }
    }

    /** The hall grows in depth only, so that each agent's way, and the share that leaves while it is timed, stay the same. */
    private static Supplier<Crowd> crowds(Pipeline pipeline, int agents) {
        double depth = agents * AREA_PER_AGENT / HALL_WIDTH;
        MeshBuilder mesh = new MeshBuilder("Stone").floor(0, 0, HALL_WIDTH, depth, 0);
        for (int z = 5; z < depth; z += 10) {
            for (int x = 5; x < HALL_WIDTH; x += 10) {
                mesh.box(x, 0, z, x + 1.5, 3, z + 1.5);
            }
        }
        Document hall = Document.of(
                new Source.Geometry(Level.of(List.of(new LevelObject("Hall", mesh.build(), Transform.IDENTITY)))));
        List<Targets> exits = Stream.of(1.0, HALL_WIDTH - 1)
                .map(x -> new Targets(
                        List.of(),
                        List.of(new Targets.Segment(new Vec3(x, 0, 0), new Vec3(x, 0, depth))),
                        List.of(),
                        List.of(),
                        List.of()))
                .toList();
        List<Vec3> places = Scatter.over(
                requireNonNull(pipeline.update(hall.withTargets(exits.get(0))).field()), agents, 0.6, new Random(1));
        List<AgentStart> starts = IntStream.range(0, agents)
                .mapToObj(i -> new AgentStart(places.get(i), AgentStart.WALKING_SPEED, 0.3, exits.get(i % 2)))
                .toList();
        return () -> new Crowd(pipeline.graph(hall), pipeline.solver(Solver.HALOS), starts, List.of(), 0.05, 1);
    }

    private static double millisecondsPerStep(Crowd crowd) {
        IntStream.range(0, SETTLING_STEPS).forEach(step -> crowd.step());
        long start = System.nanoTime();
        IntStream.range(0, TIMED_STEPS).forEach(step -> crowd.step());
        return (System.nanoTime() - start) / 1e6 / TIMED_STEPS;
    }
}
