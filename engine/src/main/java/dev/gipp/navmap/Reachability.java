package dev.gipp.navmap;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Which islands of a map lead to which by its off-mesh links, and the map without some of them. */
public final class Reachability {
    private record Crossing(int from, int to) {}

    private final NavMap map;
    private final List<Crossing> crossings;

    public Reachability(NavMap map) {
        this.map = map;
        this.crossings = map.offMeshLinks().stream()
                .flatMap(OffMeshLink::directions)
                .map(link -> new Crossing(islandAt(link.from()), islandAt(link.to())))
                .toList();
    }

    /** The map with every walkable tile that no seed reaches, on foot or by links, marked {@link Reason#UNREACHABLE}. */
    public static NavMap keep(NavMap map, List<Vec3> seeds) {
        if (seeds.isEmpty()) {
            return map;
        }
        BitSet islands = new BitSet();
        for (Vec3 seed : seeds) {
            islands.set(map.islands()
                    .of(Spot.near(map, seed)
                            .orElseThrow(() -> new InputException(
                                    Spot.whyNone(map, Message.of("The ", Setting.KEEP_REACHABLE, " point"), seed)))
                            .tile()));
        }
        return keepOnly(map, new Reachability(map).reachedFrom(islands));
    }

    /** The map with the tiles of all other islands marked {@link Reason#UNREACHABLE}. */
    public static NavMap keepOnly(NavMap map, BitSet kept) {
        Islands islands = map.islands();
        if (kept.cardinality() == islands.count()) {
            return map;
        }
        List<NavChunk> chunks = IntStream.range(0, map.grid().chunkCount())
                .parallel()
                .mapToObj(index -> {
                    BitSet dropped = islands.piecesOutside(index, kept);
                    return dropped.isEmpty()
                            ? map.chunk(index)
                            : map.chunk(index).without(dropped);
                })
                .toList();
        NavMap rest = new NavMap(map.grid(), map.agent(), map.thresholds(), chunks);
        return rest.withLinks(
                map.offMeshLinks().stream().filter(link -> link.standsOn(rest)).toList());
    }

    private int islandAt(Vec3 end) {
        return map.islands().of(map.surfaceAt(end).orElseThrow());
    }

    /** These islands, and those that links lead to from them. */
    public BitSet reachedFrom(BitSet starts) {
        return grown(starts, true, false);
    }

    /** These islands, and those from which links lead to them. */
    public BitSet leadingTo(BitSet ends) {
        return grown(ends, false, true);
    }

    /** These islands, and those that links join to them in either direction. */
    public BitSet joinedTo(BitSet some) {
        return grown(some, true, true);
    }

    private BitSet grown(BitSet seeds, boolean forwards, boolean backwards) {
        BitSet found = (BitSet) seeds.clone();
        for (int before = -1; before != found.cardinality(); ) {
            before = found.cardinality();
            for (Crossing crossing : crossings) {
                if ((forwards && found.get(crossing.from)) || (backwards && found.get(crossing.to))) {
                    found.set(crossing.from);
                    found.set(crossing.to);
                }
            }
        }
        return found;
    }
}
