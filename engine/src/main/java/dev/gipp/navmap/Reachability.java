package dev.gipp.navmap;

import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Drops roofs and islands by a flood fill from points that the designer knows to be playable. */
public final class Reachability {
    private Reachability() {}

    /** The map with every walkable tile that no seed reaches marked {@link Reason#UNREACHABLE}. */
    public static NavMap keep(NavMap map, List<Vec3> seeds) {
        if (seeds.isEmpty()) {
            return map;
        }
        BitSet reached = new BitSet(map.tileCount());
        for (Vec3 seed : seeds) {
            Spot spot = Spot.near(map, seed)
                    .orElseThrow(() -> new InputException(Spot.whyNone(map, "The --keep-reachable point", seed)));
            flood(map, spot.tile(), reached);
        }
        List<NavChunk> chunks = IntStream.range(0, map.grid().chunkCount())
                .mapToObj(index -> map.chunk(index).without(tile -> !reached.get(map.firstId(index) + tile)))
                .toList();
        return new NavMap(map.grid(), map.agent(), map.thresholds(), chunks);
    }

    private static void flood(NavMap map, Tile seed, BitSet reached) {
        TileStack pending = new TileStack();
        pending.push(seed.x(), seed.z(), seed.rank());
        reached.set(map.id(seed.x(), seed.z(), seed.rank()));
        while (pending.pop()) {
            for (int side = 0; side < Compass.SIDES; side++) {
                int rank = map.link(pending.x(), pending.z(), pending.rank(), side);
                int x = pending.x() + Compass.dx(side);
                int z = pending.z() + Compass.dz(side);
                if (rank >= 0 && !reached.get(map.id(x, z, rank))) {
                    reached.set(map.id(x, z, rank));
                    pending.push(x, z, rank);
                }
            }
        }
    }
}
