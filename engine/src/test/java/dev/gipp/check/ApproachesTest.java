package dev.gipp.check;

import static dev.gipp.navmap.Posed.FLOOR;
import static dev.gipp.navmap.Posed.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.field.Field;
import dev.gipp.field.Targets;
import dev.gipp.graph.PathResult;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Posed;
import dev.gipp.pipeline.Pipeline;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ApproachesTest {
    private static final LevelObject NARROW_DOOR = Bakes.object(
            "Wall",
            mesh -> mesh.box(5.8, 0, -1, 6.2, 4, 3.83)
                    .box(5.8, 0, 4.23, 6.2, 4, 9)
                    .box(5.8, 2.1, 3.83, 6.2, 4, 4.23));

    private static Optional<Approach> approach(Document document) {
        Pipeline pipeline = Bakes.on(Backend.CPU);
        List<PathResult> paths = pipeline.update(document).paths();
        return new Approaches(pipeline, document).ofAgents(paths).get(0);
    }

    private static Document towards(Posed level, double x, double y, double z) {
        return level.document().withAgents(List.of(level.at(1, 0, 4))).withGoals(List.of(level.at(x, y, z)));
    }

    @Test
    void everySolverStopsAtADoorThatIsTooNarrow() {
        for (Posed level : Posed.of(FLOOR, NARROW_DOOR)) {
            for (Solver solver : Solver.values()) {
                Approach approach =
                        approach(towards(level, 11, 0, 4).withSolver(solver)).orElseThrow();
                assertThat(level.inLevel(approach.end()).x())
                        .as("%s, %s", solver, level)
                        .isBetween(5.4, 5.62);
                assertThat(approach.way().length()).isCloseTo(4.5, within(0.15));
                assertThat(approach.barrier())
                        .as("%s", level)
                        .matches("a door or passage about 0.[345] m wide \\(Wall\\)");
            }
        }
    }

    private static void isStoppedBy(String barrier, Vec3 goal, LevelObject... objects) {
        for (Posed level : Posed.of(objects)) {
            assertThat(approach(towards(level, goal.x(), goal.y(), goal.z()))
                            .orElseThrow()
                            .barrier())
                    .as("%s", level)
                    .matches(barrier);
        }
    }

    @Test
    void barrierIsNamed() {
        Vec3 east = new Vec3(11, 0, 4);
        LevelObject west = Bakes.object("West", mesh -> mesh.floor(0, 0, 6, 8, 0));
        isStoppedBy("a wall \\(Gate\\)", east, FLOOR, box("Gate", 6, 0, -1, 6.3, 3, 9));
        isStoppedBy("a wall \\(Pane\\)", east, FLOOR, Posed.sheet("Pane", 6, 8, 0, 3));
        isStoppedBy("a ceiling 1.20 m high \\(Beam\\)", east, FLOOR, box("Beam", 6, 1.2, -1, 7, 3, 9));
        isStoppedBy("a step 0.70 m high \\(Stage\\)", new Vec3(11, 0.7, 4), FLOOR, box("Stage", 6, 0, 0, 12, 0.7, 8));
        isStoppedBy(
                "a climb of 2.50 m \\(Balcony\\)", new Vec3(9, 2.5, 4), FLOOR, box("Balcony", 6, 2.3, 0, 12, 2.5, 8));
        isStoppedBy("a gap of about 1.\\d+ m", east, west, Bakes.object("East", mesh -> mesh.floor(7.5, 0, 12, 8, 0)));
    }

    @Test
    void goalOnNoWalkableTileIsApproachedToo() {
        isStoppedBy("the edge of the ground \\(Floor\\)", new Vec3(40, 0, 4), FLOOR);
        isStoppedBy("a wall \\(Tower\\)", new Vec3(8, 0, 4), FLOOR, box("Tower", 6, 0, 1, 11, 5, 7));
    }

    @Test
    void wayTakesLinksAndHeadsForTheNearestGoalOrLine() {
        Posed level =
                Posed.of(FLOOR, NARROW_DOOR, box("Gate", 9, 0, -1, 9.3, 3, 9)).get(2);
        Document document = towards(level, 11, 0, 4)
                .withSettings(level.document()
                        .settings()
                        .withLinks(List.of(new OffMeshLink(level.at(5, 0, 1), level.at(7, 0, 1), true))));
        Targets.Segment line = new Targets.Segment(level.at(11.5, 0, 1), level.at(10, 0, 7));
        Approach approach = approach(document.withTargets(document.targets().withSegments(List.of(line))))
                .orElseThrow();
        assertThat(approach.way().links()).hasSize(1);
        assertThat(approach.way().goal()).isEqualTo(1);
        assertThat(approach.remaining()).isCloseTo(1.3, within(0.12));
    }

    /** A field that spreads from the start tells what it reaches, without islands or chunks. */
    @Test
    void noReachableTileIsNearerThanTheEnd() {
        Random random = new Random(3);
        Document maze = Bakes.gridMap(Bakes.randomRows(random, 150, 150, 0.38));
        Pipeline pipeline = Bakes.on(Backend.CPU);
        int[] nodes = random.ints(60, 0, pipeline.graph(maze).size()).toArray();
        int stopped = 0;
        for (int i = 0; i < nodes.length; i += 2) {
            Vec3 start = pipeline.graph(maze).centre(nodes[i]);
            Vec3 goal = pipeline.graph(maze).centre(nodes[i + 1]);
            Field reached = pipeline.field(maze.withGoals(List.of(start))).orElseThrow();
            double least = IntStream.range(0, reached.graph().size())
                    .filter(node -> Double.isFinite(reached.distance(node)))
                    .mapToDouble(node -> reached.graph().centre(node).planDistance(goal))
                    .min()
                    .orElseThrow();
            Optional<Approach> approach = approach(maze.withGoals(List.of(goal)).withAgents(List.of(start)));
            assertThat(approach.map(Approach::remaining).orElse(0.0)).isCloseTo(least, within(1e-6));
            stopped += approach.isPresent() ? 1 : 0;
        }
        assertThat(stopped).isBetween(10, 29);
    }
}
