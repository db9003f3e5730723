package dev.gipp.document;

import dev.gipp.core.InputException;
import dev.gipp.core.Setting;

/**
 * Which of the ground that is not playable is dropped from the map.
 *
 * @param minIsland stranded islands of fewer square metres are dropped
 */
public record Stranded(boolean dropsAll, double minIsland) {
    public static final Stranded KEPT = new Stranded(false, 0);

    public Stranded {
        InputException.requireRange("least island", Setting.MIN_ISLAND, minIsland, 0, 1e12);
    }

    public Stranded droppingAll(boolean drops) {
        return new Stranded(drops, minIsland);
    }

    public Stranded withMinIsland(double area) {
        return new Stranded(dropsAll, area);
    }

    public double leastAreaKept() {
        return dropsAll ? Double.POSITIVE_INFINITY : minIsland;
    }
}
