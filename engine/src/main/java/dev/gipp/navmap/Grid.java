package dev.gipp.navmap;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import java.util.function.IntConsumer;

/**
 * Where the columns lie in the world. Column x,z covers one cell from {@code origin + (x, z) * cell}.
 *
 * @param origin the grid's least corner; its Y is the height that stored heights are relative to
 * @param cell the side of a column, in metres
 * @param width columns along X
 * @param depth columns along Z
 * @param bottom the lowest world height that is baked, or negative infinity
 * @param top the highest world height that is baked, or positive infinity
 */
public record Grid(Vec3 origin, double cell, int width, int depth, double bottom, double top) {
    /** The most columns along one side. Up to here, a float holds a position to 1/512 of a cell. */
    public static final int MAX_SIDE = Short.MAX_VALUE;

    public static final long MAX_COLUMNS = 100_000_000;

    /** Columns are stored, baked and redone in square chunks of this side. */
    public static final int CHUNK = 64;

    public static final int CHUNK_COLUMNS = CHUNK * CHUNK;

    public static final int CHUNK_BITS = 6;

    public Grid {
        InputException.requireRange("cell size", Setting.CELL, cell, 1e-6, 1e9);
        InputException.requireRange("width in tiles", width, 1, MAX_SIDE);
        InputException.requireRange("depth in tiles", depth, 1, MAX_SIDE);
        InputException.requireRange("number of columns", (double) width * depth, 1, MAX_COLUMNS);
        InputException.requireRange("origin's distance", origin.length(), 0, 1e10);
    }

    public int columns() {
        return width * depth;
    }

    public boolean contains(int x, int z) {
        return x >= 0 && z >= 0 && x < width && z < depth;
    }

    /** A world X in cells from the origin. */
    public double gridX(double worldX) {
        return (worldX - origin.x()) / cell;
    }

    public double gridZ(double worldZ) {
        return (worldZ - origin.z()) / cell;
    }

    /** The column that holds a world X; it may lie outside the grid. */
    public int columnX(double worldX) {
        return column(gridX(worldX));
    }

    public int columnZ(double worldZ) {
        return column(gridZ(worldZ));
    }

    private static int column(double cells) {
        // 0.3 / 0.1 is just under 3, and must land in the same column wherever the level stands.
        return (int) Math.floor(Numbers.clamp(cells + 1e-7, -1e9, 1e9));
    }

    public double worldX(double gridX) {
        return origin.x() + gridX * cell;
    }

    public double worldZ(double gridZ) {
        return origin.z() + gridZ * cell;
    }

    /** Metres from a point to the nearest of some columns, as seen from above. */
    public double planDistance(Vec3 point, Rect columns) {
        double x = gridX(point.x());
        double z = gridZ(point.z());
        double dx = x - Numbers.clamp(x, columns.minX(), columns.endX());
        double dz = z - Numbers.clamp(z, columns.minZ(), columns.endZ());
        return cell * Math.sqrt(dx * dx + dz * dz);
    }

    private int chunksAcross() {
        return (width + CHUNK - 1) >> CHUNK_BITS;
    }

    public int chunkCount() {
        return chunksAcross() * ((depth + CHUNK - 1) >> CHUNK_BITS);
    }

    /** The chunk that holds a column of the grid. */
    public int chunkOf(int x, int z) {
        return (z >> CHUNK_BITS) * chunksAcross() + (x >> CHUNK_BITS);
    }

    /** For a point of the grid. */
    public int chunkUnder(Vec3 point) {
        return chunkOf(columnX(point.x()), columnZ(point.z()));
    }

    /** A column's index within its chunk. */
    public static int inChunk(int x, int z) {
        return (z & (CHUNK - 1)) << CHUNK_BITS | (x & (CHUNK - 1));
    }

    public static boolean areInOneChunk(int x, int z, int otherX, int otherZ) {
        return ((x ^ otherX) | (z ^ otherZ)) >>> CHUNK_BITS == 0;
    }

    public Rect all() {
        return new Rect(0, 0, width, depth);
    }

    /** The columns of a chunk. */
    public Rect chunk(int index) {
        int x = index % chunksAcross() * CHUNK;
        int z = index / chunksAcross() * CHUNK;
        return new Rect(x, z, x + CHUNK, z + CHUNK).within(all());
    }

    /** The columns under a box, and one more on each side. */
    public Rect under(Bounds box) {
        return new Rect(
                        columnX(box.min().x()),
                        columnZ(box.min().z()),
                        columnX(box.max().x()) + 1,
                        columnZ(box.max().z()) + 1)
                .grown(1)
                .within(all());
    }

    /** Visits each chunk that has a column in the rectangle. */
    public void forEachChunk(Rect columns, IntConsumer action) {
        Rect inside = columns.within(all());
        if (inside.isEmpty()) {
            return;
        }
        for (int z = inside.minZ() & -CHUNK; z < inside.endZ(); z += CHUNK) {
            for (int x = inside.minX() & -CHUNK; x < inside.endX(); x += CHUNK) {
                action.accept(chunkOf(x, z));
            }
        }
    }

    /** The box over some columns, between two heights. */
    public Bounds boundsOf(Rect columns, double low, double high) {
        return new Bounds(
                new Vec3(worldX(columns.minX()), low, worldZ(columns.minZ())),
                new Vec3(worldX(columns.endX()), high, worldZ(columns.endZ())));
    }
}
