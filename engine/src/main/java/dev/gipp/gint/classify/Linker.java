package dev.gipp.gint.classify;

import dev.gipp.core.Compass;
import dev.gipp.gint.raster.Floats;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;

/** Joins standable tiles in neighbouring columns wherever the agent can step from each to the other. */
final class Linker {
    /** A ledge that is less deep than this, in metres, gives no footing between two steps. */
    static final double LEAST_TREAD = 0.11;

    static final float LEAST_LEDGE = 10 * Fragment.TOLERANCE;

    private static final int NO_TILE = -1;
    private static final int SEVERAL = -2;

    private final Grid grid;
    private final Surfaces[] surfaces;
    private final Leeway leeway;

    Linker(Grid grid, Surfaces[] surfaces, Leeway leeway) {
        this.grid = grid;
        this.surfaces = surfaces;
        this.leeway = leeway;
    }

    /** For each tile of the chunk and each side, 0 or the linked tile's rank plus one. */
    byte[] link(int chunk) {
        Surfaces own = surfaces[chunk];
        byte[] links = new byte[Compass.SIDES * own.count()];
        Rect area = grid.chunk(chunk);
        int[] sole = soleTiles(own);
        for (int z = area.minZ(); z < area.endZ() && own.count() > 0; z++) {
            linkAlongRow(own, sole, links, area.minX(), area.endX() - 1, z, Compass.EAST);
            linkAcross(own, links, area.minX(), z, Compass.WEST);
            linkAcross(own, links, area.endX() - 1, z, Compass.EAST);
            if (z + 1 < area.endZ()) {
                linkAlongRow(own, sole, links, area.minX(), area.endX(), z, Compass.SOUTH);
            }
        }
        for (int x = area.minX(); x < area.endX() && own.count() > 0; x++) {
            linkAcross(own, links, x, area.minZ(), Compass.NORTH);
            linkAcross(own, links, x, area.endZ() - 1, Compass.SOUTH);
        }
        return links;
    }

    /** For each column its one standable tile, as most have; or {@link #NO_TILE}, or {@link #SEVERAL}. */
    private static int[] soleTiles(Surfaces own) {
        int[] first = own.ground().first();
        int[] sole = new int[own.count() == 0 ? 0 : Grid.CHUNK_COLUMNS];
        for (int column = 0; column < sole.length; column++) {
            int found = NO_TILE;
            for (int tile = first[column]; tile < first[column + 1]; tile++) {
                if (own.isStandable(tile)) {
                    found = found == NO_TILE ? tile : SEVERAL;
                }
            }
            sole[column] = found;
        }
        return sole;
    }

    /** Within a chunk, each pair of columns is looked at once, and gets its links both ways. */
    private void linkAlongRow(Surfaces own, int[] sole, byte[] links, int fromX, int endX, int z, int side) {
        int[] first = own.ground().first();
        float[] stances = own.stances();
        int offset = side == Compass.EAST ? 1 : Grid.CHUNK;
        int back = Compass.opposite(side);

        for (int x = fromX, column = Grid.inChunk(fromX, z); x < endX; x++, column++) {
            int one = sole[column];
            int other = sole[column + offset];
            if (one == NO_TILE || other == NO_TILE) {
                continue;
            }
            int top = first[column];
            int otherTop = first[column + offset];
            if (one >= 0 && other >= 0) {
                if (fit(stances, one, stances, other)
                        && !(mayBeLedge(stances, one, other) && climbsBySliver(own, one, x, z, side, own, other))) {
                    links[Compass.SIDES * one + side] = (byte) (other - otherTop + 1);
                    links[Compass.SIDES * other + back] = (byte) (one - top + 1);
                }
                continue;
            }
            int otherEnd = first[column + offset + 1];
            for (int tile = top; tile < first[column + 1]; tile++) {
                int next = own.isStandable(tile) ? match(stances, tile, stances, otherTop, otherEnd) : -1;
                if (next >= 0
                        && match(stances, next, stances, top, tile) < 0
                        && !(mayBeLedge(stances, tile, next) && climbsBySliver(own, tile, x, z, side, own, next))) {
                    links[Compass.SIDES * tile + side] = (byte) (next - otherTop + 1);
                    links[Compass.SIDES * next + back] = (byte) (tile - top + 1);
                }
            }
        }
    }

    /** Links a column at the chunk's border to the one outside it. */
    private void linkAcross(Surfaces own, byte[] links, int x, int z, int side) {
        int nextX = x + Compass.dx(side);
        int nextZ = z + Compass.dz(side);
        Surfaces other = at(nextX, nextZ);
        for (int top = own.first(x, z), tile = top; tile < own.end(x, z); tile++) {
            int next = own.isStandable(tile) ? match(own, tile, other, nextX, nextZ) : -1;
            // In a coarse cell on a slope, two tiles may match one; a link must be the choice of both ends.
            if (next >= 0
                    && match(other.stances(), next, own.stances(), top, tile) < 0
                    && !climbsBySliver(own, tile, x, z, side, other, next)) {
                links[Compass.SIDES * tile + side] = (byte) (next - other.first(nextX, nextZ) + 1);
            }
        }
    }

    private Surfaces at(int x, int z) {
        return grid.contains(x, z) ? surfaces[grid.chunkOf(x, z)] : Surfaces.EMPTY;
    }

    private int match(Surfaces own, int tile, Surfaces other, int x, int z) {
        return match(own.stances(), tile, other.stances(), other.first(x, z), other.end(x, z));
    }

    /** The first of some tiles that fits a tile, or -1. */
    private int match(float[] own, int tile, float[] other, int from, int end) {
        for (int next = from; next < end; next++) {
            if (fit(own, tile, other, next)) {
                return next;
            }
        }
        return -1;
    }

    /** Whether two tiles are standable and within a step either way, with headroom across both. */
    private boolean fit(float[] own, int tile, float[] other, int next) {
        int a = Surfaces.STANCE * tile;
        int b = Surfaces.STANCE * next;
        return leeway.isWithinStep(other[b + Surfaces.ENTRY] - own[a + Surfaces.FOOT])
                && leeway.isWithinStep(own[a + Surfaces.ENTRY] - other[b + Surfaces.FOOT])
                && leeway.isRoomy(own[a + Surfaces.CEILING] - other[b + Surfaces.TOP])
                && leeway.isRoomy(other[b + Surfaces.CEILING] - own[a + Surfaces.TOP]);
    }

    /** A quick test that even ground and slopes fail. */
    private static boolean mayBeLedge(float[] stances, int tile, int next) {
        int a = Surfaces.STANCE * tile;
        int b = Surfaces.STANCE * next;
        return stances[b + Surfaces.ENTRY] - stances[a + Surfaces.FOOT] > LEAST_LEDGE
                || stances[a + Surfaces.ENTRY] - stances[b + Surfaces.FOOT] > LEAST_LEDGE;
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
                && !leeway.isWithinStep(upper.entry(high) - before.foot(under));
    }

    /** A tread is what it covers of its own tile, and what the next step leaves free of the next. */
    private boolean isSliver(Surfaces own, int tile, Surfaces upper, int high) {
        return (own.tread(tile) + 16 - upper.tread(high)) / 16.0 * grid.cell() < LEAST_TREAD;
    }

    /** Whether the ground jumps up between two tiles; on a slope, however steep, it does not. */
    private static boolean isLedge(Surfaces lower, int low, Surfaces upper, int high) {
        return Floats.min(upper.entry(high), upper.foot(high)) - lower.foot(low) > LEAST_LEDGE;
    }
}
