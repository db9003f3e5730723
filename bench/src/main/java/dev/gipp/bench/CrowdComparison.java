package dev.gipp.bench;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.AgentStart;
import dev.gipp.document.Backend;
import dev.gipp.export.detour.DetourWriter;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Agent;
import dev.gipp.pipeline.Crowds;
import dev.gipp.pipeline.Pipeline;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Our crowd against stock DetourCrowd on our navmesh of the same scenes, and then our flow through doors of several widths. */
public final class CrowdComparison {
    private static final double RADIUS = Agent.DEFAULT.radius();

    /**
     * How far DetourCrowd looks for neighbours, in radii. The first is RecastDemo's. DetourCrowd picks the nearest among
     * only so many candidates, so in a dense crowd a shorter range serves it better.
     */
    private static final List<Integer> QUERY_RANGES = List.of(12, 3);

    private CrowdComparison() {}

    public static void main(String[] args) throws IOException {
        try (Pipeline pipeline = new Pipeline(Backend.CPU);
                NativePeer peer = new NativePeer("crowd_peer.cpp", "DetourCrowd")) {
            System.out.println(
                    "| Scene | Crowd | Never arrived | Mean arrival, s | Last arrival, s | Overlap, m | Reversals |");
            System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
            for (CrowdScene scene : List.of(CrowdScene.door(1.2), CrowdScene.corridor(), CrowdScene.crossing())) {
                compare(scene, pipeline, peer);
            }
            System.out.println("\n| Door, m | Agents a second | For each metre |\n| --- | --- | --- |");
            for (double width : List.of(0.9, 1.2, 1.8, 2.4)) {
                double flow = CrowdScene.ANGLES.stream()
                        .mapToDouble(angle -> flow(width, angle, pipeline))
                        .average()
                        .orElseThrow();
                System.out.println(
                        "| " + width + " | " + Numbers.fixed(flow, 2) + " | " + Numbers.fixed(flow / width, 2) + " |");
            }
        }
    }

    private static double flow(double width, double angle, Pipeline pipeline) {
        Transform back = Transform.yaw(angle).inverse();
        return CrowdScene.door(width)
                .turned(angle)
                .walk(pipeline)
                .flow(position -> back.apply(position).x() > CrowdScene.DOOR_X);
    }

    private static void compare(CrowdScene scene, Pipeline pipeline, NativePeer peer) throws IOException {
        List<CrowdScene> turned = CrowdScene.ANGLES.stream().map(scene::turned).toList();
        print(
                scene.name() + " | GIPP",
                turned.stream().map(each -> each.walk(pipeline)).toList());
        for (int range : QUERY_RANGES) {
            List<CrowdTrace> runs = new ArrayList<>();
            for (CrowdScene each : turned) {
                handOver(each, pipeline, peer);
                runs.add(walk(peer, each.errands().size(), range));
            }
            print(scene.name() + " | DetourCrowd, " + range + " radii", runs);
        }
    }

    private static void handOver(CrowdScene scene, Pipeline pipeline, NativePeer peer) throws IOException {
        DetourWriter.write(pipeline.mesh(scene.document()), peer.file("set"));
        ByteBuffer bytes =
                ByteBuffer.allocate(6 * Float.BYTES * scene.errands().size()).order(ByteOrder.nativeOrder());
        scene.errands().stream()
                .flatMap(errand -> Stream.of(errand.start(), errand.goal()))
                .flatMap(point -> Stream.of(point.x(), point.y(), point.z()))
                .forEach(coordinate -> bytes.putFloat(coordinate.floatValue()));
        Files.write(peer.file("agents"), bytes.array());
    }

    private static CrowdTrace walk(NativePeer peer, int agents, int queryRange) throws IOException {
        peer.run(Stream.of(
                        "set",
                        "agents",
                        "trace",
                        RADIUS,
                        AgentStart.WALKING_SPEED,
                        Crowds.TIME_STEP,
                        CrowdScene.TIME_LIMIT,
                        queryRange)
                .map(String::valueOf)
                .toList());
        FloatBuffer floats = ByteBuffer.wrap(Files.readAllBytes(peer.file("trace")))
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        List<List<Vec3>> steps = new ArrayList<>();
        while (floats.hasRemaining()) {
            steps.add(Stream.generate(() -> new Vec3(floats.get(), 0, floats.get()))
                    .limit(agents)
                    .toList());
        }
        return new CrowdTrace(steps);
    }

    private static void print(String title, List<CrowdTrace> runs) {
        System.out.println("| " + title + " | "
                + runs.stream().mapToLong(CrowdTrace::stranded).sum()
                + meanAndWorst(runs, CrowdTrace::meanArrival, 1)
                + meanAndWorst(runs, CrowdTrace::lastArrival, 1)
                + meanAndWorst(runs, run -> run.overlap(RADIUS), 2)
                + meanAndWorst(runs, CrowdTrace::reversals, 2)
                + " |");
    }

    private static String meanAndWorst(List<CrowdTrace> runs, ToDoubleFunction<CrowdTrace> figure, int decimals) {
        DoubleSummaryStatistics all = runs.stream().mapToDouble(figure).summaryStatistics();
        return " | " + Numbers.fixed(all.getAverage(), decimals) + " (" + Numbers.fixed(all.getMax(), decimals) + ")";
    }
}
