package dev.gipp.gint.classify;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Causes;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.TileStack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Blocks the tiles of one chunk that are nearer to a barrier than the agent's radius.
 *
 * <p>Each barrier is offered to the tiles around the one that it was found from. A tile keeps the nearest barrier that it
 * is offered, by straight distance, and passes that on to the tiles that it is linked to. So a wall counts on its own floor
 * only. This happens within a <i>window</i>: the chunk and a margin of {@link #reach} columns.
 *
 * <p>Each thread reuses one instance. Between two chunks all its distances are infinite and its stacks are empty, so the
 * result depends on the window alone, never on what was baked before.
 */
final class Clearance {
    /** How many links from its own tile a barrier is offered even where another is nearer, so that none is lost. */
    private static final int SEED_SPREAD = 2;

    /** Barriers travel this many cells past the radius, since the way to a near tile may lead over a farther one. */
    private static final float SLACK = 1;

    /** In cells. It keeps a tile at exactly the radius walkable in spite of rounding. */
    private static final float RADIUS_TOLERANCE = 1e-3f;

    private static final float UNREACHED = Float.POSITIVE_INFINITY;
    private static final int NO_TILE = -1;

    private static final ThreadLocal<Clearance> OF_THREAD = ThreadLocal.withInitial(Clearance::new);

    /** A chunk that the window overlaps. The <i>window index</i> of one of its tiles is {@code base + tile}. */
    @SuppressWarnings("ArrayRecordComponent") // Private state; never compared.
    private record WindowChunk(Surfaces tiles, int[] firstTiles, byte[] links, Barriers barriers, int base) {
        int tileAt(int x, int z, int rank) {
            return firstTiles[Grid.inChunk(x, z)] + rank;
        }
    }

    private Rect window = Rect.NONE;

    /** Row by row. */
    private WindowChunk[] chunks = new WindowChunk[0];

    private int chunksAcross;

    /** What to subtract so that the window's north-west chunk has index 0. */
    private int chunkOffset;

    /** How far barriers travel, in cells. */
    private float maxDistance;

    private Leeway leeway = new Leeway(0, 0);

    // By window index: the distance in cells to the nearest barrier so far, that barrier's id, and whether the tile has
    // passed it on. The last two are stale while the distance is UNREACHED.
    private float[] distances = new float[0];
    private long[] nearestIds = new long[0];
    private boolean[] passedOn = new boolean[0];

    /** The window indices that have a distance. They are few, so resetting them is cheaper than filling the array. */
    private final IntList reached = new IntList();

    // The tiles that have a new barrier to pass on.
    private TileStack ring = new TileStack();
    private TileStack nextRing = new TileStack();

    private final Causes.Builder causes = new Causes.Builder();

    // The barrier that is being offered.
    private long offeredId;
    private final BarrierDistance offered = new BarrierDistance();

    private Clearance() {}

    /** How many columns away a change of links or barriers can matter. */
    static int reach(Grid grid, Agent agent) {
        return (int) Math.ceil(agent.radius() / grid.cell()) + SEED_SPREAD + 1;
    }

    /** The chunk once the agent's radius is taken into account. */
    static NavChunk judge(Grid grid, Surfaces[] surfaces, Linked[] linked, Agent agent, Leeway leeway, int chunk) {
        Surfaces own = surfaces[chunk];
        if (agent.radius() == 0 || own.count() == 0) {
            return new NavChunk(own.ground(), own.reasons(), own.causes(), linked[chunk].links());
        }
        float radius = (float) (agent.radius() / grid.cell());
        Rect columns = grid.chunk(chunk);
        Rect window = columns.grown(reach(grid, agent)).within(grid.all());
        Clearance clearance = OF_THREAD.get();
        boolean finished = false;
        try {
            clearance.openWindow(grid, surfaces, linked, window);
            clearance.spreadBarriers(radius + SLACK, leeway);
            NavChunk judged =
                    clearance.blockNearTiles(clearance.chunkAt(columns.minX(), columns.minZ()), radius, grid.cell());
            clearance.closeWindow();
            finished = true;
            return judged;
        } finally {
            if (!finished) {
                // Its leftover distances would spoil the next chunk.
                OF_THREAD.remove();
            }
        }
    }

    private void openWindow(Grid grid, Surfaces[] surfaces, Linked[] linked, Rect columns) {
        List<WindowChunk> opened = new ArrayList<>();
        int[] tileCount = {0};
        grid.forEachChunk(columns, chunk -> {
            Surfaces tiles = surfaces[chunk];
            opened.add(new WindowChunk(
                    tiles, tiles.ground().first(), linked[chunk].links(), linked[chunk].barriers(), tileCount[0]));
            tileCount[0] += tiles.count();
        });
        window = columns;
        chunks = opened.toArray(WindowChunk[]::new);
        chunksAcross = (columns.endX() - 1) / Grid.CHUNK - columns.minX() / Grid.CHUNK + 1;
        chunkOffset = columns.minZ() / Grid.CHUNK * chunksAcross + columns.minX() / Grid.CHUNK;
        makeRoomFor(tileCount[0]);
    }

    private void makeRoomFor(int tileCount) {
        if (distances.length < tileCount) {
            distances = new float[2 * tileCount];
            nearestIds = new long[distances.length];
            passedOn = new boolean[distances.length];
            Arrays.fill(distances, UNREACHED);
        }
    }

    private void closeWindow() {
        while (!reached.isEmpty()) {
            distances[reached.removeLast()] = UNREACHED;
        }
        chunks = new WindowChunk[0];
    }

    private WindowChunk chunkAt(int x, int z) {
        return chunks[(z >> Grid.CHUNK_BITS) * chunksAcross + (x >> Grid.CHUNK_BITS) - chunkOffset];
    }

    // The id of a barrier within the window:
    //   bits 63..32  index of its chunk in the window
    //   bits 31..0   index of the barrier in that chunk
    private static long barrierId(int chunkIndex, int barrier) {
        return (long) chunkIndex << 32 | barrier;
    }

    private Barriers barriersOf(long id) {
        return chunks[(int) (id >> 32)].barriers;
    }

    private static int barrierOf(long id) {
        return (int) id;
    }

    private void spreadBarriers(float maxDistance, Leeway leeway) {
        this.maxDistance = maxDistance;
        this.leeway = leeway;
        for (int chunkIndex = 0; chunkIndex < chunks.length; chunkIndex++) {
            seedBarriersOf(chunkIndex);
        }
        // Ring by ring, so that a tile rarely passes on a barrier that it gives up later.
        while (!nextRing.isEmpty()) {
            TileStack emptied = ring;
            ring = nextRing;
            nextRing = emptied;
            while (ring.pop()) {
                passOn(ring.x(), ring.z(), ring.rank());
            }
        }
    }

    private void seedBarriersOf(int chunkIndex) {
        Barriers barriers = chunks[chunkIndex].barriers;
        int end = barriers.firstFromRow(window.endZ());
        for (int barrier = barriers.firstFromRow(window.minZ()); barrier < end; barrier++) {
            if (window.contains(barriers.tileX(barrier), barriers.tileZ(barrier))) {
                startOffering(barrierId(chunkIndex, barrier));
                seedAround(barriers.tileX(barrier), barriers.tileZ(barrier), barriers.tileRank(barrier));
            }
        }
    }

    private void startOffering(long id) {
        offeredId = id;
        barriersOf(id).load(barrierOf(id), offered);
    }

    /**
     * Offers the barrier to its own tile (0), across each link (1), and from there to the left and the right (2):
     *
     * <pre>
     *   2 - 1 - 2
     *   |   |   |
     *   1 - 0 - 1
     *   |   |   |
     *   2 - 1 - 2
     * </pre>
     */
    private void seedAround(int x, int z, int rank) {
        WindowChunk chunk = chunkAt(x, z);
        int tile = chunk.tileAt(x, z, rank);
        offer(x, z, rank);
        for (int side = 0; side < Compass.SIDES; side++) {
            int nextX = x + Compass.dx(side);
            int nextZ = z + Compass.dz(side);
            int nextRank = offerAcross(chunk, tile, side, nextX, nextZ);
            if (nextRank != NO_TILE) {
                WindowChunk nextChunk = chunkAt(nextX, nextZ);
                int next = nextChunk.tileAt(nextX, nextZ, nextRank);
                for (int quarterTurns = 1; quarterTurns <= 3; quarterTurns += 2) {
                    int onward = (side + quarterTurns) & 3;
                    offerAcross(nextChunk, next, onward, nextX + Compass.dx(onward), nextZ + Compass.dz(onward));
                }
            }
        }
    }

    /** Offers a tile's nearest barrier to the tiles that it is linked to. */
    private void passOn(int x, int z, int rank) {
        WindowChunk chunk = chunkAt(x, z);
        int tile = chunk.tileAt(x, z, rank);
        int index = chunk.base + tile;
        // Offering the same barrier from the same tile again can improve nothing.
        if (passedOn[index]) {
            return;
        }
        passedOn[index] = true;
        startOffering(nearestIds[index]);
        offerAcross(chunk, tile, Compass.EAST, x + 1, z);
        offerAcross(chunk, tile, Compass.SOUTH, x, z + 1);
        offerAcross(chunk, tile, Compass.WEST, x - 1, z);
        offerAcross(chunk, tile, Compass.NORTH, x, z - 1);
    }

    /**
     * Offers the barrier across a tile's link, which leads into column x,z.
     *
     * @return the rank of the linked tile, or {@link #NO_TILE} if there is none in the window
     */
    private int offerAcross(WindowChunk from, int tile, int side, int x, int z) {
        int rank = Byte.toUnsignedInt(from.links[Compass.SIDES * tile + side]) - 1;
        if (rank < 0 || !window.contains(x, z)) {
            return NO_TILE;
        }
        offer(x, z, rank);
        return rank;
    }

    /** The tile takes the offered barrier if that is nearer than the one it has, and hinders an agent on it. */
    private void offer(int x, int z, int rank) {
        WindowChunk chunk = chunkAt(x, z);
        int tile = chunk.tileAt(x, z, rank);
        int index = chunk.base + tile;
        float known = distances[index];
        boolean isFirst = known == UNREACHED;
        if (known == 0 || (!isFirst && nearestIds[index] == offeredId)) {
            return;
        }
        float distance = offered.distanceBelow(x, z, isFirst ? maxDistance : known);
        if (distance != BarrierDistance.TOO_FAR && offered.hinders(chunk.tiles, tile, leeway)) {
            if (isFirst) {
                reached.add(index);
            }
            distances[index] = distance;
            nearestIds[index] = offeredId;
            passedOn[index] = false;
            nextRing.push(x, z, rank);
        }
    }

    private NavChunk blockNearTiles(WindowChunk own, float radius, double cell) {
        byte[] reasons = own.tiles.reasons();
        if (!reached.isEmpty()) {
            // The surfaces are reused for other radii, so their array must stay as it is.
            reasons = reasons.clone();
            for (int tile = 0; tile < reasons.length; tile++) {
                float distance = distances[own.base + tile];
                if (distance < radius - RADIUS_TOLERANCE) {
                    long id = nearestIds[own.base + tile];
                    Barriers barriers = barriersOf(id);
                    reasons[tile] = barriers.reason(barrierOf(id));
                    causes.add(tile, (float) (distance * cell), barriers.label(barrierOf(id)));
                }
            }
        }
        return new NavChunk(own.tiles.ground(), reasons, causes.over(own.tiles.causes()), own.links);
    }
}
