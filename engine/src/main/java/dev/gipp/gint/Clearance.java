package dev.gipp.gint;

import static java.util.Objects.requireNonNull;

import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Compass;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.TileStack;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Blocks the tiles of one chunk that are nearer than the agent's radius to a barrier. Barriers are handed on along
 * links, so a wall counts on its own floor only, and each tile measures the straight distance to the nearest that
 * reaches it. The result depends on the chunk's surroundings alone, never on what was baked before.
 */
final class Clearance {
    /** How many links from its own tile a barrier is offered even where another is nearer, so that none is lost. */
    private static final int SEED_SPREAD = 2;

    /** Barriers travel this many cells past the radius, since the way to a near tile may lead over a farther one. */
    private static final float SLACK = 1;

    private final Grid grid;
    private final Surfaces[] surfaces;
    private final Linked[] linked;
    private final float radius;
    private final Rect window;
    private final int firstChunkX;
    private final int firstChunkZ;
    private final int chunksAcross;

    /** For each chunk of the window, its tiles' nearest barriers and distances; made when first touched. */
    private final @Nullable Nearest[] nearest;

    private TileStack pending = new TileStack();

    /** A chunk's links and barriers. */
    @SuppressWarnings("ArrayRecordComponent") // Hands an array over; never compared.
    record Linked(byte[] links, List<Barrier> barriers) {}

    private static final class Nearest {
        final float[] distances;
        final @Nullable Barrier[] barriers;

        Nearest(int tiles, float limit) {
            distances = new float[tiles];
            barriers = new Barrier[tiles];
            Arrays.fill(distances, limit);
        }
    }

    private Clearance(Grid grid, Surfaces[] surfaces, Linked[] linked, Agent agent, int chunk) {
        this.grid = grid;
        this.surfaces = surfaces;
        this.linked = linked;
        this.radius = (float) (agent.radius() / grid.cell());
        this.window = grid.chunk(chunk).grown(reach(grid, agent)).within(grid.all());
        this.firstChunkX = window.minX() / Grid.CHUNK;
        this.firstChunkZ = window.minZ() / Grid.CHUNK;
        this.chunksAcross = (window.endX() - 1) / Grid.CHUNK - firstChunkX + 1;
        this.nearest = new Nearest[chunksAcross * ((window.endZ() - 1) / Grid.CHUNK - firstChunkZ + 1)];
    }

    /** How many columns away a change of links or barriers can matter. */
    static int reach(Grid grid, Agent agent) {
        return (int) Math.ceil(agent.radius() / grid.cell()) + SEED_SPREAD + 1;
    }

    /** The chunk's verdicts once the agent's radius is taken into account. */
    static NavChunk.Verdicts judge(Grid grid, Surfaces[] surfaces, Linked[] linked, Agent agent, int chunk) {
        Surfaces own = surfaces[chunk];
        NavChunk.Verdicts standable = new NavChunk.Verdicts(own.reason, own.measure, own.object);
        if (agent.radius() == 0 || own.count() == 0) {
            return standable;
        }
        Clearance clearance = new Clearance(grid, surfaces, linked, agent, chunk);
        clearance.spread();
        Rect columns = grid.chunk(chunk);
        Nearest result = clearance.nearest[clearance.slotOf(columns.minX(), columns.minZ())];
        return result == null ? standable : clearance.blockNear(result, standable.copy());
    }

    private void spread() {
        grid.forEachChunk(window, chunk -> {
            for (Barrier barrier : linked[chunk].barriers()) {
                if (window.contains(barrier.tileX(), barrier.tileZ())) {
                    seed(barrier);
                }
            }
        });
        // Ring by ring, so that a tile rarely hands on a barrier that it gives up later.
        while (!pending.isEmpty()) {
            TileStack ring = pending;
            pending = new TileStack();
            while (ring.pop()) {
                Surfaces tiles = surfaces[grid.chunkOf(ring.x(), ring.z())];
                Barrier barrier = requireNonNull(
                        nearestAt(ring.x(), ring.z()).barriers[tiles.first(ring.x(), ring.z()) + ring.rank()]);
                for (int side = 0; side < Compass.SIDES; side++) {
                    offerAcross(barrier, ring.x(), ring.z(), ring.rank(), side);
                }
            }
        }
    }

    private void seed(Barrier barrier) {
        int x = barrier.tileX();
        int z = barrier.tileZ();
        offer(barrier, x, z, barrier.tileRank());
        for (int side = 0; side < Compass.SIDES; side++) {
            int rank = offerAcross(barrier, x, z, barrier.tileRank(), side);
            if (rank >= 0) {
                offerAcross(barrier, x + Compass.dx(side), z + Compass.dz(side), rank, (side + 1) % Compass.SIDES);
                offerAcross(barrier, x + Compass.dx(side), z + Compass.dz(side), rank, (side + 3) % Compass.SIDES);
            }
        }
    }

    /** Offers the barrier to the tile linked on a side, and returns that tile's rank, or -1 if the window has none. */
    private int offerAcross(Barrier barrier, int x, int z, int rank, int side) {
        int chunk = grid.chunkOf(x, z);
        int tile = surfaces[chunk].first(x, z) + rank;
        int next = Byte.toUnsignedInt(linked[chunk].links()[Compass.SIDES * tile + side]) - 1;
        if (next < 0 || !window.contains(x + Compass.dx(side), z + Compass.dz(side))) {
            return -1;
        }
        offer(barrier, x + Compass.dx(side), z + Compass.dz(side), next);
        return next;
    }

    private void offer(Barrier barrier, int x, int z, int rank) {
        Nearest known = nearestAt(x, z);
        Surfaces tiles = surfaces[grid.chunkOf(x, z)];
        int tile = tiles.first(x, z) + rank;
        float distance = barrier.distanceFrom(x, z);
        if (distance < known.distances[tile] && barrier.mattersTo(tiles, tile)) {
            known.distances[tile] = distance;
            known.barriers[tile] = barrier;
            pending.push(x, z, rank);
        }
    }

    private int slotOf(int x, int z) {
        return (z / Grid.CHUNK - firstChunkZ) * chunksAcross + x / Grid.CHUNK - firstChunkX;
    }

    private Nearest nearestAt(int x, int z) {
        Nearest known = nearest[slotOf(x, z)];
        if (known == null) {
            known = new Nearest(surfaces[grid.chunkOf(x, z)].count(), radius + SLACK);
            nearest[slotOf(x, z)] = known;
        }
        return known;
    }

    private NavChunk.Verdicts blockNear(Nearest result, NavChunk.Verdicts verdicts) {
        for (int tile = 0; tile < result.distances.length; tile++) {
            Barrier barrier = result.barriers[tile];
            if (barrier != null && result.distances[tile] < radius - 1e-3f) {
                verdicts.reasons()[tile] = barrier.kind().reason().code();
                verdicts.measures()[tile] = (float) (result.distances[tile] * grid.cell());
                verdicts.objects()[tile] = barrier.object();
            }
        }
        return verdicts;
    }
}
