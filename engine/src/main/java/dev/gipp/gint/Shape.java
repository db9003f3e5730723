package dev.gipp.gint;

import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.Transform;
import java.util.BitSet;
import java.util.stream.IntStream;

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
    private final BitSet solid = new BitSet();
    private final int[] capCorners;

    Shape(Key key) {
        mesh = key.mesh();
        anchor = mesh.anchor();
        anchorFloats = new float[] {(float) anchor.x(), (float) anchor.y(), (float) anchor.z()};
        Solids solids = new Solids(mesh, key.up());
        IntStream.range(0, mesh.triangleCount()).filter(solids::isSolid).forEach(solid::set);
        capCorners = solids.capCorners();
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

    /** The triangle's {@link Fragment#TAG}, with its material in place of the part. */
    int tag(int triangle) {
        if (triangle >= mesh.triangleCount()) {
            return Fragment.CAP | Fragment.SOLID;
        }
        return mesh.materialIndex(triangle) << Fragment.PART_SHIFT | (solid.get(triangle) ? Fragment.SOLID : 0);
    }
}
