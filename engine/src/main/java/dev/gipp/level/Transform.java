package dev.gipp.level;

import dev.gipp.core.Vec3;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** An immutable affine transform, in doubles so that a level far from the origin loses nothing. */
public final class Transform {
    public static final Transform IDENTITY = new Transform(new Matrix4d());

    private final Matrix4dc matrix;

    private Transform(Matrix4dc matrix) {
        this.matrix = matrix;
    }

    public static Transform of(Matrix4dc matrix) {
        return new Transform(new Matrix4d(matrix));
    }

    public static Transform translation(Vec3 offset) {
        return new Transform(new Matrix4d().translation(offset.x(), offset.y(), offset.z()));
    }

    public static Transform scaling(double x, double y, double z) {
        return new Transform(new Matrix4d().scaling(x, y, z));
    }

    /** A turn about the vertical axis, anticlockwise as seen from above. */
    public static Transform yaw(double degrees) {
        double sine = StrictMath.sin(Math.toRadians(degrees));
        double cosine = StrictMath.cos(Math.toRadians(degrees));
        return new Transform(
                new Matrix4d().m00(cosine).m02(-sine).m20(sine).m22(cosine).determineProperties());
    }

    /** This transform followed by the other. */
    public Transform then(Transform other) {
        return new Transform(other.matrix.mul(matrix, new Matrix4d()));
    }

    public Transform inverse() {
        return new Transform(matrix.invertAffine(new Matrix4d()));
    }

    public Vec3 apply(Vec3 point) {
        Vector3d moved = matrix.transformPosition(new Vector3d(point.x(), point.y(), point.z()));
        return new Vec3(moved.x, moved.y, moved.z);
    }

    /** The entry in a row from 0 to 2 and a column from 0 to 3; column 3 is the translation. */
    public double get(int row, int column) {
        return matrix.get(column, row);
    }

    /** Whether the transform turns a right hand into a left one, which reverses the winding of triangles. */
    public boolean mirrors() {
        return matrix.determinant3x3() < 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Transform that && matrix.equals(that.matrix);
    }

    @Override
    public int hashCode() {
        return matrix.hashCode();
    }

    public boolean isInvertible() {
        return Math.abs(matrix.determinant3x3()) > 1e-18;
    }

    /** Whether no entry differs from the other's by more than this share of its size, or of 1. */
    public boolean isCloseTo(Transform other, double share) {
        return IntStream.range(0, 12)
                .allMatch(i -> Math.abs(get(i / 4, i % 4) - other.get(i / 4, i % 4))
                        <= share * Math.max(1, Math.abs(get(i / 4, i % 4))));
    }
}
