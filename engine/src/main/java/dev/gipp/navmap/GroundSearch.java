package dev.gipp.navmap;

import dev.gipp.core.Compass;
import dev.gipp.core.MinHeap;
import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Slides a point from the surface that it stands over, its <i>footing</i>, to the nearest walkable tile: along the margin
 * by a wall, out from under a table, or off a bed. It never passes through a wall. Every move leads away from the
 * footing, which keeps the search short.
 */
final class GroundSearch {
    /** Added to the distance of what lies over, under or round a barrier, so that it comes last. */
    private static final double BEYOND_A_BARRIER = 1e6;

    /** Ties are settled the same way wherever the level stands. */
    private static final double TIE = 1e-9;

    private record Visit(Tile tile, boolean isBeyondABarrier) {}

    private final NavMap map;
    private final Agent agent;
    private final Reach reach;
    private final Tops tops;
    private final Vec3 point;
    private final Tile footing;
    private final MinHeap open = new MinHeap();
    private final List<Visit> visits = new ArrayList<>();
    private final Set<Integer> seen = new HashSet<>();

    GroundSearch(NavMap map, Vec3 point, Tile footing) {
        this.map = map;
        this.agent = map.agent();
        this.reach = Reach.of(agent);
        this.tops = new Tops(map);
        this.point = point;
        this.footing = footing;
    }

    /** To be called once. */
    Optional<Tile> run() {
        offer(footing, false);
        Visit nearest = nextGround(GroundSearch::isOrWasWalkable);
        // The point belongs to a room that was dropped, and not to the one next door.
        if (nearest != null && !nearest.tile.isWalkable() && tops.isLargeDroppedGround(nearest.tile)) {
            return Optional.empty();
        }
        while (nearest != null && !nearest.tile.isWalkable()) {
            nearest = nextGround(GroundSearch::isOrWasWalkable);
        }
        return nearest == null ? Optional.empty() : Optional.of(offTheFurniture(firstOfEquals(nearest)));
    }

    private static boolean isOrWasWalkable(Tile tile) {
        return tile.isWalkable() || tile.reason() == Reason.UNREACHABLE;
    }

    /** Goes on to the next such tile within reach. */
    private @Nullable Visit nextGround(Predicate<Tile> isWanted) {
        while (!open.isEmpty()) {
            Visit visit = visits.get(open.remove());
            Tile tile = visit.tile;
            boolean isGround = isWanted.test(tile);
            if (isGround && !visit.isBeyondABarrier && isRoundACorner(tile)) {
                enqueue(new Visit(tile, true));
                continue;
            }
            for (int side = 0; side < Compass.SIDES; side++) {
                leave(visit, side);
            }
            if (isGround && isWithinReach(tile)) {
                return visit;
            }
        }
        return null;
    }

    /** A point over a small room stays there. Only one over a top goes on, to larger ground below that. */
    private Tile offTheFurniture(Tile nearest) {
        if (!tops.isSmallAndAlone(nearest) || !tops.hasLowerGroundNear(footing)) {
            return nearest;
        }
        Tile best = nearest;
        while (tops.isSmallAndAlone(best)) {
            Visit next = nextGround(tile -> tile.isWalkable() && isOffTheTop(tile));
            if (next == null || (next.isBeyondABarrier && !tops.isTiny(best))) {
                break;
            }
            if (tops.areaAround(next.tile) > tops.areaAround(best)) {
                best = next.tile;
            }
        }
        return best;
    }

    /** The tiles that the search came to. */
    List<Tile> explored() {
        return visits.stream().map(Visit::tile).toList();
    }

    private Tile firstOfEquals(Visit found) {
        if (found.tile.equals(footing)) {
            return footing;
        }
        double distance = distanceTo(found);
        Tile first = found.tile;
        for (Visit visit : visits) {
            Tile tile = visit.tile;
            boolean isEarlier = tile.z() < first.z() || (tile.z() == first.z() && tile.x() < first.x());
            if (isEarlier
                    && tile.isWalkable()
                    && Math.abs(distanceTo(visit) - distance) < TIE
                    && !isRoundACorner(tile)) {
                first = tile;
            }
        }
        return first;
    }

    private boolean isRoundACorner(Tile tile) {
        double height = Math.max(footing.height(), tile.height()) + agent.climb();
        return Obstructions.isWallBetween(map, footing.x(), footing.z(), tile, height);
    }

    private boolean isWithinReach(Tile tile) {
        return sideways(tile) <= reach.sideways() + TIE || isOffTheTop(tile);
    }

    private boolean isOffTheTop(Tile tile) {
        return footing.height() - tile.height() > agent.climb();
    }

    private int idOf(Tile tile) {
        return map.id(tile.x(), tile.z(), tile.rank());
    }

    private void leave(Visit visit, int side) {
        Tile from = visit.tile;
        int dx = Compass.dx(side);
        int dz = Compass.dz(side);
        if (dx * (from.x() - footing.x()) + dz * (from.z() - footing.z()) < 0) {
            return;
        }
        Tile next = nextSurface(from, from.x() + dx, from.z() + dz);
        if (next != null
                && next.height() >= footing.height() - tops.highest()
                && next.height() <= Math.max(point.y(), footing.height()) + reach.up()
                && sideways(next) <= 2 * reach.sideways()) {
            offer(next, visit.isBeyondABarrier || passesABarrier(from, next));
        }
    }

    private @Nullable Tile nextSurface(Tile from, int x, int z) {
        double highest = from.height() + Obstructions.stepFrom(map, from);
        Tile next = Obstructions.below(map, x, z, highest);
        // The point has to fit under a ceiling that it meets.
        double level = from.reason() == Reason.LOW_CEILING || isOffTheTop(from)
                ? from.height()
                : Math.max(from.height(), point.y());
        if (next != null && Obstructions.hasAirAt(map, next, level)) {
            return next.reason() == Reason.OBSTACLE && from.reason() != Reason.OBSTACLE ? null : next;
        }
        Tile furniture = Obstructions.lid(map, x, z, highest);
        return furniture != null && furniture.height() <= Math.min(point.y(), from.height() + agent.height() / 2)
                ? furniture
                : null;
    }

    /** Onto furniture, down from a parapet or a window sill, or in under something. */
    private boolean passesABarrier(Tile from, Tile next) {
        double rise = next.height() - from.height();
        return rise > Obstructions.stepFrom(map, from)
                || (-rise > Obstructions.stepFrom(map, from) && from.height() > footing.height() + reach.touch())
                || (next.reason() == Reason.LOW_CEILING && from.reason() != Reason.LOW_CEILING);
    }

    private void offer(Tile tile, boolean isBeyondABarrier) {
        int id = idOf(tile);
        // A tile that was offered from beyond a barrier may yet be reached directly.
        if (!seen.contains(id) && seen.add(isBeyondABarrier ? ~id : id)) {
            enqueue(new Visit(tile, isBeyondABarrier));
        }
    }

    private void enqueue(Visit visit) {
        open.add(distanceTo(visit), visits.size());
        visits.add(visit);
    }

    private double distanceTo(Visit visit) {
        double across = sideways(visit.tile);
        double rise = visit.tile.height() - footing.height();
        return Math.sqrt(across * across + rise * rise) + (visit.isBeyondABarrier ? BEYOND_A_BARRIER : 0);
    }

    private double sideways(Tile tile) {
        return map.grid().planDistance(point, Rect.ofColumn(tile.x(), tile.z()));
    }
}
