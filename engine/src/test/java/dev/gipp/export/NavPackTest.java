package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.api.NavEngine;
import dev.gipp.api.NavProject;
import dev.gipp.api.Point;
import dev.gipp.core.Compass;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.document.file.Workspace;
import dev.gipp.export.navpack.NavPackWriter;
import dev.gipp.field.Flow;
import dev.gipp.field.Heading;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Tile;
import dev.gipp.navmap.travel.AreaCost;
import dev.gipp.pipeline.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@EnabledOnOs(value = OS.LINUX, disabledReason = "./test installs the compilers on Linux only")
class NavPackTest {
    /** The {@link Yard} at 0.25 m with a HALOS field. It stands for the files that games ship, so it is never baked again. */
    private static final Path VERSION_ONE = Path.of("src/test/resources/dev/gipp/export/yard-v1.navpack");

    @TempDir
    static Path folder;

    @BeforeAll
    static void compile() throws IOException, InterruptedException {
        NavPackReader.compile(folder);
    }

    private static List<String> ask(NavPackReader reader, String command, List<Vec3> points) {
        List<String> answers = reader.answer(
                folder,
                Lists.concat(
                        List.of("load a.navpack"),
                        points.stream()
                                .map(point -> command + " " + point.toString().replace(',', ' '))
                                .toList()));
        assertThat(answers.get(0)).isEqualTo("ok");
        return answers.subList(1, answers.size());
    }

    private static double[] numbers(String answer, int from, int count) {
        return Stream.of(answer.split(" ", -1))
                .skip(from)
                .limit(count)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static Flow write(Outcome outcome) {
        Flow flow = Flow.of(outcome.map(), outcome.field());
        NavPackWriter.write(outcome.map(), List.of(new NavPackWriter.NamedFlow("", flow)), folder.resolve("a.navpack"));
        return flow;
    }

    private static void assertArrived(String answer, Vec3 goal, double cell, int links) {
        assertThat(answer).startsWith("arrived");
        assertThat(numbers(answer, 1, 4))
                .containsExactly(new double[] {goal.x(), goal.y(), goal.z(), links}, within(cell));
    }

    /** A floor with a wall of no thickness and a steep ramp, for an agent of no width that is low for its cells. */
    private static Outcome awkward() {
        Document level = Bakes.document(Bakes.object(
                        "Awkward",
                        mesh -> mesh.floor(0, 0, 40, 6, 0)
                                .box(20, 0, 0, 20.01, 3, 4)
                                .face(new Vec3(40, 0, 0), new Vec3(40, 0, 6), new Vec3(46, 5, 6), new Vec3(46, 5, 0))))
                .withRules(rules -> rules.withAgent(new Agent(0, 0.5, 0.2)));
        return Bakes.on(Backend.CPU)
                .update(level.withSettings(level.settings().withResolution(new Resolution.Cell(0.5)))
                        .withGoals(List.of(new Vec3(1, 0, 1))));
    }

    @ParameterizedTest
    @EnumSource
    void everyTileIsAsTheMapHasIt(NavPackReader reader) {
        Outcome lake = Bakes.on(Backend.CPU)
                .update(NavMapFileTest.withMovesAndAreas().withGoals(List.of(new Vec3(6.25, 0, 0.75))));
        for (Outcome outcome : List.of(Yard.solved(Solver.OPM, 0.2), awkward(), lake)) {
            NavMap map = outcome.map();
            Flow flow = write(outcome);
            List<Tile> tiles = Bakes.tiles(map)
                    .filter(tile -> tile.isWalkable() || map.ranks(tile.x(), tile.z()) == 1)
                    .toList();
            List<String> answers =
                    ask(reader, "find -", tiles.stream().map(map::centre).toList());
            for (int i = 0; i < tiles.size(); i++) {
                if (tiles.get(i).isWalkable()) {
                    assertDescribes(answers.get(i), map, flow, tiles.get(i));
                } else {
                    assertThat(answers.get(i)).isEqualTo("none");
                }
            }
        }
    }

    private static void assertDescribes(String answer, NavMap map, Flow flow, Tile tile) {
        int id = map.id(tile.x(), tile.z(), tile.rank());
        int marks = map.marks(tile.x(), tile.z(), tile.rank());
        int area = AreaCost.areaIn(marks);
        assertThat(numbers(answer, 0, 5))
                .as("%s", tile)
                .containsExactly(
                        new double[] {
                            tile.height(),
                            tile.cost(),
                            area,
                            area == marks ? 0 : 1,
                            Math.min(3, flow.move(id).code())
                        },
                        within(0.0101));
        assertThat(numbers(answer, 5, 1)[0])
                .isCloseTo(
                        Double.isFinite(flow.distance(id)) ? flow.distance(id) : -1,
                        within(2.001 * map.grid().cell()));
        assertThat(numbers(answer, 6, 3))
                .containsExactly(
                        new double[] {
                            (double) flow.heading(id).x() / Heading.UNIT,
                            (double) flow.heading(id).z() / Heading.UNIT,
                            flow.link(id)
                        },
                        within(0.05));
        assertThat(numbers(answer, 9, 4))
                .as("beside %s", tile)
                .containsExactly(
                        IntStream.range(0, Compass.SIDES)
                                .mapToDouble(side -> {
                                    int rank = map.link(tile.x(), tile.z(), tile.rank(), side);
                                    return rank < 0
                                            ? -999
                                            : map.height(
                                                    tile.x() + Compass.dx(side), tile.z() + Compass.dz(side), rank);
                                })
                                .toArray(),
                        within(0.0101));
        assertThat(answer).endsWith(" " + map.area(area).map(AreaCost::name).orElse(""));
    }

    @ParameterizedTest
    @EnumSource
    void agentsWalkToTheGoalFromEveryFloorAndAcrossLinks(NavPackReader reader) {
        for (Solver solver : List.of(Solver.HALOS, Solver.OPM)) {
            Outcome yard = Yard.solved(solver, 0.25);
            write(yard);
            Random random = new Random(1);
            List<Vec3> starts = Bakes.tiles(yard.map())
                    .filter(tile -> tile.isWalkable()
                            && Double.isFinite(
                                    yard.field().distance(yard.field().graph().node(tile)))
                            && random.nextInt(5) == 0)
                    .map(tile -> yard.map()
                            .centre(tile)
                            .plus(new Vec3(random.nextDouble(-0.12, 0.12), 0, random.nextDouble(-0.12, 0.12))))
                    .toList();
            List<String> answers = ask(reader, "walk -", starts);
            assertThat(starts).hasSizeGreaterThan(200);
            IntStream.range(0, starts.size())
                    .forEach(i -> assertArrived(
                            answers.get(i), Yard.GOAL, 0.25, starts.get(i).x() > 12 ? 1 : 0));
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachGroupOfGoalsHasAFieldByItsName(NavPackReader reader) throws IOException {
        NavProject row = NavProject.open(Files.writeString(
                        folder.resolve("row.map"), "type octile\nheight 1\nwidth 90\nmap\n" + ".".repeat(90)))
                .withGoal(new Point(0.5, 0, 0.5), "", "Röd")
                .withGoal(new Point(89.5, 0, 0.5), "Flag", "")
                .withGoal(new Point(40.5, 0, 0.5), "", "");
        try (NavEngine engine = NavEngine.onCpu()) {
            engine.export(row, folder.resolve("a.navpack"));
        }
        List<String> answers = reader.answer(
                folder,
                List.of(
                        "load a.navpack",
                        "walk - 30 0 0.5",
                        "walk Röd 30 0 0.5",
                        "walk Flag 30 0 0.5",
                        "walk Blue 30 0 0.5"));
        assertThat(answers.subList(1, 4))
                .map(answer -> (int) numbers(answer, 1, 1)[0])
                .containsExactly(40, 0, 89);
        assertThat(answers.get(4)).isEqualTo("stuck");
    }

    @ParameterizedTest
    @EnumSource
    void versionOneFileOpensForGood(NavPackReader reader) {
        Loader.copy(VERSION_ONE, folder.resolve("a.navpack"));
        List<String> walks = ask(reader, "walk -", List.of(Yard.OVER_THE_GOAL, Yard.ONE_WAY_ISLAND, Yard.LONE_ISLAND));
        assertArrived(walks.get(0), Yard.GOAL, 0.25, 0);
        assertArrived(walks.get(1), Yard.GOAL, 0.25, 1);
        assertThat(walks.get(2)).isEqualTo("stuck");
        List<String> links = ask(reader, "link -", List.of(Vec3.ZERO, new Vec3(2, 0, 0)));
        assertThat(numbers(links.get(0), 0, 10))
                .containsExactly(new double[] {14.2, 4, 1.2, 11.2, 3, 1.2, 4, 1, 0, 1}, within(1e-4));
        assertThat(links.get(1)).isEqualTo("none");
    }

    @ParameterizedTest
    @EnumSource
    void damageIsNoticedAndNonsenseUnderAValidChecksumIsHarmless(NavPackReader reader) throws IOException {
        write(Yard.solved(Solver.HALOS, 1));
        byte[] good = Files.readAllBytes(folder.resolve("a.navpack"));
        List<String> damaged = new ArrayList<>();
        List<String> resealed = new ArrayList<>();
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            byte[] bytes = good.clone();
            bytes[12 + random.nextInt(bytes.length - 16)] ^= (byte) (round % 2 == 0 ? 1 << random.nextInt(8) : 0xFF);
            damaged.add(load(
                    "damaged" + round, round % 3 == 0 ? Arrays.copyOf(good, random.nextInt(12, good.length)) : bytes));
            Collections.addAll(
                    resealed,
                    load("resealed" + round, NavMapFileTest.resealed(bytes)),
                    "link - 1 0 0",
                    "find - 15.2 4 1.2",
                    "find - 4.5 0 3.5",
                    "walk - 15.2 1 6.7");
        }
        assertThat(reader.answer(folder, damaged)).containsOnly("damaged");
        assertThat(reader.answer(folder, resealed)).contains("ok", "damaged", "stuck");
        good[8] = 2;
        assertThat(reader.answer(
                        folder,
                        List.of(
                                load("newer", good),
                                load("foreign", NavMapFileTest.versionOne()),
                                load("short", new byte[3]))))
                .containsExactly("newer", "foreign", "foreign");
    }

    private static String load(String name, byte[] bytes) throws IOException {
        Files.write(folder.resolve(name + ".navpack"), bytes);
        return "load " + name + ".navpack";
    }

    @Test
    void flatGroundIsNearlyFreeAndTheCastleIsSmall() throws IOException {
        NavMap flat = Bakes.map(Bakes.document(Bakes.object("Floor", mesh -> mesh.floor(0, 0, 100, 100, 0))));
        NavPackWriter.write(flat, List.of(), folder.resolve("a.navpack"));
        assertThat(Files.size(folder.resolve("a.navpack"))).isLessThan(flat.walkableTiles() / 100);

        Document castle = Workspace.open(Path.of("../samples/castle.gipp")).document();
        for (Solver solver : List.of(Solver.HALOS, Solver.OPM)) {
            write(Bakes.on(Backend.CPU).update(castle.withSolver(solver)));
            assertThat(Files.size(folder.resolve("a.navpack"))).isLessThan(250_000);
        }
    }
}
