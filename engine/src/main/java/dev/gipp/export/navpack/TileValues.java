package dev.gipp.export.navpack;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Compass;
import dev.gipp.core.Vec3;
import dev.gipp.field.Flow;
import dev.gipp.field.Heading;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns what is known of a walkable tile into whole numbers: its height, sides and ground, then each field's move and distance. */
final class TileValues {
    /** Metres. */
    static final double HEIGHT_UNIT = 0.02;

    private static final int HEIGHT = 0;
    private static final int SIDES = 1;
    private static final int GROUND = 2;
    private static final int FIRST_FIELD = 3;

    // Where a step to a side leads. Each side takes two bits.
    private static final int TO_THE_NEAREST = 0;
    private static final int NOWHERE = 1;
    private static final int UPWARDS = 2;
    private static final int DOWNWARDS = 3;

    private static final int NO_WAY = 0;
    private static final int AT_GOAL = 1;
    private static final int DIRECTIONS = 64;
    private static final int FIRST_DIRECTION = 2;
    private static final int FIRST_LINK = FIRST_DIRECTION + 2 * DIRECTIONS;

    /** A distance is counted in this many cells, so that those of one block differ by two bits or so. */
    private static final int DISTANCE_CELLS = 4;

    /** What it costs to walk on, with its marks as in {@link AreaCost#CROUCHED}. */
    record Ground(float cost, int marks) {}

    private final NavMap map;
    private final List<Flow> flows;
    private final float[] distanceUnits;
    private final Map<Ground, Integer> grounds = new LinkedHashMap<>(Map.of(new Ground(1, 0), 0));
    private final double lowest;
    private final int reach;

    TileValues(NavMap map, List<Flow> flows) {
        this.map = map;
        this.flows = flows;
        this.reach = (int) (map.agent().height() / 2 / HEIGHT_UNIT);
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < map.grid().chunkCount(); index++) {
            NavChunk chunk = map.chunk(index);
            for (int tile = 0; tile < chunk.tileCount(); tile++) {
                if (chunk.isWalkable(tile)) {
                    least = Math.min(least, chunk.height(tile));
                    if (!isOrdinary(chunk, tile)) {
                        grounds.putIfAbsent(new Ground(chunk.cost(tile), chunk.marks(tile)), grounds.size());
                    }
                }
            }
        }
        this.lowest = least;
        this.distanceUnits = new float[flows.size()];
        for (int field = 0; field < flows.size(); field++) {
            double farthest = IntStream.range(0, map.tileCount())
                    .mapToDouble(flows.get(field)::distance)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            distanceUnits[field] =
                    (float) Math.max(DISTANCE_CELLS * map.grid().cell(), 2 * farthest / Packing.GREATEST_VALUE);
        }
    }

    private static boolean isOrdinary(NavChunk chunk, int tile) {
        return chunk.cost(tile) == 1 && chunk.marks(tile) == 0;
    }

    /** The grid's, at the height of the lowest walkable tile. */
    Vec3 origin() {
        return map.grid().origin().plus(new Vec3(0, lowest, 0));
    }

    /** In units of height: how far up or down a reader looks for a neighbour unless it is told otherwise. */
    int reach() {
        return reach;
    }

    /** By their numbers. */
    List<Ground> grounds() {
        return List.copyOf(grounds.keySet());
    }

    float distanceUnit(int field) {
        return distanceUnits[field];
    }

    int channelCount() {
        return FIRST_FIELD + 2 * flows.size();
    }

    static boolean holdsMoves(int channel) {
        return channel >= FIRST_FIELD && (channel - FIRST_FIELD) % 2 == 0;
    }

    /** The same move, with the directions of the first half turn numbered after those of the second. */
    static int inSecondTurn(int move) {
        return move >= FIRST_DIRECTION && move < FIRST_DIRECTION + DIRECTIONS / 2 ? move + DIRECTIONS : move;
    }

    /** Such a tile's move is a large number, which would widen those of all its neighbours. */
    boolean takesALink(int x, int z, int rank) {
        for (Flow flow : flows) {
            if (flow.move(map.id(x, z, rank)).takesLink()) {
                return true;
            }
        }
        return false;
    }

    void fill(int[] values, int x, int z, int rank) {
        NavChunk chunk = map.chunkAt(x, z);
        int tile = chunk.first(x, z) + rank;
        values[HEIGHT] = levelOf(chunk, tile);
        values[SIDES] = 0;
        for (int side = 0; side < Compass.SIDES; side++) {
            values[SIDES] |=
                    wayTo(x + Compass.dx(side), z + Compass.dz(side), map.link(x, z, rank, side), values[HEIGHT])
                            << (2 * side);
        }
        values[GROUND] = isOrdinary(chunk, tile)
                ? 0
                : requireNonNull(grounds.get(new Ground(chunk.cost(tile), chunk.marks(tile))));
        int id = map.id(x, z, rank);
        for (int field = 0; field < flows.size(); field++) {
            int move = moveOf(flows.get(field), id);
            values[FIRST_FIELD + 2 * field] = move;
            values[FIRST_FIELD + 2 * field + 1] =
                    move == NO_WAY ? 0 : (int) Math.round(flows.get(field).distance(id) / distanceUnits[field]);
        }
    }

    private int levelOf(NavChunk chunk, int tile) {
        return (int) Math.min(Integer.MAX_VALUE, Math.round((chunk.height(tile) - lowest) / HEIGHT_UNIT));
    }

    /** How a reader that stands at a level finds the linked rank of the next column, or learns that there is none. */
    private int wayTo(int x, int z, int linked, int level) {
        if (!map.grid().contains(x, z)) {
            return TO_THE_NEAREST;
        }
        NavChunk chunk = map.chunkAt(x, z);
        int first = chunk.first(x, z);
        int nearest = -1;
        int least = reach + 1;
        // From the top down, so that of two that are as near the higher counts.
        for (int tile = first; tile < chunk.end(x, z); tile++) {
            if (chunk.isWalkable(tile) && Math.abs(levelOf(chunk, tile) - level) < least) {
                least = Math.abs(levelOf(chunk, tile) - level);
                nearest = tile - first;
            }
        }
        if (nearest == linked) {
            return TO_THE_NEAREST;
        }
        if (linked < 0) {
            return NOWHERE;
        }
        return levelOf(chunk, first + linked) >= level ? UPWARDS : DOWNWARDS;
    }

    /** Rounding never takes a direction past an axis, so it leads into no tile that the exact one avoids. */
    private static int moveOf(Flow flow, int tile) {
        return switch (flow.move(tile)) {
            case NO_WAY -> NO_WAY;
            case AT_GOAL -> AT_GOAL;
            case WALK -> {
                Heading heading = flow.heading(tile);
                double turns = StrictMath.atan2(heading.z(), heading.x()) / (2 * Math.PI);
                yield FIRST_DIRECTION + Math.floorMod(Math.round(turns * DIRECTIONS), DIRECTIONS);
            }
            case LINK_FORWARD -> FIRST_LINK + 2 * flow.link(tile);
            case LINK_BACKWARD -> FIRST_LINK + 2 * flow.link(tile) + 1;
        };
    }
}
