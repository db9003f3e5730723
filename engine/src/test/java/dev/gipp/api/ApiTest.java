package dev.gipp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ApiTest {
    private static final Path CASTLE = Path.of("../samples/castle.glb");

    @TempDir
    Path folder;

    /** A wall with its one gap at the far end, from which the shortest ways follow by Pythagoras. */
    private NavProject walled() throws IOException {
        return NavProject.open(Files.writeString(
                folder.resolve("a.map"), "type octile\nheight 4\nwidth 3\nmap\n.@.\n.@.\n.@.\n...\n"));
    }

    private static Point cell(int x, int z) {
        return new Point(x + 0.5, 0, z + 0.5);
    }

    @ParameterizedTest
    @EnumSource
    void everySolverGoesRoundTheWallOrOverALink(RouteSolver solver) throws IOException {
        NavProject project = walled().withSolver(solver).withGoals(List.of(cell(2, 0)));
        try (NavEngine engine = NavEngine.onCpu()) {
            Route route = engine.route(project, cell(0, 0));
            assertThat(route.length()).isCloseTo(1 + 2 * Math.hypot(0.5, 2.5), within(0.05));
            assertThat(route.points()).startsWith(cell(0, 0)).endsWith(cell(2, 0));
            assertThat(engine.route(project, cell(0, 0), cell(0, 3)).cost()).isCloseTo(3, within(0.01));
            NavProject linked = project.withOneWayLink(cell(0, 0), cell(2, 0));
            assertThat(engine.route(linked, cell(0, 0)).links()).hasSize(1);
            assertThat(engine.route(project.withLink(cell(0, 0), cell(2, 0)), cell(2, 0), cell(0, 0))
                            .length())
                    .isCloseTo(2, within(0.01));
            assertThat(engine.route(project.withGoals(List.of(cell(2, 0), cell(0, 2))), cell(0, 0))
                            .goal())
                    .isEqualTo(1);
            assertThat(engine.route(linked, cell(0, 0)).length()).isCloseTo(2, within(0.01));
            assertThat(engine.route(linked, cell(2, 0), cell(0, 0)).length()).isGreaterThan(6);
            Route none = engine.route(project, cell(9, 9));
            assertThat(List.of(none.isFound(), none.points(), none.length()))
                    .containsExactly(false, List.of(), Double.POSITIVE_INFINITY);
            assertThat(none.message()).contains("start");
        }
    }

    @Test
    void partialRouteLeadsAsNearAsOneCanGetAndPointsSnapWithAWarning() throws IOException {
        NavProject shut = NavProject.open(
                Files.writeString(folder.resolve("b.map"), "type octile\nheight 1\nwidth 5\nmap\n...@.\n"));
        try (NavEngine engine = NavEngine.onCpu()) {
            assertThat(engine.route(shut, cell(0, 0), cell(4, 0)).points()).isEmpty();
            for (Route route : List.of(
                    engine.partialRoute(shut, cell(0, 0), cell(4, 0)),
                    engine.partialRoute(shut.withGoals(List.of(cell(4, 0))), cell(0, 0)))) {
                assertThat(route.isFound()).isFalse();
                assertThat(route.points()).containsExactly(cell(0, 0), cell(2, 0));
                assertThat(route.remaining()).isEqualTo(2);
                assertThat(route.stoppedBy()).startsWith("an obstacle");
            }
            Point eyes = new Point(1.5, 1.6, 0.5);
            assertThat(engine.snap(shut, eyes)).contains(cell(1, 0));
            assertThat(engine.route(shut, eyes, cell(0, 0)).warnings())
                    .singleElement()
                    .asString()
                    .contains("moved 1.60 m");
        }
    }

    @Test
    void settingsChangeTheCopyAndNotTheOriginal() {
        NavProject castle = NavProject.open(CASTLE).withCell(0.25);
        Point mound = new Point(23, 1.5, 21);
        try (NavEngine engine = NavEngine.preferringGpu()) {
            assertThat(engine.probe(castle.withSlope(60), mound).isWalkable()).isTrue();
            assertThat(engine.probe(castle.withSlope(60).withCost("Mound*", 0), mound)
                            .reason())
                    .isEqualTo("obstacle");
            assertThat(engine.probe(castle.withIgnored("Mound*"), mound).object())
                    .doesNotContain("Mound");
            assertThat(engine.probe(castle, mound))
                    .extracting(Verdict::isWalkable, Verdict::reason, Verdict::object, Verdict::message)
                    .containsExactly(
                            false, "too-steep", "Mound.Steep", "Slope of 52.0° (Mound.Steep); the limit is 45.0°.");
            assertThat(List.of(castle.withRadius(1), castle.withHeight(5), castle.withStep(0.01)))
                    .allMatch(other -> engine.walkableArea(other) < engine.walkableArea(castle));
        }
    }

    @Test
    void scaleAndUpAxisApply() throws IOException {
        Path upright =
                Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 400 0 0\nv 400 300 0\nv 0 300 0\nf 1 2 3 4\n");
        try (NavEngine engine = NavEngine.onCpu()) {
            assertThat(engine.walkableArea(NavProject.open(upright, 0.01, NavProject.Correction.Z_UP)
                            .withRadius(0)))
                    .isCloseTo(12, within(0.01));
            assertThat(engine.walkableArea(NavProject.open(upright, 0.01, NavProject.Correction.values())))
                    .isZero();
        }
    }

    @Test
    void savedProjectAndExportedMapOpenAgain() throws IOException {
        NavProject project = walled().withGoals(List.of(cell(2, 0), cell(50, 50)));
        project.save(folder.resolve("a.gipp"));
        try (NavEngine engine = NavEngine.onCpu()) {
            NavProject again = NavProject.open(folder.resolve("a.gipp"));
            assertThat(engine.check(again))
                    .filteredOn(Finding::isError)
                    .extracting(Finding::at)
                    .containsExactly(Optional.of(cell(50, 50)));
            again.withRadius(0.1).save(folder.resolve("a.gipp"));
            assertThat(folder.resolve("a.gipp.bak")).doesNotExist();
            project.save(folder.resolve("a.gipp"));
            assertThat(folder.resolve("a.gipp.bak")).content().contains("\"radius\": 0.1");
            assertThat(engine.bake(again)).anyMatch(warning -> warning.contains("50.5,0,50.5"));
            engine.export(again, folder.resolve("a.navmap"));
            NavProject baked = NavProject.open(folder.resolve("a.navmap"));
            assertThat(engine.walkableArea(baked)).isEqualTo(9);
            assertThatThrownBy(() -> baked.withSlope(10))
                    .isInstanceOf(GippException.class)
                    .hasMessageContaining("baked already");
        }
    }

    @Test
    void projectExportsItsOwnTargetsForEachProfile() throws IOException {
        walled();
        NavProject project = NavProject.open(Files.writeString(folder.resolve("a.gipp"), """
                {"version": 1, "level": "a.map", "grid": {"cell": 0.1}, "exports": [{"file": "nav.navmap"}],
                 "agents": [[0.5, 0, 0.5]], "exits": [{"from": [0, 0, 1.5], "to": [1, 0, 1.5]}],
                 "profiles": [{"name": "Rat", "radius": 0}, {"name": "Ogre", "radius": 0.3}]}"""));
        try (NavEngine engine = NavEngine.onCpu()) {
            engine.exportAll(project);
            assertThat(engine.route(project.withGoals(List.of(cell(2, 0))), cell(0, 0))
                            .length())
                    .as("to the goal, past the exit")
                    .isCloseTo(1 + 2 * Math.hypot(0.5, 2.5), within(0.01));
            assertThat(engine.bake(project.withSolver(RouteSolver.MESH)))
                    .anyMatch(warning -> warning.contains("left out"));
            assertThat(engine.check(project.withProfile("Ogre").withRadius(2).withProfile("Rat")))
                    .filteredOn(Finding::isError)
                    .isNotEmpty()
                    .allMatch(finding -> finding.profile().equals("Ogre"))
                    .anyMatch(finding -> finding.kind().equals("nothing-walkable")
                            && finding.at().isEmpty());
            assertThat(engine.walkableArea(NavProject.open(folder.resolve("nav-ogre.navmap"))))
                    .isEqualTo(engine.walkableArea(project.withProfile("ogre")))
                    .isLessThan(engine.walkableArea(NavProject.open(folder.resolve("nav.navmap"))));
        }
    }

    @Test
    void badInputAndMisuseAreNamed() throws IOException {
        NavProject project = walled();
        NavEngine engine = NavEngine.onCpu();
        Map<String, Runnable> refused = Map.of(
                "no such file",
                () -> NavProject.open(folder.resolve("gone.glb")),
                "Only a model",
                () -> NavProject.open(folder.resolve("a.gipp"), 2),
                "radius",
                () -> project.withRadius(-1),
                "from the origin",
                () -> new Point(0, Double.NaN, 0),
                "lists no exports",
                () -> engine.exportAll(project),
                "no agent profile",
                () -> project.withProfile("Ogre"),
                "must end in .gipp",
                () -> project.save(folder.resolve("a.txt")),
                "names no format",
                () -> engine.export(project, folder.resolve("a.txt")));
        refused.forEach((words, call) ->
                assertThatThrownBy(call::run).isInstanceOf(GippException.class).hasMessageContaining(words));
        Executor elsewhere = task -> new Thread(task).start();
        try (NavEngine bound = NavEngine.preferringGpu()) {
            assertThatThrownBy(CompletableFuture.supplyAsync(() -> bound.bake(project), elsewhere)::join)
                    .hasMessageContaining("thread that made it");
        }
        assertThat(CompletableFuture.supplyAsync(() -> engine.walkableArea(project), elsewhere)
                        .join())
                .isEqualTo(9);
        engine.close();
        assertThatThrownBy(() -> engine.bake(project)).hasMessageContaining("closed");
    }

    @Test
    void toolLearnsOfThePlayableGroundAndAppliesAFix() throws IOException {
        String sheet = "o %s\nusemtl Stone\nv 0 %2$s 0\nv 0 %2$s 9\nv 9 %2$s 9\nv 9 %2$s 0\nf -4 -3 -2 -1\n";
        NavProject house = NavProject.open(Files.writeString(
                folder.resolve("a.obj"),
                String.format(Locale.ROOT, sheet, "Floor", 0)
                        + String.format(Locale.ROOT, sheet, "Roof", 3)
                        + String.format(Locale.ROOT, sheet, "Guide-noimp", 9)));
        try (NavEngine engine = NavEngine.onCpu()) {
            double floor = engine.playableArea(house);
            assertThat(engine.walkableArea(house)).isCloseTo(2 * floor, within(1e-6));
            assertThat(engine.probe(house, engine.playablePoint(house).orElseThrow()))
                    .extracting(Verdict::object, Verdict::material)
                    .containsExactly("Floor", "Stone");
            assertThat(engine.leftOut(house)).containsExactly(Map.entry("Guide-noimp", "marked -noimp"));
            assertThat(engine.walkableArea(house.withIncluded("Guide*"))).isCloseTo(3 * floor, within(1e-6));
            Finding roof = engine.check(house).get(0);
            assertThat(roof.fix()).contains("Drop stranded ground");
            assertThat(List.of(house.withFix(roof), house.withPlayableOnly(true), house.withMinIsland(100)))
                    .map(engine::walkableArea)
                    .containsOnly(floor);
        }
    }

    @Test
    void movesAreasAndGroupsShapeARoute() throws IOException {
        NavProject gap = NavProject.open(
                        Files.writeString(
                                folder.resolve("gap.obj"),
                                "o West\nv 0 0 0\nv 0 0 4\nv 5 0 4\nv 5 0 0\nf 1 2 3 4\no Lake\nv 6 0 0\nv 6 0 4\nv 16 0 4\nv 16 0 0\nf 5 6 7 8\n"))
                .withGoal(new Point(1, 0, 2), "Home", "Blue")
                .withGoal(new Point(15, 0, 2), "Flag", "Red");
        Point start = new Point(3, 0, 2);
        try (NavEngine engine = NavEngine.onCpu()) {
            assertThat(engine.routeToGroup(gap, start, "Red").isFound()).isFalse();
            assertThat(engine.route(gap.withJump(1), start).goal()).isZero();
            assertThat(engine.routeToGroup(gap.withJump(1), start, "Red").moves())
                    .containsExactly("jump");
            assertThat(engine.routeToGroup(
                                    gap.withLink(start, new Point(15, 0, 2), true, "teleporter", 1), start, "Flag")
                            .seconds())
                    .isLessThan(0.2);
            NavProject wet = gap.withArea("Water", "Lake").withAreaCost("Water", 2);
            assertThat(engine.routeToGroup(wet, new Point(8, 0, 2), "Red").seconds())
                    .isCloseTo(2 * 7 / 1.4, within(0.05));
            assertThatThrownBy(() -> gap.withAreaCost("Lava", 2))
                    .isInstanceOf(GippException.class)
                    .hasMessageContaining("Lava");
        }
    }
}
