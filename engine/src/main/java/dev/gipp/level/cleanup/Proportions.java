package dev.gipp.level.cleanup;

import dev.gipp.core.Bounds;
import dev.gipp.level.Face;
import dev.gipp.level.LevelObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The sizes in a level that people have a usual size for, in the level's present units.
 *
 * @param step the usual rise of its stairs
 * @param door the usual height of its doorways
 * @param ceiling the usual height of its ceilings
 * @param wall the height that half of its upright surface is under; 0 if it has next to none, as a terrain
 * @param detail a quarter of its triangles are shorter than this
 */
public record Proportions(
        OptionalDouble step, OptionalDouble door, OptionalDouble ceiling, double wall, double detail) {
    /** Props with more triangles than this hold no architecture, and would take long to search. */
    private static final int MOST_TRIANGLES = 400_000;

    public static Proportions of(List<LevelObject> objects, Bounds bounds) {
        List<Face> faces = new ArrayList<>();
        objects.stream()
                .sorted(Comparator.comparingDouble(
                        object -> -object.bounds().size().length()))
                .forEachOrdered(object ->
                        object.faces().limit(MOST_TRIANGLES - faces.size()).forEachOrdered(faces::add));
        Headrooms headrooms = new Headrooms(faces, bounds);
        double[] lengths =
                faces.stream().mapToDouble(Face::longestEdge).sorted().toArray();
        return new Proportions(
                usual(Stairs.rises(faces.stream())),
                usual(headrooms.doors()),
                headrooms.ceiling(),
                wallHeight(faces),
                lengths[lengths.length / 4]);
    }

    private static double wallHeight(List<Face> faces) {
        List<Face> walls = faces.stream()
                .filter(Face::isUpright)
                .sorted(Comparator.comparingDouble(face -> face.bounds().size().y()))
                .toList();
        double rest = walls.stream().mapToDouble(Face::area).sum() / 2;
        if (rest < 0.01 * faces.stream().mapToDouble(Face::area).sum()) {
            return 0;
        }
        for (Face wall : walls) {
            rest -= wall.area();
            if (rest <= 0) {
                return wall.bounds().size().y();
            }
        }
        return 0;
    }

    /** The median, if most of the values are near it. Shapes that only happen to look like doors come in all sizes. */
    private static OptionalDouble usual(List<Double> values) {
        if (values.isEmpty()) {
            return OptionalDouble.empty();
        }
        double median = values.stream().sorted().toList().get(values.size() / 2);
        long near = values.stream()
                .filter(value -> value > median / 1.35 && value < median * 1.35)
                .count();
        return 2 * near > values.size() ? OptionalDouble.of(median) : OptionalDouble.empty();
    }
}
