package dev.gipp.field.opm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.TestData;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.document.file.Query;
import dev.gipp.field.Field;
import dev.gipp.field.Targets;
import dev.gipp.field.VisibilityGraph;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.LineWalker;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.pipeline.Outcome;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpmTest {
    private static Vec3 cell(int x, int z) {
        return new Vec3(x + 0.5, 0, z + 0.5);
    }

    private static Outcome solve(Document document, Targets targets, Vec3... starts) {
        return Bakes.on(Backend.CPU)
                .update(document.withSolver(Solver.OPM).withTargets(targets).withAgents(List.of(starts)));
    }

    private static Targets segment(Vec3 from, Vec3 to) {
        return new Targets(List.of(), List.of(new Targets.Segment(from, to)), List.of(), List.of(), List.of());
    }

    @Test
    void everyTileMatchesAVisibilityGraphWithSegmentsBoostsAndLinks() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 150); seed++) {
            Random random = new Random(seed);
            String[] rows = Bakes.randomRows(random, 15, 12, 0.05 + 0.07 * (seed % 5));
            List<Vec3> free = IntStream.range(0, 15 * 12)
                    .filter(i -> rows[i / 15].charAt(i % 15) == '.')
                    .mapToObj(i -> cell(i % 15, i / 15))
                    .toList();
            // Half of the maps keep to the lattice, where lines graze corners and run along walls.
            boolean lattice = seed % 2 == 0;
            Supplier<Vec3> place = () -> free.get(random.nextInt(free.size()))
                    .plus(
                            lattice
                                    ? Vec3.ZERO
                                    : new Vec3(random.nextDouble(-0.49, 0.49), 0, random.nextDouble(-0.49, 0.49)));
            Vec3 shift = lattice ? new Vec3(0.5 * random.nextInt(2), 0, 0.5 * random.nextInt(2)) : Vec3.ZERO;
            List<Targets.Segment> segments = Stream.generate(() -> new Targets.Segment(
                            place.get().plus(shift), place.get().plus(shift)))
                    .limit(random.nextInt(3))
                    .filter(segment -> !segment.from().equals(segment.to()))
                    .toList();
            Targets targets = new Targets(
                    Stream.generate(place)
                            .limit(segments.isEmpty() ? random.nextInt(1, 3) : random.nextInt(2))
                            .toList(),
                    segments,
                    Stream.generate(() -> new Targets.Boost(place.get(), random.nextInt(1, 8) / 2.0))
                            .limit(random.nextInt(4))
                            .toList(),
                    List.of(),
                    List.of());
            List<OffMeshLink> links = Stream.generate(
                            () -> new OffMeshLink(place.get(), place.get(), random.nextBoolean()))
                    .limit(random.nextInt(4))
                    .toList();
            Document document = Bakes.gridMap(rows);
            Outcome outcome = solve(
                    document.withSettings(document.settings().withLinks(links)), targets, free.toArray(Vec3[]::new));
            VisibilityGraph reference = new VisibilityGraph(rows, targets, links);
            for (int i = 0; i < free.size(); i++) {
                double expected = reference.time(free.get(i));
                String where = "seed " + seed + " from " + free.get(i);
                assertThat(outcome.field().distance(i)).as(where).isCloseTo(expected, within(1e-5));
                if (outcome.paths().get(i) instanceof PathResult.Found path) {
                    assertThat(timeToWalk(path, reference, targets, links))
                            .as(where)
                            .isCloseTo(expected, within(1e-4));
                }
            }
        }
    }

    /** Goals are kept a hair inside their tiles, which is less than the six decimals that are printed. */
    private static Vec3 asPrinted(Vec3 point) {
        DoubleUnaryOperator onBorder = value -> Math.abs(value - Math.rint(value)) < 5e-7 ? Math.rint(value) : value;
        return new Vec3(onBorder.applyAsDouble(point.x()), 0, onBorder.applyAsDouble(point.z()));
    }

    /** Checks each leg of a path, and adds up its time. */
    private static double timeToWalk(
            PathResult.Found path, VisibilityGraph reference, Targets targets, List<OffMeshLink> links) {
        double time = 0;
        double speed = 1;
        for (int i = 0; i + 1 < path.points().size(); i++) {
            Vec3 from = path.points().get(i);
            Vec3 to = path.points().get(i + 1);
            speed = targets.boosts().stream()
                    .filter(boost -> boost.point().planDistance(from) < 1e-5)
                    .mapToDouble(Targets.Boost::factor)
                    .reduce(speed, Math::max);
            if (path.links().contains(i)) {
                assertThat(links.stream().flatMap(OffMeshLink::directions))
                        .anyMatch(link ->
                                link.from().planDistance(from) + link.to().planDistance(to) < 1e-5);
            } else {
                assertThat(reference.sees(asPrinted(from), asPrinted(to)))
                        .as("%s to %s", from, to)
                        .isTrue();
            }
            time += from.planDistance(to) / speed;
        }
        return time;
    }

    @Test
    void pathsFromAnywhereInATileAreWalkableAndNearlyAlwaysExact() {
        int exact = 0;
        int all = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            String[] rows = Bakes.randomRows(random, 15, 12, 0.2);
            Supplier<Vec3> place =
                    () -> Stream.generate(() -> new Vec3(random.nextDouble(15), 0, random.nextDouble(12)))
                            .filter(at -> rows[(int) at.z()].charAt((int) at.x()) == '.')
                            .findFirst()
                            .orElseThrow();
            Targets targets = Targets.of(List.of(place.get()));
            VisibilityGraph reference = new VisibilityGraph(rows, targets, List.of());
            for (PathResult result : solve(
                            Bakes.gridMap(rows),
                            targets,
                            Stream.generate(place).limit(30).toArray(Vec3[]::new))
                    .paths()) {
                if (result instanceof PathResult.Found path) {
                    double excess = timeToWalk(path, reference, targets, List.of())
                            - reference.time(path.points().get(0));
                    assertThat(excess).isBetween(-1e-5, Math.sqrt(2));
                    exact += excess < 1e-5 ? 1 : 0;
                    all++;
                }
            }
        }
        assertThat(exact).isGreaterThan(all * 95 / 100);
    }

    /** Up a ramp from a yard, round a landing, and back along a gallery over the yard. */
    @Test
    void pathAcrossFloorsHasTheWorkedLength() {
        Document document = Bakes.document(
                        Bakes.object("Yard", mesh -> mesh.floor(0, 0, 10, 10, 0)),
                        Bakes.object(
                                "Ramp",
                                mesh -> mesh.face(
                                        new Vec3(10, 0, 0),
                                        new Vec3(10, 0, 2),
                                        new Vec3(16, 3, 2),
                                        new Vec3(16, 3, 0))),
                        Bakes.object(
                                "Gallery", mesh -> mesh.floor(16, 0, 18, 6, 3).floor(0, 6, 18, 10, 3)))
                .withRules(rules -> rules.withAgent(new Agent(0, 1.8, 0.4)));
        Outcome outcome = solve(document, Targets.of(List.of(new Vec3(4, 3, 8))), new Vec3(2, 0, 8));
        PathResult.Found path = (PathResult.Found) outcome.paths().get(0);
        assertThat(path.length())
                .isCloseTo(Math.hypot(8, 6) + 6 + 4 + Math.hypot(12, 2), within(1e-5))
                .isCloseTo(path.cost(), within(1e-5));
        assertThat(path.points().stream()
                        .map(point ->
                                Math.round(point.x()) + " " + Math.round(point.y()) + " " + Math.round(point.z())))
                .containsExactly("2 0 8", "10 0 2", "16 3 2", "16 3 6", "4 3 8");
    }

    /** With no radius, ledges leave cuts of no width between walkable tiles, and ramps make sheets that overlap. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void onRandomFloorsItReachesWhatHalosReachesAndIsNeverLonger(double radius) {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            Document document = Bakes.document(RandomLevels.level(random, 11, 22))
                    .withRules(rules -> rules.withAgent(new Agent(radius, 1, 0.4)));
            WalkGraph graph = Bakes.on(Backend.CPU).graph(document);
            Targets targets = Targets.of(List.of(graph.centre(random.nextInt(graph.size()))));
            Field halos =
                    Bakes.on(Backend.CPU).update(document.withTargets(targets)).field();
            OpmField opm = (OpmField) solve(document, targets).field();
            // An eight-way path is at most 8.3% longer than a straight one, and rounds each corner within a cell.
            assertThat(IntStream.range(0, graph.size())
                            .filter(node -> !(opm.distance(node) >= halos.distance(node) / 1.083 - 1
                                    && opm.distance(node) <= halos.distance(node) + 1e-5)))
                    .as("seed %d", seed)
                    .isEmpty();
            for (int node : random.ints(60, 0, graph.size())
                    .filter(node -> opm.goal(node) == 0)
                    .toArray()) {
                assertThat(LineWalker.sees(
                                graph,
                                Place.centre(graph, node),
                                opm.parent(node).orElseThrow()))
                        .as("seed %d", seed)
                        .isTrue();
                assertThat(((PathResult.Found) halos.pathFrom(graph.centre(node))).length())
                        .as("seed %d", seed)
                        .isGreaterThan(opm.distance(node) - 1e-5);
            }
        }
    }

    @Test
    void eachTileKnowsItsGoalAndItsParentCorner() {
        OpmField field = (OpmField) solve(
                        Bakes.gridMap(".......", ".@@....", ".@....."), Targets.of(List.of(cell(6, 2), cell(0, 0))))
                .field();
        assertThat(Stream.of(cell(0, 2), cell(2, 0), cell(5, 0))
                        .map(at -> field.goal(field.graph().node((int) at.x(), (int) at.z(), 0))))
                .containsExactly(1, 1, 0);
        OpmField single = (OpmField) solve(Bakes.gridMap("....", ".@@.", ".@.."), Targets.of(List.of(cell(0, 0))))
                .field();
        assertThat(single.parent(single.graph().node(2, 2, 0)).orElseThrow().point())
                .isEqualTo(new GridPoint(3, 2));
    }

    @Test
    void agentDetoursToABoostOnlyWhenThatArrivesSooner() {
        Document field = Bakes.gridMap(Collections.nCopies(9, ".".repeat(21)).toArray(String[]::new));
        Function<Double, PathResult.Found> with = factor -> (PathResult.Found) solve(
                        field,
                        new Targets(
                                List.of(cell(20, 0)),
                                List.of(),
                                List.of(new Targets.Boost(cell(0, 8), factor)),
                                List.of(),
                                List.of()),
                        cell(0, 0))
                .paths()
                .get(0);
        assertThat(with.apply(1.5).points()).containsExactly(cell(0, 0), cell(20, 0));
        assertThat(with.apply(2.0).points()).containsExactly(cell(0, 0), cell(0, 8), cell(20, 0));
        assertThat(with.apply(2.0).cost()).isCloseTo(8 + Math.hypot(20, 8) / 2, within(1e-9));
    }

    @Test
    void segmentOfNoLengthIsAPointAndOneOnAPlatformsEdgeSnaps() {
        Document platform = Bakes.document(Bakes.object("Platform", mesh -> mesh.floor(0, 0, 10, 6, 0)));
        Vec3 start = new Vec3(2.05, 0, 3.05);
        assertThat(((PathResult.Found) solve(platform, segment(new Vec3(5.05, 0, 3.05), new Vec3(5.05, 0, 3.05)), start)
                                .paths()
                                .get(0))
                        .length())
                .isCloseTo(3, within(1e-6));
        assertThat(((PathResult.Found) solve(platform, segment(new Vec3(10, 0, 0), new Vec3(10, 0, 6)), start)
                                .paths()
                                .get(0))
                        .length())
                .isCloseTo(7.65, within(0.02));
        Outcome off = solve(platform, segment(new Vec3(-1e8, 0, 50), new Vec3(1e8, 0, 50)), start);
        assertThat(((PathResult.Missing) off.paths().get(0)).reason()).contains("goal segment", "Outside");
    }

    @Test
    void segmentInsideAWallCountsOnBothSides() {
        assertThat(solve(
                                Bakes.gridMap("..@..", "..@.."),
                                segment(new Vec3(2.5, 0, 0), new Vec3(2.5, 0, 2)),
                                cell(0, 0),
                                cell(4, 1))
                        .lines())
                .hasSize(2);
    }

    @Test
    void itSaysThatItIgnoresTileCosts() {
        Document dear =
                Bakes.gridMap("....").withRules(rules -> rules.withCosts(List.of(new CostRule(new Glob("*"), 3))));
        Outcome outcome = solve(dear, Targets.of(List.of(cell(3, 0))), cell(0, 0));
        assertThat(((PathResult.Found) outcome.paths().get(0)).cost()).isEqualTo(3);
        assertThat(outcome.warnings()).singleElement().asString().contains("OPM ignores them", "HALOS");
    }

    private static List<Double> ratiosToPolyanya(Document document, List<String[]> rows) {
        List<Query> queries = rows.stream()
                .map(row -> new Query(
                        cell(Integer.parseInt(row[0]), Integer.parseInt(row[1])),
                        cell(Integer.parseInt(row[2]), Integer.parseInt(row[3]))))
                .toList();
        List<PathResult> paths = Bakes.on(Backend.CPU).answer(document, queries, warning -> {});
        return IntStream.range(0, rows.size())
                .mapToObj(i -> ((PathResult.Found) paths.get(i)).length() / Double.parseDouble(rows.get(i)[4]))
                .toList();
    }

    @ParameterizedTest
    @FieldSource("dev.gipp.TestData#GRIDS")
    void itMatchesEveryLengthThatPolyanyaFoundAndHalosIsWithinHalfAPercent(String grid) {
        Document document = TestData.document("grids/" + grid + ".map");
        List<String[]> rows = TestData.table("grids/" + grid + ".anyangle.tsv");
        assertThat(ratiosToPolyanya(document.withSolver(Solver.OPM), rows))
                .hasSize(100)
                .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(1e-5)));
        // With a corner at almost every tile, a query on the random map takes ten times as long as on any other.
        List<String[]> sample = grid.startsWith("random") ? rows.subList(90, 100) : rows;
        assertThat(ratiosToPolyanya(document.withSolver(Solver.HALOS), sample))
                .allSatisfy(ratio -> assertThat(ratio).isBetween(1 - 1e-5, 1.005));
    }
}
