package dev.gipp.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.core.Compass;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Tile;
import dev.gipp.pipeline.Outcome;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FlowTest {
    private static Outcome solve(Document document, Solver solver, Targets targets) {
        return Bakes.on(Backend.CPU).update(document.withSolver(solver).withTargets(targets));
    }

    private static int id(NavMap map, Tile tile) {
        return map.id(tile.x(), tile.z(), tile.rank());
    }

    /** Obeys the flow in steps of this share of a cell, by the map's own links. Returns the metres to the goal's tile. */
    private static double walk(NavMap map, Flow flow, Tile start, Vec3 from, double share) {
        Tile tile = start;
        Vec3 at = from;
        double metres = 0;
        double step = share * map.grid().cell();
        for (int left = 100_000; left > 0 && flow.move(id(map, tile)) != Flow.Move.NO_WAY; left--) {
            Flow.Move move = flow.move(id(map, tile));
            if (move == Flow.Move.AT_GOAL) {
                return metres;
            } else if (move == Flow.Move.WALK) {
                Heading heading = flow.heading(id(map, tile));
                at = at.plus(new Vec3(heading.x(), 0, heading.z()).times(step / Heading.UNIT));
                int dx = map.grid().columnX(at.x()) - tile.x();
                int dz = map.grid().columnZ(at.z()) - tile.z();
                tile = cross(map, tile, dx, dx > 0 ? Compass.EAST : Compass.WEST);
                tile = cross(map, tile, dz, dz > 0 ? Compass.SOUTH : Compass.NORTH);
                metres += step;
            } else {
                OffMeshLink link = map.offMeshLinks().get(flow.link(id(map, tile)));
                boolean forward = move == Flow.Move.LINK_FORWARD;
                assertThat(forward || !link.oneWay()).isTrue();
                assertThat(map.surfaceAt(forward ? link.from() : link.to())).contains(tile);
                at = forward ? link.to() : link.from();
                tile = map.surfaceAt(at).orElseThrow();
                metres += link.length();
            }
        }
        throw new AssertionError("The agent from " + from + " does not arrive; it is at " + at);
    }

    private static Tile cross(NavMap map, Tile from, int columns, int side) {
        if (columns == 0) {
            return from;
        }
        int rank = map.link(from.x(), from.z(), from.rank(), side);
        if (rank < 0) {
            throw new AssertionError("The agent leaves the walkable tiles at " + from);
        }
        return map.tile(from.x() + Compass.dx(side), from.z() + Compass.dz(side), rank);
    }

    /** Walks from a random point of every tile that has a way. Returns the metres walked over the metres promised. */
    private static double walkFromEveryTile(Outcome outcome, Random random) {
        NavMap map = outcome.map();
        Flow flow = Flow.of(map, outcome.field());
        double reach = 0.499 * map.grid().cell();
        double walked = 0;
        double promised = 0;
        for (Tile tile : Bakes.tiles(map).toList()) {
            if (tile.isWalkable()
                    && Double.isFinite(
                            outcome.field().distance(outcome.field().graph().node(tile)))) {
                Vec3 offset = new Vec3(random.nextDouble(-reach, reach), 0, random.nextDouble(-reach, reach));
                walked += walk(map, flow, tile, map.centre(tile).plus(offset), random.nextDouble(0.1, 0.99));
                promised += flow.distance(id(map, tile));
            } else {
                assertThat(flow.move(id(map, tile))).isEqualTo(Flow.Move.NO_WAY);
            }
        }
        return walked / promised;
    }

    /** Random goals and links, with boosts for OPM and dear ground for HALOS. */
    private static Outcome scatter(Document level, Solver solver, Random random) {
        NavMap map = Bakes.map(level);
        List<Tile> free = Bakes.tiles(map).filter(Tile::isWalkable).toList();
        // Half of the maps keep to the centres, where distances tie and lines graze corners.
        double reach = random.nextInt(2) * 0.98 * map.grid().cell();
        Supplier<Vec3> place = () -> map.centre(free.get(random.nextInt(free.size())))
                .plus(new Vec3(random.nextDouble() - 0.5, 0, random.nextDouble() - 0.5).times(reach));
        Targets targets = new Targets(
                List.of(place.get()),
                some(random, 1, () -> new Targets.Segment(place.get(), place.get())),
                some(random, solver == Solver.OPM ? 3 : 0, () -> new Targets.Boost(place.get(), random.nextInt(2, 9))),
                some(random, solver == Solver.HALOS ? 5 : 0, () -> new Targets.Hazard(place.get(), 1.2)),
                List.of());
        List<OffMeshLink> links =
                some(random, 4, () -> new OffMeshLink(place.get(), place.get(), random.nextBoolean()));
        return solve(level.withSettings(level.settings().withLinks(links)), solver, targets);
    }

    private static <T> List<T> some(Random random, int most, Supplier<T> maker) {
        return Stream.generate(maker).limit(random.nextInt(most + 1)).toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"HALOS", "OPM"})
    void agentArrivesFromEveryTileOfClutteredMaps(Solver solver) {
        for (int seed = 0; seed < Integer.getInteger("seeds", 100); seed++) {
            Random random = new Random(seed);
            Document level = Bakes.gridMap(Bakes.randomRows(random, 18, 14, 0.07 * (seed % 5)));
            walkFromEveryTile(scatter(level, solver, random), random);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HALOS", "OPM"})
    void agentArrivesFromEveryTileOfLevelsWithFloorsAndCosts(Solver solver) {
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            Document level = Bakes.document(RandomLevels.level(random, 14, 10))
                    .withRules(rules -> rules.withCosts(List.of(new CostRule(new Glob("Floor"), 3))));
            level = level.withSettings(level.settings().withResolution(new Resolution.Cell(0.3)));
            walkFromEveryTile(scatter(level, solver, random), random);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HALOS", "OPM"})
    void walksAreAboutAsShortAsTheFieldSays(Solver solver) {
        Random random = new Random(3);
        String[] rows = Bakes.randomRows(random, 60, 60, 0.04);
        rows[0] = ".".repeat(60);
        Outcome outcome = solve(Bakes.gridMap(rows), solver, Targets.of(List.of(new Vec3(20.5, 0, 0.5))));
        assertThat(walkFromEveryTile(outcome, random)).isBetween(0.95, 1.03);
    }

    @Test
    void boostBehindTheAgentIsLeftOut() {
        Targets targets = new Targets(
                List.of(new Vec3(9.5, 0, 0.5)),
                List.of(),
                List.of(new Targets.Boost(new Vec3(0.5, 0, 0.5), 10)),
                List.of(),
                List.of());
        Outcome outcome = solve(Bakes.gridMap(".........."), Solver.OPM, targets);
        assertThat(outcome.field().heading(1)).isEqualTo(Heading.along(Compass.WEST));
        Flow flow = Flow.of(outcome.map(), outcome.field());
        assertThat(flow.heading(outcome.map().id(1, 0, 0))).isEqualTo(Heading.along(Compass.EAST));
        assertThat(flow.distance(outcome.map().id(1, 0, 0))).isCloseTo(8, within(1e-5));
    }

    @Test
    void fieldOfAnotherMapIsRefused() {
        Field field = solve(Bakes.gridMap("..."), Solver.HALOS, Targets.of(List.of(new Vec3(0.5, 0, 0.5))))
                .field();
        assertThatThrownBy(() -> Flow.of(Bakes.map(Bakes.gridMap("..")), field)).hasMessageContaining("another map");
    }
}
