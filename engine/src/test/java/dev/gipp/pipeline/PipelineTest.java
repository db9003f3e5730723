package dev.gipp.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Source;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.classify.Volume;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gl.GlTraffic;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Thresholds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
    @Test
    void afterAnyChangesOfThresholdsAndRadiusTheMapIsThatOfAFreshBake() {
        Random random = new Random(3);
        Document document = Bakes.document(RandomLevels.level(random, 26, 30));
        for (int edit = 0; edit < 30; edit++) {
            Thresholds old = document.settings().rules().thresholds();
            UnaryOperator<Rules> change = switch (random.nextInt(4)) {
                case 0 ->
                    rules -> rules.withThresholds(
                            new Thresholds(old.minHeight(), old.maxHeight(), random.nextDouble(0.7, 1)));
                case 1 ->
                    rules -> rules.withThresholds(
                            new Thresholds(random.nextDouble(-1, 0.4), old.maxHeight(), old.minNormal()));
                case 2 ->
                    rules -> rules.withThresholds(
                            new Thresholds(old.minHeight(), random.nextDouble(0.5, 4), old.minNormal()));
                default -> rules -> rules.withAgent(new Agent(0.2 * random.nextInt(4), 1.8, 0.4));
            };
            document = document.withRules(change);
            try (Pipeline fresh = new Pipeline(Backend.CPU)) {
                assertThat(Bakes.bytes(Bakes.map(document)))
                        .as("edit " + edit)
                        .isEqualTo(Bakes.bytes(fresh.map(document)));
            }
        }
    }

    @Test
    void openGlDrawsAllInstancesOfAMeshAtOnceAndKeepsThemOnTheDevice() {
        LevelObject crate = Bakes.object("Crate", mesh -> mesh.box(1, 0, 1, 2, 1, 2));
        Document crates = Bakes.document(Stream.concat(
                        Stream.of(Bakes.object("Floor", mesh -> mesh.floor(0, 0, 20, 20, 0))),
                        IntStream.range(0, 8).mapToObj(i -> crate.moved(Transform.translation(new Vec3(2 * i, 0, i)))))
                .toArray(LevelObject[]::new));
        Document moved = crates.withSettings(crates.settings()
                .withOverrides(List.of(ObjectOverride.none("Crate", 0).withMove(new Vec3(0, 0, 2)))));
        assumeTrue(Bakes.HAS_COMPUTE);
        try (Pipeline pipeline = new Pipeline(Backend.GL)) {
            assertThat(GlTraffic.of(() -> pipeline.map(crates)).draws()).isEqualTo(2);
            assertThat(GlTraffic.of(() -> pipeline.map(moved)).bytesUploaded())
                    .as("less than one crate's triangles")
                    .isLessThan(12 * 40);
            assertThat(Bakes.bytes(pipeline.map(moved))).isEqualTo(Bakes.bytes(Bakes.map(moved)));
        }
    }

    @Test
    void cancelledBakeStopsAndLeavesThePipelineFitForTheNext() {
        Document first = Bakes.document(RandomLevels.level(new Random(1), 20, 10));
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            pipeline.update(first);
            for (Document next : List.of(
                    first.withRules(rules -> rules.withAgent(new Agent(0.5, 2, 0.2))),
                    Bakes.document(RandomLevels.level(new Random(2), 20, 10)))) {
                Thread.currentThread().interrupt();
                try {
                    assertThatThrownBy(() -> pipeline.update(next)).isInstanceOf(CancellationException.class);
                } finally {
                    assertThat(Thread.interrupted()).isTrue();
                }
                assertThat(Bakes.bytes(pipeline.map(next))).isEqualTo(Bakes.bytes(Bakes.map(next)));
            }
        }
    }

    private static final double SIDE = 24;

    private static Document edited(Document document, Random random) {
        Level level = ((Source.Geometry) document.source()).level();
        List<LevelObject> objects = new ArrayList<>(level.objects());
        List<Volume> volumes = new ArrayList<>(document.settings().rules().volumes());
        int prop = random.nextInt(1, objects.size());
        Vec3 corner = new Vec3(random.nextDouble(SIDE), 0, random.nextDouble(SIDE));
        switch (random.nextInt(12)) {
            case 0, 1, 2 ->
                objects.set(
                        prop,
                        objects.get(prop)
                                .moved(Transform.translation(new Vec3(
                                        random.nextDouble(-1, 1),
                                        random.nextDouble(-0.2, 0.2),
                                        random.nextDouble(-1, 1)))));
            case 3, 4 -> objects.add(prop, RandomLevels.prop(random, SIDE, "New" + random.nextInt(100)));
            case 5 -> objects.remove(prop);
            case 6 -> Collections.swap(objects, prop, 1);
            case 7 ->
                volumes.add(
                        random.nextInt(volumes.size() + 1),
                        Volume.box(
                                "Zone" + prop, new Bounds(corner, corner.plus(new Vec3(3, 1, 2))), random.nextInt(3)));
            case 8 -> volumes.removeIf(volume -> random.nextBoolean());
            case 9 -> {
                return document.withRules(rules -> rules.withAgent(
                        new Agent(random.nextDouble(1.2), random.nextDouble(1, 2.5), random.nextDouble(0.6))));
            }
            case 10 -> {
                return document.withRules(rules -> rules.withThresholds(
                                new Thresholds(-9, random.nextDouble(1, 4), random.nextDouble()))
                        .withCosts(List.of(new CostRule(new Glob("*" + prop), random.nextInt(3)))));
            }
            default -> {
                return document.withSettings(document.settings().withIgnored(List.of(new Glob("Prop" + prop))));
            }
        }
        return Bakes.document(level.withObjects(objects))
                .withSettings(document.settings())
                .withRules(rules -> rules.withVolumes(volumes));
    }

    @ParameterizedTest
    @CsvSource({"CPU, 1", "CPU, 2", "CPU, 3", "GL, 4"})
    void anySequenceOfEditsEndsInExactlyTheMapOfAFreshBake(Backend backend, int seed) {
        Random random = new Random(seed);
        Document document = Bakes.document(RandomLevels.level(random, SIDE, 30));
        for (int edit = 0; edit < 40; edit++) {
            document = edited(document, random);
            try (Pipeline fresh = new Pipeline(backend)) {
                assertThat(Bakes.bytes(Bakes.on(backend).update(document).map()))
                        .as("after edit %d", edit)
                        .isEqualTo(Bakes.bytes(fresh.update(document).map()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void draggingStepOrHeightKeepsSomeChunksAndGivesTheMapOfAFreshBake(int seed) {
        Random random = new Random(seed);
        Document level = Bakes.document(RandomLevels.level(random, SIDE, 10 * seed))
                .withRules(rules -> rules.withVolumes(
                        List.of(Volume.box("Zone", new Bounds(new Vec3(1, 0.3, 1), new Vec3(3, 1, 3)), 0))));
        Agent agent = Agent.DEFAULT;
        int kept = 0;
        try (Pipeline dragged = new Pipeline(Backend.CPU)) {
            NavMap before = dragged.map(level);
            for (int edit = 0; edit < 40; edit++) {
                double change = random.nextGaussian() * (edit % 5 == 0 ? 0.6 : 0.08);
                Agent next = edit % 2 == 0
                        ? new Agent(agent.radius(), agent.height(), Math.abs(agent.step() + change))
                        : new Agent(agent.radius(), 0.02 + Math.abs(agent.height() + change), agent.step());
                Document document = level.withRules(rules -> rules.withAgent(next));
                NavMap after = dragged.map(document);
                try (Pipeline fresh = new Pipeline(Backend.CPU)) {
                    assertThat(Bakes.bytes(after)).as("for %s", next).isEqualTo(Bakes.bytes(fresh.map(document)));
                }
                for (int chunk = 0; chunk < after.grid().chunkCount(); chunk++) {
                    kept += after.chunk(chunk).equals(before.chunk(chunk)) ? 1 : 0;
                }
                agent = next;
                before = after;
            }
        }
        assertThat(kept).isPositive();
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void thresholdsAgentsAndVolumesNeverRasteriseAgain(Backend backend) {
        Pipeline pipeline = Bakes.on(backend);
        Document document = Bakes.document(RandomLevels.level(new Random(1), SIDE, 20));
        int walkable = pipeline.update(document).map().walkableTiles();
        Columns columns = pipeline.columns().orElseThrow();
        List<UnaryOperator<Rules>> changes = List.of(
                rules -> rules.withAgent(new Agent(0.6, 2.5, 0.2)),
                rules -> rules.withThresholds(new Thresholds(-1, 1, 0.99)),
                rules -> rules.withVolumes(List.of(Volume.box("Zone", new Bounds(Vec3.ZERO, new Vec3(5, 1, 5)), 0))));
        for (UnaryOperator<Rules> change : changes) {
            assertThat(pipeline.update(document.withRules(change)).map().walkableTiles())
                    .isLessThan(walkable);
            assertThat(pipeline.columns()).containsSame(columns);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void movingAnObjectRedoesOnlyTheChunksItTouches(Backend backend) {
        Pipeline pipeline = Bakes.on(backend);
        LevelObject floor = Bakes.object("Floor", mesh -> mesh.floor(0, 0, 64, 64, 0));
        LevelObject box = Bakes.object("Box", mesh -> mesh.box(34, 0, 34, 35, 1, 35));
        NavMap before = pipeline.update(Bakes.document(floor, box)).map();
        Columns columns = pipeline.columns().orElseThrow();
        NavMap after = pipeline.update(Bakes.document(floor, box.moved(Transform.translation(new Vec3(6, 0, 0)))))
                .map();
        assertThat(pipeline.columns().orElseThrow().changedSince(columns).stream())
                .containsExactly(55, 56);
        assertThat(IntStream.range(0, 100)
                        .filter(chunk -> !after.chunk(chunk).equals(before.chunk(chunk)))
                        .count())
                .isEqualTo(2);
    }

    @Test
    void movingAGoalKeepsTheMapAndMovingAnAgentKeepsTheField() {
        Document document = Bakes.gridMap("....", "....").withGoals(List.of(new Vec3(0.5, 0, 0.5)));
        Outcome first = Bakes.on(Backend.CPU).update(document);
        assertThat(Bakes.on(Backend.CPU)
                        .update(document.withAgents(List.of(Vec3.ZERO)))
                        .field())
                .isSameAs(first.field());
        Outcome moved = Bakes.on(Backend.CPU).update(document.withGoals(List.of(new Vec3(3.5, 0, 0.5))));
        assertThat(moved.map()).isSameAs(first.map());
        assertThat(moved.field()).isNotSameAs(first.field());
    }
}
