package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Solver;
import dev.gipp.export.navmap.NavMapWriter;
import dev.gipp.field.Flow;
import dev.gipp.field.Heading;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Tile;
import dev.gipp.pipeline.Outcome;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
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
class SampleReadersTest {
    @TempDir
    static Path folder;

    private static List<SampleReader> readers;

    @BeforeAll
    static void compile() throws Exception {
        readers = List.of(SampleReader.inC(folder), SampleReader.inCSharp(folder));
    }

    /** The answers to one command for each point, in a file that must load. */
    private static List<String> ask(SampleReader reader, String file, String command, List<Vec3> points)
            throws Exception {
        List<String> answers = reader.answer(Stream.concat(
                        Stream.of("load " + file),
                        points.stream().map(point -> command + " " + point.x() + " " + point.y() + " " + point.z()))
                .toList());
        assertThat(answers.get(0)).isEqualTo("ok");
        return answers.subList(1, answers.size());
    }

    private static double[] numbers(String answer, int skipped) {
        return Arrays.stream(answer.split(" "))
                .skip(skipped)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static void assertArrived(String answer, Vec3 start, double cell) {
        assertThat(answer).as("from %s", start).startsWith("arrived");
        double[] end = numbers(answer, 1);
        assertThat(new Vec3(end[0], end[1], end[2]).minus(Yard.GOAL).length()).isLessThan(cell * Math.sqrt(2));
        assertThat(end[3]).as("links from %s", start).isEqualTo(start.x() > 12 ? 1 : 0);
    }

    @ParameterizedTest
    @EnumSource(names = {"HALOS", "OPM"})
    void agentsWalkToTheGoalFromEveryFloorAndAcrossLinks(Solver solver) throws Exception {
        Outcome yard = Yard.solved(solver, 0.25);
        NavMapWriter.write(yard.map(), yard.field(), folder.resolve("yard.navmap"));
        Random random = new Random(1);
        List<Vec3> starts = new ArrayList<>(List.of(Yard.OVER_THE_GOAL, Yard.ONE_WAY_ISLAND, Yard.TWO_WAY_ISLAND));
        Bakes.tiles(yard.map())
                .filter(tile -> tile.isWalkable()
                        && Double.isFinite(
                                yard.field().distance(yard.field().graph().node(tile))))
                .map(yard.map()::centre)
                .forEach(centre -> starts.add(
                        centre.plus(new Vec3(random.nextDouble(-0.12, 0.12), 0, random.nextDouble(-0.12, 0.12)))));
        assertThat(starts).hasSizeGreaterThan(1000);
        for (SampleReader reader : readers) {
            for (String command : List.of("walk", "track")) {
                List<String> answers = ask(reader, "yard.navmap", command, starts);
                IntStream.range(0, starts.size()).forEach(i -> assertArrived(answers.get(i), starts.get(i), 0.25));
            }
        }
    }

    @Test
    void readersAgreeWithTheMapAtRandomPoints() throws Exception {
        Outcome yard = Yard.solved(Solver.OPM, 0.25);
        NavMap map = yard.map();
        Flow flow = Flow.of(map, yard.field());
        NavMapWriter.write(map, yard.field(), folder.resolve("yard.navmap"));
        Random random = new Random(2);
        List<Vec3> points = new ArrayList<>(List.of(new Vec3(1e300, 0, 1), new Vec3(1, 0, -1e300)));
        map.offMeshLinks().forEach(link -> Collections.addAll(points, link.from(), link.to()));
        Stream.generate(() -> new Vec3(random.nextDouble(-6, 17), random.nextDouble(-2, 5), random.nextDouble(-1, 9)))
                .limit(3000)
                .forEach(points::add);
        for (SampleReader reader : readers) {
            List<String> answers = ask(reader, "yard.navmap", "find", points);
            for (int i = 0; i < points.size(); i++) {
                Optional<Tile> tile = underfoot(map, points.get(i));
                if (tile.isEmpty()) {
                    assertThat(answers.get(i)).isEqualTo("none");
                } else {
                    assertThat(numbers(answers.get(i), 0))
                            .as("at %s", points.get(i))
                            .containsExactly(describe(yard, flow, tile.get()), within(1e-4));
                }
            }
        }
    }

    private static Optional<Tile> underfoot(NavMap map, Vec3 point) {
        return map.column(map.grid().columnX(point.x()), map.grid().columnZ(point.z())).stream()
                .filter(tile -> tile.isWalkable()
                        && Math.abs(tile.height() - point.y()) <= map.agent().height() / 2)
                .min(Comparator.comparingDouble(tile -> Math.abs(tile.height() - point.y())))
                .or(() -> map.surfaceAt(point));
    }

    private static double[] describe(Outcome outcome, Flow flow, Tile tile) {
        int id = outcome.map().id(tile.x(), tile.z(), tile.rank());
        double distance = tile.isWalkable()
                ? outcome.field().distance(outcome.field().graph().node(tile))
                : Double.POSITIVE_INFINITY;
        return new double[] {
            tile.x(),
            tile.z(),
            tile.rank(),
            tile.reason().code(),
            tile.height(),
            tile.cost(),
            Double.isFinite(distance) ? distance : -1,
            flow.move(id).code(),
            (double) flow.heading(id).x() / Heading.UNIT,
            (double) flow.heading(id).z() / Heading.UNIT,
            flow.link(id)
        };
    }

    @Test
    void versionOneFileStillLeadsToItsGoal() throws Exception {
        Files.write(folder.resolve("v1.navmap"), NavMapFileTest.versionOne());
        List<Vec3> starts = List.of(Yard.OVER_THE_GOAL, Yard.ONE_WAY_ISLAND, Yard.TWO_WAY_ISLAND, Yard.LONE_ISLAND);
        for (SampleReader reader : readers) {
            List<String> walks = ask(reader, "v1.navmap", "walk", starts);
            IntStream.range(0, 3).forEach(i -> assertArrived(walks.get(i), starts.get(i), 0.5));
            assertThat(walks.get(3)).startsWith("lost");
            // The centre of the tile two metres west of the goal's.
            double[] tile = numbers(
                    ask(reader, "v1.navmap", "find", List.of(new Vec3(8.25, 0, 6.25)))
                            .get(0),
                    3);
            assertThat(tile).containsExactly(new double[] {0, 0, 1, 2, 2, 1, 0, -1}, within(1e-4));
        }
    }

    @Test
    void fileWithoutAFieldHasTilesButNoWays() throws Exception {
        NavMapWriter.write(Bakes.map(Bakes.gridMap("..")), null, folder.resolve("plain.navmap"));
        for (SampleReader reader : readers) {
            assertThat(ask(reader, "plain.navmap", "find", List.of(new Vec3(1.5, 0, 0.5))))
                    .containsExactly("1 0 0 0 0 1 -1 0 0 0 -1");
        }
    }

    /** What both readers say of each file; they must agree. */
    private static List<String> verdicts(List<byte[]> files) throws Exception {
        List<String> commands = new ArrayList<>();
        for (byte[] file : files) {
            String name = commands.size() + ".navmap";
            Files.write(folder.resolve(name), file);
            commands.add("load " + name);
        }
        List<String> verdicts = readers.get(0).answer(commands);
        assertThat(readers.get(1).answer(commands)).isEqualTo(verdicts);
        return verdicts;
    }

    private static byte[] tinyFile() throws IOException {
        Outcome outcome = NavMapFileTest.linkedRow();
        NavMapWriter.write(outcome.map(), outcome.field(), folder.resolve("tiny.navmap"));
        return Files.readAllBytes(folder.resolve("tiny.navmap"));
    }

    @Test
    void everyCutAndEveryFlippedByteIsRefused() throws Exception {
        byte[] whole = tinyFile();
        List<byte[]> files = new ArrayList<>();
        for (int i = 0; i < whole.length; i++) {
            byte[] flipped = whole.clone();
            flipped[i] ^= (byte) (1 << (i % 8));
            Collections.addAll(files, Arrays.copyOf(whole, i), flipped);
        }
        assertThat(verdicts(files)).containsOnly("foreign", "newer", "damaged");
    }

    @Test
    void nonsenseUnderAValidChecksumIsRefusedOrHarmless() throws Exception {
        byte[] whole = tinyFile();
        List<byte[]> files = new ArrayList<>();
        for (int i = 12; i < whole.length - 4; i++) {
            files.add(NavMapFileTest.resealed(Arrays.copyOf(whole, i + 4)));
            for (int value : new int[] {0, 2, 0xFF}) {
                byte[] mutated = whole.clone();
                mutated[i] = (byte) value;
                files.add(NavMapFileTest.resealed(mutated));
            }
        }
        assertThat(verdicts(files)).containsOnly("ok", "damaged");
    }

    private record Damage(String what, String verdict, Consumer<ByteBuffer> edit) {}

    private static int section(ByteBuffer file, String tag) {
        return StandardCharsets.ISO_8859_1.decode(file.duplicate()).toString().indexOf(tag) + 8;
    }

    private static Damage word(String what, String tag, int offset, int value) {
        return new Damage(what, "damaged", file -> file.putInt(section(file, tag) + offset, value));
    }

    @Test
    void impossibleLengthsAndIndicesAreRefusedUnderAValidChecksum() throws Exception {
        List<Damage> cases = List.of(
                new Damage("nothing", "ok", file -> {}),
                new Damage("an unknown section", "ok", file -> file.put(section(file, "WHYS") - 8, (byte) 'X')),
                new Damage("a later version", "newer", file -> file.putInt(8, 2)),
                word("a length that wraps round", "TILE", -4, -1),
                word("no links", "LINK", -8, 0),
                word("directions without distances", "DIST", -8, 0),
                word("distances without directions", "FLOW", -8, 0),
                word("a cell of no size", "GRID", 28, 0),
                word("more columns than there are", "GRID", 32, 5),
                word("more tiles than there are", "COLS", 0, 0x02010101),
                word("a height that is no number", "TILE", 0, -1),
                word("a neighbour outside the grid", "TILE", 12, 0x00010000),
                word("a neighbour that does not link back", "TILE", 12, 1),
                word("a neighbour below the lowest", "TILE", 2 * 16 + 12, 2),
                word("a link to nowhere", "LINK", 28, -1),
                word("a negative distance", "DIST", 0, Float.floatToIntBits(-1)),
                word("an unknown move", "FLOW", 0, 5),
                word("a link past the last", "FLOW", 4, 1));
        byte[] whole = tinyFile();
        List<String> verdicts = verdicts(cases.stream()
                .map(damage -> {
                    ByteBuffer file = ByteBuffer.wrap(whole.clone()).order(ByteOrder.LITTLE_ENDIAN);
                    damage.edit().accept(file);
                    return NavMapFileTest.resealed(file.array());
                })
                .toList());
        for (int i = 0; i < cases.size(); i++) {
            assertThat(verdicts.get(i))
                    .as(cases.get(i).what())
                    .isEqualTo(cases.get(i).verdict());
        }
    }

    @Test
    void readersJumpGeneratedLinksInAFileWithSectionsThatTheyDoNotKnow() throws Exception {
        Outcome lake = Bakes.on(Backend.CPU)
                .update(NavMapFileTest.withMovesAndAreas().withGoals(List.of(new Vec3(6.25, 0, 0.75))));
        NavMapWriter.write(lake.map(), lake.field(), folder.resolve("lake.navmap"));
        for (SampleReader reader : readers) {
            String answer = ask(reader, "lake.navmap", "walk", List.of(new Vec3(0.75, 0, 0.75)))
                    .get(0);
            assertThat(answer).startsWith("arrived");
            assertThat(numbers(answer, 1)[0]).isBetween(6.0, 6.5);
            assertThat(numbers(answer, 1)[3]).as("links").isOne();
        }
    }
}
