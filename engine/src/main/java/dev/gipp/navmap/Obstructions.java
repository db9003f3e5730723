package dev.gipp.navmap;

import dev.gipp.core.Compass;
import org.jspecify.annotations.Nullable;

/**
 * Reads from a map's tiles where there is air and where there is matter. A map holds no walls. It holds their tops, and the
 * tiles that they stand on, which are <i>closed</i>. All other tiles are <i>open</i>, walkable or not.
 *
 * <pre>
 *            ooo          o  open
 *            | |          x  closed
 *      oooooo| |
 *      |     | |
 *   oooxxxxxxxxxooo
 *      counter, wall
 * </pre>
 */
public final class Obstructions {
    private static final double UPRIGHT = Thresholds.normalOfSlope(Thresholds.STEEPEST_GROUND);

    private Obstructions() {}

    /** The highest surface of a column that is not over a height. */
    public static @Nullable Tile below(NavMap map, int x, int z, double height) {
        for (int rank = 0, ranks = map.ranks(x, z); rank < ranks; rank++) {
            if (map.height(x, z, rank) <= height && !isUpright(map.chunkAt(x, z), x, z, rank)) {
                return map.tile(x, z, rank);
            }
        }
        return null;
    }

    /** The lowest surface of a column that is over a height, and does not face down. */
    static @Nullable Tile above(NavMap map, int x, int z, double height) {
        for (int rank = map.ranks(x, z) - 1; rank >= 0; rank--) {
            if (map.height(x, z, rank) > height && !isUpright(map.chunkAt(x, z), x, z, rank)) {
                Tile tile = map.tile(x, z, rank);
                if (tile.reason() != Reason.UPSIDE_DOWN) {
                    return tile;
                }
            }
        }
        return null;
    }

    /** The lowest open surface over a height: the top of whatever is there. */
    public static @Nullable Tile lid(NavMap map, int x, int z, double height) {
        Tile lid = above(map, x, z, height);
        while (lid != null && isClosed(map, lid)) {
            lid = above(map, x, z, lid.height());
        }
        return lid;
    }

    /** Whether there is air at a height over a tile, as far as the tile tells. */
    static boolean hasAirAt(NavMap map, Tile tile, double height) {
        return !isClosed(map, tile) && (tile.reason() != Reason.LOW_CEILING || height < tile.height() + tile.measure());
    }

    /** Whether a wall stands on the straight line from a column to a tile, at a height. */
    static boolean isWallBetween(NavMap map, int fromX, int fromZ, Tile to, double height) {
        return Rect.columnsAlong(fromX, fromZ, to.x(), to.z())
                .anyMatch(column -> hasWall(map, column.minX(), column.minZ(), height));
    }

    /** Whether something stands in a column at a height. A wall beside the floor, rather than on it, shows only by its top. */
    private static boolean hasWall(NavMap map, int x, int z, double height) {
        Tile below = below(map, x, z, height);
        return below == null ? map.ranks(x, z) > 0 && map.height(x, z, 0) > height : isClosed(map, below);
    }

    public static boolean isClosed(NavMap map, Tile tile) {
        return switch (tile.reason()) {
            case INSIDE_SOLID, UPSIDE_DOWN -> true;
            case NEAR_WALL -> isStoodOn(map, tile);
            // These reasons are given whether or not a wall stands on the tile.
            case OBSTACLE, TOO_STEEP, TOO_LOW, TOO_HIGH ->
                tile.rank() > 0 && isUpright(map.tile(tile.x(), tile.z(), tile.rank() - 1));
            default -> false;
        };
    }

    /** How much higher the next tile may be. A slope goes on rising from one tile's centre to the next. */
    static double stepFrom(NavMap map, Tile tile) {
        return map.agent().climb() + riseAcross(map, tile);
    }

    /** How much a tile's surface rises over the width of a cell, up to the agent's height. */
    static double riseAcross(NavMap map, Tile tile) {
        double upward = Math.min(1, Math.abs(tile.normal()));
        return Math.min(map.agent().height(), map.grid().cell() * Math.sqrt(1 - upward * upward) / upward);
    }

    /** The upper edge of a wall that has no thickness. Nothing rests on it. */
    public static boolean isUpright(Tile tile) {
        return tile.reason() == Reason.TOO_STEEP && Math.abs(tile.normal()) < UPRIGHT;
    }

    /** The same without making a tile, which looks up its name. */
    private static boolean isUpright(NavChunk chunk, int x, int z, int rank) {
        int tile = chunk.first(x, z) + rank;
        return chunk.reason(tile) == Reason.TOO_STEEP
                && Math.abs((double) chunk.normal(tile) / NavChunk.NORMAL_UNIT) < UPRIGHT;
    }

    /** One reason covers the tiles under a wall and those beside it. Only the latter are linked to their neighbours. */
    private static boolean isStoodOn(NavMap map, Tile tile) {
        if (tile.measure() >= map.agent().radius()) {
            return true;
        }
        if (map.linksTilesNearWalls()) {
            NavChunk chunk = map.chunkAt(tile.x(), tile.z());
            return !hasLink(chunk, chunk.first(tile.x(), tile.z()) + tile.rank());
        }
        // A file keeps no such links. But a wall beside a tile is half a cell away at least, and has no top over it.
        if (tile.measure() < 0.49 * map.grid().cell()) {
            return true;
        }
        if (tile.rank() == 0 || tile.measure() > map.agent().climb()) {
            return false;
        }
        Tile top = map.tile(tile.x(), tile.z(), tile.rank() - 1);
        return isUpright(top) || top.height() - tile.height() < map.agent().height();
    }

    static boolean linksTilesNearWalls(NavChunk chunk) {
        for (int tile = 0; tile < chunk.tileCount(); tile++) {
            if (chunk.reason(tile) == Reason.NEAR_WALL && hasLink(chunk, tile)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasLink(NavChunk chunk, int tile) {
        for (int side = 0; side < Compass.SIDES; side++) {
            if (chunk.linkedRank(tile, side) >= 0) {
                return true;
            }
        }
        return false;
    }
}
