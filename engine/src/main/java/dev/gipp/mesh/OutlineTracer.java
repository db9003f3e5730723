package dev.gipp.mesh;

import dev.gipp.core.IntList;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Compass;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Traces each region's outlines, its holes' too. An edge is {@code 4 * node + side}, and has its node on the positive side. */
final class OutlineTracer {
    private final Regions regions;
    private final WalkGraph graph;
    private final Map<Integer, Border> sharedBorders = new HashMap<>();

    private OutlineTracer(Regions regions) {
        this.regions = regions;
        this.graph = regions.graph();
    }

    /** For each region, its rings. */
    static List<List<List<Border.Use>>> trace(Regions regions) {
        OutlineTracer tracer = new OutlineTracer(regions);
        List<List<List<Border.Use>>> rings = Stream.<List<List<Border.Use>>>generate(ArrayList::new)
                .limit(regions.count())
                .toList();
        BitSet traced = new BitSet();
        for (int edge = 0; edge < Compass.SIDES * regions.graph().size(); edge++) {
            if ((edge & 3) == 0 && regions.isInner(edge >> 2)) {
                edge += Compass.SIDES - 1;
            } else if (!regions.continues(edge >> 2, edge & 3) && !traced.get(edge)) {
                IntList ring = new IntList();
                for (int next = edge; !traced.get(next); next = tracer.next(next)) {
                    traced.set(next);
                    ring.add(next);
                }
                rings.get(regions.of(edge >> 2)).add(tracer.bordersOf(ring));
            }
        }
        return rings;
    }

    private int next(int edge) {
        int node = edge >> 2;
        int side = edge & 3;
        int along = (side + 1) & 3;
        if (!regions.continues(node, along)) {
            return 4 * node + along;
        }
        int ahead = graph.neighbour(node, along);
        return regions.continues(ahead, side) ? 4 * graph.neighbour(ahead, side) + ((side + 3) & 3) : 4 * ahead + side;
    }

    private int twin(int edge) {
        return graph.isOpen(edge >> 2, edge & 3)
                ? 4 * graph.neighbour(edge >> 2, edge & 3) + Compass.opposite(edge & 3)
                : -1;
    }

    /** Two edges are of one border if both are walls, or if the region beyond goes straight from the one to the other too. */
    private boolean joins(int edge, int next) {
        return (twin(edge) < 0 || twin(next) < 0) ? twin(edge) == twin(next) : next(twin(next)) == twin(edge);
    }

    private GridPoint startOf(int edge) {
        int side = edge & 3;
        return new GridPoint(
                graph.x(edge >> 2) + (side <= Compass.SOUTH ? 1 : 0),
                graph.z(edge >> 2) + (side == Compass.SOUTH || side == Compass.WEST ? 1 : 0));
    }

    private List<Border.Use> bordersOf(IntList ring) {
        int size = ring.size();
        int[] breaks = IntStream.range(0, size)
                .filter(i -> !joins(ring.get((i + size - 1) % size), ring.get(i)))
                .toArray();
        if (breaks.length == 0) {
            int corner = IntStream.range(0, size)
                    .filter(i -> (ring.get(i) & 3) != (ring.get((i + size - 1) % size) & 3))
                    .findFirst()
                    .orElseThrow();
            return List.of(use(ring, corner, size, true));
        }
        return IntStream.range(0, breaks.length)
                .mapToObj(i -> use(
                        ring, breaks[i], (i + 1 < breaks.length ? breaks[i + 1] : breaks[0] + size) - breaks[i], false))
                .toList();
    }

    private Border.Use use(IntList ring, int start, int length, boolean loop) {
        List<GridPoint> corners = new ArrayList<>();
        int key = Integer.MAX_VALUE;
        for (int i = 0; i < length; i++) {
            int edge = ring.get((start + i) % ring.size());
            key = Math.min(key, Math.min(edge, twin(edge)));
            if (i == 0 || (edge & 3) != (ring.get((start + i - 1) % ring.size()) & 3)) {
                corners.add(startOf(edge));
            }
        }
        corners.add(startOf(ring.get((start + length) % ring.size())));
        Border border = new Border(corners, key >= 0, loop);
        Border known = key < 0 ? null : sharedBorders.putIfAbsent(key, border);
        return new Border.Use(known == null ? border : known, known != null);
    }
}
