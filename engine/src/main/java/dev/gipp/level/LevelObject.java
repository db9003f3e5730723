package dev.gipp.level;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** A named mesh at its place in the world. Objects compare by identity; an edit makes a new one. */
public final class LevelObject {
    /** The largest coordinate, in metres, that a vertex may have. */
    public static final double MAX_COORDINATE = 1e9;

    private final String name;
    private final List<String> groups;
    private final Mesh mesh;
    private final Transform transform;
    private final Bounds bounds;
    private final OptionalDouble cost;

    /**
     * Places a mesh of at least one triangle.
     *
     * @param groups the names of the nodes above the object in its file, outermost first
     */
    public LevelObject(String name, List<String> groups, Mesh mesh, Transform transform) {
        this(name, groups, mesh, transform, OptionalDouble.empty());
    }

    private LevelObject(String name, List<String> groups, Mesh mesh, Transform transform, OptionalDouble cost) {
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
        return new LevelObject(name, groups, mesh, transform.then(move), cost);
    }

    public LevelObject withMesh(Mesh other) {
        return new LevelObject(name, groups, other, transform, cost);
    }

    /** The cost of walking on it, if it has one of its own, which counts over any name pattern. */
    public OptionalDouble cost() {
        return cost;
    }

    public LevelObject withCost(double own) {
        return new LevelObject(name, groups, mesh, transform, OptionalDouble.of(own));
    }
}
