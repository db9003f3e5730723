package dev.gipp.export.views;

import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import java.util.Set;
import java.util.TreeSet;

/** The different costs of a map's walkable tiles. */
final class Costs {
    private static final WeakCache<NavMap, float[]> KNOWN = new WeakCache<>();

    private Costs() {}

    /** In ascending order. The array is shared, and must not be changed. */
    static float[] of(NavMap map) {
        return KNOWN.get(map, () -> collect(map));
    }

    private static float[] collect(NavMap map) {
        Set<Float> found = new TreeSet<>();
        float last = Float.NaN;
        for (int index = 0; index < map.grid().chunkCount(); index++) {
            NavChunk chunk = map.chunk(index);
            for (int tile = 0; tile < chunk.tileCount(); tile++) {
                if (chunk.cost(tile) != last && chunk.isWalkable(tile)) {
                    last = chunk.cost(tile);
                    found.add(last);
                }
            }
        }
        float[] costs = new float[found.size()];
        int next = 0;
        for (float cost : found) {
            costs[next++] = cost;
        }
        return costs;
    }
}
