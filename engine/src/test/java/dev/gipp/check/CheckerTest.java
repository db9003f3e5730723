package dev.gipp.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Project;
import dev.gipp.document.Scenario;
import dev.gipp.document.Source;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Problem;
import dev.gipp.document.file.Workspace;
import dev.gipp.field.Targets;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.OffMeshLink;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckerTest {
    private static final Vec3 GOAL = new Vec3(2, 0, 5);

    private static Workspace workspace(LevelObject... objects) {
        Project project = Project.of(Path.of("a.glb"), ImportOptions.DEFAULT, BakeSettings.DEFAULT);
        return new Workspace(
                project.withScenario(Scenario.EMPTY.withTargets(Targets.of(List.of(GOAL)))),
                new Source.Geometry(Level.of(List.of(objects))));
    }

    private static LevelObject floor(double from, double to, double height) {
        return Bakes.object("Floor", mesh -> mesh.floor(from, 0, to, 10, height));
    }

    private static LevelObject wall(double x, double door) {
        return Bakes.object("Wall", mesh -> mesh.box(x, 0, 0, x + 0.2, 3, 7).box(x, 0, 7 + door, x + 0.2, 3, 10));
    }

    private static List<Problem> check(Workspace workspace) {
        try (Checker checker = new Checker()) {
            return checker.check(workspace, Bakes.on(Backend.CPU));
        }
    }

    private static Workspace withAgent(Workspace workspace, Vec3 start) {
        return workspace.with(
                workspace.project().withScenario(workspace.project().scenario().withAgents(List.of(start))));
    }

    private static boolean arrives(Workspace workspace) {
        return Bakes.on(Backend.CPU).update(workspace.document()).paths().get(0) instanceof PathResult.Found;
    }

    @Test
    void strandedAgentsBeyondThoseExaminedAreNotToldThatNoGroundIsNear() {
        Workspace row = workspace(
                IntStream.range(0, 15).mapToObj(i -> floor(4 * i, 4 * i + 3, 0)).toArray(LevelObject[]::new));
        List<Vec3> agents = IntStream.range(1, 15)
                .mapToObj(i -> new Vec3(4 * i + 1.5, 0, 5))
                .toList();
        assertThat(check(row.with(
                        row.project().withScenario(row.project().scenario().withAgents(agents)))))
                .filteredOn(problem -> problem.kind() == Problem.Kind.NO_WAY)
                .hasSize(14)
                .noneMatch(problem -> problem.message().toString().contains("is near"));
    }

    static Stream<Arguments> barriers() {
        LevelObject ramp = Bakes.object(
                "Ramp",
                mesh -> mesh.face(
                        new Vec3(10, 0, 0), new Vec3(10, 0, 10), new Vec3(12, 2.5, 10), new Vec3(12, 2.5, 0)));
        return Stream.of(
                Arguments.of(
                        workspace(floor(0, 20, 0), wall(10, 0.5)),
                        0,
                        "door or passage about 0.5 m wide (Wall) at 10.",
                        "Set radius to 0.2"),
                Arguments.of(
                        workspace(floor(0, 10, 0), Bakes.object("Dais", mesh -> mesh.box(10, 0, 0, 20, 0.55, 10))),
                        0.55,
                        "a step about 0.55 m high (Dais)",
                        "Set step to 0.55"),
                Arguments.of(
                        workspace(floor(0, 10, 0), ramp, floor(12, 20, 2.5)),
                        2.5,
                        "a slope of up to 52° (Ramp)",
                        "Set slope to 52"),
                Arguments.of(
                        workspace(
                                floor(0, 20, 0),
                                wall(10, 2),
                                Bakes.object("Lintel", mesh -> mesh.box(10, 1.5, 7, 10.2, 3, 9))),
                        0,
                        "a ceiling about 1.50 m high (Lintel)",
                        "Set height to 1.5"),
                Arguments.of(workspace(floor(0, 10, 0), floor(11.5, 20, 0)), 0, "a gap of about 1.", "Add a link"),
                Arguments.of(workspace(floor(0, 10, 0), floor(10.3, 20, -3)), -3, "a drop of 3.00 m", "Add a link"));
    }

    @ParameterizedTest
    @MethodSource("barriers")
    void islandNamesWhatCutsItOffAndItsFixJoinsIt(Workspace level, double height, String barrier, String setting) {
        assertThat(check(level)).singleElement().satisfies(island -> {
            assertThat(island.severity()).isEqualTo(Problem.Severity.WARNING);
            assertThat(island.inFull()).contains("An island of", barrier, setting);
            assertThat(island.at().x()).isBetween(9.0, 12.5);
        });
        Workspace stranded = withAgent(level, new Vec3(18, height, 5));
        Problem error = check(stranded).get(0);
        assertThat(error.severity()).isEqualTo(Problem.Severity.ERROR);
        assertThat(error.inFull()).contains("reaches no goal", barrier, setting);
        assertThat(arrives(stranded)).isFalse();
        Workspace fixed = stranded.with(error.fix().applyTo(stranded.project()));
        assertThat(arrives(fixed)).isTrue();
        assertThat(check(fixed)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1.2, 3})
    void wallOrFenceGetsNoLinkThroughItAndWhatIsBehindItIsOfferedForDropping(double height) {
        Workspace level =
                workspace(floor(0, 20, 0), Bakes.object("Wall", mesh -> mesh.box(10, 0, 0, 10.05, height, 10)));
        Workspace baked = new Workspace(level.project(), new Source.Baked(Bakes.map(level.document())));
        assertThat(List.of(level, baked))
                .allSatisfy(each -> assertThat(check(each)).singleElement().satisfies(island -> {
                    assertThat(island.message().toString()).contains("sealed off by a wall");
                    assertThat(island.fix()).isEqualTo(new Fix.DropStranded());
                    assertThat(check(each.with(island.fix().applyTo(each.project()))))
                            .isEmpty();
                }));
        assertThat(check(withAgent(level, new Vec3(18, 0, 5))))
                .singleElement()
                .satisfies(error -> assertThat(error.fix()).isNull());
    }

    @Test
    void linkGoesOverTheGapAndNotThroughTheNearerWall() {
        LevelObject wall = Bakes.object("Wall", mesh -> mesh.box(10, 0, 0, 10.2, 3, 6.5));
        LevelObject bridge = Bakes.object("Bridge", mesh -> mesh.floor(8, 0, 12.5, 6, 0));
        assertThat(check(workspace(floor(0, 8, 0), bridge, wall, floor(12.5, 20, 0))))
                .singleElement()
                .satisfies(island -> {
                    Fix.AddLink link = (Fix.AddLink) island.fix();
                    assertThat(wall.faces())
                            .noneMatch(face -> face.isCrossedBy(
                                    link.from().plus(new Vec3(0, 1, 0)),
                                    link.to().plus(new Vec3(0, 1, 0))));
                });
    }

    @Test
    void islandsWithOneCauseAreOneProblemAndRoofsAnother() {
        LevelObject daises = Bakes.object(
                "Dais",
                mesh -> mesh.box(6, 0, 2, 12, 0.5, 8).box(14, 0, 2, 20, 0.55, 8).box(22, 0, 2, 28, 0.52, 8));
        LevelObject houses =
                Bakes.object("House", mesh -> mesh.box(30, 0, 2, 37, 4, 8).box(39, 0, 2, 45, 4.5, 8));
        assertThat(check(workspace(floor(0, 47, 0), daises, houses)))
                .satisfiesExactly(
                        steps -> assertThat(steps.inFull())
                                .startsWith("A step of 0.55 m joins 3 islands, 87 m².")
                                .endsWith("Set step to 0.55 m."),
                        roofs -> assertThat(roofs.inFull())
                                .startsWith("2 islands, 64 m², are roofs")
                                .endsWith("Drop stranded ground."));
    }

    @Test
    void roomBehindTwoDoorsIsToldAboutItsOwn() {
        assertThat(check(workspace(floor(0, 30, 0), wall(10, 0.5), wall(20, 0.3))))
                .map(problem -> Math.round(problem.at().x()))
                .containsExactlyInAnyOrder(10L, 20L);
    }

    @Test
    void doorThatOnlyCoarseTilesCloseAsksForFinerOnes() {
        Workspace level = workspace(floor(0, 20, 0), wall(10, 0.9));
        assertThat(check(level.with(
                        level.project().withSettings(BakeSettings.DEFAULT.withResolution(new Resolution.Cell(1))))))
                .singleElement()
                .satisfies(problem -> assertThat(problem.fix()).isEqualTo(new Fix.SetCell(0.5)));
    }

    @Test
    void oneWayLinkServesOnlyItsOwnDirection() {
        Workspace level = withAgent(workspace(floor(0, 10, 0), floor(12, 20, 0)), new Vec3(18, 0, 5));
        Function<OffMeshLink, List<Problem>> with =
                link -> check(level.with(level.project().withSettings(BakeSettings.DEFAULT.withLinks(List.of(link)))));
        assertThat(with.apply(new OffMeshLink(new Vec3(13, 0, 5), new Vec3(9, 0, 5), true)))
                .isEmpty();
        assertThat(with.apply(new OffMeshLink(new Vec3(9, 0, 5), new Vec3(13, 0, 5), true)))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message().toString()).contains("one-way"));
    }

    @Test
    void whatIsOffTheMapIsAnErrorAndEveryFixTogetherLeavesNoProblem() {
        Workspace level = withAgent(workspace(floor(0, 20, 0)), new Vec3(5, 4, 5));
        Project project = level.project()
                .withTargets(targets -> targets.withPoints(List.of(GOAL, new Vec3(40, 0, 5))))
                .withSettings(BakeSettings.DEFAULT
                        .withLinks(List.of(new OffMeshLink(GOAL, new Vec3(5, 0, -9), false)))
                        .withKeepReachable(List.of(new Vec3(-7, 0, 0)))
                        .withOverrides(List.of(ObjectOverride.none("Gone", 0))));
        List<Problem> problems = check(level.with(project));
        assertThat(problems)
                .map(problem ->
                        problem.severity() + " " + problem.message().toString().substring(0, 12))
                .containsExactly(
                        "ERROR The goal at ",
                        "ERROR A link's end",
                        "ERROR The agent at",
                        "ERROR The playable",
                        "WARNING The override");
        assertThat(problems.get(0).at()).isEqualTo(new Vec3(40, 0, 5));
        for (Problem problem : problems) {
            project = problem.fix().applyTo(project);
        }
        assertThat(check(level.with(project))).isEmpty();
    }

    /** Whatever the setting, a fix that is offered must work on the whole map and not only in its trial. */
    @Test
    void onRandomLevelsEveryFixLetsTheAgentArrive() {
        int fixes = 0;
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Workspace level =
                    workspace(RandomLevels.level(random, 12, 18).objects().toArray(LevelObject[]::new));
            WalkGraph graph = Bakes.on(Backend.CPU).graph(level.document());

            for (int node : random.ints(300, 0, graph.size())
                    .filter(candidate -> graph.island(candidate) != graph.island(0))
                    .limit(1)
                    .toArray()) {
                Workspace stranded = withAgent(
                        level.with(
                                level.project().withTargets(targets -> targets.withPoints(List.of(graph.centre(0))))),
                        graph.centre(node));
                // An island behind another needs that one's fix too.
                boolean sealedIn = false;
                for (int round = 0; round < 4 && !sealedIn && !arrives(stranded); round++) {
                    Project project = stranded.project();
                    List<Problem> problems = check(stranded);
                    sealedIn = problems.get(0).fix() == null;
                    for (Problem problem : problems) {
                        project = problem.fix() == null || problem.fix() instanceof Fix.DropStranded
                                ? project
                                : problem.fix().applyTo(project);
                    }
                    stranded = stranded.with(project);
                    fixes += sealedIn ? 0 : 1;
                }
                assertThat(arrives(stranded)).as("seed " + seed).isEqualTo(!sealedIn);
            }
        }
        assertThat(fixes).isGreaterThan(8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.11, 0.25, 0.4})
    void noLinkPassesBetweenTheBarsOfAFenceOverAGap(double spacing) {
        LevelObject bars = Bakes.object("Bars", mesh -> {
            IntStream.range(0, (int) (12 / spacing))
                    .forEach(i -> mesh.box(10.6, -1, i * spacing - 1, 10.62, 4, i * spacing - 0.98));
            return mesh;
        });
        assertThat(check(workspace(floor(0, 10, 0), bars, floor(11.2, 20, 0))))
                .extracting(Problem::fix)
                .containsExactly(new Fix.DropStranded());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 3})
    void linkFindsTheOpenEndOfAGapThatAPaneHalfCloses(double start) {
        LevelObject pane = Bakes.object("Pane", mesh -> mesh.box(10.6, -1, start, 10.62, 4, start + 8));
        assertThat(check(workspace(floor(0, 10, 0), pane, floor(11.2, 20, 0))))
                .singleElement()
                .satisfies(island ->
                        assertThat(((Fix.AddLink) island.fix()).from().z()).matches(z -> z < start || z > start + 8));
    }
}
