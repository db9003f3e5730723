package dev.gipp.gint.raster;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lazy;
import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.Transform;
import java.util.List;

/** A mesh as the rasterisers draw it: near its own origin, with caps added, and with a tag on each triangle. */
final class Shape {
    /** What a shape depends on. Objects that differ by a move or a turn about the vertical share one. */
    record Key(Mesh mesh, Vec3 up) {
        static Key of(LevelObject object) {
            Transform transform = object.transform();
            Vec3 up = new Vec3(transform.get(1, 0), transform.get(1, 1), transform.get(1, 2));
            Vec3 unit = up.times(1e6 / Math.max(up.length(), Double.MIN_NORMAL));
            return new Key(
                    object.mesh(), new Vec3((double) Math.round(unit.x()), (double) Math.round(unit.y()), (double)
                            Math.round(unit.z())));
        }
    }

    private final Mesh mesh;
    private final Vec3 anchor;
    private final float[] anchorFloats;
    private final Solids solids;
    private final int[] capCorners;
    private final boolean hollow;
    private final Lazy<Shape> asHollow;

    Shape(Key key) {
        this(key.mesh(), key.mesh().anchor(), Solids.of(key.mesh(), key.up()), false);
    }

    private Shape(Mesh mesh, Vec3 anchor, Solids solids, boolean hollow) {
        this.mesh = mesh;
        this.anchor = anchor;
        this.anchorFloats = new float[] {(float) anchor.x(), (float) anchor.y(), (float) anchor.z()};
        this.solids = solids;
        this.capCorners = solids.capCorners().toArray();
        this.hollow = hollow;
        this.asHollow = new Lazy<>(() -> new Shape(mesh, anchor, solids, true));
    }

    boolean hasRooms() {
        return !solids.rooms().isEmpty();
    }

    List<Bounds> blocks() {
        return solids.blocks();
    }

    /** The shape for an object that stands inside another's block, where its rooms take solid matter away. */
    Shape asHollow() {
        return asHollow.get();
    }

    /** The point of the mesh that the shape's coordinates are relative to. */
    Vec3 anchor() {
        return anchor;
    }

    int triangleCount() {
        return mesh.triangleCount() + capCorners.length / 3;
    }

    /** Writes x, y and z of the triangle's three corners. */
    void corners(int triangle, float[] into) {
        int cap = triangle - mesh.triangleCount();
        for (int corner = 0; corner < 3; corner++) {
            int vertex = cap < 0 ? mesh.vertex(triangle, corner) : capCorners[3 * cap + corner];
            for (int axis = 0; axis < 3; axis++) {
                into[3 * corner + axis] = mesh.coordinate(vertex, axis) - anchorFloats[axis];
            }
        }
    }

    /** The triangle's {@link Fragment#TAG}, with its material in place of the part. A double-sided sheet faces up, however it is wound. */
    int tag(int triangle) {
        if (triangle >= mesh.triangleCount()) {
            return Fragment.CAP | Fragment.SOLID;
        }
        int material = mesh.materialIndex(triangle) << Fragment.PART_SHIFT;
        if (solids.triangles().get(triangle) || (hollow && solids.rooms().get(triangle))) {
            return material | Fragment.SOLID;
        }
        return mesh.materialOf(triangle).doubleSided() ? material | Fragment.FACES_UP : material;
    }
}
