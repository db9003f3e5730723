package dev.gipp.gint.classify;

import dev.gipp.gint.raster.ColumnChunk;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.Floats;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Compass;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;

/**
 * Looks at each missing link to see where within the tiles the ground really ends or the wall really stands. Taking
 * whole tiles instead would shut doors that the agent fits through.
 */
final class BarrierFinder {
    /** A steep slope neither stops an agent nor drops it at once, so only the middle of its tile counts. */
    private static final int MIDDLE = 0x0660;

    private static final float ANY = Float.POSITIVE_INFINITY;

    private final Columns columns;
    private final Surfaces[] surfaces;
    private final Limits limits;
    private final Leeway leeway;
    private final Surfaces own;
    private final byte[] links;
    private final Barriers found = new Barriers();

    // The standable tile being looked at.
    private int x;
    private int z;
    private int tile;

    private BarrierFinder(
            Columns columns, Surfaces[] surfaces, Limits limits, Leeway leeway, Surfaces own, byte[] links) {
        this.columns = columns;
        this.surfaces = surfaces;
        this.limits = limits;
        this.leeway = leeway;
        this.own = own;
        this.links = links;
    }

    static Barriers find(Columns columns, Surfaces[] surfaces, Limits limits, Leeway leeway, int chunk, byte[] links) {
        return new BarrierFinder(columns, surfaces, limits, leeway, surfaces[chunk], links)
                .scan(columns.grid().chunk(chunk));
    }

    private Barriers scan(Rect chunk) {
        int[] first = own.ground().first();
        byte[] reasons = own.reasons();
        for (int candidate = 0, column = 0; candidate < reasons.length; candidate++) {
            int at = Compass.SIDES * candidate;
            if (reasons[candidate] == 0
                    && (links[at] == 0 || links[at + 1] == 0 || links[at + 2] == 0 || links[at + 3] == 0)) {
                while (first[column + 1] <= candidate) {
                    column++;
                }
                x = chunk.minX() + column % Grid.CHUNK;
                z = chunk.minZ() + column / Grid.CHUNK;
                tile = candidate;
                lookAround();
            }
        }
        return found;
    }

    private void lookAround() {
        addDrop(x, z, ~own.support(tile), own.entry(tile));
        for (int side = 0; side < Compass.SIDES; side++) {
            int nextX = x + Compass.dx(side);
            int nextZ = z + Compass.dz(side);
            int rank = Byte.toUnsignedInt(links[Compass.SIDES * tile + side]) - 1;
            if (rank < 0) {
                lookInto(nextX, nextZ);
            } else {
                // The corner of a hole lies in a tile that has all four links.
                Surfaces other = at(nextX, nextZ);
                int next = other.first(nextX, nextZ) + rank;
                addDrop(nextX, nextZ, ~other.support(next), other.entry(next));
            }
        }
    }

    private void lookInto(int nextX, int nextZ) {
        ColumnChunk fragments = columns.chunkAt(nextX, nextZ);
        int column = Grid.inChunk(nextX, nextZ);
        int walls = 0;
        int ground = 0;
        int lowestWall = -1;
        float wallTop = Float.NEGATIVE_INFINITY;
        for (int fragment = fragments.first(column); fragment < fragments.end(column); fragment++) {
            float aboveFoot =
                    (limits.isGentle(fragments.normal(fragment)) ? fragments.low(fragment) : fragments.high(fragment))
                            - own.foot(tile);
            if (!leeway.isWithinStep(aboveFoot)) {
                if (!leeway.isRoomy(fragments.underside(fragment) - own.top(tile))) {
                    walls |= fragments.mask(fragment);
                    lowestWall = fragment;
                    wallTop = Floats.max(wallTop, own.foot(tile) + aboveFoot);
                }
            } else if (limits.isGround(fragments.normal(fragment))
                    && leeway.isWithinStep(own.entry(tile) - fragments.high(fragment))) {
                ground |= fragments.mask(fragment);
            }
        }
        if (walls != 0) {
            // Where a floor ends at a wall, the gap behind the wall is no drop.
            addWall(nextX, nextZ, walls | ~ground, wallTop, fragments.label(lowestWall));
        } else if (ground == 0) {
            addDrop(nextX, nextZ, Fragment.FULL_MASK, own.entry(tile));
        } else {
            addRefusedGround(nextX, nextZ, ground);
        }
    }

    /** There is ground within a step and nothing on it, yet no link. */
    private void addRefusedGround(int nextX, int nextZ, int ground) {
        Surfaces other = at(nextX, nextZ);
        for (int next = other.first(nextX, nextZ); next < other.end(nextX, nextZ); next++) {
            Reason reason = Reason.ofCode(other.reasons()[next]);
            float rise = (other.isStandable(next) ? other.foot(next) : other.height(next)) - own.foot(tile);
            if (!leeway.isWithinStep((float) (Math.abs(rise) - columns.grid().cell()))
                    || reason == Reason.TOO_LOW
                    || reason == Reason.TOO_HIGH) {
                continue;
            }
            if (reason == Reason.TOO_STEEP) {
                addWall(nextX, nextZ, MIDDLE, ANY, other.label(next));
            } else if (reason != Reason.WALKABLE
                    || !leeway.isRoomy(
                            Math.min(own.ceiling(tile) - other.top(next), other.ceiling(next) - own.top(tile)))) {
                add(nextX, nextZ, Fragment.FULL_MASK, Barriers.Kind.BLOCKED_TILE, -ANY, ANY, other.label(next));
            } else if (other.entry(next) > own.foot(tile)) {
                // This tile is a sliver of a ledge, and the next one a wall to whoever stands below it.
                addWall(nextX, nextZ, Fragment.FULL_MASK, other.entry(next), other.label(next));
            } else {
                addDrop(nextX, nextZ, ~ground, own.entry(tile));
            }
            return;
        }
        add(nextX, nextZ, Fragment.FULL_MASK, Barriers.Kind.ENDING_TILE, -ANY, ANY, own.label(tile));
    }

    private Surfaces at(int columnX, int columnZ) {
        return columns.grid().contains(columnX, columnZ)
                ? surfaces[columns.grid().chunkOf(columnX, columnZ)]
                : Surfaces.EMPTY;
    }

    private void addDrop(int columnX, int columnZ, int mask, float from) {
        if ((mask & Fragment.FULL_MASK) != 0) {
            add(columnX, columnZ, mask, Barriers.Kind.DROP, landing(columnX, columnZ, from), ANY, own.label(tile));
        }
    }

    /** The height of the ground that one would fall onto in a column. */
    private float landing(int columnX, int columnZ, float from) {
        Surfaces other = at(columnX, columnZ);
        for (int below = other.first(columnX, columnZ); below < other.end(columnX, columnZ); below++) {
            if (!leeway.isWithinStep(from - other.height(below))) {
                Reason reason = Reason.ofCode(other.reasons()[below]);
                boolean isGround = reason == Reason.WALKABLE
                        || reason == Reason.NEAR_WALL
                        || reason == Reason.INSIDE_SOLID
                        || reason == Reason.LOW_CEILING;
                return isGround ? other.height(below) : Float.NEGATIVE_INFINITY;
            }
        }
        return Float.NEGATIVE_INFINITY;
    }

    private void addWall(int columnX, int columnZ, int mask, float top, Label label) {
        add(columnX, columnZ, mask, Barriers.Kind.WALL, -ANY, top, label);
    }

    private void add(int columnX, int columnZ, int mask, Barriers.Kind kind, float lowest, float highest, Label label) {
        found.add(
                x,
                z,
                tile - own.first(x, z),
                columnX,
                columnZ,
                mask & Fragment.FULL_MASK,
                kind,
                lowest,
                highest,
                label);
    }
}
