package dev.gipp.preview;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.field.Field;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.field.halos.Halos;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.Level;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoarseMapTest {
    private static final double SIDE = 24;

    /** A third of the cells of the grid map are walls, so most of its contacts get no link. */
    private static List<Document> levels(Random random) {
        Document props = Bakes.document(RandomLevels.level(random, SIDE, 40));
        WalkGraph graph = Bakes.on(Backend.CPU).graph(props);
        Supplier<Vec3> tile = () -> graph.centre(random.nextInt(graph.size()));
        List<OffMeshLink> links = Stream.generate(() -> new OffMeshLink(tile.get(), tile.get(), random.nextBoolean()))
                .limit(6)
                .toList();
        return List.of(
                props.withSettings(props.settings().withLinks(links)),
                Bakes.gridMap(Bakes.randomRows(random, 150, 90, 0.35)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void joinsExactlyWhatTheFineMapJoins(int shift) {
        Random random = new Random(shift);
        int found = 0;
        int missing = 0;
        for (Document level : levels(random)) {
            WalkGraph fine = Bakes.on(Backend.CPU).graph(level);
            CoarseGraph coarse = new CoarseGraph(new CoarseMap(fine.map(), shift, null));
            for (int trial = 0; trial < 8; trial++) {
                Targets goal = Targets.of(List.of(fine.centre(random.nextInt(fine.size()))));
                Field exact = Halos.onCpu().solve(fine, Plan.of(fine, goal), List.of());
                Field rough = Halos.onCpu()
                        .solve(
                                coarse.graph(Forecast.of(fine.map(), fine.map().thresholds())),
                                coarse.plan(goal),
                                List.of());
                for (int node : random.ints(40, 0, fine.size()).toArray()) {
                    boolean isFound =
                            coarse.paths(rough, List.of(fine.centre(node))).get(0) instanceof PathResult.Found;
                    assertThat(isFound)
                            .as("from %s to %s", fine.centre(node), goal)
                            .isEqualTo(Double.isFinite(exact.distance(node)));
                    found += isFound ? 1 : 0;
                    missing += isFound ? 0 : 1;
                }
            }
        }
        assertThat(List.of(found, missing)).allMatch(count -> count > 20);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 6})
    void afterEditsItEqualsAFreshOne(int shift) {
        Random random = new Random(shift);
        Level level = RandomLevels.level(random, 40, 30);
        CoarseMap coarse = null;
        for (int edit = 0; edit < 12; edit++) {
            level = level.withObjects(Lists.with(level.objects(), 1 + edit, RandomLevels.prop(random, 40, "Moved")));
            NavMap map = Bakes.map(Bakes.document(level));
            coarse = new CoarseMap(map, shift, coarse);
            NavMap fresh = new CoarseMap(map, shift, null).map();
            for (int chunk = 0; chunk < fresh.grid().chunkCount(); chunk++) {
                assertThat(coarse.map().chunk(chunk).isSameAs(fresh.chunk(chunk)))
                        .as("edit %d, chunk %d", edit, chunk)
                        .isTrue();
            }
        }
    }
}
