package dev.gipp.gint;

import dev.gipp.navmap.Compass;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;

/** Joins standable tiles in neighbouring columns wherever the agent can step from each to the other. */
final class Linker {
    /** A ledge that is less deep than this, in metres, gives no footing between two steps. */
    private static final double LEAST_TREAD = 0.11;

    private final Grid grid;
    private final Surfaces[] surfaces;
    private final Limits limits;

    Linker(Grid grid, Surfaces[] surfaces, Limits limits) {
        this.grid = grid;
        this.surfaces = surfaces;
        this.limits = limits;
    }

    /** For each tile of the chunk and each side, 0 or the linked tile's rank plus one. */
    byte[] link(int chunk) {
        Surfaces own = surfaces[chunk];
        byte[] links = new byte[Compass.SIDES * own.count()];
        Rect columns = grid.chunk(chunk);
        for (int z = columns.minZ(); z < columns.endZ() && own.count() > 0; z++) {
            for (int x = columns.minX(); x < columns.endX(); x++) {
                for (int tile = own.first(x, z), end = own.end(x, z); tile < end; tile++) {
                    for (int side = 0; side < Compass.SIDES && own.isStandable(tile); side++) {
                        int nextX = x + Compass.dx(side);
                        int nextZ = z + Compass.dz(side);
                        Surfaces other = columns.contains(nextX, nextZ) ? own : at(nextX, nextZ);
                        int next = match(own, tile, other, nextX, nextZ);
                        // In a coarse cell on a slope, two tiles may match one; a link must be the choice of both ends.
                        boolean mutual =
                                next >= 0 && (tile == own.first(x, z) || match(other, next, own, x, z) == tile);
                        if (mutual && !climbsBySliver(own, tile, x, z, side, other, next)) {
                            links[Compass.SIDES * tile + side] = (byte) (next - other.first(nextX, nextZ) + 1);
                        }
                    }
                }
            }
        }
        return links;
    }

    private Surfaces at(int x, int z) {
        return grid.contains(x, z) ? surfaces[grid.chunkOf(x, z)] : Surfaces.EMPTY;
    }

    /** The tile of a column that is within a step either way, with headroom across both; or -1. */
    private int match(Surfaces own, int tile, Surfaces other, int x, int z) {
        for (int next = other.first(x, z), end = other.end(x, z); next < end; next++) {
            if (other.isStandable(next)
                    && other.entry[next] - own.foot[tile] <= limits.step()
                    && own.entry[tile] - other.foot[next] <= limits.step()
                    && hasHeadroom(own, tile, other, next, limits)) {
                return next;
            }
        }
        return -1;
    }

    static boolean hasHeadroom(Surfaces own, int tile, Surfaces other, int next, Limits limits) {
        return Math.min(own.ceiling[tile] - other.top[next], other.ceiling[next] - own.top[tile]) >= limits.headroom();
    }

    /** A skirting board or a seam between crates is no tread: two ledges in a row count as one. */
    private boolean climbsBySliver(Surfaces own, int tile, int x, int z, int side, Surfaces other, int next) {

        if (isLedge(own, tile, other, next)) {
            return ledgeIsSecondOfTwo(own, tile, other, next, x, z, side);
        }
        return isLedge(other, next, own, tile)
                && ledgeIsSecondOfTwo(
                        other, next, own, tile, x + Compass.dx(side), z + Compass.dz(side), Compass.opposite(side));
    }

    /** The lower tile is in column x,z, and the upper one is next to it on this side. */
    private boolean ledgeIsSecondOfTwo(Surfaces lower, int low, Surfaces upper, int high, int x, int z, int side) {
        int beforeX = x - Compass.dx(side);
        int beforeZ = z - Compass.dz(side);
        Surfaces before = at(beforeX, beforeZ);
        int under = match(lower, low, before, beforeX, beforeZ);
        return under >= 0
                && isLedge(before, under, lower, low)
                && isSliver(lower, low, upper, high)
                && upper.entry[high] - before.foot[under] > limits.step();
    }

    /** A tread is what it covers of its own tile, and what the next step leaves free of the next. */
    private boolean isSliver(Surfaces own, int tile, Surfaces upper, int high) {
        return (own.tread[tile] + 16 - upper.tread[high]) / 16.0 * grid.cell() < LEAST_TREAD;
    }

    /** Whether the ground jumps up between two tiles; on a slope, however steep, it does not. */
    private static boolean isLedge(Surfaces lower, int low, Surfaces upper, int high) {
        return Math.min(upper.entry[high], upper.foot[high]) - lower.foot[low] > 10 * Fragment.TOLERANCE;
    }
}
