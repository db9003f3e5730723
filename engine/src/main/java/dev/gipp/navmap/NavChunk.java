package dev.gipp.navmap;

import dev.gipp.core.Lazy;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The tiles of one chunk, in flat arrays. A column's tiles are consecutive and run from the top down; a tile's
 * <i>rank</i> is its place in its column.
 */
public final class NavChunk {
    /** The most tiles in one column, because a link is a rank in one byte. */
    public static final int MAX_RANKS = 255;

    /** A normal's Y of 1, as it is stored. */
    public static final int NORMAL_UNIT = Short.MAX_VALUE;

    public static final NavChunk EMPTY = new NavChunk(
            new Ground(new int[Grid.CHUNK_COLUMNS + 1], new float[0], new short[0], new float[0]),
            new Verdicts(new byte[0], new float[0], new String[0]),
            new byte[0]);

    /**
     * The surfaces themselves.
     *
     * @param first each column's first tile, then the number of tiles
     * @param heights metres above the grid's origin
     */
    @SuppressWarnings("ArrayRecordComponent") // Hands arrays over; never compared.
    public record Ground(int[] first, float[] heights, short[] normals, float[] costs) {}

    /**
     * What was decided about each surface.
     *
     * @param reasons codes of {@link Reason}
     * @param measures the headroom under a low ceiling, or the distance to a near wall or drop, in metres
     * @param objects what blocks the tile, or else the object that it lies on
     */
    @SuppressWarnings("ArrayRecordComponent") // Hands arrays over; never compared.
    public record Verdicts(byte[] reasons, float[] measures, String[] objects) {
        public Verdicts copy() {
            return new Verdicts(reasons.clone(), measures.clone(), objects.clone());
        }
    }

    private final Ground ground;
    private final Verdicts verdicts;
    private final byte[] links;
    private final Lazy<Double> cheapest = new Lazy<>(() -> IntStream.range(0, tileCount())
            .filter(this::isWalkable)
            .mapToDouble(this::cost)
            .reduce(1, Math::min));

    /**
     * Takes over the arrays, which the caller must not change afterwards.
     *
     * @param links for each tile and side, 0 or the rank plus one of the neighbour; only those between two walkable
     *     tiles count
     */
    public NavChunk(Ground ground, Verdicts verdicts, byte[] links) {
        this.ground = ground;
        this.verdicts = verdicts;
        this.links = links;
    }

    public int tileCount() {
        return ground.heights.length;
    }

    /** The top tile of the grid's column x,z. */
    public int first(int x, int z) {
        return ground.first[Grid.inChunk(x, z)];
    }

    /** One past the column's last tile. */
    public int end(int x, int z) {
        return ground.first[Grid.inChunk(x, z) + 1];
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
        return ground.costs[tile];
    }

    public boolean isWalkable(int tile) {
        return verdicts.reasons[tile] == 0;
    }

    public Reason reason(int tile) {
        return Reason.ofCode(verdicts.reasons[tile]);
    }

    public float measure(int tile) {
        return verdicts.measures[tile];
    }

    public String object(int tile) {
        return verdicts.objects[tile];
    }

    double cheapestCost() {
        return cheapest.get();
    }

    int linkedRank(int tile, int side) {
        return Byte.toUnsignedInt(links[Compass.SIDES * tile + side]) - 1;
    }

    /** The chunk with some of its walkable tiles marked unreachable. */
    NavChunk without(IntPredicate unreachable) {
        byte[] reasons = verdicts.reasons.clone();
        for (int tile = 0; tile < reasons.length; tile++) {
            if (isWalkable(tile) && unreachable.test(tile)) {
                reasons[tile] = Reason.UNREACHABLE.code();
            }
        }
        return new NavChunk(ground, new Verdicts(reasons, verdicts.measures, verdicts.objects), links);
    }
}
