package dev.gipp.navmap;

import dev.gipp.core.Vec3;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the open surface that a point stands over, or else the one that it would come out on by the shortest way. */
final class Footings {
    /** Metres. A point this far behind a wall, with nothing under it, still hangs on that wall. */
    private static final double JUST_BEHIND = 0.25;

    /** In cells. A tile's clearance tells where a wall is within its column, and this much of it is enough for that. */
    private static final int MOST_CLEARANCE = 3;

    private interface Finder {
        @Nullable
        Tile in(int x, int z);
    }

    private final NavMap map;
    private final Grid grid;
    private final Reach reach;
    private final Vec3 point;
    private final int ownX;
    private final int ownZ;

    /** The point's height, or that of the floor that it has sunk into. */
    private final double level;

    Footings(NavMap map, Vec3 point) {
        this.map = map;
        this.grid = map.grid();
        this.reach = Reach.of(map.agent());
        this.point = point;
        this.ownX = grid.columnX(point.x());
        this.ownZ = grid.columnZ(point.z());
        Tile above = Obstructions.above(map, ownX, ownZ, point.y());
        this.level = above != null && hasSunkInto(above) ? above.height() : point.y();
    }

    private boolean hasSunkInto(Tile floor) {
        double depth = floor.height() - point.y();
        if (depth <= reach.touch() + Math.min(reach.up(), Obstructions.riseAcross(map, floor))) {
            return true;
        }
        Tile below = Obstructions.below(map, ownX, ownZ, point.y());
        double altitude = below == null ? Double.POSITIVE_INFINITY : point.y() - below.height();
        if (below == null || altitude > 2 * reach.down()) {
            return depth <= reach.up();
        }
        if (!Obstructions.hasAirAt(map, below, point.y())) {
            // Near the side of a block, the shortest way out may not be up.
            return depth <= reach.sunk() && (floor.isWalkable() || Obstructions.isClosed(map, floor));
        }
        // Where an agent fits, its own height is known to be free. Well over that, a point is more likely in the slab.
        double head = map.agent().height();
        return below.reason() != Reason.LOW_CEILING
                && altitude > head
                && depth
                        <= Math.max(
                                reach.sunk(),
                                altitude > 1.3 * head ? map.agent().climb() : 0);
    }

    /** The walkable tile that the point lies on, or has sunk into. */
    Optional<Tile> touched() {
        return Optional.ofNullable(Obstructions.below(map, ownX, ownZ, level))
                .filter(tile -> tile.isWalkable()
                        && level - tile.height() <= reach.touch() + Obstructions.riseAcross(map, tile));
    }

    Optional<Tile> find() {
        Tile own = Obstructions.below(map, ownX, ownZ, level);
        if (own != null && isOver(own)) {
            return Optional.of(own);
        }
        Tile lid = Obstructions.lid(map, ownX, ownZ, level);
        boolean inTheAir = own == null ? map.ranks(ownX, ownZ) == 0 : Obstructions.hasAirAt(map, own, level);
        return Optional.ofNullable(inTheAir ? nearestFromTheAir() : wayOut(ownX, ownZ, lid));
    }

    /** The top of what the point is in or under. */
    Optional<Tile> lid() {
        return Optional.ofNullable(Obstructions.lid(map, ownX, ownZ, level))
                .filter(lid -> lid.height() - level <= map.agent().height());
    }

    /** For a point that is in the air over its footing: a ledge that it is just off, as the top of a ladder is. */
    Optional<Tile> ledgeOver(Tile footing) {
        Agent agent = map.agent();
        double altitude = level - footing.height();
        if (altitude <= agent.climb()) {
            return Optional.empty();
        }
        // Up to the agent's own height the point may well belong to the floor, so only a close match counts.
        boolean isHigh = altitude > agent.height() + reach.touch();
        double highest = level + (isHigh ? reach.sunk() : reach.touch() / 2);
        double lowest = Math.max(footing.height() + agent.climb(), level - (isHigh ? reach.up() : reach.touch() / 2));
        double within = isHigh ? reach.sideways() : Math.max(agent.radius() / 2, grid.cell());
        return Optional.ofNullable(nearest(
                within,
                (x, z) -> {
                    Tile ledge = Obstructions.below(map, x, z, highest);
                    return ledge != null && ledge.height() >= lowest && !Obstructions.isClosed(map, ledge)
                            ? ledge
                            : null;
                },
                ledge -> !isWalledOff(ledge)));
    }

    /** The nearest footing but these, whatever stands between. */
    Optional<Tile> nearestBeyond(Set<Tile> excluded) {
        return Optional.ofNullable(nearest(reach.sideways(), this::footingIn, tile -> !excluded.contains(tile)));
    }

    private boolean isOver(Tile tile) {
        return level - tile.height() <= reach.down() && Obstructions.hasAirAt(map, tile, level);
    }

    private @Nullable Tile footingIn(int x, int z) {
        Tile tile = Obstructions.below(map, x, z, level + reach.touch());
        return tile != null && isOver(tile) ? tile : null;
    }

    private @Nullable Tile footingOrLidIn(int x, int z, double highestLid) {
        Tile footing = footingIn(x, z);
        if (footing != null) {
            return footing;
        }
        Tile lid = Obstructions.lid(map, x, z, level);
        return lid != null && lid.height() <= highestLid ? lid : null;
    }

    private @Nullable Tile nearestFromTheAir() {
        // Over far ground, a higher floor is the slab of another storey.
        double highest = level + (map.ranks(ownX, ownZ) == 0 ? reach.up() : reach.sunk());
        return nearest(
                reach.sideways(),
                (x, z) -> footingOrLidIn(x, z, highest),
                tile -> gapTo(tile) <= JUST_BEHIND || !isWalledOff(tile));
    }

    /**
     * From inside the matter in a column. The way may lead through lower things, such as the counter that stands against a
     * wall, but not from the counter through the wall.
     */
    private @Nullable Tile wayOut(int fromX, int fromZ, @Nullable Tile lid) {
        double top = heightOf(lid);
        // With no floor in the column, the point may just as well be in the air under some eaves.
        boolean isSurelyInside = Obstructions.below(map, fromX, fromZ, level) != null;
        double lowerTop = Math.min(top - reach.sunk(), level + reach.down());
        Tile exit = nearest(
                reach.sideways(),
                (x, z) -> footingOrLidIn(x, z, lowerTop),
                tile -> !isSurelyInside
                        || Rect.columnsAlong(fromX, fromZ, tile.x(), tile.z())
                                .noneMatch(column -> isFilledBeyond(column, top)));
        double depth = top - level;
        if (depth <= reach.up() && (exit == null || depth < gapTo(exit))) {
            return lid;
        }
        boolean isLowerThing = exit != null && exit.height() > level + reach.touch();
        return exit != null && isLowerThing ? wayOut(exit.x(), exit.z(), exit) : exit;
    }

    private static double heightOf(@Nullable Tile lid) {
        return lid == null ? Double.POSITIVE_INFINITY : lid.height();
    }

    private boolean isWalledOff(Tile tile) {
        double height = Math.max(level, tile.height()) + reach.touch();
        return Obstructions.isWallBetween(map, ownX, ownZ, tile, height);
    }

    private boolean isFilledBeyond(Rect column, double top) {
        return footingIn(column.minX(), column.minZ()) == null
                && map.ranks(column.minX(), column.minZ()) > 0
                && heightOf(Obstructions.lid(map, column.minX(), column.minZ(), level)) > top + reach.sunk();
    }

    /** Looks at the columns ring by ring. */
    private @Nullable Tile nearest(double within, Finder finder, Predicate<Tile> isAllowed) {
        Rect own = Rect.ofColumn(ownX, ownZ);
        if (grid.planDistance(point, grid.all()) > within) {
            return null;
        }
        Tile nearest = null;
        double least = within;
        for (int ring = 0; (ring - 0.5 - MOST_CLEARANCE) * grid.cell() <= least; ring++) {
            Rect square = own.grown(ring);
            Rect columns = square.within(grid.all());
            for (int z = columns.minZ(); z < columns.endZ(); z++) {
                boolean isWholeRow = z == square.minZ() || z == square.endZ() - 1;
                int stride = isWholeRow ? 1 : 2 * ring;
                for (int x = isWholeRow ? columns.minX() : square.minX(); x < columns.endX(); x += stride) {
                    Tile tile = finder.in(x, z);
                    if (tile != null && gapTo(tile) < least - 1e-9 && isAllowed.test(tile)) {
                        nearest = tile;
                        least = gapTo(tile);
                    }
                }
            }
            if (columns.equals(grid.all())) {
                break;
            }
        }
        return nearest;
    }

    /**
     * From the point to the disc around a tile that is known to be free; negative inside it. So a point that shares its column
     * with a wall still finds its own side.
     */
    private double gapTo(Tile tile) {
        double free = switch (tile.reason()) {
            case NEAR_WALL, NEAR_DROP -> tile.measure();
            case WALKABLE, UNREACHABLE -> map.agent().radius();
            default -> grid.cell();
        };
        return map.centre(tile).planDistance(point)
                - Math.min(Math.max(free, grid.cell() / 2), MOST_CLEARANCE * grid.cell());
    }
}
