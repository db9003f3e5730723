package dev.gipp.navmap;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The measure and the object behind the few tiles of a chunk that need their own, such as those near a wall. A later
 * stage lays its causes over an earlier one's.
 */
public final class Causes {
    public static final Causes NONE = new Causes(new int[0], new float[0], new String[0], null);

    private final int[] tiles;
    private final float[] measures;
    private final String[] objects;
    private final @Nullable Causes earlier;

    private Causes(int[] tiles, float[] measures, String[] objects, @Nullable Causes earlier) {
        this.tiles = tiles;
        this.measures = measures;
        this.objects = objects;
        this.earlier = earlier;
    }

    /** Collects causes in the order of their tiles. */
    public static final class Builder {
        private int[] tiles = new int[16];
        private float[] measures = new float[16];
        private String[] objects = new String[16];
        private int size;

        public void add(int tile, float measure, String object) {
            if (size == tiles.length) {
                tiles = Arrays.copyOf(tiles, 2 * size);
                measures = Arrays.copyOf(measures, 2 * size);
                objects = Arrays.copyOf(objects, 2 * size);
            }
            tiles[size] = tile;
            measures[size] = measure;
            objects[size++] = object;
        }

        /** Leaves the builder empty, to be used again. */
        public Causes over(Causes earlier) {
            int count = size;
            size = 0;
            return count == 0
                    ? earlier
                    : new Causes(
                            Arrays.copyOf(tiles, count),
                            Arrays.copyOf(measures, count),
                            Arrays.copyOf(objects, count),
                            earlier);
        }
    }

    public boolean isSameAs(Causes other) {
        return Arrays.equals(tiles, other.tiles)
                && Arrays.equals(measures, other.measures)
                && Arrays.equals(objects, other.objects)
                && (earlier == null ? other.earlier == null : other.earlier != null && earlier.isSameAs(other.earlier));
    }

    float measure(int tile) {
        for (Causes layer = this; layer != null; layer = layer.earlier) {
            int found = Arrays.binarySearch(layer.tiles, tile);
            if (found >= 0) {
                return layer.measures[found];
            }
        }
        return 0;
    }

    /** The tile's own object, or else the one that the ground names. */
    public String objectOf(int tile, NavChunk.Ground ground) {
        for (Causes layer = this; layer != null; layer = layer.earlier) {
            int found = Arrays.binarySearch(layer.tiles, tile);
            if (found >= 0) {
                return layer.objects[found];
            }
        }
        return ground.names().get(ground.objects()[tile]);
    }
}
