package dev.gipp.navmap;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The measure and the object behind the few tiles of a chunk that need their own, such as those near a wall. A later
 * stage lays its causes over an earlier one's.
 */
public final class Causes {
    public static final Causes NONE = new Causes(new int[0], new float[0], new Label[0], null);

    private final int[] tiles;
    private final float[] measures;
    private final Label[] labels;
    private final @Nullable Causes earlier;

    private Causes(int[] tiles, float[] measures, Label[] labels, @Nullable Causes earlier) {
        this.tiles = tiles;
        this.measures = measures;
        this.labels = labels;
        this.earlier = earlier;
    }

    /** Collects causes in the order of their tiles. */
    public static final class Builder {
        private int[] tiles = new int[16];
        private float[] measures = new float[16];
        private Label[] labels = new Label[16];
        private int size;

        public void add(int tile, float measure, Label label) {
            if (size == tiles.length) {
                tiles = Arrays.copyOf(tiles, 2 * size);
                measures = Arrays.copyOf(measures, 2 * size);
                labels = Arrays.copyOf(labels, 2 * size);
            }
            tiles[size] = tile;
            measures[size] = measure;
            labels[size++] = label;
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
                            Arrays.copyOf(labels, count),
                            earlier);
        }
    }

    public boolean isSameAs(Causes other) {
        return Arrays.equals(tiles, other.tiles)
                && Arrays.equals(measures, other.measures)
                && Arrays.equals(labels, other.labels)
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
    public Label labelOf(int tile, NavChunk.Ground ground) {
        for (Causes layer = this; layer != null; layer = layer.earlier) {
            int found = Arrays.binarySearch(layer.tiles, tile);
            if (found >= 0) {
                return layer.labels[found];
            }
        }
        return ground.names().get(ground.objects()[tile]);
    }
}
