package dev.gipp.level;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.IntList;
import dev.gipp.core.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Immutable triangles in an object's own space. Objects may share one; meshes compare by identity. */
public final class Mesh {
    private static final int MEDIAN_SAMPLES = 1001;
    private static final double ANCHOR_SPACING = 1024;

    private final float[] positions;
    /** Empty, or u and v of each vertex, from an image's bottom left corner. */
    private final float[] uvs;

    private final int[] corners;
    private final int[] materialIndices;
    private final List<Material> materials;
    private final List<String> materialNames;

    /**
     * Takes over the arrays, which the caller must not change afterwards.
     *
     * @param positions x, y and z of each vertex
     * @param corners three vertices for each triangle, anticlockwise as seen from its front
     * @param materialIndices each triangle's index into the materials
     */
    public Mesh(float[] positions, int[] corners, int[] materialIndices, List<Material> materials) {
        this(positions, new float[0], corners, materialIndices, materials);
    }

    /** The same with each vertex's place in its texture. */
    public Mesh(float[] positions, float[] uvs, int[] corners, int[] materialIndices, List<Material> materials) {
        for (int corner : corners) {
            if (corner < 0 || corner >= positions.length / 3) {
                throw new InputException("A triangle refers to a vertex that does not exist. Export the model again.");
            }
        }
        this.positions = positions;
        this.uvs = uvs;
        this.corners = corners;
        this.materialIndices = materialIndices;
        this.materials = List.copyOf(materials);
        this.materialNames = materials.stream().map(Material::name).toList();
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    /** The vertex at corner 0, 1 or 2 of a triangle. */
    public int vertex(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    /** The vertex's x, y or z, for axis 0, 1 or 2. */
    public float coordinate(int vertex, int axis) {
        return positions[3 * vertex + axis];
    }

    /** The vertex's u or v, for axis 0 or 1. */
    public float uv(int vertex, int axis) {
        return uvs.length == 0 ? 0 : uvs[2 * vertex + axis];
    }

    public Vec3 position(int vertex) {
        return new Vec3(coordinate(vertex, 0), coordinate(vertex, 1), coordinate(vertex, 2));
    }

    public int materialIndex(int triangle) {
        return materialIndices[triangle];
    }

    public List<Material> materials() {
        return materials;
    }

    public List<String> materialNames() {
        return materialNames;
    }

    public Material materialOf(int triangle) {
        return materials.get(materialIndices[triangle]);
    }

    /** Whether the file draws all the triangles from both sides. */
    public boolean isDoubleSided() {
        return Arrays.stream(materialIndices)
                .allMatch(index -> materials.get(index).doubleSided());
    }

    public Mesh asDoubleSided() {
        return withMaterials(Material::asDoubleSided);
    }

    public Mesh withMaterials(UnaryOperator<Material> change) {
        return new Mesh(
                positions,
                uvs,
                corners,
                materialIndices,
                materials.stream().map(change).toList());
    }

    /** A round point near most of the triangles. Coordinates relative to it keep their precision as floats. */
    public Vec3 anchor() {
        double[] median = new double[3];
        int samples = Math.min(corners.length, MEDIAN_SAMPLES);
        for (int axis = 0; axis < 3 && samples > 0; axis++) {
            float[] sample = new float[samples];
            for (int i = 0; i < samples; i++) {
                sample[i] = coordinate(corners[(int) ((long) i * corners.length / samples)], axis);
            }
            if (!isNearTheOrigin(sample)) {
                Arrays.sort(sample);
                median[axis] = roundToAnchor(sample[samples / 2]);
            }
        }
        return new Vec3(median[0], median[1], median[2]);
    }

    private static boolean isNearTheOrigin(float[] coordinates) {
        for (float coordinate : coordinates) {
            if (!(Math.abs(coordinate) < ANCHOR_SPACING / 2)) {
                return false;
            }
        }
        return true;
    }

    public static double roundToAnchor(double coordinate) {
        return (double) Math.round(coordinate / ANCHOR_SPACING) * ANCHOR_SPACING;
    }

    /** The mesh without the triangles of some materials; this very mesh if it has none of them. */
    public Mesh withoutMaterials(Predicate<String> unwanted) {
        BitSet dropped = new BitSet();
        for (int i = 0; i < materials.size(); i++) {
            dropped.set(i, unwanted.test(materialNames.get(i)));
        }
        return dropped.isEmpty() ? this : only(triangle -> !dropped.get(materialIndices[triangle]));
    }

    /** The mesh with some of its triangles. */
    public Mesh only(IntPredicate wanted) {
        IntList keptCorners = new IntList();
        IntList keptMaterials = new IntList();
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            if (wanted.test(triangle)) {
                for (int corner = 0; corner < 3; corner++) {
                    keptCorners.add(vertex(triangle, corner));
                }
                keptMaterials.add(materialIndices[triangle]);
            }
        }
        return new Mesh(positions, uvs, keptCorners.toArray(), keptMaterials.toArray(), materials);
    }

    /** The same triangles, facing the other way. */
    public Mesh flipped() {
        return flipped(triangle -> true);
    }

    /** The mesh with some of its triangles facing the other way. */
    public Mesh flipped(IntPredicate triangles) {
        int[] reversed = corners.clone();
        for (int i = 0; i < corners.length; i += 3) {
            if (triangles.test(i / 3)) {
                reversed[i + 1] = corners[i + 2];
                reversed[i + 2] = corners[i + 1];
            }
        }
        return new Mesh(positions, uvs, reversed, materialIndices, materials);
    }

    /** The box around the triangles after a transform. It is not finite if one of their vertices is not. */
    Bounds bounds(Transform transform) {
        double[] min = new double[3];
        double[] max = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            double fromX = transform.get(axis, 0);
            double fromY = transform.get(axis, 1);
            double fromZ = transform.get(axis, 2);
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int v : corners) {
                double value = fromX * positions[3 * v] + fromY * positions[3 * v + 1] + fromZ * positions[3 * v + 2];
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
            min[axis] = low + transform.get(axis, 3);
            max[axis] = high + transform.get(axis, 3);
        }
        return new Bounds(new Vec3(min[0], min[1], min[2]), new Vec3(max[0], max[1], max[2]));
    }
}
