package dev.gipp.gint.classify;

import dev.gipp.core.Compass;
import dev.gipp.gint.raster.ColumnChunk;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.Floats;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;

/**
 * Finds the {@link Barriers} of one chunk. Wherever a standable tile lacks a link, it looks for the sub-cells in which the
 * ground really ends or the wall really stands. Taking whole tiles instead would shut doors that the agent fits through.
 *
 * <pre>
 *   standable   next column
 *   | . . . . | . . # # |     . ground
 *   | . . . . | . . # # |     # wall: only these sub-cells become the barrier
 *   | . . . . | . . . # |
 *   | . . . . | . . . # |
 * </pre>
 *
 * <p>It reads no farther than two columns from a tile. Every comparison with the agent's step or height goes through the
 * {@link Leeway}, which thereby knows for which other agents the result holds.
 */
final class BarrierFinder {

    // The top and the foot of a barrier that no step leads onto or down to.
    private static final float NO_TOP = Float.POSITIVE_INFINITY;
    private static final float NO_FOOT = Float.NEGATIVE_INFINITY;

    private final Columns columns;
    private final Surfaces[] surfaces;
    private final Limits limits;
    private final Leeway leeway;
    private final Surfaces own;
    private final byte[] links;
    private final Barriers found = new Barriers();
    private final Slits slits;
    private final Slits.Ground nearbyGround = this::isNearbyGround;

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
        this.slits = new Slits(columns);
    }

    static Barriers find(Columns columns, Surfaces[] surfaces, Limits limits, Leeway leeway, int chunk, byte[] links) {
        return new BarrierFinder(columns, surfaces, limits, leeway, surfaces[chunk], links)
                .scan(columns.grid().chunk(chunk));
    }

    private Barriers scan(Rect chunk) {
        int[] firstTiles = own.ground().first();
        int column = 0;
        for (int candidate = 0, count = own.count(); candidate < count; candidate++) {
            if (own.isStandable(candidate) && lacksALink(candidate)) {
                while (firstTiles[column + 1] <= candidate) {
                    column++;
                }
                x = chunk.minX() + column % Grid.CHUNK;
                z = chunk.minZ() + column / Grid.CHUNK;
                tile = candidate;
                addBarriersAroundTile();
            }
        }
        return found;
    }

    private boolean lacksALink(int candidate) {
        int at = Compass.SIDES * candidate;
        return links[at] == 0 || links[at + 1] == 0 || links[at + 2] == 0 || links[at + 3] == 0;
    }

    private void addBarriersAroundTile() {
        addDrop(x, z, holes(x, z, own.support(tile)), own.entry(tile));
        for (int side = 0; side < Compass.SIDES; side++) {
            int nextX = x + Compass.dx(side);
            int nextZ = z + Compass.dz(side);
            int linkedRank = Byte.toUnsignedInt(links[Compass.SIDES * tile + side]) - 1;
            if (linkedRank < 0) {
                addUnlinkedColumn(nextX, nextZ);
            } else {
                // The corner of a hole can lie in a tile C that has all four links, and that the scan therefore skips:
                //     C  | T
                //   -----+-----    Each T lacks a link, and reports the corner on behalf of C.
                //     T  | hole
                Surfaces other = surfacesAt(nextX, nextZ);
                int next = other.first(nextX, nextZ) + linkedRank;
                addDrop(nextX, nextZ, holes(nextX, nextZ, other.support(next)), other.entry(next));
            }
        }
    }

    /**
     * Sorts the fragments of a neighbouring column by their height beside the tile:
     *
     * <pre>
     *                        ignored: the agent passes under it
     *   top + headroom  ---
     *                        wall
     *   foot + step     ---
     *                        ground, unless it is as steep as a wall
     *   entry - step    ---
     *                        ignored: the agent would fall
     * </pre>
     */
    private void addUnlinkedColumn(int nextX, int nextZ) {
        ColumnChunk fragments = columns.chunkAt(nextX, nextZ);
        int column = Grid.inChunk(nextX, nextZ);
        int wallMask = 0;
        int groundMask = 0;
        int lowestWall = -1;
        float wallTop = Float.NEGATIVE_INFINITY;
        for (int fragment = fragments.first(column); fragment < fragments.end(column); fragment++) {
            float aboveFoot = heightToClimb(fragments, fragment) - own.foot(tile);
            if (leeway.isWithinStep(aboveFoot)) {
                if (limits.isGround(fragments.normal(fragment))
                        && leeway.isWithinStep(own.entry(tile) - fragments.high(fragment))) {
                    groundMask |= fragments.mask(fragment);
                }
            } else if (!leeway.isRoomy(fragments.underside(fragment) - own.top(tile))) {
                wallMask |= fragments.mask(fragment);
                lowestWall = fragment; // Fragments come from the highest down.
                wallTop = Floats.max(wallTop, own.foot(tile) + aboveFoot);
            }
        }
        if (wallMask != 0) {
            // Where a floor ends at a wall, the gap behind the wall is no drop.
            addWall(nextX, nextZ, wallMask | holes(nextX, nextZ, groundMask), wallTop, fragments.label(lowestWall));
        } else if (groundMask == 0) {
            addDrop(nextX, nextZ, Fragment.FULL_MASK, own.entry(tile));
        } else {
            addUnlinkedGround(nextX, nextZ, groundMask);
        }
    }

    private int holes(int columnX, int columnZ, int groundMask) {
        return slits.holes(columnX, columnZ, groundMask, nearbyGround);
    }

    /** Allows a step plus the width of a cell, because the ground may slope on the way there. */
    private boolean isNearbyGround(ColumnChunk fragments, int fragment) {
        float apart = Floats.max(fragments.low(fragment) - own.foot(tile), own.entry(tile) - fragments.high(fragment));
        return limits.isGround(fragments.normal(fragment))
                && leeway.isWithinStep((float) (apart - columns.grid().cell()));
    }

    /** An agent enters a gentle slope at its low side, but must get over the top of anything steeper. */
    private float heightToClimb(ColumnChunk fragments, int fragment) {
        return limits.isGentle(fragments.normal(fragment)) ? fragments.low(fragment) : fragments.high(fragment);
    }

    /** The column has ground within a step and no wall, so the tile of that ground must tell why there is no link. */
    private void addUnlinkedGround(int nextX, int nextZ, int groundMask) {
        Surfaces other = surfacesAt(nextX, nextZ);
        for (int next = other.first(nextX, nextZ); next < other.end(nextX, nextZ); next++) {
            Reason reason = Reason.ofCode(other.reasons()[next]);
            if (!isAboutLevelWith(other, next) || reason == Reason.TOO_LOW || reason == Reason.TOO_HIGH) {
                continue;
            }
            if (reason == Reason.TOO_STEEP) {
                // A steep slope neither stops an agent nor drops it at once, so only its middle counts.
                addWall(nextX, nextZ, Fragment.MIDDLE_MASK, NO_TOP, other.label(next));
            } else if (reason != Reason.WALKABLE || !hasHeadroomToEnter(other, next)) {
                addWholeTile(nextX, nextZ, Barriers.Kind.BLOCKED_TILE, other.label(next));
            } else if (other.entry(next) > own.foot(tile)) {
                // This tile is a sliver of a ledge, and the next one a wall to whoever stands below it.
                addWall(nextX, nextZ, Fragment.FULL_MASK, other.entry(next), other.label(next));
            } else {
                addDrop(nextX, nextZ, holes(nextX, nextZ, groundMask), own.entry(tile));
            }
            return;
        }
        addWholeTile(nextX, nextZ, Barriers.Kind.ENDING_TILE, own.label(tile));
    }

    /** Allows a step plus the width of a cell, because a slope goes on rising within its column. */
    private boolean isAboutLevelWith(Surfaces other, int next) {
        float height = other.isStandable(next) ? other.foot(next) : other.height(next);
        float rise = height - own.foot(tile);
        return leeway.isWithinStep((float) (Math.abs(rise) - columns.grid().cell()));
    }

    /** Between two tiles, the agent must fit under the ceiling of each while it stands on the other. */
    private boolean hasHeadroomToEnter(Surfaces other, int next) {
        return leeway.isRoomy(Math.min(own.ceiling(tile) - other.top(next), other.ceiling(next) - own.top(tile)));
    }

    private Surfaces surfacesAt(int columnX, int columnZ) {
        if (!columns.grid().contains(columnX, columnZ)) {
            return Surfaces.EMPTY;
        }
        return surfaces[columns.grid().chunkOf(columnX, columnZ)];
    }

    private void addDrop(int columnX, int columnZ, int mask, float edgeHeight) {
        if ((mask & Fragment.FULL_MASK) != 0) {
            float foot = landingHeight(columnX, columnZ, edgeHeight);
            add(columnX, columnZ, mask, Barriers.Kind.DROP, foot, NO_TOP, own.label(tile));
        }
    }

    /** The height of the floor that one would fall onto in a column, or {@link #NO_FOOT}. */
    private float landingHeight(int columnX, int columnZ, float edgeHeight) {
        Surfaces other = surfacesAt(columnX, columnZ);
        for (int below = other.first(columnX, columnZ); below < other.end(columnX, columnZ); below++) {
            if (!leeway.isWithinStep(edgeHeight - other.height(below))) {
                return isFloor(Reason.ofCode(other.reasons()[below])) ? other.height(below) : NO_FOOT;
            }
        }
        return NO_FOOT;
    }

    /** A floor that is only covered still counts, since the ledge above it is often what covers it. */
    private static boolean isFloor(Reason reason) {
        return reason == Reason.WALKABLE
                || reason == Reason.NEAR_WALL
                || reason == Reason.INSIDE_SOLID
                || reason == Reason.LOW_CEILING;
    }

    private void addWholeTile(int columnX, int columnZ, Barriers.Kind kind, Label label) {
        add(columnX, columnZ, Fragment.FULL_MASK, kind, NO_FOOT, NO_TOP, label);
    }

    private void addWall(int columnX, int columnZ, int mask, float top, Label label) {
        add(columnX, columnZ, mask, Barriers.Kind.WALL, NO_FOOT, top, label);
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
