package dev.gipp.gint.classify;

import dev.gipp.core.Compass;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.travel.AreaCost;
import dev.gipp.navmap.travel.Tariff;
import java.util.BitSet;

/** Marks the walkable tiles of a chunk on which an agent cannot stand upright, and adds what crouching costs. */
final class Crouching {
    private final Grid grid;
    private final Surfaces[] surfaces;
    private final Linked[] linked;
    private final Rect area;
    private final Surfaces own;
    private final NavChunk judged;
    private final float height;
    private final float step;

    /** In cells. */
    private final double radius;

    private final BitSet crouched = new BitSet();

    private Crouching(Grid grid, Surfaces[] surfaces, Linked[] linked, NavChunk judged, Agent agent, int chunk) {
        this.grid = grid;
        this.surfaces = surfaces;
        this.linked = linked;
        this.area = grid.chunk(chunk);
        this.own = surfaces[chunk];
        this.judged = judged;
        this.height = (float) agent.height() - Fragment.TOLERANCE;
        this.step = (float) agent.climb();
        this.radius = agent.radius() / grid.cell();
    }

    /** How many columns away a ceiling can matter. */
    static int reach(Grid grid, Agent agent) {
        return (int) Math.ceil(agent.radius() / grid.cell()) + 1;
    }

    static NavChunk marked(Grid grid, Surfaces[] surfaces, Linked[] linked, NavChunk judged, Agent agent, int chunk) {
        Crouching marker = new Crouching(grid, surfaces, linked, judged, agent, chunk);
        Rect window = marker.area.grown(reach(grid, agent) - 1);
        grid.forEachChunk(window, near -> marker.findLowCeilings(near, window.within(grid.chunk(near))));
        if (marker.crouched.isEmpty()) {
            return judged;
        }
        NavChunk.Ground ground = marker.own.ground().forMarking();
        double cost = agent.tariff().ofCrouching();
        marker.crouched.stream().forEach(tile -> {
            ground.costs()[tile] = (float) Tariff.product(ground.costs()[tile], cost);
            ground.marks()[tile] |= (byte) AreaCost.CROUCHED;
        });
        return judged.with(ground);
    }

    private void findLowCeilings(int chunk, Rect columns) {
        Surfaces tiles = surfaces[chunk];
        for (int z = columns.minZ(); z < columns.endZ() && tiles.count() > 0; z++) {
            int x = columns.minX();
            for (int tile = tiles.first(x, z), end = tiles.end(columns.endX() - 1, z); tile < end; tile++) {
                // On stairs, the head may touch what is high enough over the next tread down.
                if (tiles.ceiling(tile) - tiles.top(tile) < height + step && tiles.isStandable(tile)) {
                    while (tiles.end(x, z) <= tile) {
                        x++;
                    }
                    markAround(chunk, tile, x, z);
                }
            }
        }
    }

    private void markAround(int chunk, int tile, int x, int z) {
        float top = surfaces[chunk].top(tile);
        float ceiling = surfaces[chunk].ceiling(tile);
        int reach = endsLowGround(chunk, tile, x, z) ? (int) (radius + 1e-3) : 0;
        Rect near = Rect.ofColumn(x, z).grown(reach).within(area);
        for (int otherZ = near.minZ(); otherZ < near.endZ(); otherZ++) {
            for (int otherX = near.minX(); otherX < near.endX(); otherX++) {
                int squared = (otherX - x) * (otherX - x) + (otherZ - z) * (otherZ - z);
                for (int other = own.first(otherX, otherZ); other < own.end(otherX, otherZ); other++) {
                    if (ceiling - own.top(other) < height
                            && squared <= radius * radius + 1e-3
                            && judged.isWalkable(other)
                            && own.top(other) < ceiling
                            && top - own.top(other) <= step) {
                        crouched.set(other);
                    }
                }
            }
        }
    }

    /** Whether a neighbour has room to stand under its own ceiling but not under this tile's. Only from here does a body reach out. */
    private boolean endsLowGround(int chunk, int tile, int x, int z) {
        for (int side = 0; side < Compass.SIDES; side++) {
            int rank = Byte.toUnsignedInt(linked[chunk].links()[Compass.SIDES * tile + side]) - 1;
            if (rank >= 0) {
                int nextX = x + Compass.dx(side);
                int nextZ = z + Compass.dz(side);
                Surfaces others = surfaces[grid.chunkOf(nextX, nextZ)];
                int next = others.first(nextX, nextZ) + rank;
                if (others.ceiling(next) - others.top(next) >= height
                        && surfaces[chunk].ceiling(tile) - others.top(next) < height) {
                    return true;
                }
            }
        }
        return false;
    }
}
