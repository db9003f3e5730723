package dev.gipp.navmap;

import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/** Drops roofs and islands by a flood fill from points that the designer knows to be playable. */
public final class Reachability {
    private final NavMap map;
    private final BitSet reached;

    private Reachability(NavMap map) {
        this.map = map;
        this.reached = new BitSet(map.tileCount());
    }

    /** The map with every walkable tile that no seed reaches, on foot or by links, marked {@link Reason#UNREACHABLE}. */
    public static NavMap keep(NavMap map, List<Vec3> seeds) {
        if (seeds.isEmpty()) {
            return map;
        }
        Reachability fill = new Reachability(map);
        for (Vec3 seed : seeds) {
            fill.flood(Spot.near(map, seed)
                    .orElseThrow(() -> new InputException(Spot.whyNone(map, "The --keep-reachable point", seed)))
                    .tile());
        }
        fill.followLinks();
        List<NavChunk> chunks = IntStream.range(0, map.grid().chunkCount())
                .mapToObj(index -> map.chunk(index).without(tile -> !fill.reached.get(map.firstId(index) + tile)))
                .toList();
        NavMap kept = new NavMap(map.grid(), map.agent(), map.thresholds(), chunks);
        return kept.withLinks(
                map.offMeshLinks().stream().filter(link -> link.standsOn(kept)).toList());
    }

    private void followLinks() {
        List<OffMeshLink> unused = new ArrayList<>(
                map.offMeshLinks().stream().flatMap(OffMeshLink::directions).toList());
        for (int before = -1; before != unused.size(); ) {
            before = unused.size();
            List<OffMeshLink> usable = unused.stream()
                    .filter(link -> isReached(map.surfaceAt(link.from()).orElseThrow()))
                    .toList();
            usable.forEach(link -> flood(map.surfaceAt(link.to()).orElseThrow()));
            unused.removeAll(new HashSet<>(usable));
        }
    }

    private boolean isReached(Tile tile) {
        return reached.get(map.id(tile.x(), tile.z(), tile.rank()));
    }

    private void flood(Tile seed) {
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
