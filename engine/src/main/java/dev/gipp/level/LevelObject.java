package dev.gipp.level;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A named mesh at its place in the world. Objects compare by identity; an edit makes a new one. */
public final class LevelObject {
    /** The largest coordinate, in metres, that a vertex may have. */
    public static final double MAX_COORDINATE = 1e9;

    /** What the file says of an object, beyond its shape. */
    public enum Trait {
        /** It is collision, which players never see. */
        COLLIDER,
        /** It is hidden, in a format where hidden meshes are often collision. */
        HIDDEN,
        /** Bones move it, as they do a character. */
        SKINNED
    }

    private final String name;
    private final List<String> groups;
    private final Mesh mesh;
    private final Transform transform;
    private final Bounds bounds;
    private final OptionalDouble cost;
    private final Set<Trait> traits;

    /**
     * Places a mesh of at least one triangle.
     *
     * @param groups the names of the nodes above the object in its file, outermost first
     */
    public LevelObject(String name, List<String> groups, Mesh mesh, Transform transform) {
        this(name, groups, mesh, transform, OptionalDouble.empty(), Set.of());
    }

    private LevelObject(
            String name, List<String> groups, Mesh mesh, Transform transform, OptionalDouble cost, Set<Trait> traits) {
        this.traits = traits;
        this.cost = cost;
        this.name = name;
        this.groups = List.copyOf(groups);
        this.mesh = mesh;
        this.transform = transform;
        this.bounds = mesh.bounds(transform);
        if (!(Math.max(bounds.min().length(), bounds.max().length()) <= MAX_COORDINATE)) {
            throw new InputException("The object " + Text.quoted(name) + " has vertices that are NaN, infinite or"
                    + " over a million kilometres out. Repair or delete it, and export again.");
        }
    }

    public LevelObject(String name, Mesh mesh, Transform transform) {
        this(name, List.of(), mesh, transform);
    }

    public String name() {
        return name;
    }

    public List<String> groups() {
        return groups;
    }

    public Mesh mesh() {
        return mesh;
    }

    public Transform transform() {
        return transform;
    }

    public Bounds bounds() {
        return bounds;
    }

    /** Whether the object's own name, or that of a group it is in, passes the test. */
    public boolean isNamed(Predicate<String> test) {
        return test.test(name) || groups.stream().anyMatch(test);
    }

    /** The object after a further transform in world space. */
    public LevelObject moved(Transform move) {
        return new LevelObject(name, groups, mesh, transform.then(move), cost, traits);
    }

    public LevelObject withMesh(Mesh other) {
        return new LevelObject(name, groups, other, transform, cost, traits);
    }

    /** The object with only the triangles of one material, if it has any. */
    public Optional<LevelObject> onlyOf(String material) {
        Mesh part = mesh.withoutMaterials(other -> !other.equals(material));
        return part.triangleCount() == 0 ? Optional.empty() : Optional.of(part.equals(mesh) ? this : withMesh(part));
    }

    /** The cost of walking on it, if it has one of its own, which counts over any name pattern. */
    public OptionalDouble cost() {
        return cost;
    }

    public LevelObject withCost(double own) {
        return new LevelObject(name, groups, mesh, transform, OptionalDouble.of(own), traits);
    }

    public LevelObject withTransform(Transform other) {
        return new LevelObject(name, groups, mesh, other, cost, traits);
    }

    public LevelObject withNames(String otherName, List<String> otherGroups) {
        return new LevelObject(otherName, otherGroups, mesh, transform, cost, traits);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public LevelObject with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new LevelObject(name, groups, mesh, transform, cost, more);
    }

    /** A triangle in the world, anticlockwise as seen from its front even if the object is mirrored. */
    public Face face(int triangle) {
        Vec3 a = transform.apply(mesh.position(mesh.vertex(triangle, 0)));
        Vec3 b = transform.apply(mesh.position(mesh.vertex(triangle, 1)));
        Vec3 c = transform.apply(mesh.position(mesh.vertex(triangle, 2)));
        return transform.mirrors() ? new Face(a, c, b) : new Face(a, b, c);
    }

    public Stream<Face> faces() {
        return IntStream.range(0, mesh.triangleCount()).mapToObj(this::face);
    }
}
