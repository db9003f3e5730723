package dev.gipp.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.TestData;
import dev.gipp.core.Compass;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.gint.classify.Volume;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.mesh.plane.Plane;
import dev.gipp.navmap.Agent;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class NavMeshTest {
    /** Grid maps with exact and with simplified outlines, and levels of several floors; every second one with costs. */
    public static Document randomDocument(int seed) {
        Random random = new Random(seed);
        Document document = seed % 3 == 0
                ? Bakes.document(RandomLevels.level(random, 12, 18))
                : Bakes.gridMap(Bakes.randomRows(random, 30, 22, 0.1 * (seed % 5)));
        List<Volume> patches = IntStream.range(0, seed % 2 * 6)
                .mapToObj(i -> Volume.polygon(
                        "Patch",
                        Stream.generate(() -> new Vec3(random.nextDouble(14), 0, random.nextDouble(14)))
                                .limit(3)
                                .toList(),
                        random.nextInt(2, 5)))
                .toList();
        return document.withRules(rules -> rules.withVolumes(patches)
                .withAgent(
                        seed % 3 == 1
                                ? new Agent(0.45, 1.8, 0.4)
                                : seed % 12 == 6 ? new Agent(0.05, 1, 0.4) : rules.agent()));
    }

    private static double area(List<GridPoint> ring) {
        return IntStream.range(2, ring.size())
                .mapToDouble(i -> ring.get(0).side(ring.get(i - 1), ring.get(i)) / 2)
                .sum();
    }

    /** The tiles within six moves of a ledge, where its ramp lies. */
    private static BitSet nearLedges(WalkGraph graph) {
        double leastLedge = 1.1 * graph.map().grid().cell();
        BitSet near = new BitSet();
        for (int node = 0; node < graph.size(); node++) {
            for (int side = 0; side < Compass.SIDES; side++) {
                if (graph.isOpen(node, side)
                        && Math.abs(graph.height(graph.neighbour(node, side)) - graph.height(node)) > leastLedge) {
                    near.set(node);
                }
            }
        }
        for (int move = 0; move < 6; move++) {
            for (int node : near.stream().toArray()) {
                IntStream.range(0, Compass.DIRECTIONS)
                        .filter(direction -> graph.isOpen(node, direction))
                        .forEach(direction -> near.set(graph.neighbour(node, direction)));
            }
        }
        return near;
    }

    private static void assertValid(WalkGraph graph, NavMesh mesh, int maxCorners) {
        Map<List<Integer>, MeshCell> edges = new HashMap<>();
        for (MeshCell cell : mesh.cells()) {
            List<GridPoint> ring = cell.outline();
            assertThat(ring).hasSizeBetween(3, maxCorners);
            assertThat(Plane.width(ring)).as("width of %s", ring).isGreaterThan(0.01);
            for (int i = 0; i < ring.size(); i++) {
                GridPoint a = ring.get(i);
                GridPoint b = ring.get((i + 1) % ring.size());
                assertThat(ring).as("convex").allMatch(point -> a.side(b, point) > -1e-5);
                assertThat(edges.put(
                                List.of(cell.vertices().get(i), cell.vertices().get((i + 1) % ring.size())), cell))
                        .isNull();
            }
            GridPoint middle = new GridPoint(
                    ring.stream().mapToDouble(GridPoint::x).average().orElseThrow(),
                    ring.stream().mapToDouble(GridPoint::z).average().orElseThrow());
            assertThat(mesh.cells().stream()
                            .filter(other -> other.region() == cell.region()
                                    && other.nearest(middle).equals(middle)))
                    .as("overlap")
                    .containsExactly(cell);
        }
        for (MeshCell cell : mesh.cells()) {
            for (Portal portal : cell.portals()) {
                assertThat(portal.to().portals())
                        .anyMatch(back -> back.to() == cell
                                && back.left().equals(portal.right())
                                && back.right().equals(portal.left()));
                int at = cell.outline().indexOf(portal.left());
                assertThat(edges.get(List.of(
                                cell.vertices().get((at + 1) % cell.outline().size()),
                                cell.vertices().get(at))))
                        .as("welded")
                        .isSameAs(portal.to());
            }
        }
        double tolerance =
                Math.min(1, graph.map().agent().radius() / graph.map().grid().cell());
        BitSet nearLedges = nearLedges(graph);
        for (int node = 0; node < graph.size(); node++) {
            Place place = Place.centre(graph, node);
            MeshCell cell = mesh.locate(place);
            double outside = cell.nearest(place.point()).distance(place.point());
            double off = outside == 0 ? Math.abs(cell.heightAt(place.point()) - graph.height(node)) : 0;
            // An assertion for each tile would take most of the test's time.
            if (!(outside <= tolerance
                    && off <= (nearLedges.get(node) ? graph.map().agent().step() : 0.1))) {
                fail("%s is %s cells outside the mesh, and %s m off its height", graph.centre(node), outside, off);
            }
        }
        if (tolerance == 0) {
            assertThat(mesh.cells().stream()
                            .mapToDouble(cell -> area(cell.outline()))
                            .sum())
                    .isCloseTo(graph.size(), within(1e-6));
        }
    }

    @Test
    void cellsAreConvexWeldedDisjointAndCoverTheTiles() {
        IntStream.range(0, Integer.getInteger("seeds", 200))
                .boxed()
                .forEach(seed -> assertThat(seed).satisfies(unused -> {
                    WalkGraph graph = Bakes.on(Backend.CPU).graph(randomDocument(seed));
                    int maxCorners = seed % 4 == 0 ? NavMesh.ANY_CORNERS : 6;
                    assertValid(graph, NavMesh.of(graph, maxCorners), maxCorners);
                }));
    }

    @ParameterizedTest
    @CsvSource({
        "'.@.,@.@,.@.', 0, 5",
        "'.@.,@.@,.@.', 0.3, 5",
        "'....,.@..,..@.,....', 0, 6",
        "'....,.@..,..@.,....', 0.3, 6",
        "'@@,@@', 0, 0",
        "'@@,@@', 0.3, 0",
        "'...,...', 0, 1",
        "'...,...', 0.3, 1"
    })
    void oneTileIslandsHolesThatTouchAndAnEmptyMapGiveValidMeshes(String rows, double radius, int cells) {
        WalkGraph graph = Bakes.on(Backend.CPU)
                .graph(Bakes.gridMap(rows.split(",", -1))
                        .withRules(rules -> rules.withAgent(new Agent(radius, 1.8, 0.4))));
        NavMesh mesh = NavMesh.of(graph, 6);
        assertValid(graph, mesh, 6);
        assertThat(mesh.cells()).hasSize(cells);
    }

    /** The counts are our own, from the table in docs/navmesh.md. If a change moves them, measure that table again. */
    @ParameterizedTest
    @CsvSource({"recast_nav_test/nav_test.obj, 178", "dive_deathmatch/level.glb, 66", "godot_zdm2/zdm2.glb, 532"})
    void realLevelHasAValidMeshOfAboutTheDocumentedSize(String file, int polygons) {
        WalkGraph graph = Bakes.on(Backend.CPU).graph(TestData.document("levels/" + file));
        NavMesh mesh = NavMesh.of(graph, 6);
        assertValid(graph, mesh, 6);
        assertThat(mesh.cells().size()).isCloseTo(polygons, withinPercentage(5));
    }
}
