package dev.gipp.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Source;
import dev.gipp.gint.classify.Volume;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Thresholds;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A bake that builds on earlier ones must equal a fresh one, whatever happened in between. */
class RebakeTest {
    private static final double SIDE = 16;

    private static List<Integer> islandsOf(NavMap map) {
        return Bakes.tiles(map).map(map.islands()::of).toList();
    }

    private static void assertFresh(Pipeline used, Document document) {
        try (Pipeline fresh = new Pipeline(Backend.CPU)) {
            assertThat(Bakes.bytes(used.map(document))).isEqualTo(Bakes.bytes(fresh.map(document)));
            assertThat(islandsOf(used.map(document))).isEqualTo(islandsOf(fresh.map(document)));
        }
    }

    @Test
    void aNewCostShowsWhenTwoObjectsOfOneNameChangePlacesInAChunk() {
        LevelObject floor = Bakes.object("Floor", mesh -> mesh.floor(0, 0, 6, 6, 0));
        LevelObject seen = Bakes.object("Rug", mesh -> mesh.floor(4, 3, 5, 4, 0.02));
        LevelObject sunk = Bakes.object("Rug", mesh -> mesh.floor(1, 5, 2, 5.5, -0.1));
        Volume mud = Volume.box("Mud", new Bounds(new Vec3(1, 0, 2), new Vec3(2, 1, 3)), 3);
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            pipeline.map(Bakes.document(floor, seen, sunk));
            assertFresh(
                    pipeline,
                    Bakes.document(floor, seen, sunk.moved(Transform.translation(new Vec3(0, 0, -4))))
                            .withRules(rules -> rules.withVolumes(List.of(mud))));
        }
    }

    @Test
    void aSteepFaceIsJudgedAgainWhenItsFarEndChangesInAnotherChunk() {
        LevelObject floor =
                Bakes.object("Floor", mesh -> mesh.floor(0, 0, 6.1, 4, 0).floor(7, 0, 12, 4, 0));
        LevelObject foot = Bakes.object(
                "Foot",
                mesh -> mesh.face(
                        new Vec3(6.1, 0, 0), new Vec3(6.1, 0, 4), new Vec3(6.42, 0.36, 4), new Vec3(6.42, 0.36, 0)));
        LevelObject crest = Bakes.object(
                "Crest",
                mesh -> mesh.face(
                        new Vec3(6.42, 0.36, 1),
                        new Vec3(6.42, 0.36, 3),
                        new Vec3(6.7, 0.7, 3),
                        new Vec3(6.7, 0.7, 1)));
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            Vec3 onFoot = new Vec3(6.25, 0.2, 2);
            assertThat(Probe.at(pipeline.map(Bakes.document(floor, foot, crest)), onFoot)
                            .reason())
                    .isEqualTo(Reason.TOO_STEEP);
            assertThat(Probe.at(pipeline.map(Bakes.document(floor, foot)), onFoot)
                            .reason())
                    .isNotEqualTo(Reason.TOO_STEEP);
            assertFresh(pipeline, Bakes.document(floor, foot));
        }
    }

    @Test
    void anEditFarAwayLeavesAPrunedChunkAsItWas() {
        LevelObject ground =
                Bakes.object("Ground", mesh -> mesh.floor(0, 0, 30, 6, 0).box(1, 0, 1, 4, 1, 4));
        List<NavChunk> firstChunks = new ArrayList<>();
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            for (double x : new double[] {20, 25}) {
                Document document =
                        Bakes.document(ground, Bakes.object("Crate", mesh -> mesh.box(x, 0, 2, x + 1, 1, 3)));
                Document pruned =
                        document.withSettings(document.settings().withKeepReachable(List.of(new Vec3(10, 0, 3))));
                assertFresh(pipeline, pruned);
                firstChunks.add(pipeline.map(pruned).chunk(0));
            }
        }
        assertThat(firstChunks.get(0).count(Reason.UNREACHABLE)).isPositive();
        assertThat(firstChunks.get(1)).isSameAs(firstChunks.get(0));
    }

    @Test
    void aBakeThatFailsHalfwayLeavesNoTrace() {
        Level level = RandomLevels.level(new Random(1), SIDE, 15);
        LevelObject tower = Bakes.object("Tower", mesh -> {
            IntStream.rangeClosed(1, NavChunk.MAX_RANKS + 1).forEach(y -> mesh.floor(9, 9, 10, 10, y));
            return mesh;
        });
        Agent other = new Agent(0.3, 1.2, 0.15);
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            pipeline.map(Bakes.document(level));
            assertThatThrownBy(() -> pipeline.map(Bakes.document(level.withObjects(Lists.plus(level.objects(), tower)))
                            .withRules(rules -> rules.withAgent(other))))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("surfaces");
            assertFresh(pipeline, Bakes.document(level).withRules(rules -> rules.withAgent(other)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void severalEditsAtOnceAndCancelledOnesEndInTheMapOfAFreshBake(int seed) {
        Random random = new Random(seed);
        Document document = Bakes.document(RandomLevels.level(random, SIDE, 12));
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            for (int edit = 0; edit < 30; edit++) {
                if (random.nextInt(5) == 0) {
                    cancel(pipeline, edited(document, random), random.nextInt(3_000_000));
                }
                document = edited(document, random);
                assertFresh(pipeline, document);
            }
        }
    }

    private static void cancel(Pipeline pipeline, Document document, long afterNanos) {
        Thread baker = Thread.currentThread();
        CompletableFuture<Void> interrupt = CompletableFuture.runAsync(() -> {
            LockSupport.parkNanos(afterNanos);
            baker.interrupt();
        });
        try {
            pipeline.map(document);
        } catch (CancellationException e) {
            // Wherever it stopped, or if it finished first, the next bake must be right.
        } finally {
            interrupt.join();
            Thread.interrupted();
        }
    }

    /** Each kind of edit has its own chance, so that they come in all combinations. */
    private static Document edited(Document document, Random random) {
        Level level = ((Source.Geometry) document.source()).level();
        List<LevelObject> objects = new ArrayList<>(level.objects());
        List<Volume> volumes = new ArrayList<>(document.settings().rules().volumes());
        if (random.nextBoolean()) {
            LevelObject prop = RandomLevels.prop(random, SIDE, "Copy")
                    .moved(Transform.translation(new Vec3(0, -random.nextInt(3) * random.nextDouble(), 0)));
            objects.set(
                    random.nextInt(1, objects.size()), random.nextBoolean() ? prop : prop.withCost(random.nextInt(4)));
        }
        if (random.nextInt(3) == 0) {
            Vec3 corner = new Vec3(random.nextDouble(SIDE), random.nextDouble(0.7), random.nextDouble(SIDE));
            volumes.removeIf(volume -> random.nextInt(3) == 0);
            volumes.add(Volume.box("Zone", new Bounds(corner, corner.plus(new Vec3(2, 1, 1))), random.nextInt(3)));
        }
        Agent old = document.settings().rules().agent();
        Agent agent = new Agent(
                random.nextInt(8) == 0 ? 0.25 * random.nextInt(4) : old.radius(),
                random.nextInt(3) == 0
                        ? 0.1 + Math.abs(old.height() - 0.1 + 0.2 * random.nextGaussian())
                        : old.height(),
                random.nextInt(3) == 0 ? Math.abs(old.step() + 0.1 * random.nextGaussian()) : old.step());
        Thresholds thresholds = random.nextInt(4) == 0
                ? new Thresholds(random.nextDouble(-1, 0.1), random.nextDouble(1, 4), random.nextDouble(0.7, 1))
                : document.settings().rules().thresholds();
        return Bakes.document(level.withObjects(objects))
                .withRules(rules ->
                        rules.withAgent(agent).withThresholds(thresholds).withVolumes(volumes));
    }
}
