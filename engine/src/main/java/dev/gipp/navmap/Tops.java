package dev.gipp.navmap;

import dev.gipp.core.Compass;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells the top of some furniture from a floor. {@link Playable} cannot be asked, because it follows from the very points that
 * are being snapped. But a small island that no link leads to is playable only if someone is put right on it.
 */
final class Tops {
    /** In squares of the sideways reach, so 12 m² for the default agent. */
    private static final double LARGEST = 12;

    private final NavMap map;
    private final double reach;

    Tops(NavMap map) {
        this.map = map;
        this.reach = Reach.of(map.agent()).sideways();
    }

    /** Of a walkable tile's island, in square metres. */
    double areaAround(Tile tile) {
        return map.islands().area(map.islands().of(tile));
    }

    boolean isSmallAndAlone(Tile tile) {
        return areaAround(tile) <= LARGEST * reach * reach
                && map.offMeshLinks().stream()
                        .filter(link -> !link.isGenerated())
                        .flatMap(link -> Stream.of(link.from(), link.to()))
                        .flatMap(end -> map.surfaceAt(end).stream())
                        .noneMatch(end -> map.islands().of(end) == map.islands().of(tile));
    }

    /** A rim around so little ground is that of a planter or a basin, and no parapet. */
    boolean isTiny(Tile tile) {
        return areaAround(tile) <= reach * reach;
    }

    /** A quick test that spares the floor of a small room a long search. */
    boolean hasLowerGroundNear(Tile top) {
        Rect around = Rect.ofColumn(top.x(), top.z())
                .grown((int)
                        Math.min(Grid.MAX_SIDE, Math.ceil(2 * reach / map.grid().cell())))
                .within(map.grid().all());
        for (int z = around.minZ(); z < around.endZ(); z++) {
            for (int x = around.minX(); x < around.endX(); x++) {
                for (int rank = map.ranks(x, z) - 1; rank >= 0; rank--) {
                    double drop = top.height() - map.height(x, z, rank);
                    if (drop > map.agent().climb() && drop <= highest() && map.isWalkable(x, z, rank)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** What is higher than this over the floor is no furniture. */
    double highest() {
        return Math.max(1, map.agent().height());
    }

    /** Dropped tiles are on no island, so they are counted. */
    boolean isLargeDroppedGround(Tile start) {
        double most = LARGEST * StrictMath.pow(reach / map.grid().cell(), 2);
        List<Tile> found = new ArrayList<>(List.of(start));
        Set<Integer> ids = new HashSet<>(Set.of(map.id(start.x(), start.z(), start.rank())));
        for (int i = 0; i < found.size() && found.size() <= most; i++) {
            Tile from = found.get(i);
            double step = Obstructions.stepFrom(map, from);
            for (int side = 0; side < Compass.SIDES; side++) {
                Tile next = Obstructions.below(
                        map, from.x() + Compass.dx(side), from.z() + Compass.dz(side), from.height() + step);
                if (next != null
                        && next.reason() == Reason.UNREACHABLE
                        && from.height() - next.height() <= step
                        && ids.add(map.id(next.x(), next.z(), next.rank()))) {
                    found.add(next);
                }
            }
        }
        return found.size() > most;
    }
}
