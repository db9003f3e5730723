package dev.gipp.level;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Memory;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The geometry to bake.
 *
 * @param objects at least one
 * @param datum a round height near most of the geometry; later stages keep heights as floats relative to it
 * @param leftOut what the importer dropped, and why
 * @param warnings what looked wrong to the importer
 */
public record Level(List<LevelObject> objects, double datum, Kind kind, List<LeftOut> leftOut, List<String> warnings) {
    /** The most triangles that a level may have, counting every instance. */
    private static final long MAX_TRIANGLES = 30_000_000;

    /** Where a level came from, which decides its default settings. */
    public enum Kind {
        MODEL,
        GRID_MAP
    }

    /** An object of the file that is not part of the level. */
    public record LeftOut(String object, String reason) {}

    public Level {
        objects = List.copyOf(objects);
        leftOut = List.copyOf(leftOut);
        warnings = List.copyOf(warnings);
        if (objects.isEmpty()) {
            throw new InputException("There are no triangles in the level. Export it again with its meshes.");
        }
        requireTriangleLimit(trianglesOf(objects));
    }

    public static Level of(List<LevelObject> objects) {
        return new Level(objects, datumOf(objects), Kind.MODEL, List.of(), List.of());
    }

    /** The level after objects were moved, added or removed. */
    public Level withObjects(List<LevelObject> edited) {
        return new Level(edited, datum, kind, leftOut, warnings);
    }

    public long triangleCount() {
        return trianglesOf(objects);
    }

    public Bounds bounds() {
        return objects.stream().map(LevelObject::bounds).reduce(Bounds::union).orElseThrow();
    }

    static void requireTriangleLimit(long triangles) {
        if (triangles > MAX_TRIANGLES) {
            throw new InputException("The level has at least " + Numbers.grouped(triangles)
                    + " triangles, over the limit of " + Numbers.grouped(MAX_TRIANGLES)
                    + ". Export its collision meshes only, or export it in parts.");
        }
    }

    static void requireMemory(long bytes) {
        Memory.require(bytes, "The level's geometry", () -> "Export its collision meshes only");
    }

    private static long trianglesOf(List<LevelObject> objects) {
        return objects.stream()
                .mapToLong(object -> object.mesh().triangleCount())
                .sum();
    }

    /** A point amid most of the triangles, wherever stray ones are. */
    public Vec3 middle() {
        return medianOf(objects);
    }

    static double datumOf(List<LevelObject> objects) {
        return objects.isEmpty() ? 0 : Mesh.roundToAnchor(medianOf(objects).y());
    }

    private static Vec3 medianOf(List<LevelObject> objects) {
        long stride = 1 + trianglesOf(objects) / 1000;
        List<Vec3> sample = new ArrayList<>();
        long next = 0;
        for (LevelObject object : objects) {
            Mesh mesh = object.mesh();
            for (; next < mesh.triangleCount(); next += stride) {
                sample.add(object.transform().apply(mesh.position(mesh.vertex((int) next, 0))));
            }
            next -= mesh.triangleCount();
        }
        ToDoubleFunction<ToDoubleFunction<Vec3>> median =
                axis -> sample.stream().mapToDouble(axis).sorted().toArray()[sample.size() / 2];
        return new Vec3(median.applyAsDouble(Vec3::x), median.applyAsDouble(Vec3::y), median.applyAsDouble(Vec3::z));
    }
}
