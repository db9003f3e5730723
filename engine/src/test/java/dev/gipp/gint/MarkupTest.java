package dev.gipp.gint;

import static dev.gipp.Bakes.object;
import static dev.gipp.gint.Props.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Document;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Volume;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.graph.PathResult;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import dev.gipp.pipeline.Outcome;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Costs, ignored objects, volumes and bounds. */
class MarkupTest {
    private static final LevelObject POND = new LevelObject(
            "Pond.001",
            List.of("Garden"),
            new MeshBuilder("Water").floor(-1, -2, 1, 2, 0).build(),
            Transform.IDENTITY);

    private static Document costing(String glob, double cost) {
        return Bakes.document(FLOOR, POND)
                .withRules(rules -> rules.withCosts(List.of(new CostRule(new Glob(glob), cost))));
    }

    private static Outcome walk(Backend backend, Document document) {
        return Bakes.on(backend).update(document.withGoals(List.of(EAST)).withAgents(List.of(WEST)));
    }

    @ParameterizedTest
    @CsvSource({"Pond*, 3", "water, 3", "Garden, 0.5", "P?nd.001, 1000"})
    void costAppliesByObjectGroupOrMaterialEvenToACoincidentFace(String glob, double cost) {
        for (Backend backend : Bakes.BACKENDS) {
            PathResult.Found path = (PathResult.Found)
                    walk(backend, costing(glob, cost)).paths().get(0);
            assertThat(path.cost()).isCloseTo(4 + 2 * cost, within(1e-6));
        }
    }

    @Test
    void costOfZeroIsAnObstacle() {
        for (Trial trial :
                Trial.of(rules -> rules.withCosts(List.of(new CostRule(new Glob("Water"), 0))), FLOOR, POND)) {
            trial.has(Reason.OBSTACLE, 0, 0, 0)
                    .has(Reason.NEAR_WALL, -1.15, 0, 0)
                    .separates(WEST, EAST);
            assertThat(trial.probe(-1.15, 0, 0).object()).isEqualTo("Pond.001");
        }
    }

    @Test
    void obstacleUnderALowDeckDoesNotBlockIt() {
        for (Trial trial : Trial.of(
                rules -> rules.withCosts(List.of(new CostRule(new Glob("Water"), 0))),
                FLOOR,
                POND,
                object("Deck", mesh -> mesh.floor(-2, -0.6, 2, 0.6, 0.1)))) {
            trial.connects(WEST, EAST);
        }
    }

    @Test
    void patternThatMatchesNothingIsReported() {
        assertThat(walk(Backend.CPU, costing("Lake", 2)).warnings())
                .singleElement()
                .asString()
                .contains("cost pattern", "Lake");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Gate", "Iron"})
    void ignoredGeometryIsGoneAlsoFromTheBounds(String glob) {
        Document document = Bakes.document(
                FLOOR,
                new LevelObject(
                        "Gate", new MeshBuilder("Iron").box(0, 0, -9, 1, 3, 9).build(), Transform.IDENTITY));
        for (Backend backend : Bakes.BACKENDS) {
            assertThat(walk(backend, document).lines()).isEmpty();
            Outcome without =
                    walk(backend, document.withSettings(document.settings().withIgnored(List.of(new Glob(glob)))));
            assertThat(without.lines()).hasSize(1);
            assertThat(without.map().grid().depth()).isEqualTo(40);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void volumesPriceOrBlockTheirOwnFloorOnly(Backend backend) {
        Volume mud = Volume.polygon("Mud", List.of(new Vec3(-2, 0, -2), new Vec3(2, 0, -2), new Vec3(-2, 0, 2)), 4);
        Volume tape = Volume.box("Tape", new Bounds(new Vec3(2.51, 0.2, -2), new Vec3(2.52, 1, 2)), 0);
        Document document = Bakes.document(FLOOR, object("Storey", mesh -> mesh.floor(-4, -2, 4, 2, 3)))
                .withRules(rules -> rules.withVolumes(List.of(mud, tape)));
        Outcome outcome = walk(backend, document);
        NavMap map = outcome.map();
        assertThat(outcome.lines()).isEmpty();
        assertThat(Stream.of(new Vec3(-1, 0, -1), new Vec3(1, 0, 1), new Vec3(-1, 3, -1))
                        .map(point -> map.surfaceAt(point).orElseThrow().cost()))
                .containsExactly(4.0, 1.0, 1.0);
        assertThat(Probe.at(map, new Vec3(2.55, 0, 0)))
                .extracting(Probe::reason, Probe::object)
                .containsExactly(Reason.OBSTACLE, "Tape");
        assertThat(Probe.at(map, new Vec3(2.55, 3, 0)).isWalkable()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void manualBoundsCutTheLevelButKeepItsCeilings(Backend backend) {
        Document document = Bakes.document(FLOOR, object("Shelf", mesh -> mesh.floor(0, -2, 1, 2, 1.5)));
        BakeSettings settings = document.settings()
                .withBounds(new Bounds(new Vec3(-2, -1, -1), new Vec3(2, 1, 1)))
                .withResolution(new Resolution.Tiles(80));
        NavMap map = Bakes.on(backend).update(document.withSettings(settings)).map();
        assertThat(map.grid()).extracting(Grid::width, Grid::depth, Grid::cell).containsExactly(80, 40, 0.05);
        assertThat(Stream.of(new Vec3(-1, 0, 0), new Vec3(0.5, 0, 0), new Vec3(0.5, 1.5, 0), WEST)
                        .map(point -> Probe.at(map, point).reason()))
                .containsExactly(Reason.WALKABLE, Reason.LOW_CEILING, Reason.OUT_OF_BOUNDS, Reason.OUT_OF_BOUNDS);
    }

    @ParameterizedTest
    @CsvSource({
        "*, '', true",
        "a*b*c, aXbYbZc, true",
        "a*b, aXbY, false",
        "Wall.[1], wall.[1], true",
        "INFO, info, true",
        "caf\u00e9, cafe\u0301, true",
        "?, 🏰, true"
    })
    void globsKnowStarAndQuestionMarkOnly(String pattern, String name, boolean matches) {
        assertThat(new Glob(pattern).matches(name)).isEqualTo(matches);
    }
}
