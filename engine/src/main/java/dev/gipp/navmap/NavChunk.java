package dev.gipp.navmap;

import dev.gipp.core.Compass;
import dev.gipp.core.Lazy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tiles of one chunk, in flat arrays. A column's tiles are consecutive and run from the top down; a tile's <i>rank</i>
 * is its place in its column.
 */
public final class NavChunk {
    /** The most tiles in one column, because a link is a rank in one byte. */
    public static final int MAX_RANKS = 255;

    /** A normal's Y of 1, as it is stored. */
    public static final int NORMAL_UNIT = Short.MAX_VALUE;

    /** A chunk lists at most this many names; a tile with another has it among the {@link Causes}. */
    public static final int MAX_NAMES = Character.MAX_VALUE;

    public static final NavChunk EMPTY = new NavChunk(Ground.EMPTY, new byte[0], Causes.NONE, new byte[0]);

    private static final int[] ONE_TILE_EACH =
            IntStream.rangeClosed(0, Grid.CHUNK_COLUMNS).toArray();

    /**
     * The surfaces themselves.
     *
     * @param first each column's first tile, then the number of tiles
     * @param heights metres above the grid's origin
     * @param costs none if all are 1
     * @param marks as in {@link AreaCost#CROUCHED}; none if all are 0
     * @param objects each tile's index into the names: the object that blocks it, or else that it lies on
     */
    @SuppressWarnings("ArrayRecordComponent") // Hands arrays over; never compared by equals.
    public record Ground(
            int[] first,
            float[] heights,
            short[] normals,
            float[] costs,
            byte[] marks,
            char[] objects,
            List<Label> names) {
        public static final Ground EMPTY = new Ground(
                new int[Grid.CHUNK_COLUMNS + 1], new float[0], new short[0], new float[0], new char[0], List.of());

        public Ground(int[] first, float[] heights, short[] normals, float[] costs, char[] objects, List<Label> names) {
            this(first, heights, normals, costs, new byte[0], objects, names);
        }

        /** A copy with costs and marks for every tile, which its maker may still change. */
        public Ground forMarking() {
            float[] ownCosts = Arrays.copyOf(costs, heights.length);
            Arrays.fill(ownCosts, costs.length, ownCosts.length, 1);
            return new Ground(first, heights, normals, ownCosts, Arrays.copyOf(marks, heights.length), objects, names);
        }

        public boolean isSameAs(Ground other) {
            return Arrays.equals(first, other.first)
                    && Arrays.equals(heights, other.heights)
                    && Arrays.equals(normals, other.normals)
                    && Arrays.equals(costs, other.costs)
                    && Arrays.equals(marks, other.marks)
                    && Arrays.equals(objects, other.objects)
                    && names.equals(other.names);
        }
    }

    /** The last answer of {@link #without}, so that the maps of a drag share it too. */
    private record Pruned(BitSet pieces, NavChunk rest) {}

    private final Ground ground;
    private final int[] first;
    private final byte[] reasons;
    private final Causes causes;
    private final byte[] links;
    private final Lazy<ChunkIslands> islands = new Lazy<>(() -> new ChunkIslands(this));
    private final Lazy<float[]> heightRange = new Lazy<>(this::findHeightRange);
    private volatile @Nullable Pruned pruned;
    private final Lazy<int[]> census = new Lazy<>(this::countReasons);
    private final Lazy<Set<Float>> walkableCosts = new Lazy<>(this::findWalkableCosts);

    /**
     * Takes over the arrays, which the caller must not change afterwards.
     *
     * @param reasons codes of {@link Reason}
     * @param links for each tile and side, 0 or the rank plus one of the neighbour; only those between two walkable tiles count
     */
    public NavChunk(Ground ground, byte[] reasons, Causes causes, byte[] links) {
        this.ground = ground;
        this.first = ground.first;
        this.reasons = reasons;
        this.causes = causes;
        this.links = links;
    }

    /** A copy of a chunk's first tiles. All chunks with one tile in each column share theirs. */
    public static int[] keep(int[] first) {
        return Arrays.equals(first, ONE_TILE_EACH) ? ONE_TILE_EACH : first.clone();
    }

    public boolean isSameAs(NavChunk other) {
        return Arrays.equals(reasons, other.reasons)
                && Arrays.equals(links, other.links)
                && causes.isSameAs(other.causes)
                && ground.isSameAs(other.ground);
    }

    /** Whether both were made from the very same surfaces, so that a rank means the same in both. */
    @SuppressWarnings("ReferenceEquality")
    public boolean sharesSurfacesWith(NavChunk other) {
        return ground == other.ground;
    }

    public int tileCount() {
        return reasons.length;
    }

    /** The top tile of the grid's column x,z. */
    public int first(int x, int z) {
        return first[Grid.inChunk(x, z)];
    }

    /** One past the column's last tile. */
    public int end(int x, int z) {
        return first[Grid.inChunk(x, z) + 1];
    }

    /** Metres above the grid's origin. */
    public float height(int tile) {
        return ground.heights[tile];
    }

    /** The normal's Y, times {@link #NORMAL_UNIT}. */
    public short normal(int tile) {
        return ground.normals[tile];
    }

    public float cost(int tile) {
        return ground.costs.length == 0 ? 1 : ground.costs[tile];
    }

    /** As in {@link AreaCost#CROUCHED}. */
    public int marks(int tile) {
        return ground.marks.length == 0 ? 0 : Byte.toUnsignedInt(ground.marks[tile]);
    }

    /** The same tiles with other costs and marks. */
    public NavChunk with(Ground other) {
        return new NavChunk(other, reasons, causes, links);
    }

    public boolean isWalkable(int tile) {
        return reasons[tile] == 0;
    }

    public Reason reason(int tile) {
        return Reason.ofCode(reasons[tile]);
    }

    /** The headroom under a low ceiling, or the distance to a near wall or drop, in metres. */
    public float measure(int tile) {
        return causes.measure(tile);
    }

    /** What blocks the tile, or else the object that it lies on. */
    public Label label(int tile) {
        return causes.labelOf(tile, ground);
    }

    /** The rank of the tile that this one is linked to on a side, or -1. The link counts only if both are walkable. */
    public int linkedRank(int tile, int side) {
        return Byte.toUnsignedInt(links[Compass.SIDES * tile + side]) - 1;
    }

    ChunkIslands islands() {
        return islands.get();
    }

    public int count(Reason reason) {
        return census.get()[reason.code()];
    }

    /** Stops at the first, where counting would read every tile. */
    boolean hasWalkableTile() {
        for (byte reason : reasons) {
            if (reason == 0) {
                return true;
            }
        }
        return false;
    }

    Set<Float> walkableCosts() {
        return walkableCosts.get();
    }

    private int[] countReasons() {
        int[] counts = new int[Reason.values().length];
        int walkable = 0;
        for (byte reason : reasons) {
            if (reason == 0) {
                walkable++;
            } else {
                counts[reason]++;
            }
        }
        counts[0] = walkable;
        return counts;
    }

    private Set<Float> findWalkableCosts() {
        if (ground.costs.length == 0) {
            return hasWalkableTile() ? Set.of(1f) : Set.of();
        }
        Set<Float> found = new HashSet<>();
        float last = Float.NaN;
        for (int tile = 0; tile < reasons.length; tile++) {
            if (isWalkable(tile) && cost(tile) != last) {
                last = cost(tile);
                found.add(last);
            }
        }
        return found;
    }

    /** Infinite if there is no tile. */
    float lowest() {
        return heightRange.get()[0];
    }

    float highest() {
        return heightRange.get()[1];
    }

    private float[] findHeightRange() {
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (float height : ground.heights) {
            lowest = height < lowest ? height : lowest;
            highest = height > highest ? height : highest;
        }
        return new float[] {lowest, highest};
    }

    /** The chunk with some of the pieces of its {@link #islands} marked unreachable. */
    NavChunk without(BitSet pieces) {
        Pruned known = pruned;
        if (known == null || !known.pieces.equals(pieces)) {
            ChunkIslands own = islands();
            byte[] kept = reasons.clone();
            for (int tile = 0; tile < kept.length; tile++) {
                if (isWalkable(tile) && pieces.get(own.pieceOf(tile))) {
                    kept[tile] = Reason.UNREACHABLE.code();
                }
            }
            known = new Pruned(pieces, new NavChunk(ground, kept, causes, links));
            pruned = known;
        }
        return known.rest;
    }
}
