package dev.gipp.gint.solid;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lazy;
import dev.gipp.core.Vec3;
import dev.gipp.level.Face;
import dev.gipp.level.LevelObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A skin at its place in the world. Bodies compare by identity, and last as long as their object. */
final class Body {
    /** In metres. Nobody stands inside anything smaller. */
    static final double LEAST_SIZE = 0.5;

    /** Rims that meet on this lattice, in metres, are joined. Round coordinates are far from its halfway points. */
    private static final double LATTICE = 1 / 301.7;

    /** An open edge. The two that run along each other have one key, and opposite directions. */
    record Edge(Vec3 from, Vec3 to, long key, boolean runsForwards) {}

    /**
     * Sums over the faces, from which the volume behind them follows along each axis.
     *
     * @param area the area vectors
     * @param moment each axis's part of them, times the face's place along that axis
     */
    private record Sums(Vec3 area, Vec3 moment) {}

    private final LevelObject object;
    private final int number;
    private final Skin skin;
    private final Lazy<List<Edge>> rim = new Lazy<>(this::findRim);
    private final Lazy<Bounds> bounds = new Lazy<>(this::measure);
    private final Lazy<Sums> sums = new Lazy<>(this::sum);
    private final Bounds looseBounds;

    Body(LevelObject object, int number, Skin skin) {
        this.object = object;
        this.number = number;
        this.skin = skin;
        this.looseBounds = isWholeObject()
                ? object.bounds()
                : Bounds.around(skin.bounds().corners().stream()
                        .map(object.transform()::apply)
                        .toList());
    }

    LevelObject object() {
        return object;
    }

    /** Its place among the skins of its mesh. */
    int number() {
        return number;
    }

    Skin skin() {
        return skin;
    }

    boolean isDoubleSided() {
        return object.mesh().materialOf(skin.triangles()[0]).doubleSided();
    }

    /** A box that holds it, and costs no pass over its triangles. */
    Bounds looseBounds() {
        return looseBounds;
    }

    Bounds bounds() {
        return bounds.get();
    }

    List<Edge> rim() {
        return rim.get();
    }

    /**
     * The volume behind its faces, as far as planes through a point, measured along each axis. Over a closed shell all
     * three are its volume, which is negative if it faces inwards.
     */
    Vec3 volumesAbout(Vec3 point) {
        return sums.get().moment.minus(byAxis(sums.get().area, point.minus(looseBounds.min())));
    }

    private boolean isWholeObject() {
        return skin.triangles().length == object.mesh().triangleCount();
    }

    private Stream<Face> faces() {
        return Arrays.stream(skin.triangles()).mapToObj(object::face);
    }

    private Bounds measure() {
        return isWholeObject()
                ? looseBounds
                : faces().map(Face::bounds).reduce(Bounds::union).orElseThrow();
    }

    private Sums sum() {
        return faces().map(face -> new Sums(
                        face.areaVector(),
                        byAxis(face.areaVector(), face.centre().minus(looseBounds.min()))))
                .reduce((one, other) -> new Sums(one.area.plus(other.area), one.moment.plus(other.moment)))
                .orElseThrow();
    }

    private static Vec3 byAxis(Vec3 one, Vec3 other) {
        return new Vec3(one.x() * other.x(), one.y() * other.y(), one.z() * other.z());
    }

    private List<Edge> findRim() {
        int start = object.transform().mirrors() ? 1 : 0;
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < skin.rim().length; i += 2) {
            Vec3 from = object.transform().apply(object.mesh().position(skin.rim()[i + start]));
            Vec3 to = object.transform().apply(object.mesh().position(skin.rim()[i + 1 - start]));
            edges.add(new Edge(from, to, hashOf(from) + hashOf(to), hashOf(from) < hashOf(to)));
        }
        return edges;
    }

    private static long hashOf(Vec3 point) {
        long hash = 0;
        for (double coordinate : new double[] {point.x(), point.y(), point.z()}) {
            hash = (hash + Math.round(coordinate / LATTICE)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }
}
