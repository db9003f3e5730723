package dev.gipp.level;

import dev.gipp.core.Bounds;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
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
}
