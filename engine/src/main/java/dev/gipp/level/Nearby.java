package dev.gipp.level;

import dev.gipp.core.Bounds;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.List;

/** The triangles of a level that touch a box, for a few lines to be tried against. */
public final class Nearby {
    private record Part(LevelObject object, List<Face> faces) {}

    private final List<Part> parts;

    public Nearby(Level level, Bounds box) {
        Bounds reach = box.grown(0.01);
        parts = Parallel.map(
                level.objects().stream()
                        .filter(object -> object.bounds().touches(reach))
                        .toList(),
                object -> new Part(
                        object,
                        object.faces()
                                .filter(face -> face.bounds().touches(reach))
                                .toList()));
    }

    /** The objects that a straight line within the box goes through. */
    public List<LevelObject> crossed(Vec3 from, Vec3 to) {
        return parts.stream()
                .filter(part -> part.faces.stream().anyMatch(face -> face.isCrossedBy(from, to)))
                .map(Part::object)
                .toList();
    }

    /** Whether any triangle reaches into a turned box, which is given by a corner and its three edges from there. */
    public boolean touchBox(Vec3 corner, List<Vec3> edges) {
        return edges.stream().allMatch(edge -> edge.length() > 0)
                && parts.stream().flatMap(part -> part.faces.stream()).anyMatch(face -> {
                    List<Vec3> rest = face.corners();
                    for (Vec3 edge : edges) {
                        rest = clipped(clipped(rest, corner, edge), corner.plus(edge), edge.times(-1));
                    }
                    return !rest.isEmpty();
                });
    }

    /** The part of a polygon on the side of a plane that its normal points to. */
    private static List<Vec3> clipped(List<Vec3> polygon, Vec3 onPlane, Vec3 normal) {
        List<Vec3> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vec3 from = polygon.get(i);
            Vec3 to = polygon.get((i + 1) % polygon.size());
            double start = from.minus(onPlane).dot(normal);
            double end = to.minus(onPlane).dot(normal);
            if (start >= 0) {
                kept.add(from);
            }
            if ((start >= 0) != (end >= 0)) {
                kept.add(from.plus(to.minus(from).times(start / (start - end))));
            }
        }
        return kept;
    }
}
