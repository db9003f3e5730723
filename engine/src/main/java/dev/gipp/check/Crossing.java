package dev.gipp.check;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Thresholds;
import dev.gipp.navmap.Tile;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The easiest way onto an island, if agents could squeeze, climb and jump.
 *
 * @param tiles from a walkable tile outside the island, over what is in between, to a walkable tile of the island
 */
record Crossing(NavMap map, List<Tile> tiles) {
    Vec3 outside() {
        return map.centre(tiles.get(0)).rounded(3);
    }

    Vec3 inside() {
        return map.centre(tiles.get(tiles.size() - 1)).rounded(3);
    }

    Vec3 middle() {
        return map.centre(tiles.get(tiles.size() / 2)).rounded(2);
    }

    Bounds bounds() {
        return Bounds.around(tiles.stream().map(map::centre).toList());
    }

    /** What is in the way, as the tiles tell it: "a gap of 1.20 m" or the like. */
    String barrier() {
        Tile top = tiles.get(0);
        double rise = 0;
        double gap = 0;
        for (int i = 1; i < tiles.size(); i++) {
            Tile from = tiles.get(i - 1);
            Tile to = tiles.get(i);
            gap = Math.max(
                    gap,
                    map.centre(from).planDistance(map.centre(to)) - map.grid().cell());
            if (Math.abs(to.height() - from.height()) > rise) {
                rise = Math.abs(to.height() - from.height());
                top = to.height() > from.height() ? to : from;
            }
        }
        Optional<String> marked = first(Reason.OBSTACLE).map(tile -> "an obstacle" + named(tile));
        if (marked.isPresent()) {
            return marked.get();
        }
        double difference = inside().y() - outside().y();
        boolean jumps = gap > map.grid().cell() / 2;
        if (Math.abs(difference) > map.agent().height()
                && (jumps || rise > map.agent().climb())) {
            return (difference > 0 ? "a climb of " : "a drop of ") + Numbers.metres(Math.abs(difference)) + named(top);
        }
        if (jumps) {
            return "a gap of about " + Numbers.metres(gap);
        }
        Optional<Tile> steepest = tiles.stream()
                .filter(tile -> tile.reason() == Reason.TOO_STEEP
                        && tile.normal() > Thresholds.normalOfSlope(Thresholds.STEEPEST_GROUND))
                .min(Comparator.comparingDouble(Tile::normal));
        if (rise > map.agent().climb() && steepest.isEmpty()) {
            return (Math.abs(difference) < rise / 2 ? "a wall " : "a step ") + Numbers.metres(rise) + " high"
                    + named(top);
        }
        return steepest.map(tile ->
                        "a slope of " + Numbers.fixed(Thresholds.slopeOfNormal(tile.normal()), 0) + "°" + named(tile))
                .or(() -> first(Reason.LOW_CEILING)
                        .map(tile -> "a ceiling " + Numbers.metres(tile.measure()) + " high" + named(tile)))
                .or(() -> first(Reason.TOO_LOW)
                        .or(() -> first(Reason.TOO_HIGH))
                        .map(tile -> "ground outside the range of heights" + named(tile)))
                .orElseGet(this::passage);
    }

    private String passage() {
        Tile tightest = tiles.stream()
                .filter(tile -> !tile.isWalkable())
                .min(Comparator.comparingDouble(Tile::measure))
                .orElse(tiles.get(0));
        if (tightest.measure() == 0) {
            return (tightest.reason() == Reason.NEAR_DROP ? "a crack" : "a wall") + named(tightest);
        }
        return (tightest.reason() == Reason.NEAR_DROP ? "a ledge" : "a door or passage") + " about "
                + Numbers.fixed(2 * tightest.measure(), 1) + " m wide" + named(tightest);
    }

    private Optional<Tile> first(Reason reason) {
        return tiles.stream().filter(tile -> tile.reason() == reason).findFirst();
    }

    private static String named(Tile tile) {
        return tile.object().isEmpty() ? "" : " (" + Text.printable(tile.object()) + ")";
    }
}
