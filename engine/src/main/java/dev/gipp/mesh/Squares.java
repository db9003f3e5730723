package dev.gipp.mesh;

import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.plane.Plane;
import dev.gipp.navmap.Grid;
import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;

/** Lines along which to cut a mesh: a lattice of squares, finer in places. Each side is a power of two, in cells. */
public final class Squares {
    private static final int LEAST_BITS = 3;

    public static final int LEAST_SIDE = 1 << LEAST_BITS;

    private final int across;
    private final int down;
    private boolean undivided;

    /** For each square of the least side, the logarithm of the side of the square that it belongs to. */
    private final byte[] bits;

    /** A regular lattice from the grid's origin. */
    public Squares(Grid grid, int side) {
        across = (grid.width() + LEAST_SIDE - 1) >> LEAST_BITS;
        down = (grid.depth() + LEAST_SIDE - 1) >> LEAST_BITS;
        undivided = side >= sideAround(grid);
        bits = new byte[across * down];
        Arrays.fill(bits, (byte) Integer.numberOfTrailingZeros(side));
    }

    static Squares whole(Grid grid) {
        return new Squares(grid, sideAround(grid));
    }

    /** The side of the least square that holds the whole grid. */
    public static int sideAround(Grid grid) {
        return Math.max(LEAST_SIDE, Integer.highestOneBit(2 * Math.max(grid.width(), grid.depth()) - 1));
    }

    /**
     * Makes the squares under a cell small enough to cut its length into at least this many pieces, or as small as they
     * get.
     *
     * @return whether any became smaller
     */
    public boolean divide(MeshCell cell, double pieces) {
        Envelope box = Plane.around(cell.outline(), -GridPoint.MARGIN);
        int wanted = Math.max(LEAST_BITS, Math.getExponent(box.maxExtent() / pieces));
        // Whole squares only, or their edges would cut slivers from the neighbours.
        int within = (1 << (wanted - LEAST_BITS)) - 1;
        int lastX = Math.min(across - 1, ((int) box.getMaxX() >> LEAST_BITS) | within);
        int lastZ = Math.min(down - 1, ((int) box.getMaxY() >> LEAST_BITS) | within);
        boolean changed = false;
        for (int z = ((int) box.getMinY() >> LEAST_BITS) & ~within; z <= lastZ; z++) {
            for (int x = ((int) box.getMinX() >> LEAST_BITS) & ~within; x <= lastX; x++) {
                if (bits[z * across + x] > wanted) {
                    bits[z * across + x] = (byte) wanted;
                    changed = true;
                    undivided = false;
                }
            }
        }
        return changed;
    }

    /** Whether the first square holds the whole grid. */
    boolean isOne() {
        return undivided;
    }

    /** Whether two columns lie in the same square. */
    boolean together(int x, int z, int otherX, int otherZ) {
        int differing = (x ^ otherX) | (z ^ otherZ);
        return differing < LEAST_SIDE || (bitsAt(x, z) == bitsAt(otherX, otherZ) && differing >> bitsAt(x, z) == 0);
    }

    private int bitsAt(int x, int z) {
        return bits[(z >> LEAST_BITS) * across + (x >> LEAST_BITS)];
    }
}
