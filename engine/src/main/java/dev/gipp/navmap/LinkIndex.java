package dev.gipp.navmap;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Each direction of a map's off-mesh links, by the chunks that it starts and ends in. */
public final class LinkIndex {
    /** In cells. A path over the navmesh may get on and off this far from a link's own ends. */
    private static final int STRAY = 3;

    private final Grid grid;
    private final Map<Integer, List<OffMeshLink>> byStart = new HashMap<>();
    private final Map<Integer, List<OffMeshLink>> byEnd = new HashMap<>();
    private double leastCost = Double.POSITIVE_INFINITY;

    LinkIndex(Grid grid, List<OffMeshLink> links) {
        this.grid = grid;
        links.stream().flatMap(OffMeshLink::directions).forEach(link -> {
            byStart.computeIfAbsent(grid.chunkUnder(link.from()), unused -> new ArrayList<>())
                    .add(link);
            byEnd.computeIfAbsent(grid.chunkUnder(link.to()), unused -> new ArrayList<>())
                    .add(link);
            leastCost = Math.min(leastCost, link.cost());
        });
    }

    public List<OffMeshLink> startingIn(int chunk) {
        return byStart.getOrDefault(chunk, List.of());
    }

    public List<OffMeshLink> endingIn(int chunk) {
        return byEnd.getOrDefault(chunk, List.of());
    }

    /** Infinite if there is no link. */
    public double leastCost() {
        return leastCost;
    }

    /** The link that a path takes from one of its points to the next. Of two with the same ends, that is the cheaper. */
    public Optional<OffMeshLink> between(Vec3 from, Vec3 to) {
        List<OffMeshLink> near = new ArrayList<>();
        grid.forEachChunk(grid.under(new Bounds(from, from)).grown(STRAY), chunk -> near.addAll(startingIn(chunk)));
        return near.stream()
                .min(Comparator.comparingDouble(
                                (OffMeshLink link) -> link.from().minus(from).length()
                                        + link.to().minus(to).length())
                        .thenComparingDouble(OffMeshLink::cost));
    }
}
