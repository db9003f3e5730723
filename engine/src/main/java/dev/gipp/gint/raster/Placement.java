package dev.gipp.gint.raster;

import static java.util.Objects.requireNonNull;

import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import org.jspecify.annotations.Nullable;

/** A shape at its place in grid space, where X and Z are in cells and Y is in metres above the grid's origin. */
final class Placement {
    private final Shape shape;
    private final float[] rows = new float[12];
    private final boolean mirrored;
    private final Rect columns;
    private final Grid grid;
    private @Nullable TriangleBins bins;

    Placement(LevelObject object, Shape shape, Grid grid) {
        Transform toGrid = Transform.translation(shape.anchor()).then(toGrid(object, grid));
        for (int i = 0; i < rows.length; i++) {
            rows[i] = (float) toGrid.get(i / 4, i % 4);
        }
        this.shape = shape;
        this.mirrored = toGrid.mirrors();
        this.columns = grid.under(object.bounds());
        this.grid = grid;
    }

    /** From the object's mesh to grid space. */
    static Transform toGrid(LevelObject object, Grid grid) {
        return object.transform()
                .then(Transform.translation(grid.origin().times(-1)))
                .then(Transform.scaling(1 / grid.cell(), 1, 1 / grid.cell()));
    }

    Shape shape() {
        return shape;
    }

    /** The three rows of the transform from the shape to grid space. */
    float[] rows() {
        return rows.clone();
    }

    boolean isMirrored() {
        return mirrored;
    }

    /** The columns that the shape may touch. */
    Rect columns() {
        return columns;
    }

    boolean isOf(Shape otherShape, Grid otherGrid) {
        return shape.equals(otherShape) && grid.equals(otherGrid);
    }

    boolean isBinned() {
        return bins != null;
    }

    void bin() {
        bins = new TriangleBins(this, grid);
    }

    /** Only once it is binned. */
    TriangleBins bins() {
        return requireNonNull(bins);
    }

    /** Writes the triangle's corners in grid space, by the same operations as gint.vert.glsl. */
    void corners(int triangle, float[] into) {
        shape.corners(triangle, into);
        for (int i = 0; i < 9; i += 3) {
            float x = into[i];
            float y = into[i + 1];
            float z = into[i + 2];
            into[i] = rows[0] * x + rows[1] * y + rows[2] * z + rows[3];
            into[i + 1] = rows[4] * x + rows[5] * y + rows[6] * z + rows[7];
            into[i + 2] = rows[8] * x + rows[9] * y + rows[10] * z + rows[11];
        }
    }
}
