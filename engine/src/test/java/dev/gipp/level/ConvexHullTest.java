package dev.gipp.level;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Vec3;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConvexHullTest {
    /** Points on a coarse lattice repeat, and lie in lines and planes, as those of real models do. */
    @Test
    void hullIsClosedAndHasEveryPointBehindEveryFace() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int lattice = seed % 2 == 0 ? 4 : 1000;
            List<Vec3> points = Stream.generate(
                            () -> new Vec3(random.nextInt(lattice), random.nextInt(lattice), random.nextInt(lattice))
                                    .times(8.0 / lattice))
                    .limit(10 + 5L * seed)
                    .toList();
            Mesh hull = ConvexHull.of(points, "").orElseThrow();
            MeshEdges edges = new MeshEdges(hull);
            assertThat(IntStream.range(0, 3 * hull.triangleCount()))
                    .as("seed " + seed)
                    .allMatch(half -> edges.onlyOther(half) >= 0);
            assertThat(new LevelObject("", hull, Transform.IDENTITY).faces().filter(face -> face.area() > 1e-3))
                    .as("seed " + seed)
                    .isNotEmpty()
                    .allMatch(face ->
                            points.stream().allMatch(point -> face.normal().dot(point.minus(face.a())) < 1e-3));
        }
    }

    @Test
    void flatPointsHaveNone() {
        assertThat(ConvexHull.of(List.of(Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(0, 0, 1), new Vec3(1, 0, 1)), ""))
                .isEmpty();
    }
}
