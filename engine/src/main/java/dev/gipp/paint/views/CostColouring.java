package dev.gipp.paint.views;

import dev.gipp.core.Numbers;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.paint.Legend;
import dev.gipp.paint.Palette;
import dev.gipp.paint.Ramp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Colours walkable ground by its cost: blue under 1, and orange over it. */
final class CostColouring implements Colouring {
    private static final int ORDINARY = 0xD9DEDC;
    private static final Ramp CHEAP = Ramp.of(0x9CCBF0, 0x1F63C4);
    private static final Ramp DEAR = Ramp.of(0xF7D779, 0xE58A1F, 0x9C3608);
    private static final int MOST_ENTRIES = 8;

    private final NavMap map;
    private final float[] costs;
    private final int[] colours;

    CostColouring(NavMap map) {
        this.map = map;
        List<Float> found = map.walkableCosts();
        this.costs = new float[found.size()];
        for (int i = 0; i < costs.length; i++) {
            costs[i] = found.get(i);
        }
        // By rank and not by value, so that costs of 2 and 3 still differ beside one of 100.
        int place = Arrays.binarySearch(costs, 1);
        int cheap = place >= 0 ? place : -place - 1;
        int firstDear = place >= 0 ? cheap + 1 : cheap;
        this.colours = new int[costs.length];
        Arrays.fill(colours, ORDINARY);
        for (int i = 0; i < cheap; i++) {
            colours[cheap - 1 - i] = CHEAP.at(position(i, cheap));
        }
        for (int i = firstDear; i < costs.length; i++) {
            colours[i] = DEAR.at(position(i - firstDear, costs.length - firstDear));
        }
    }

    private static double position(int index, int count) {
        return count == 1 ? 0.5 : index / (count - 1.0);
    }

    @Override
    public int colour(int x, int z, int rank) {
        NavChunk chunk = map.chunkAt(x, z);
        int tile = chunk.first(x, z) + rank;
        return chunk.isWalkable(tile) ? colours[Arrays.binarySearch(costs, chunk.cost(tile))] : Palette.BLOCKED;
    }

    /** Of many costs, it lists an even sample from the least to the greatest. */
    @Override
    public Legend legend() {
        int listed = Math.min(costs.length, MOST_ENTRIES);
        List<Legend.Entry> entries = new ArrayList<>();
        for (int row = 0; row < listed; row++) {
            int i = row * (costs.length - 1) / Math.max(1, listed - 1);
            entries.add(new Legend.Entry(
                    colours[i], "× " + Numbers.rounded(costs[i], 4).toPlainString()));
        }
        entries.add(Palette.BLOCKED_ENTRY);
        return new Legend("Cost per metre", null, entries);
    }
}
