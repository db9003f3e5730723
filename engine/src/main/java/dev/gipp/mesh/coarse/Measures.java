package dev.gipp.mesh.coarse;

import dev.gipp.core.Vec3;
import dev.gipp.mesh.Triangle;
import java.util.List;

/** Measures triangles whose corners are anticlockwise as seen from above. */
record Measures(List<Vec3> vertices) {
    /** Twice the area as seen from above; negative if the corners run clockwise. */
    static double area(Vec3 a, Vec3 b, Vec3 c) {
        return (b.z() - a.z()) * (c.x() - a.x()) - (b.x() - a.x()) * (c.z() - a.z());
    }

    /** As seen from above; negative if it has turned over. */
    double width(Triangle face) {
        Vec3 a = vertices.get(face.a());
        Vec3 b = vertices.get(face.b());
        Vec3 c = vertices.get(face.c());
        return area(a, b, c) / Math.max(a.planDistance(b), Math.max(b.planDistance(c), c.planDistance(a)));
    }

    double normalY(Triangle face) {
        Vec3 normal = face.normal(vertices::get);
        return normal.y() / normal.length();
    }

    /** The index of the face that a point lies over, or else is nearest to lying over. */
    int under(List<Triangle> faces, Vec3 point) {
        int best = 0;
        double deepest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < faces.size() && deepest < 0; i++) {
            Vec3 a = vertices.get(faces.get(i).a());
            Vec3 b = vertices.get(faces.get(i).b());
            Vec3 c = vertices.get(faces.get(i).c());
            double depth = Math.min(
                    area(a, b, point) / a.planDistance(b),
                    Math.min(area(b, c, point) / b.planDistance(c), area(c, a, point) / c.planDistance(a)));
            if (depth > deepest) {
                deepest = depth;
                best = i;
            }
        }
        return best;
    }

    /** How far a point is above or below a face's plane. */
    double miss(Triangle face, Vec3 point) {
        Vec3 normal = face.normal(vertices::get);
        return Math.abs(normal.dot(point.minus(vertices.get(face.a()))) / normal.y());
    }
}
