package dev.gipp.gint.classify;

import dev.gipp.core.IntList;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Causes;
import dev.gipp.navmap.Compass;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.TileStack;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Blocks the tiles of one chunk that are nearer than the agent's radius to a barrier. Barriers are handed on along links,
 * so a wall counts on its own floor only, and each tile measures the straight distance to the nearest that reaches it. The
 * result depends on the chunk's surroundings alone, never on what was baked before.
 */
final class Clearance {
    /** How many links from its own tile a barrier is offered even where another is nearer, so that none is lost. */
    private static final int SEED_SPREAD = 2;

    /** Barriers travel this many cells past the radius, since the way to a near tile may lead over a farther one. */
    private static final float SLACK = 1;

    private static final ThreadLocal<Clearance> OF_THREAD = ThreadLocal.withInitial(Clearance::new);

    /** One chunk of the window. Its tiles have places in the arrays below, from its base on. */
    @SuppressWarnings("ArrayRecordComponent") // Private state; never compared.
    private record Slot(Surfaces tiles, int[] first, byte[] links, Barriers barriers, int base) {}

    private Slot[] slots = new Slot[0];
    private Rect window = Rect.NONE;
    private int slotsAcross;
    private int firstSlot;
    private float farthest;

    // For each tile, the distance to its nearest barrier, and that barrier. Only the few that are touched
    // are set back afterwards.
    private float[] distances = new float[0];
    private long[] nearest = new long[0];
    private boolean[] handedOn = new boolean[0];
    private final IntList touched = new IntList();
    private TileStack pending = new TileStack();
    private TileStack ring = new TileStack();
    private final Causes.Builder causes = new Causes.Builder();

    // The barrier that is being handed on.
    private final Gauge gauge = new Gauge();

    /** Its slot above its number. */
    private long held;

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
        Clearance clearance = OF_THREAD.get();
        boolean finished = false;
        try {
            clearance.open(
                    grid,
                    surfaces,
                    linked,
                    grid.chunk(chunk).grown(reach(grid, agent)).within(grid.all()),
                    radius + SLACK);
            clearance.spread(leeway);
            NavChunk judged = clearance.blockNear(
                    clearance.slotAt(grid.chunk(chunk).minX(), grid.chunk(chunk).minZ()), radius, grid.cell());
            clearance.close();
            finished = true;
            return judged;
        } finally {
            if (!finished) {
                OF_THREAD.remove();
            }
        }
    }

    private void open(Grid grid, Surfaces[] surfaces, Linked[] linked, Rect columns, float limit) {
        List<Slot> opened = new ArrayList<>();
        int[] tiles = {0};
        grid.forEachChunk(columns, chunk -> {
            opened.add(new Slot(
                    surfaces[chunk],
                    surfaces[chunk].ground().first(),
                    linked[chunk].links(),
                    linked[chunk].barriers(),
                    tiles[0]));
            tiles[0] += surfaces[chunk].count();
        });
        slots = opened.toArray(Slot[]::new);
        window = columns;
        farthest = limit;
        slotsAcross = (columns.endX() - 1) / Grid.CHUNK - columns.minX() / Grid.CHUNK + 1;
        firstSlot = columns.minZ() / Grid.CHUNK * slotsAcross + columns.minX() / Grid.CHUNK;
        if (distances.length < tiles[0]) {
            distances = new float[2 * tiles[0]];
            nearest = new long[2 * tiles[0]];
            handedOn = new boolean[distances.length];
            Arrays.fill(distances, Float.POSITIVE_INFINITY);
        }
    }

    private void close() {
        while (!touched.isEmpty()) {
            distances[touched.removeLast()] = Float.POSITIVE_INFINITY;
        }
        slots = new Slot[0];
    }

    private Slot slotAt(int x, int z) {
        return slots[(z >> Grid.CHUNK_BITS) * slotsAcross + (x >> Grid.CHUNK_BITS) - firstSlot];
    }

    private void spread(Leeway leeway) {
        gauge.use(leeway);
        for (int slot = 0; slot < slots.length; slot++) {
            Barriers barriers = slots[slot].barriers;
            for (int barrier = barriers.firstFromRow(window.minZ()), end = barriers.firstFromRow(window.endZ());
                    barrier < end;
                    barrier++) {
                if (window.contains(barriers.tileX(barrier), barriers.tileZ(barrier))) {
                    hold((long) slot << 32 | barrier);
                    seed(barriers.tileX(barrier), barriers.tileZ(barrier), barriers.tileRank(barrier));
                }
            }
        }
        // Ring by ring, so that a tile rarely hands on a barrier that it gives up later.
        while (!pending.isEmpty()) {
            TileStack next = ring;
            ring = pending;
            pending = next;
            while (ring.pop()) {
                handOn(ring.x(), ring.z(), ring.rank());
            }
        }
    }

    private void hold(long barrier) {
        held = barrier;
        slots[(int) (barrier >> 32)].barriers.load((int) barrier, gauge);
    }

    private void seed(int x, int z, int rank) {
        Slot slot = slotAt(x, z);
        int tile = slot.first[Grid.inChunk(x, z)] + rank;
        offer(x, z, rank);
        for (int side = 0; side < Compass.SIDES; side++) {
            int nextX = x + Compass.dx(side);
            int nextZ = z + Compass.dz(side);
            int next = offerAcross(slot, tile, side, nextX, nextZ);
            if (next >= 0) {
                Slot beside = slotAt(nextX, nextZ);
                int from = beside.first[Grid.inChunk(nextX, nextZ)] + next;
                for (int turn = 1; turn < Compass.SIDES; turn += 2) {
                    int onward = (side + turn) & 3;
                    offerAcross(beside, from, onward, nextX + Compass.dx(onward), nextZ + Compass.dz(onward));
                }
            }
        }
    }

    private void handOn(int x, int z, int rank) {
        Slot slot = slotAt(x, z);
        int tile = slot.first[Grid.inChunk(x, z)] + rank;
        // Offering the same barrier from the same tile again can improve nothing.
        if (handedOn[slot.base + tile]) {
            return;
        }
        handedOn[slot.base + tile] = true;
        hold(nearest[slot.base + tile]);
        offerAcross(slot, tile, Compass.EAST, x + 1, z);
        offerAcross(slot, tile, Compass.SOUTH, x, z + 1);
        offerAcross(slot, tile, Compass.WEST, x - 1, z);
        offerAcross(slot, tile, Compass.NORTH, x, z - 1);
    }

    /** Offers the barrier to the tile that is linked on a side, in column x,z. Returns its rank, or -1 if the window has none. */
    private int offerAcross(Slot from, int tile, int side, int x, int z) {
        int rank = Byte.toUnsignedInt(from.links[Compass.SIDES * tile + side]) - 1;
        if (rank < 0 || !window.contains(x, z)) {
            return -1;
        }
        offer(x, z, rank);
        return rank;
    }

    private void offer(int x, int z, int rank) {
        Slot slot = slotAt(x, z);
        int tile = slot.first[Grid.inChunk(x, z)] + rank;
        int place = slot.base + tile;
        float known = distances[place];
        boolean fresh = known == Float.POSITIVE_INFINITY;
        if (known == 0 || (!fresh && nearest[place] == held)) {
            return;
        }
        float distance = gauge.distanceBelow(x, z, fresh ? farthest : known);
        if (distance >= 0 && gauge.mattersTo(slot.tiles, tile)) {
            if (fresh) {
                touched.add(place);
            }
            distances[place] = distance;
            nearest[place] = held;
            handedOn[place] = false;
            pending.push(x, z, rank);
        }
    }

    private NavChunk blockNear(Slot own, float radius, double cell) {
        byte[] reasons =
                touched.isEmpty() ? own.tiles.reasons() : own.tiles.reasons().clone();
        for (int tile = 0, end = touched.isEmpty() ? 0 : reasons.length; tile < end; tile++) {
            int place = own.base + tile;
            if (distances[place] < radius - 1e-3f) {
                Barriers found = slots[(int) (nearest[place] >> 32)].barriers;
                reasons[tile] = found.reason((int) nearest[place]);
                causes.add(tile, (float) (distances[place] * cell), found.label((int) nearest[place]));
            }
        }
        return new NavChunk(own.tiles.ground(), reasons, causes.over(own.tiles.causes()), own.links);
    }
}
