package dev.gipp.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.Pose;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.export.navmap.NavMapReader;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Thresholds;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** JTS measures from the mesh's polygons to the level's own triangles, as seen from above. */
class MeshClearanceTest {
    private static final GeometryFactory PLAN = new GeometryFactory();

    /** Half of the default cell, in metres. */
    private static final double ALLOWED = 0.05;

    private static NavMesh meshOf(LevelObject level, Pose pose, double radius) {
        // The tops of the pillars are no ground.
        Thresholds floorOnly = Thresholds.DEFAULT.withHeights(-10, pose.offset().y() + 1);
        return Bakes.on(Backend.CPU)
                .mesh(pose.document(level)
                        .withRules(rules ->
                                rules.withAgent(new Agent(radius, 1.8, 0.4)).withThresholds(floorOnly)));
    }

    private static Geometry hullOf(Stream<Vec3> points) {
        return PLAN.createMultiPointFromCoords(points.map(point -> new Coordinate(point.x(), point.z()))
                        .toArray(Coordinate[]::new))
                .convexHull();
    }

    /** In the level's coordinates. */
    private static Geometry planOf(NavMesh mesh, Pose pose) {
        return PLAN.buildGeometry(mesh.cells().stream()
                .map(cell -> hullOf(
                        cell.vertices().stream().map(mesh.vertices()::get).map(pose::toLevel)))
                .toList());
    }

    private static double clearance(NavMesh mesh, Pose pose, LevelObject level) {
        Geometry walls = PLAN.buildGeometry(level.faces()
                .filter(face -> face.bounds().max().y() > 1)
                .map(face -> hullOf(face.corners().stream()))
                .toList());
        return IndexedFacetDistance.distance(planOf(mesh, pose), walls);
    }

    /** A floor of 9 by 9 m with things on it. */
    private static LevelObject yard(UnaryOperator<MeshBuilder> things) {
        return Bakes.object("Yard", mesh -> things.apply(mesh.floor(-4.5, -4.5, 4.5, 4.5, 0)));
    }

    /** A regular prism; one of two sides is a wall without thickness. */
    private static void pillar(MeshBuilder mesh, double x, double z, double size, int sides, double turn) {
        Vec3[] top = IntStream.range(0, sides)
                .mapToDouble(i -> turn - 2 * Math.PI * i / sides)
                .mapToObj(angle -> new Vec3(x + size * Math.cos(angle), 1.5, z + size * Math.sin(angle)))
                .toArray(Vec3[]::new);
        Vec3 down = new Vec3(0, -1.5, 0);
        for (int i = 0; i < sides; i++) {
            Vec3 next = top[(i + 1) % sides];
            mesh.face(top[i].plus(down), next.plus(down), next, top[i]);
        }
    }

    private static LevelObject randomPillars(Random random) {
        return yard(mesh -> {
            for (int i = 0; i < 12; i++) {
                pillar(
                        mesh,
                        random.nextDouble(-4, 4),
                        random.nextDouble(-4, 4),
                        random.nextDouble(0.03, 1),
                        List.of(2, 3, 4, 4, 16).get(i % 5),
                        random.nextDouble(7));
            }
            return mesh;
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.07, 0.11, 0.15, 0.2, 0.3, 0.42, 0.75})
    void meshKeepsTheRadiusFromPillarsOfAnyShape(double radius) {
        Random random = new Random(1);
        for (Pose pose : Pose.several(6)) {
            LevelObject level = randomPillars(random);
            assertThat(clearance(meshOf(level, pose, radius), pose, level))
                    .as("%s", pose)
                    .isBetween(radius - ALLOWED, radius + ALLOWED);
        }
    }

    @Test
    void meshKeepsTheRadiusWhereItIsCutIntoSquares() {
        Random random = new Random(2);
        for (Pose pose : Pose.several(4)) {
            LevelObject level = randomPillars(random);
            NavMesh whole = meshOf(level, pose, 0.3);
            NavMesh cut = whole.cutAlong(new Squares(whole.map().grid(), 16), 6);
            assertThat(clearance(cut, pose, level)).as("%s", pose).isGreaterThanOrEqualTo(0.3 - ALLOWED);
        }
    }

    @Test
    void squarePillarsCostFewPolygonsAndLittleGround() {
        LevelObject level = yard(mesh -> {
            for (int x = -2; x <= 2; x += 4) {
                for (int z = -2; z <= 2; z += 4) {
                    mesh.box(x - 0.4, 0, z - 0.4, x + 0.4, 1.5, z + 0.4);
                }
            }
            return mesh;
        });
        double free = 8.4 * 8.4 - 4 * (0.8 * 0.8 + 4 * 0.8 * 0.3 + Math.PI * 0.3 * 0.3);
        for (Pose pose : Pose.several(8)) {
            NavMesh mesh = meshOf(level, pose, 0.3);
            assertThat(clearance(mesh, pose, level)).as("%s", pose).isGreaterThanOrEqualTo(0.3 - ALLOWED);
            assertThat(planOf(mesh, pose).getArea()).as("%s", pose).isGreaterThan(0.96 * free);
            // Each pillar has four notches at least, and each notch needs a cut.
            assertThat(mesh.cells()).as("%s", pose).hasSizeLessThanOrEqualTo(4 * 6);
        }
    }

    /** Shrinking the mesh by half of the width that it must keep leaves it in one piece. */
    private static void assertPassage(LevelObject level, double gap) {
        for (Pose pose : Pose.several(6)) {
            NavMesh mesh = meshOf(level, pose, 0.3);
            assertThat(clearance(mesh, pose, level)).as("%s", pose).isGreaterThanOrEqualTo(0.3 - ALLOWED);
            double kept = Math.max((gap - 0.6) / 2, gap - 0.6 - 0.25);
            Geometry core = planOf(mesh, pose).buffer(1e-5).buffer(-kept / 2);
            assertThat(core.getNumGeometries()).as("%s", pose).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 0.9, 1.4})
    void doorKeepsMostOfItsWidth(double width) {
        assertPassage(
                yard(mesh -> mesh.box(0, 0, -4.5, 0.2, 1.5, -width / 2).box(0, 0, width / 2, 0.2, 1.5, 4.5)), width);
    }

    @Test
    void gapBetweenTwoCornersKeepsMostOfItsWidth() {
        double half = 0.8 / Math.sqrt(8);
        assertPassage(yard(mesh -> mesh.box(-4.5, 0, -4.5, -half, 1.5, -half).box(half, 0, half, 4.5, 1.5, 4.5)), 0.8);
    }

    @Test
    void storedMapGivesTheSameMesh() {
        for (Pose pose : Pose.several(3)) {
            NavMesh fresh = meshOf(randomPillars(new Random(3)), pose, 0.3);
            WalkGraph stored = new WalkGraph(NavMapReader.read(Bakes.bytes(fresh.map())));
            assertThat(NavMesh.of(stored, 6).vertices()).isEqualTo(fresh.vertices());
        }
    }
}
