package dev.gipp.check;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Thresholds;
import dev.gipp.navmap.Tile;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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

    /** Whether it leads over ground that the designer has blocked. */
    boolean passesAnObstacle() {
        return first(Reason.OBSTACLE).isPresent();
    }

    Bounds bounds() {
        return Bounds.around(tiles.stream().map(map::centre).toList());
    }

    /** What is in the way, as the tiles tell it: "a gap of 1.20 m" or the like. */
    String barrier() {
        int tallest = tallestStep();
        double rise = riseAt(tallest);
        double gap = IntStream.range(1, tiles.size())
                .mapToDouble(i -> map.centre(tiles.get(i - 1)).planDistance(map.centre(tiles.get(i)))
                        - map.grid().cell())
                .max()
                .orElse(0);
        Optional<String> marked = first(Reason.OBSTACLE).map(tile -> "an obstacle" + named(tile));
        if (marked.isPresent()) {
            return marked.get();
        }
        double difference = inside().y() - outside().y();
        boolean jumps = gap > map.grid().cell() / 2;
        if (Math.abs(difference) > map.agent().height()
                && (jumps || rise > map.agent().climb())) {
            return (difference > 0 ? "a climb of " : "a drop of ")
                    + Numbers.metres(Math.abs(difference))
                    + blameTheTallestStep();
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
                    + blameTheTallestStep();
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

    private double riseAt(int index) {
        return Math.abs(tiles.get(index).height() - tiles.get(index - 1).height());
    }

    private int tallestStep() {
        return IntStream.range(1, tiles.size())
                .boxed()
                .max(Comparator.comparingDouble(this::riseAt))
                .orElseThrow();
    }

    /** The object on its upper side, in brackets. */
    String blameTheTallestStep() {
        int step = tallestStep();
        return named(Collections.max(tiles.subList(step - 1, step + 1), Comparator.comparingDouble(Tile::height)));
    }

    /** The object that first blocks a tile for this reason, in brackets; empty if none does. */
    String blame(Reason reason) {
        return first(reason).map(Crossing::named).orElse("");
    }

    /** For a way that only the agent's radius closes. */
    String passage() {
        Tile tightest = tiles.stream()
                .filter(tile -> !tile.isWalkable())
                .min(Comparator.comparingDouble(Tile::measure))
                .orElse(tiles.get(0));
        if (tightest.measure() <= 0) {
            return (tightest.reason() == Reason.NEAR_DROP ? "a crack" : "a wall") + named(tightest);
        }
        return (tightest.reason() == Reason.NEAR_DROP ? "a ledge" : "a door or passage") + " about "
                + Numbers.fixed(2 * tightest.measure(), 1) + " m wide" + named(tightest);
    }

    private Optional<Tile> first(Reason reason) {
        return tiles.stream().filter(tile -> tile.reason() == reason).findFirst();
    }

    /** The tile's object in brackets; empty if it has none. */
    static String named(Tile tile) {
        return tile.object().isEmpty() ? "" : " (" + Text.printable(tile.object()) + ")";
    }
}
