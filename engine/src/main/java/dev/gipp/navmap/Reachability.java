package dev.gipp.navmap;

import dev.gipp.core.InputException;
import dev.gipp.core.IntList;
import dev.gipp.core.Message;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Which islands of a map lead to which by its off-mesh links, and the map without some of them. */
public final class Reachability {
    private final NavMap map;
    private final Map<Integer, Set<Integer>> onward = new HashMap<>();
    private final Map<Integer, Set<Integer>> back = new HashMap<>();

    public Reachability(NavMap map) {
        this(map, link -> true);
    }

    /** By some of its links only. */
    public Reachability(NavMap map, Predicate<OffMeshLink> counts) {
        this.map = map;
        map.offMeshLinks().stream().filter(counts).forEach(link -> {
            int from = islandAt(link.from());
            int to = islandAt(link.to());
            join(from, to);
            if (!link.oneWay()) {
                join(to, from);
            }
        });
    }

    private void join(int from, int to) {
        onward.computeIfAbsent(from, unused -> new HashSet<>()).add(to);
        back.computeIfAbsent(to, unused -> new HashSet<>()).add(from);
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
        return rest.withAreas(map.areas())
                .withLinks(map.offMeshLinks().stream()
                        .filter(link -> link.standsOn(rest))
                        .toList());
    }

    private int islandAt(Vec3 end) {
        return map.islands().of(map.surfaceAt(end).orElseThrow());
    }

    /** These islands, and those that links lead to from them. */
    public BitSet reachedFrom(BitSet starts) {
        return grown(starts, List.of(onward));
    }

    /** These islands, and those from which links lead to them. */
    public BitSet leadingTo(BitSet ends) {
        return grown(ends, List.of(back));
    }

    /**
     * These islands, and those that links join to them. A generated link counts in its own direction only: a drop from a
     * balcony does not explain how anyone gets up there.
     */
    public BitSet joinedTo(BitSet some) {
        return grown(some, List.of(onward, new Reachability(map, link -> !link.isGenerated()).back));
    }

    /** For each island, the first of those that an agent can get to from it and back again. */
    public int[] roundTrips() {
        int[] firsts = new int[map.islands().count()];
        Arrays.setAll(firsts, island -> island);
        for (int island = 0; island < firsts.length; island++) {
            if (firsts[island] == island && onward.containsKey(island) && back.containsKey(island)) {
                BitSet own = new BitSet();
                own.set(island);
                BitSet both = reachedFrom(own);
                both.and(leadingTo(own));
                int first = island;
                both.stream().forEach(other -> firsts[other] = first);
            }
        }
        return firsts;
    }

    private static BitSet grown(BitSet seeds, List<Map<Integer, Set<Integer>>> ways) {
        BitSet found = (BitSet) seeds.clone();
        IntList pending = new IntList();
        seeds.stream().forEach(pending::add);
        while (!pending.isEmpty()) {
            int island = pending.removeLast();
            for (Map<Integer, Set<Integer>> way : ways) {
                for (int next : way.getOrDefault(island, Set.of())) {
                    if (!found.get(next)) {
                        found.set(next);
                        pending.add(next);
                    }
                }
            }
        }
        return found;
    }
}
