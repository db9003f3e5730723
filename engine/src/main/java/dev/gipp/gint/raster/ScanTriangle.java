package dev.gipp.gint.raster;

import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.Rect;
import java.util.Arrays;

/**
 * Cuts one triangle at a time into fragments. It is the CPU's twin of gint.vert.glsl and gint.frag.glsl: coverage uses
 * the same float additions and products in the same order, so both back ends touch the same sub-cells.
 */
final class ScanTriangle {
    /** Corners snap to this lattice within a cell, so that a wall meant to be on a cell's border is exactly on it. */
    private static final float SNAP = 256;

    private static final float NUDGE = 0.5f / SNAP;
    private static final float CLIP_MARGIN = 0.25f / SNAP;

    /** In cells; more than snapping and nudging move a corner. */
    static final float LOOSE = 4 / SNAP;

    private final Grid grid;
    private final float cell;
    private final float[] corners = new float[9];

    // Corner i, and the edge from it to the next corner; the corners run anticlockwise as seen from above.
    private final float[] x = new float[3];
    private final float[] y = new float[3];
    private final float[] z = new float[3];
    private final float[] dx = new float[3];
    private final float[] dz = new float[3];

    /** How much an edge's function grows from a cell's centre to its most inward corner. */
    private final float[] reach = new float[3];

    /** Each edge's function at the current cell's centre: positive on the inner side. */
    private final float[] edge = new float[3];

    private float minX;
    private float maxX;
    private float minY;
    private float maxY;
    private float minZ;
    private float maxZ;
    private float area;
    private int normalBits;
    private int tag;
    private float low;
    private float high;

    ScanTriangle(Grid grid) {
        this.grid = grid;
        this.cell = (float) grid.cell();
    }

    void load(Placement placement, int triangle, int tagOffset) {
        placement.corners(triangle, corners);
        setUp(placement, triangle, tagOffset);
    }

    /** Returns false, at little cost, for most triangles that touch none of some columns. */
    boolean loadIfNear(Placement placement, int triangle, int tagOffset, Rect columns) {
        placement.corners(triangle, corners);
        boolean isNear = overlaps(0, columns.minX(), columns.endX()) && overlaps(2, columns.minZ(), columns.endZ());
        if (isNear) {
            setUp(placement, triangle, tagOffset);
        }
        return isNear;
    }

    private boolean overlaps(int axis, int from, int to) {
        return Floats.max(corners[axis], Floats.max(corners[3 + axis], corners[6 + axis])) > from - LOOSE
                && Floats.min(corners[axis], Floats.min(corners[3 + axis], corners[6 + axis])) < to + LOOSE;
    }

    private void setUp(Placement placement, int triangle, int tagOffset) {
        float facing = placement.isMirrored() ? -1 : 1;
        float ux = corners[3] - corners[0];
        float uy = corners[4] - corners[1];
        float uz = corners[5] - corners[2];
        float vx = corners[6] - corners[0];
        float vy = corners[7] - corners[1];
        float vz = corners[8] - corners[2];
        float normalX = facing * (uy * vz - uz * vy);
        float normalY = facing * (uz * vx - ux * vz) * cell;
        float normalZ = facing * (ux * vy - uy * vx);
        float length = (float) Math.sqrt(normalX * normalX + normalY * normalY + normalZ * normalZ);
        int shapeTag = placement.shape().tag(triangle);
        float upwards = (shapeTag & Fragment.FACES_UP) != 0 ? Math.abs(normalY) : normalY;
        normalBits = length > 0 ? (int) Math.floor(upwards / length * NavChunk.NORMAL_UNIT + 0.5f) << 16 : 0;
        for (int i = 0; i < 3; i++) {
            x[i] = (float) Math.floor(corners[3 * i] * SNAP + 0.5f) / SNAP;
            y[i] = corners[3 * i + 1];
            z[i] = (float) Math.floor(corners[3 * i + 2] * SNAP + 0.5f) / SNAP;
        }
        // A wall on a cell's border goes into the cell behind it, and leaves the one in front free.
        nudgeIfFlat(x, normalX);
        nudgeIfFlat(z, normalZ);
        area = (z[1] - z[0]) * (x[2] - x[0]) - (x[1] - x[0]) * (z[2] - z[0]);
        tag = (shapeTag + tagOffset) | (area * facing > 0 ? Fragment.FACES_UP : 0);
        if (area < 0) {
            area = -area;
            swapLastTwo(x);
            swapLastTwo(y);
            swapLastTwo(z);
        }
        measure();
        if (!(length > 0) || (minX == maxX && minZ == maxZ)) {
            // A triangle with no area covers nothing.
            minX = maxX = -1;
        }
    }

    private static void nudgeIfFlat(float[] values, float normal) {
        if (values[0] == values[1] && values[1] == values[2]) {
            Arrays.fill(values, values[0] - Math.signum(normal) * NUDGE);
        }
    }

    private static void swapLastTwo(float[] values) {
        float second = values[1];
        values[1] = values[2];
        values[2] = second;
    }

    private void measure() {
        minX = Floats.min(x[0], Floats.min(x[1], x[2]));
        maxX = Floats.max(x[0], Floats.max(x[1], x[2]));
        minY = Floats.min(y[0], Floats.min(y[1], y[2]));
        maxY = Floats.max(y[0], Floats.max(y[1], y[2]));
        minZ = Floats.min(z[0], Floats.min(z[1], z[2]));
        maxZ = Floats.max(z[0], Floats.max(z[1], z[2]));
        for (int i = 0; i < 3; i++) {
            dx[i] = x[next(i)] - x[i];
            dz[i] = z[next(i)] - z[i];
            // An upright edge has no length from above, and must rule nothing out.
            reach[i] = dx[i] == 0 && dz[i] == 0 ? 1 : 0.5f * (Math.abs(dx[i]) + Math.abs(dz[i]));
        }
    }

    private static int next(int corner) {
        return corner == 2 ? 0 : corner + 1;
    }

    /** The columns of the grid under the triangle's bounding box. */
    Rect columns() {
        return new Rect((int) Math.floor(minX), (int) Math.floor(minZ), (int) Math.ceil(maxX), (int) Math.ceil(maxZ))
                .within(grid.all());
    }

    boolean mayTouchChunk(int chunkX, int chunkZ) {
        evaluateEdges(chunkX + 0.5f * Grid.CHUNK, chunkZ + 0.5f * Grid.CHUNK);
        float side = Grid.CHUNK + 2;
        return edge[0] + side * reach[0] > 0 && edge[1] + side * reach[1] > 0 && edge[2] + side * reach[2] > 0;
    }

    void draw(Rect chunk, ColumnChunkBuilder out) {
        int west = Math.max(chunk.minX(), (int) Math.floor(minX));
        int east = Math.min(chunk.endX(), (int) Math.ceil(maxX));
        int south = Math.min(chunk.endZ(), (int) Math.ceil(maxZ));
        for (int row = Math.max(chunk.minZ(), (int) Math.floor(minZ)); row < south; row++) {
            if (east - west <= 4) {
                drawRow(row, west, east, out);
                continue;
            }
            // A cheap, generous span spares a long diagonal wall the test of its whole bounding box.
            double from = west;
            double to = east;
            for (int i = 0; i < 3; i++) {
                if (dz[i] != 0) {
                    double crossing = x[i] + (dx[i] * (row + 0.5 - z[i]) - 1.5 * reach[i]) / dz[i];
                    from = dz[i] > 0 && crossing - 1 > from ? crossing - 1 : from;
                    to = dz[i] < 0 && crossing + 1 < to ? crossing + 1 : to;
                }
            }
            drawRow(row, (int) from, (int) Math.ceil(to), out);
        }
    }

    /** Most cells lie wholly on the triangle. Those are drawn here, with all that they need in registers. */
    private void drawRow(int row, int from, int to, ColumnChunkBuilder out) {
        float centreZ = row + 0.5f;
        float az = z[0] - centreZ;
        float bz = z[1] - centreZ;
        float cz = z[2] - centreZ;
        float x0 = x[0];
        float x1 = x[1];
        float x2 = x[2];
        float reach0 = reach[0];
        float reach1 = reach[1];
        float reach2 = reach[2];
        boolean hasArea = area > 0;
        for (int column = from; column < to; column++) {
            float centreX = column + 0.5f;
            float ax = x0 - centreX;
            float bx = x1 - centreX;
            float cx = x2 - centreX;
            float edge0 = az * bx - ax * bz;
            float edge1 = bz * cx - bx * cz;
            float edge2 = cz * ax - cx * az;
            if (hasArea && edge0 >= reach0 && edge1 >= reach1 && edge2 >= reach2) {
                drawWhole(Grid.inChunk(column, row), edge0, edge2, out);
            } else if (edge0 + reach0 > 0 && edge1 + reach1 > 0 && edge2 + reach2 > 0) {
                edge[0] = edge0;
                edge[1] = edge1;
                edge[2] = edge2;
                drawPart(column, row, out);
            }
        }
    }

    private void drawWhole(int column, float edge0, float edge2, ColumnChunkBuilder out) {
        if (minY == maxY) {
            out.add(column, minY, minY, minY, normalBits | Fragment.FULL_MASK, tag | Fragment.COVERS_CENTRE);
            return;
        }
        float rise1 = y[1] - y[0];
        float rise2 = y[2] - y[0];
        float along2 = 0.5f * dz[2] - 0.5f * dx[2];
        float along0 = 0.5f * dz[0] - 0.5f * dx[0];
        float across2 = 0.5f * dz[2] + 0.5f * dx[2];
        float across0 = 0.5f * dz[0] + 0.5f * dx[0];
        // The plane's height at the cell's four corners, before the division that all share.
        float a = (edge2 + along2) * rise1 + (edge0 + along0) * rise2;
        float b = (edge2 - along2) * rise1 + (edge0 - along0) * rise2;
        float c = (edge2 + across2) * rise1 + (edge0 + across0) * rise2;
        float d = (edge2 - across2) * rise1 + (edge0 - across0) * rise2;
        float least = clamped(y[0] + Floats.min(Floats.min(a, b), Floats.min(c, d)) / area);
        float most = clamped(y[0] + Floats.max(Floats.max(a, b), Floats.max(c, d)) / area);
        float centre = Floats.max(least, Floats.min(most, y[0] + (edge2 * rise1 + edge0 * rise2) / area));
        out.add(column, least, most, centre, normalBits | Fragment.FULL_MASK, tag | Fragment.COVERS_CENTRE);
    }

    private float clamped(float height) {
        return Floats.max(minY, Floats.min(maxY, height));
    }

    private void evaluateEdges(float pointX, float pointZ) {
        float ax = x[0] - pointX;
        float az = z[0] - pointZ;
        float bx = x[1] - pointX;
        float bz = z[1] - pointZ;
        float cx = x[2] - pointX;
        float cz = z[2] - pointZ;
        // In this form, the two triangles on an edge get exactly opposite values.
        edge[0] = az * bx - ax * bz;
        edge[1] = bz * cx - bx * cz;
        edge[2] = cz * ax - cx * az;
    }

    private void drawPart(int column, int row, ColumnChunkBuilder out) {
        boolean coversCentre = area > 0 && owns(0) && owns(1) && owns(2);
        int mask = mask(column, row);
        if (mask == 0 || (!coversCentre && (tag & Fragment.CAP) != 0)) {
            return;
        }
        float centre = minY;
        if (minY == maxY) {
            low = high = minY;
        } else {
            if (minX >= column && maxX <= column + 1 && minZ >= row && maxZ <= row + 1) {
                // As most triangles of a dense mesh do, it lies within the cell.
                low = minY;
                high = maxY;
            } else {
                measureHeights(column + 0.5f, row + 0.5f);
            }
            centre = area > 0 ? Floats.max(low, Floats.min(high, planeHeight(0, 0))) : high;
        }
        out.add(
                Grid.inChunk(column, row),
                low,
                high,
                centre,
                normalBits | mask,
                coversCentre ? tag | Fragment.COVERS_CENTRE : tag);
    }

    /** Whether the centre is on the inner side of an edge; one that is on the edge goes to one side only. */
    private boolean owns(int i) {
        return edge[i] > 0 || (edge[i] == 0 && (dz[i] > 0 || (dz[i] == 0 && dx[i] < 0)));
    }

    private int mask(int column, int row) {

        int down = quartersBetween(minZ - row, maxZ - row);
        // Each row's bit moves to the start of its four, and the product copies the columns there.
        int mask =
                ((down | down << 3 | down << 6 | down << 9) & 0x1111) * quartersBetween(minX - column, maxX - column);
        int firstRow = Integer.numberOfTrailingZeros(down);
        int endRow = Integer.SIZE - Integer.numberOfLeadingZeros(down);
        for (int i = 0; i < 3; i++) {
            if (edge[i] < reach[i]) {
                mask &= insideEdge(i, firstRow, endRow);
            }
        }
        return mask;
    }

    /** The quarters of 0..1 whose inside the interval touches, as four bits. */
    private static int quartersBetween(float from, float to) {
        int first = (int) (4 * Floats.max(0, Floats.min(1, from)));
        int end = (int) Math.ceil(4 * Floats.max(0, Floats.min(1, to)));
        return ((1 << end) - 1) & -(1 << first);
    }

    private int insideEdge(int i, int firstRow, int endRow) {
        float value = edge[i];
        float slack = 0.25f * reach[i];
        float inner = 0.125f * dz[i];
        float outer = 0.375f * dz[i];
        int bits = 0;
        for (int row = firstRow; row < endRow; row++) {
            float shift = dx[i] * (0.25f * row - 0.375f);
            bits |= (isPositive(value + (-outer - shift) + slack)
                            | isPositive(value + (-inner - shift) + slack) << 1
                            | isPositive(value + (inner - shift) + slack) << 2
                            | isPositive(value + (outer - shift) + slack) << 3)
                    << (4 * row);
        }
        return bits;
    }

    /** 1 or 0, with no branch to mispredict. */
    private static int isPositive(float value) {
        return Float.floatToRawIntBits(0f - value) >>> 31;
    }

    private float edgeAt(int i, float offsetX, float offsetZ) {
        return edge[i] + (dz[i] * offsetX - dx[i] * offsetZ);
    }

    private float planeHeight(float offsetX, float offsetZ) {
        return y[0]
                + (edgeAt(2, offsetX, offsetZ) * (y[1] - y[0]) + edgeAt(0, offsetX, offsetZ) * (y[2] - y[0])) / area;
    }

    /** The extremes are at corners of the cell that lie on the triangle, or where its edges end inside the cell. */
    private void measureHeights(float centreX, float centreZ) {
        low = maxY;
        high = minY;
        for (int corner = 0; corner < 4 && area > 0; corner++) {
            float offsetX = (corner & 1) - 0.5f;
            float offsetZ = (corner >> 1) - 0.5f;
            if (edgeAt(0, offsetX, offsetZ) >= 0
                    && edgeAt(1, offsetX, offsetZ) >= 0
                    && edgeAt(2, offsetX, offsetZ) >= 0) {
                include(planeHeight(offsetX, offsetZ));
            }
        }
        for (int i = 0; i < 3 && (low > minY || high < maxY); i++) {
            // An edge that passes the cell by a clear margin is not worth its divisions.
            if (Math.abs(edge[i]) <= 1.05f * reach[i]) {
                includeEdge(i, x[i] - centreX, z[i] - centreZ);
            }
        }
        if (low > high) {
            // Rounding hid a mere graze; the whole range errs on the safe side.
            low = minY;
            high = maxY;
        }
    }

    private void includeEdge(int i, float startX, float startZ) {
        float half = 0.5f + CLIP_MARGIN;
        float enter = Floats.max(0, Floats.max(entering(startX, dx[i], half), entering(startZ, dz[i], half)));
        float leave = Floats.min(1, Floats.min(-entering(startX, -dx[i], half), -entering(startZ, -dz[i], half)));
        if (enter <= leave) {
            float rise = y[next(i)] - y[i];
            include(y[i] + enter * rise);
            include(y[i] + leave * rise);
        }
    }

    /** When a point that moves at this speed comes within {@code half} of zero. */
    private static float entering(float start, float speed, float half) {
        if (speed == 0) {
            return Math.abs(start) <= half ? -2 : 2;
        }
        return ((speed > 0 ? -half : half) - start) / speed;
    }

    private void include(float height) {
        float clamped = clamped(height);
        low = Floats.min(low, clamped);
        high = Floats.max(high, clamped);
    }
}
