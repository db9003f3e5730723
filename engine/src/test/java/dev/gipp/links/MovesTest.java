package dev.gipp.links;

import static dev.gipp.Bakes.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.Pose;
import dev.gipp.RandomYards;
import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Document;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.file.Query;
import dev.gipp.gint.classify.Volume;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.graph.Journey;
import dev.gipp.graph.PathResult;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.travel.LinkKind;
import dev.gipp.navmap.travel.Moves;
import dev.gipp.navmap.travel.Tariff;
import dev.gipp.pipeline.Pipeline;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each move just inside and just outside its limit, at several rotations. The level's X leads over the barrier. */
class MovesTest {
    private static final Moves JUMPS = Moves.NONE.withJump(2);

    static List<Pose> poses() {
        return Pose.several(6);
    }

    /** Two platforms 6 m long. The second begins after a gap, at a height. */
    private static LevelObject platforms(double gap, double height) {
        return object("Platforms", mesh -> mesh.box(-4, -5, -3, 0, 0, 3).box(gap, -5, -3, gap + 4, height, 3));
    }

    private static LevelObject fence(double height) {
        return object("Fence", mesh -> mesh.box(-0.03, 0, -3, 0.03, height, 3));
    }

    private static Document posed(Pose pose, Moves moves, LevelObject... objects) {
        return Bakes.moving(pose.document(9, objects), moves);
    }

    /** The moves of the way from the first platform to a height on the second, and of the way back; "none" without a way. */
    private static String ways(Pose pose, Document document, double height) {
        Vec3 near = pose.at(-2, 0);
        Vec3 far = pose.toWorld(new Vec3(3.2, height, 0));
        return Bakes.on(Backend.CPU).paths(document, List.of(new Query(near, far), new Query(far, near))).stream()
                .map(path -> path instanceof PathResult.Found found
                        ? Journey.of(Bakes.map(document), found).moves().stream()
                                .map(LinkKind::key)
                                .collect(Collectors.joining("+"))
                        : "none")
                .collect(Collectors.joining(" "));
    }

    private static String ways(Pose pose, Moves moves, double gap, double height) {
        return ways(pose, posed(pose, moves, platforms(gap, height)), height);
    }

    private static String probe(Pose pose, Document document) {
        return Bakes.on(Backend.CPU)
                .bakeOf(document)
                .probe(pose.at(-0.2, 0))
                .message()
                .toString();
    }

    @ParameterizedTest
    @MethodSource("poses")
    void gapIsJumpedUpToTheLimit(Pose pose) {
        assertThat(ways(pose, JUMPS, 2, 0)).isEqualTo("jump jump");
        assertThat(ways(pose, JUMPS, 0.3, 0)).isEqualTo("jump jump");
        assertThat(ways(pose, JUMPS, 2.08, 0)).isEqualTo("none none");
        assertThat(ways(pose, new Moves(0, 3, 3, 0), 0.5, -1)).isEqualTo("none none");
        assertThat(ways(pose, Moves.NONE, 0.3, 0)).isEqualTo("none none");
    }

    @ParameterizedTest
    @MethodSource("poses")
    void jumpEndsNoLowerThanADropAndNoHigherThanAClimb(Pose pose) {
        assertThat(ways(pose, JUMPS, 1.5, 0.4)).isEqualTo("jump jump");
        assertThat(ways(pose, JUMPS, 1.5, 0.42)).isEqualTo("none none");
        assertThat(ways(pose, JUMPS.withDrop(2), 1.5, -2)).isEqualTo("jump none");
        assertThat(ways(pose, JUMPS.withClimb(1), 1.5, -1)).isEqualTo("none jump");
    }

    @ParameterizedTest
    @MethodSource("poses")
    void dropAndClimbEachLeadOneWayUpToTheirLimits(Pose pose) {
        Moves moves = new Moves(0, 3, 1.2, 0);
        assertThat(ways(pose, moves, 0, -1.2)).isEqualTo("drop climb");
        assertThat(ways(pose, moves, 0, -1.22)).isEqualTo("drop none");
        assertThat(ways(pose, moves, 0, -3)).isEqualTo("drop none");
        assertThat(ways(pose, moves, 0, -3.02)).isEqualTo("none none");
        assertThat(ways(pose, moves.withDrop(0), 0, 1)).isEqualTo("climb none");
    }

    @ParameterizedTest
    @MethodSource("poses")
    void balconyAndSteepBankAreLedgesToo(Pose pose) {
        LevelObject floor = object("Floor", mesh -> mesh.floor(-4, -3, 5, 3, -2.4));
        LevelObject balcony = object("Balcony", mesh -> mesh.box(-4, -0.2, -3, 0, 0, 3));
        LevelObject bank = object(
                "Bank",
                mesh -> mesh.face(
                        new Vec3(0, 0, -3), new Vec3(0, 0, 3), new Vec3(1.2, -2.4, 3), new Vec3(1.2, -2.4, -3)));
        Moves moves = new Moves(0, 2.5, 2.5, 0);
        assertThat(ways(pose, posed(pose, moves, floor, balcony), -2.4)).isEqualTo("drop climb");
        assertThat(ways(pose, posed(pose, moves, floor, balcony, bank), -2.4)).isEqualTo("drop climb");
    }

    @ParameterizedTest
    @MethodSource("poses")
    void fenceIsVaultedUpToTheLimit(Pose pose) {
        Moves moves = Moves.NONE.withClimb(1);
        assertThat(ways(pose, posed(pose, moves, platforms(0, 0), fence(1)), 0)).isEqualTo("vault vault");
        assertThat(ways(pose, posed(pose, moves, platforms(0, 0), fence(1.02)), 0))
                .isEqualTo("none none");
        assertThat(ways(pose, posed(pose, new Moves(2, 3, 0, 0), platforms(0, -2), fence(0.6)), -2))
                .as("a railing stops a drop")
                .isEqualTo("none none");
        assertThat(ways(pose, posed(pose, new Moves(0, 3, 1, 0), platforms(0, -2), fence(0.9)), -2))
                .isEqualTo("vault none");
    }

    @ParameterizedTest
    @MethodSource("poses")
    void paneAndLowCeilingStopAJump(Pose pose) {
        LevelObject pane = object(
                "Pane",
                mesh -> mesh.face(new Vec3(1, -1, -5), new Vec3(1, 3, -5), new Vec3(1, 3, 5), new Vec3(1, -1, 5)));
        DoubleFunction<LevelObject> ceiling = height -> object("Ceiling", mesh -> mesh.box(-4, height, -4, 6, 9, 4));
        assertThat(ways(pose, posed(pose, JUMPS, platforms(1.8, 0), pane), 0)).isEqualTo("none none");
        assertThat(ways(pose, posed(pose, JUMPS, platforms(1.8, 0), ceiling.apply(2.15)), 0))
                .isEqualTo("jump jump");
        Document cramped = posed(pose, JUMPS, platforms(1.8, 0), ceiling.apply(2.05));
        assertThat(ways(pose, cramped, 0)).isEqualTo("none none");
        assertThat(probe(pose, cramped)).endsWith("There is no room for the agent's body on the way (Ceiling).");
    }

    @ParameterizedTest
    @MethodSource("poses")
    void narrowPlanksAndPillarsAreJumpedBetween(Pose pose) {
        assertThat(ways(
                        pose,
                        posed(
                                pose,
                                JUMPS,
                                object(
                                        "Planks",
                                        mesh -> mesh.floor(-4, -0.4, 0, 0.4, 0).floor(1.9, -0.4, 5, 0.4, 0))),
                        0))
                .isEqualTo("jump jump");
        assertThat(ways(
                        pose,
                        posed(
                                pose,
                                Moves.NONE.withJump(1.3),
                                object(
                                        "Stones",
                                        mesh -> mesh.floor(-2.5, -0.5, -1.5, 0.5, 0)
                                                .floor(-0.3, -0.5, 0.7, 0.5, 0)
                                                .floor(1.9, -0.5, 4, 0.5, 0))),
                        0))
                .isEqualTo("jump+jump jump+jump");
    }

    @ParameterizedTest
    @MethodSource("poses")
    void linksAreAboutTwoMetresApart(Pose pose) {
        LevelObject quays =
                object("Quays", mesh -> mesh.floor(-3, -15, 0, 15, 0).floor(1.5, -15, 4, 15, 0));
        double[] places = Bakes.map(Bakes.moving(pose.document(18, quays), JUMPS)).offMeshLinks().stream()
                .mapToDouble(link -> pose.toLevel(link.at(0.5)).z())
                .sorted()
                .toArray();
        assertThat(places).hasSizeBetween(11, 17);
        assertThat(IntStream.range(1, places.length).mapToObj(i -> places[i] - places[i - 1]))
                .allMatch(apart -> apart > 1.2 && apart < 4);
    }

    @ParameterizedTest
    @MethodSource("poses")
    void noLinkLeadsWhereWalkingIsAboutAsShort(Pose pose) {
        LevelObject holed = object(
                "Floor",
                mesh -> mesh.floor(-4, -4, 0, 4, 0)
                        .floor(1, -4, 4, 4, 0)
                        .floor(0, -4, 1, -0.5, 0)
                        .floor(0, 0.5, 1, 4, 0));
        LevelObject crate = object("Crate", mesh -> mesh.box(-3, 0, -3, -2.5, 0.6, -2.5));
        Document document = posed(pose, new Moves(2, 2, 1, 0), holed, crate);
        assertThat(Bakes.map(document).offMeshLinks()).isEmpty();
        assertThat(probe(pose, document)).endsWith("It needs no jump: walking is about as short.");
    }

    @ParameterizedTest
    @MethodSource("poses")
    void probeSaysWhyThereIsNoMove(Pose pose) {
        Moves moves = new Moves(2, 3, 1, 0);
        assertThat(probe(pose, posed(pose, moves, platforms(2.3, 0))))
                .containsPattern("The gap is 2.3[01] m; the agent jumps 2.00 m.$");
        assertThat(probe(pose, posed(pose, JUMPS, platforms(0, -3.2))))
                .endsWith("The drop is 3.20 m; the agent does not drop.");
        assertThat(probe(pose, posed(pose, moves, platforms(0, 1.5))))
                .endsWith("The ledge is 1.50 m high; the agent climbs 1.00 m.");
        assertThat(probe(pose, posed(pose, moves, platforms(0, 0), fence(1.3))))
                .endsWith("The obstacle (Fence) is 1.30 m high; the agent climbs 1.00 m.");
        assertThat(probe(pose, posed(pose, moves, platforms(1, 0)))).contains("A jump leads on from");
        assertThat(probe(pose, posed(pose, moves, object("Raft", mesh -> mesh.floor(-4, -3, 0, 3, 0)))))
                .contains("no ground to land on");
        assertThat(probe(pose, posed(pose, Moves.NONE, platforms(2.3, 0)))).doesNotContain("gap");
    }

    @ParameterizedTest
    @MethodSource("poses")
    void designerForbidsLinksInAVolumeOrTurnsOneOff(Pose pose) {
        Document free = posed(pose, JUMPS, platforms(1.5, 0));
        List<OffMeshLink> all = Bakes.map(free).offMeshLinks();
        Volume south =
                Volume.polygon("Gate", List.of(pose.at(0.7, 0), pose.at(0.8, 0), pose.at(0.8, 5), pose.at(0.7, 5)), 0);
        for (Document barred : List.of(
                free.withSettings(free.settings().withForbidden(new Forbidden(List.of(south), List.of()))),
                free.withRules(rules -> rules.withVolumes(List.of(south))))) {
            assertThat(Bakes.map(barred).offMeshLinks())
                    .isNotEmpty()
                    .allMatch(link -> pose.toLevel(link.at(0.5)).z() < 0);
        }
        Document lessOne = free.withSettings(free.settings()
                .withForbidden(new Forbidden(List.of(), List.of(all.get(1).to().plus(new Vec3(0.2, 0, 0))))));
        assertThat(Bakes.map(lessOne).offMeshLinks()).isEqualTo(Lists.without(all, 1));
        Document forbidden =
                free.withSettings(free.settings().withAgent(agent -> agent.withTariff(Tariff.USUAL.with("Jump", 0))));
        assertThat(Bakes.map(forbidden).offMeshLinks()).isEmpty();
        assertThat(probe(pose, forbidden)).contains("may not use");
    }

    @ParameterizedTest
    @MethodSource("poses")
    void lowCeilingIsCrouchedUnderUpToTheLimit(Pose pose) {
        DoubleFunction<Document> under = height -> posed(
                pose,
                Moves.NONE.withCrouch(1),
                platforms(0, 0),
                object("Duct", mesh -> mesh.box(0, height, -4, 2, 4, 4)));
        Query across = new Query(pose.at(-2, 0), pose.at(3.5, 0));
        Journey journey = Journey.of(Bakes.map(under.apply(1)), (PathResult.Found)
                Bakes.on(Backend.CPU).paths(under.apply(1), List.of(across)).get(0));
        assertThat(journey.crouched()).as("the duct, and a radius on each side").isBetween(2.5, 2.85);
        assertThat(journey.effort()).isCloseTo(5.5 + journey.crouched(), within(0.1));
        assertThat(Probe.at(Bakes.map(under.apply(1.79)), pose.at(1, 0))
                        .message()
                        .toString())
                .endsWith("crouching, at cost 2.");
        assertThat(Bakes.map(under.apply(1.8)).walkableCosts()).containsExactly(1f);
        assertThat(ways(pose, under.apply(0.98), 0)).isEqualTo("none none");
    }

    @Test
    void dropToTheGoalDoesNotMakeARoofPlayable() {
        Document yard = Bakes.moving(
                Bakes.document(
                        object("Yard", mesh -> mesh.floor(0, 0, 20, 20, 0).box(2, 0, 2, 6, 2.5, 6))),
                Moves.NONE.withDrop(3));
        Playable playable = Bakes.on(Backend.CPU)
                .bakeOf(yard.withGoals(List.of(new Vec3(10, 0, 10))))
                .playable();
        assertThat(playable.map().offMeshLinks()).isNotEmpty();
        assertThat(playable.strandedCount()).isEqualTo(1);
    }

    @Test
    void anySequenceOfEditsGivesTheBytesOfAFreshBake() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 3); seed++) {
            Random random = new Random(seed);
            Document yard = RandomYards.document(random);
            yard = yard.withSettings(yard.settings().withResolution(new Resolution.Cell(0.07)));
            try (Pipeline kept = new Pipeline(Backend.CPU)) {
                for (int edit = 0; edit < 10; edit++) {
                    yard = edited(yard, random);
                    try (Pipeline fresh = new Pipeline(Backend.CPU)) {
                        assertThat(Arrays.mismatch(Bakes.bytes(kept.map(yard)), Bakes.bytes(fresh.map(yard))))
                                .as("seed %d, edit %d", seed, edit)
                                .isNegative();
                    }
                }
            }
        }
    }

    private static Document edited(Document yard, Random random) {
        BakeSettings settings = yard.settings();
        Vec3 place = new Vec3(random.nextDouble(-8, 7), 0, random.nextDouble(-8, 7));
        Volume box = Volume.box("Box", new Bounds(place, place.plus(new Vec3(1, 3, 1))), 0);
        return yard.withSettings(
                switch (random.nextInt(7)) {
                    case 0 -> settings.withAgent(agent -> agent.withMoves(RandomYards.moves(random)));
                    case 1 -> settings.withAgent(agent -> agent.withHeight(random.nextDouble(1.2, 2.4)));
                    case 2 -> settings.withForbidden(new Forbidden(List.of(box), List.of()));
                    case 3 ->
                        settings.withRules(settings.rules()
                                .withVolumes(List.of(random.nextBoolean() ? box : box.withArea("Mud"))));
                    default ->
                        settings.withOverrides(List.of(ObjectOverride.none(random.nextBoolean() ? "Slab2" : "Block0", 0)
                                .withMove(place.times(0.2))));
                });
    }

    @ParameterizedTest
    @MethodSource("poses")
    void groundThatIsTooDeepUnderALedgeIsLandedOnWhereItHasRisen(Pose pose) {
        LevelObject ledge = object("Ledge", mesh -> mesh.box(-4, -5, -3, 0, 0, 3));
        LevelObject slope = object(
                "Slope",
                mesh -> mesh.face(
                        new Vec3(0, -3.3, -3), new Vec3(0, -3.3, 3), new Vec3(5, -2.3, 3), new Vec3(5, -2.3, -3)));
        assertThat(ways(pose, posed(pose, JUMPS.withDrop(3), ledge, slope), -2.66))
                .isEqualTo("jump none");
        assertThat(probe(pose, posed(pose, JUMPS.withDrop(3), ledge, slope))).contains("A jump leads on");
        assertThat(ways(pose, posed(pose, JUMPS.withDrop(2.7), ledge, slope), -2.66))
                .isEqualTo("none none");
    }

    @ParameterizedTest
    @MethodSource("poses")
    void wallThatIsTallerThanTheAgentIsVaultedAndMeasuredToo(Pose pose) {
        Moves moves = Moves.NONE.withClimb(2.5);
        assertThat(ways(pose, posed(pose, moves, platforms(0, 0), fence(2.5)), 0))
                .isEqualTo("vault vault");
        assertThat(ways(pose, posed(pose, moves, platforms(0, 0), fence(2.52)), 0))
                .isEqualTo("none none");
        for (double height : new double[] {1.5, 2.5}) {
            assertThat(probe(pose, posed(pose, Moves.NONE.withClimb(1), platforms(0, 0), fence(height))))
                    .contains("is " + Numbers.metres(height) + " high");
        }
    }
}
