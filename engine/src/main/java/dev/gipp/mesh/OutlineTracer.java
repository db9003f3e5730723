package dev.gipp.mesh;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.mesh.plane.Plane;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Traces each region's outlines, its holes' too. An edge is {@code 4 * node + side}, and has its node on the positive side. */
final class OutlineTracer {
    private final Regions regions;
    private final WalkGraph graph;
    private final SafeEdge safeEdge;
    private final Map<Integer, Border> sharedBorders = new HashMap<>();

    private OutlineTracer(Regions regions) {
        this.regions = regions;
        this.graph = regions.graph();
        this.safeEdge = new SafeEdge(regions);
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
        IntUnaryOperator edgeAt = i -> ring.get(Math.floorMod(start + i, ring.size()));
        boolean shared = twin(edgeAt.applyAsInt(0)) >= 0;
        Trace trace = new Trace();
        int key = Integer.MAX_VALUE;
        for (int i = 0; i < length; i++) {
            int previous = edgeAt.applyAsInt(i - 1);
            int edge = edgeAt.applyAsInt(i);
            key = Math.min(key, Math.min(edge, twin(edge)));
            if (shared || (i == 0 && !loop)) {
                trace.add(junction(previous, edge), edge);
            } else {
                turnOfWall(previous, edge).ifPresent(corner -> trace.add(corner, edge));
            }
            if (!shared) {
                trace.add(safeEdge.atSide(edge >> 2, edge & 3), edge);
            }
        }
        int last = edgeAt.applyAsInt(length - 1);
        int next = edgeAt.applyAsInt(length);
        trace.add(loop ? trace.corners.get(0) : junction(last, next), loop ? next : last);
        Border border = new Border(trace.corners, trace.centres, shared, loop);
        Border known = shared ? sharedBorders.putIfAbsent(key, border) : null;
        return new Border.Use(known == null ? border : known, known != null);
    }

    private Optional<GridPoint> turnOfWall(int edge, int next) {
        if ((edge & 3) == (next & 3)) {
            return Optional.empty();
        }
        return edge >> 2 == next >> 2
                ? safeEdge.atOuterCorner(edge >> 2, edge & 3)
                : safeEdge.atInnerCorner(edge >> 2, edge & 3);
    }

    /**
     * The point between two edges, of which one at least has a region beyond it. Only where that meets a straight wall must
     * it leave the tile's corner: any other corner lies halfway between two walkable centres.
     */
    private GridPoint junction(int edge, int next) {
        int node = edge >> 2;
        int wall = (twin(edge) < 0 ? edge : next) & 3;
        int across = (twin(edge) < 0 ? next : edge) & 3;
        boolean meetsStraightWall =
                node == next >> 2 && !graph.isOpen(node, wall) && !graph.isOpen(graph.neighbour(node, across), wall);
        return meetsStraightWall ? safeEdge.atSeam(node, across, wall) : startOf(next);
    }

    /** The points of one border so far. */
    private final class Trace {
        final List<GridPoint> corners = new ArrayList<>();
        final List<GridPoint> centres = new ArrayList<>();

        /** Adds a point of an edge, in place of the last one if that would not be a corner. */
        void add(GridPoint point, int edge) {
            int last = corners.size() - 1;
            if (last > 0 && Math.abs(corners.get(last - 1).side(corners.get(last), point)) <= Plane.FLAT) {
                corners.remove(last);
                centres.remove(last);
            }
            corners.add(point);
            centres.add(Place.centre(graph, edge >> 2).point());
        }
    }
}
