package dev.gipp.level;

import dev.gipp.core.Bounds;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the surfaces over and under many points at once, in one pass over the triangles. */
public final class Soundings {
    /** A triangle that faces up, or is drawn from both sides, at the height where a point's plumb line meets it. */
    public record Hit(LevelObject object, int triangle, double height) {}

    private record Found(int point, Hit hit) {}

    /** Lets a point on an edge meet the triangles on both sides of it. */
    private static final double EDGE = 1e-6;

    private final List<Vec3> points;
    private final STRtree index = new STRtree();

    /** Which of 64 by 64 cells over an object have a point in or at them. Most of a dense mesh's triangles are near none. */
    private static final class Occupancy {
        private static final int SIDE = Long.SIZE;
        private final Bounds box;
        private final long[] rows = new long[SIDE];

        Occupancy(Bounds box, List<Vec3> points) {
            this.box = box;
            Vec3 slack = new Vec3(2 * EDGE, 0, 2 * EDGE);
            for (Vec3 point : points) {
                int least = cellOf(point.minus(slack));
                int most = cellOf(point.plus(slack));
                for (int row = least / SIDE; row <= most / SIDE; row++) {
                    rows[row] |= between(least % SIDE, most % SIDE);
                }
            }
        }

        int cellOf(Vec3 point) {
            return along(point.z(), box.min().z(), box.max().z()) * SIDE
                    + along(point.x(), box.min().x(), box.max().x());
        }

        private static int along(double value, double least, double most) {
            return Math.max(0, Math.min(SIDE - 1, (int) ((value - least) / (most - least) * SIDE)));
        }

        private static long between(int first, int last) {
            return (-1L << first) & (-1L >>> (SIDE - 1 - last));
        }

        /** Within the rectangle around three cells. */
        boolean mayHavePointAround(int a, int b, int c) {
            long columns = between(
                    Math.min(a % SIDE, Math.min(b % SIDE, c % SIDE)), Math.max(a % SIDE, Math.max(b % SIDE, c % SIDE)));
            for (int row = Math.min(a, Math.min(b, c)) / SIDE; row <= Math.max(a, Math.max(b, c)) / SIDE; row++) {
                if ((rows[row] & columns) != 0) {
                    return true;
                }
            }
            return false;
        }
    }

    private Soundings(List<Vec3> points) {
        this.points = points;
        for (int i = 0; i < points.size(); i++) {
            index.insert(
                    new Envelope(
                            points.get(i).x(),
                            points.get(i).x(),
                            points.get(i).z(),
                            points.get(i).z()),
                    i);
        }
        index.build();
    }

    /** For each point, the hits from the highest down. */
    public static List<List<Hit>> at(List<Vec3> points, List<LevelObject> objects) {
        List<List<Hit>> hits =
                Stream.<List<Hit>>generate(ArrayList::new).limit(points.size()).toList();
        if (!points.isEmpty()) {
            Parallel.map(objects, new Soundings(points)::sound)
                    .forEach(ofObject ->
                            ofObject.forEach(found -> hits.get(found.point).add(found.hit)));
            hits.forEach(
                    line -> line.sort(Comparator.comparingDouble(Hit::height).reversed()));
        }
        return hits;
    }

    private List<Found> sound(LevelObject object) {
        Bounds box = object.bounds().grown(EDGE);
        List<?> near = index.query(new Envelope(
                box.min().x(), box.max().x(), box.min().z(), box.max().z()));
        if (near.isEmpty()) {
            return List.of();
        }
        Occupancy occupancy = new Occupancy(
                box, near.stream().map(item -> points.get((Integer) item)).toList());
        Mesh mesh = object.mesh();
        int[] cells = new int[mesh.vertexCount()];
        Arrays.setAll(cells, vertex -> occupancy.cellOf(object.transform().apply(mesh.position(vertex))));
        List<Found> found = new ArrayList<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            if (occupancy.mayHavePointAround(
                    cells[mesh.vertex(triangle, 0)],
                    cells[mesh.vertex(triangle, 1)],
                    cells[mesh.vertex(triangle, 2)])) {
                sound(object, triangle, found);
            }
        }
        return found;
    }

    private void sound(LevelObject object, int triangle, List<Found> found) {
        Face face = object.face(triangle);
        double area = turn(face.a(), face.b(), face.c());
        if (area == 0 || (area < 0 && !object.mesh().materialOf(triangle).doubleSided())) {
            return;
        }
        Envelope box =
                new Envelope(face.a().x(), face.b().x(), face.a().z(), face.b().z());
        box.expandToInclude(face.c().x(), face.c().z());
        box.expandBy(EDGE);
        index.query(box, item -> {
            Vec3 point = points.get((Integer) item);
            double ofA = turn(point, face.b(), face.c()) / area;
            double ofB = turn(face.a(), point, face.c()) / area;
            double ofC = 1 - ofA - ofB;
            if (ofA > -EDGE && ofB > -EDGE && ofC > -EDGE) {
                double height =
                        ofA * face.a().y() + ofB * face.b().y() + ofC * face.c().y();
                found.add(new Found((Integer) item, new Hit(object, triangle, height)));
            }
        });
    }

    /** Twice a triangle's area as seen from above, which is negative if it faces down. */
    private static double turn(Vec3 a, Vec3 b, Vec3 c) {
        return (b.z() - a.z()) * (c.x() - a.x()) - (b.x() - a.x()) * (c.z() - a.z());
    }
}
