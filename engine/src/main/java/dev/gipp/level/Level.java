package dev.gipp.level;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Memory;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A model's objects: those to bake, and those that are left out unless the designer asks for them. Immutable. */
public final class Level {
    /** The most triangles that a level may have, counting every instance. */
    private static final long MAX_TRIANGLES = 30_000_000;

    /** Where a level came from, which decides its default settings. */
    public enum Kind {
        MODEL,
        GRID_MAP
    }

    /**
     * What the importer found besides the objects.
     *
     * @param options how it was imported
     * @param starts where the level's own start markers are
     * @param mends a sentence for each kind of fault that it mended
     * @param warnings what it could not follow
     */
    public record Notes(ImportOptions options, List<Vec3> starts, List<String> mends, List<String> warnings) {
        public static final Notes NONE = new Notes(ImportOptions.DEFAULT, List.of(), List.of(), List.of());
    }

    private final List<LevelObject> all;
    private final List<LevelObject> objects;
    private final Map<LevelObject, Omission> omissions;
    private final double datum;
    private final Kind kind;
    private final Notes notes;

    private Level(List<LevelObject> all, Map<LevelObject, Omission> omissions, double datum, Kind kind, Notes notes) {
        if (all.isEmpty()) {
            throw new InputException("There are no triangles in the level. Export it again with its meshes.");
        }
        requireTriangleLimit(trianglesOf(all));
        this.all = List.copyOf(all);
        this.omissions = Map.copyOf(omissions);
        this.objects = omissions.isEmpty()
                ? this.all
                : all.stream().filter(object -> !omissions.containsKey(object)).toList();
        this.datum = datum;
        this.kind = kind;
        this.notes = notes;
    }

    public static Level of(List<LevelObject> objects) {
        return of(objects, Map.of(), Notes.NONE);
    }

    public static Level of(List<LevelObject> all, Map<LevelObject, Omission> omissions, Notes notes) {
        return new Level(
                all,
                omissions,
                datumOf(all.stream()
                        .filter(object -> !omissions.containsKey(object))
                        .toList()),
                Kind.MODEL,
                notes);
    }

    public static Level ofGridMap(List<LevelObject> objects) {
        return new Level(objects, Map.of(), 0, Kind.GRID_MAP, Notes.NONE);
    }

    /** The level with just these objects, after some were moved, added or removed. */
    public Level withObjects(List<LevelObject> edited) {
        return new Level(edited, Map.of(), datum, kind, notes);
    }

    /** The objects to bake. */
    public List<LevelObject> objects() {
        return objects;
    }

    /** Those, and the ones that are left out. There is at least one. */
    public List<LevelObject> all() {
        return all;
    }

    public Optional<Omission> omissionOf(LevelObject object) {
        return Optional.ofNullable(omissions.get(object));
    }

    /** A round height near most of the geometry. Later stages keep heights as floats relative to it. */
    public double datum() {
        return datum;
    }

    public Kind kind() {
        return kind;
    }

    public Notes notes() {
        return notes;
    }

    public long triangleCount() {
        return trianglesOf(objects);
    }

    /** The box around the objects to bake, or around all if every one is left out. */
    public Bounds bounds() {
        return (objects.isEmpty() ? all : objects)
                .stream().map(LevelObject::bounds).reduce(Bounds::union).orElseThrow();
    }

    public static void requireTriangleLimit(long triangles) {
        if (triangles > MAX_TRIANGLES) {
            throw new InputException("The level has at least " + Numbers.grouped(triangles)
                    + " triangles, over the limit of " + Numbers.grouped(MAX_TRIANGLES)
                    + ". Export its collision meshes only, or export it in parts.");
        }
    }

    public static void requireMemory(long bytes) {
        Memory.require(bytes, "The level's geometry", () -> Message.of("Export its collision meshes only"));
    }

    private static long trianglesOf(List<LevelObject> objects) {
        return objects.stream()
                .mapToLong(object -> object.mesh().triangleCount())
                .sum();
    }

    private static double datumOf(List<LevelObject> objects) {
        return objects.isEmpty() ? 0 : Mesh.roundToAnchor(medianHeightOf(objects));
    }

    private static double medianHeightOf(List<LevelObject> objects) {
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
        return sample.stream().mapToDouble(Vec3::y).sorted().toArray()[sample.size() / 2];
    }
}
