package dev.gipp.bench;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Scatter;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Meshing;
import dev.gipp.document.Source;
import dev.gipp.field.Field;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.field.opm.Opm;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.Surface;
import dev.gipp.navmap.Thresholds;
import dev.gipp.pipeline.Pipeline;
import dev.gipp.route.HnaOptions;
import dev.gipp.route.HnaRouter;
import dev.gipp.route.Navigation;
import dev.gipp.route.PlainRouter;
import dev.gipp.route.Router;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** For each real level: the polygons of the navmesh, and how the three cell solvers compare with the tiles and with OPM. */
public final class MeshQuality {
    private static final int GOALS = 10;
    private static final int STARTS = 20;

    private MeshQuality() {}

    public static void main(String[] args) {
        System.out.println(
                "| Level | Polygons | Without the cap | Slivers | Steepest face | Pairs that disagree | mesh | hna | lazy |");
        System.out.println("| --- | --- | --- | --- | --- | --- | --- | --- | --- |");
        for (String file : SharedLevels.FILES) {
            try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
                WalkGraph graph =
                        pipeline.graph(Document.of(new Source.Geometry(SharedLevels.read(Path.of(args[0]), file))));
                NavMesh mesh = NavMesh.of(graph, Meshing.DEFAULT.maxCorners());
                long slivers = mesh.cells().stream().filter(MeshCell::isSliver).count();
                System.out.println(
                        "| " + SharedLevels.name(file) + " | " + mesh.cells().size() + " | "
                                + NavMesh.of(graph, NavMesh.ANY_CORNERS).cells().size() + " | " + slivers + " | "
                                + Numbers.fixed(steepest(Surface.of(mesh)), 1) + "° | " + compare(graph, mesh) + " |");
            }
        }
    }

    /** In degrees. */
    private static double steepest(Surface surface) {
        return surface.triangles().stream()
                .map(triangle -> triangle.normal(surface.vertices()::get))
                .mapToDouble(normal -> Thresholds.slopeOfNormal(normal.y() / normal.length()))
                .max()
                .orElse(0);
    }

    /** Each start is tried twice: anywhere, for the pairs, and on the goal's island, for the lengths. */
    private static String compare(WalkGraph graph, NavMesh mesh) {
        List<Router> routers =
                List.of(new PlainRouter(mesh), new HnaRouter(mesh, HnaOptions.DEFAULT), new Navigation(graph.map()));
        List<DoubleSummaryStatistics> ratios = Stream.generate(DoubleSummaryStatistics::new)
                .limit(routers.size())
                .toList();
        Random random = new Random(1);
        Opm opm = new Opm();
        int disagreements = 0;
        for (int round = 0; round < GOALS && graph.size() > 0; round++) {
            List<Vec3> goal = List.of(graph.centre(random.nextInt(graph.size())));
            Field exact = opm.solve(graph, Plan.of(graph, Targets.of(goal)), List.of());
            List<Vec3> starts = new ArrayList<>(Scatter.over(exact, STARTS, 0, random));
            random.ints(STARTS, 0, graph.size()).mapToObj(graph::centre).forEach(starts::add);
            for (Vec3 start : starts) {
                PathResult shortest = exact.pathFrom(start);
                for (int i = 0; i < routers.size(); i++) {
                    PathResult path = routers.get(i).path(start, goal);
                    disagreements += path.getClass() == shortest.getClass() ? 0 : 1;
                    if (path instanceof PathResult.Found found
                            && shortest instanceof PathResult.Found best
                            && best.length() > 0) {
                        ratios.get(i).accept(found.length() / best.length());
                    }
                }
            }
        }
        return disagreements
                + ratios.stream()
                        .map(ratio -> " | " + (ratio.getCount() == 0 ? "-" : Numbers.fixed(ratio.getAverage(), 3)))
                        .collect(Collectors.joining());
    }
}
