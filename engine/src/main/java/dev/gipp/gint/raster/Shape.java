package dev.gipp.gint.raster;

import dev.gipp.core.Vec3;
import dev.gipp.gint.solid.Matter;
import dev.gipp.level.Mesh;

/** An object's matter as the rasterisers draw it: near its own origin, with its caps, and with a tag on each triangle. */
final class Shape {
    private final Matter matter;
    private final Mesh mesh;
    private final Vec3 anchor;
    private final float[] anchorFloats;

    Shape(Matter matter) {
        this.matter = matter;
        this.mesh = matter.mesh();
        this.anchor = mesh.anchor();
        this.anchorFloats = new float[] {(float) anchor.x(), (float) anchor.y(), (float) anchor.z()};
    }

    /** The point of the mesh that the shape's coordinates are relative to. */
    Vec3 anchor() {
        return anchor;
    }

    int triangleCount() {
        return mesh.triangleCount() + matter.caps().size();
    }

    /** Writes x, y and z of the triangle's three corners. */
    void corners(int triangle, float[] into) {
        if (triangle >= mesh.triangleCount()) {
            int at = 0;
            for (Vec3 corner : capAt(triangle).face().corners()) {
                into[at++] = (float) (corner.x() - anchor.x());
                into[at++] = (float) (corner.y() - anchor.y());
                into[at++] = (float) (corner.z() - anchor.z());
            }
            return;
        }
        for (int corner = 0; corner < 3; corner++) {
            int vertex = mesh.vertex(triangle, corner);
            for (int axis = 0; axis < 3; axis++) {
                into[3 * corner + axis] = mesh.coordinate(vertex, axis) - anchorFloats[axis];
            }
        }
    }

    /** The triangle's {@link Fragment#TAG}, with its material in place of the part. A double-sided sheet faces up, however it is wound. */
    int tag(int triangle) {
        if (triangle >= mesh.triangleCount()) {
            return Fragment.CAP | Fragment.SOLID | (capAt(triangle).isHouse() ? Fragment.HOUSE : 0);
        }
        int material = mesh.materialIndex(triangle) << Fragment.PART_SHIFT;
        if (matter.isSolid(triangle)) {
            return material | Fragment.SOLID | (matter.isHouse(triangle) ? Fragment.HOUSE : 0);
        }
        return material
                | (matter.isLining(triangle) ? Fragment.LINING : 0)
                | (mesh.materialOf(triangle).doubleSided() ? Fragment.FACES_UP : 0);
    }

    private Matter.Cap capAt(int triangle) {
        return matter.caps().get(triangle - mesh.triangleCount());
    }
}
