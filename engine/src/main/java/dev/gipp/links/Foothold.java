package dev.gipp.links;

import dev.gipp.core.Compass;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import org.jspecify.annotations.Nullable;

/** A tile, as little more than its address. */
record Foothold(int x, int z, int rank) {
    /** The walkable tile that a step to a side leads to, if there is one. */
    @Nullable
    Foothold next(NavMap map, int side) {
        int linked = map.link(x, z, rank, side);
        return linked < 0 ? null : new Foothold(x + Compass.dx(side), z + Compass.dz(side), linked);
    }

    /** Metres above the grid's origin, as fragments have it. */
    float height(NavMap map) {
        NavChunk chunk = map.chunkAt(x, z);
        return chunk.height(chunk.first(x, z) + rank);
    }

    /** For a tile that is near a wall or a drop, the metres to that. */
    float measure(NavMap map) {
        NavChunk chunk = map.chunkAt(x, z);
        return chunk.measure(chunk.first(x, z) + rank);
    }

    /** Cells, as seen from above. */
    double distance(Foothold other) {
        double dx = other.x - x;
        double dz = other.z - z;
        return Math.sqrt(dx * dx + dz * dz);
    }

    Vec3 centre(NavMap map) {
        return new Vec3(
                map.grid().worldX(x + 0.5), map.height(x, z, rank), map.grid().worldZ(z + 0.5));
    }
}
