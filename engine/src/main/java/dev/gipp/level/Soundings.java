package dev.gipp.level;

import dev.gipp.core.Bounds;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
        if (index.query(new Envelope(
                        box.min().x(), box.max().x(), box.min().z(), box.max().z()))
                .isEmpty()) {
            return List.of();
        }
        List<Found> found = new ArrayList<>();
        IntStream.range(0, object.mesh().triangleCount()).forEach(triangle -> sound(object, triangle, found));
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
