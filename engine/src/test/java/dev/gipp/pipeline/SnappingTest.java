package dev.gipp.pipeline;

import static dev.gipp.navmap.Posed.FLOOR;
import static dev.gipp.navmap.Posed.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.Message;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.document.file.Query;
import dev.gipp.field.Targets;
import dev.gipp.graph.PathResult;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Posed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Points from objects' positions, through the whole pipeline. */
class SnappingTest {
    private static void everySolverWalks(double metres, List<Posed> levels, Function<Posed, Document> errand) {
        for (Posed level : levels) {
            for (Solver solver : Solver.values()) {
                Outcome outcome =
                        Bakes.on(Backend.CPU).update(errand.apply(level).withSolver(solver));
                PathResult.Found path = (PathResult.Found) outcome.paths().get(0);
                Vec3 end = level.inLevel(path.points().get(path.points().size() - 1));
                assertThat(path.length()).as("%s, %s", solver, level).isCloseTo(metres, within(0.12));
                assertThat(end.y()).isCloseTo(0, within(0.01));
                assertThat(outcome.warnings()).singleElement().asString().contains("The goal at", "was moved");
                assertThat(outcome.bake().playable().islands().cardinality())
                        .isEqualTo(1 + outcome.map().offMeshLinks().size());
            }
        }
    }

    private static Document walk(Posed level, double z, double toX, double toY) {
        return level.document().withAgents(List.of(level.at(2, 0, z))).withGoals(List.of(level.at(toX, toY, z)));
    }

    @Test
    void goalOnACounterIsReachedInItsOwnRoom() {
        everySolverWalks(
                3.05,
                Posed.of(FLOOR, box("Wall", 5.95, 0, 0, 6.05, 3, 6.8), box("Counter", 5.35, 0, 1, 5.95, 0.75, 4)),
                level -> walk(level, 2.5, 5.85, 0.75));
    }

    @Test
    void goalByABedIsReachedOnTheFloorAndLeavesTheBedStranded() {
        everySolverWalks(2.7, Posed.of(FLOOR, box("Bed", 5, 0, 3, 7, 0.55, 4.6)), level -> walk(level, 3.8, 4.9, 0.9));
    }

    @Test
    void goalUnderABalconyIsReachedUnderIt() {
        everySolverWalks(
                7,
                Posed.of(FLOOR, box("Balcony", 6, 2.3, 0, 12, 2.5, 8)),
                level -> walk(level, 4, 9, 1.6)
                        .withSettings(level.document()
                                .settings()
                                .withLinks(List.of(new OffMeshLink(level.at(5, 0, 7), level.at(7, 2.5, 7), false)))));
    }

    @Test
    void largeAgentReachesAGoalByAWall() {
        everySolverWalks(
                6.5,
                Posed.of(Agent.DEFAULT.withRadius(1.5), FLOOR, box("Wall", 10, 0, 0, 11, 3, 8)),
                level -> walk(level, 4, 9.7, 0));
    }

    @Test
    void exitLineAtEyeHeightOrAgainstAThinWallStaysInItsRoom() {
        for (Posed level : Posed.of(FLOOR, Posed.sheet("Wall", 6, 8, 0, 3), box("Roof", 0, 2.3, 0, 12, 2.5, 8))) {
            for (double x : new double[] {4, 5.9}) {
                Outcome outcome = Bakes.on(Backend.CPU)
                        .update(level.document()
                                .withAgents(List.of(level.at(1, 0, 4), level.at(9, 0, 4), level.at(1, 2.5, 4)))
                                .withTargets(Targets.NONE.withSegments(
                                        List.of(new Targets.Segment(level.at(x, 1.6, 2), level.at(x, 1.6, 6))))));
                assertThat(outcome.paths())
                        .as("%s, %s", x, level)
                        .map(path -> path instanceof PathResult.Found)
                        .containsExactly(true, false, false);
                assertThat(outcome.warnings()).singleElement().asString().contains("segment", "was moved");
            }
        }
    }

    @Test
    void manyMovedPointsGiveFewWarningsAndSmallMovesGiveNone() {
        List<Query> queries = IntStream.range(0, 100)
                .mapToObj(i -> new Query(new Vec3(1 + i / 10.0, 1.6, 4), new Vec3(0.1, 0.1, 4)))
                .toList();
        List<Message> warnings = new ArrayList<>();
        Bakes.on(Backend.CPU).answer(Bakes.document(FLOOR), queries, warnings::add);
        assertThat(warnings)
                .hasSize(6)
                .last()
                .hasToString("95 more starts were moved to walkable ground, by up to 1.60 m.");
    }
}
