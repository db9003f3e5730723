package dev.gipp.export.godot;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.mesh.Triangle;
import dev.gipp.mesh.coarse.CoarseMesh;
import dev.gipp.navmap.NavMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Godot joins two edges when their ends fall in the same cells of a grid, and drops a third with a warning. This moves a
 * few vertices up or down, or a little sideways, until every edge has a pair of cells to itself.
 */
final class MergeCells {
    /** Of a cell: how far inside it a vertex is put. */
    private static final double MARGIN = 0.01;

    /** The most cells by which a vertex is moved. */
    private static final int MOST_CELLS = 64;

    /** Square metres by which a straight corner may seem to bend, once it is rounded. */
    private static final double STRAIGHT = 1e-5;

    private record Key(long x, long y, long z) {}

    /** The cells of an edge's ends, in either order. */
    private record Span(Set<Key> ends) {}

    /** One that makes a face too steep counts as farther than any other. */
    private record Move(int vertex, Vec3 to, double distance) {}

    private final List<Vec3> original;
    private final List<Vec3> vertices;
    private final float size;
    private final double farthest;
    private final Map<Integer, Set<Integer>> neighbours = new TreeMap<>();
    private final double farthestSideways;
    private final double minNormal;
    /** The polygons that each vertex is a corner of. */
    private final Map<Integer, List<List<Integer>>> rings = new HashMap<>();

    private final Map<Span, Integer> edgeCounts = new HashMap<>();

    private MergeCells(CoarseMesh mesh, double size, NavMap map) {
        // As Godot will read them.
        this.original =
                mesh.vertices().stream().map(vertex -> vertex.rounded(6)).toList();
        this.vertices = new ArrayList<>(original);
        this.size = (float) size;
        this.farthest = map.agent().height() / 4;
        this.farthestSideways = Math.min(map.grid().cell(), map.agent().radius()) / 4;
        this.minNormal = map.thresholds().minNormal();
        for (CoarseMesh.Polygon polygon : mesh.polygons()) {
            List<Integer> ring = polygon.ring();
            IntStream.range(0, ring.size()).forEach(i -> addEdge(ring.get(i), ring.get((i + 1) % ring.size())));
            ring.forEach(corner ->
                    rings.computeIfAbsent(corner, unused -> new ArrayList<>()).add(ring));
        }
    }

    /** The vertices for cells of a size; nothing if one would have to move by over a quarter of the agent's height. */
    static Optional<List<Vec3>> separated(CoarseMesh mesh, double size, NavMap map) {
        return new MergeCells(mesh, size, map).separate();
    }

    private void addEdge(int one, int other) {
        if (neighbours.computeIfAbsent(one, unused -> new HashSet<>()).add(other)) {
            neighbours.computeIfAbsent(other, unused -> new HashSet<>()).add(one);
            edgeCounts.merge(spanOf(vertices.get(one), other), 1, Integer::sum);
        }
    }

    /** The shortest moves come first. Each lessens the clashes, so this ends. */
    private Optional<List<Vec3>> separate() {
        List<Integer> clashing =
                neighbours.keySet().stream().filter(this::clashes).toList();
        while (!clashing.isEmpty()) {
            List<Move> moves = clashing.stream()
                    .flatMap(vertex -> moveOf(vertex).stream())
                    .sorted(Comparator.comparingDouble(Move::distance))
                    .toList();
            if (moves.isEmpty()) {
                return Optional.empty();
            }
            moves.forEach(planned ->
                    moveOf(planned.vertex).filter(planned::equals).ifPresent(move -> place(move.vertex, move.to)));
            clashing = neighbours.keySet().stream().filter(this::clashes).toList();
        }
        return Optional.of(List.copyOf(vertices));
    }

    private Stream<Span> spansOf(int vertex, Vec3 at) {
        return neighbours.getOrDefault(vertex, Set.of()).stream().map(other -> spanOf(at, other));
    }

    private boolean clashes(int vertex) {
        return spansOf(vertex, vertices.get(vertex)).anyMatch(span -> edgeCounts.getOrDefault(span, 0) > 1);
    }

    /** Returns by how much that changes the number of edges that share their cells with an earlier one. */
    private int place(int vertex, Vec3 to) {
        int change = 0;
        for (Span span : spansOf(vertex, vertices.get(vertex)).toList()) {
            change -= edgeCounts.merge(span, -1, Integer::sum) > 0 ? 1 : 0;
        }
        vertices.set(vertex, to);
        for (Span span : spansOf(vertex, to).toList()) {
            change += edgeCounts.merge(span, 1, Integer::sum) > 1 ? 1 : 0;
        }
        return change;
    }

    /** The shortest that lessens the clashes. */
    private Optional<Move> moveOf(int vertex) {
        Vec3 home = original.get(vertex);
        Vec3 now = vertices.get(vertex);
        Stream<Vec3> sideways = Stream.concat(
                        inCellsNear(home.x(), farthestSideways).mapToObj(x -> new Vec3(x, home.y(), home.z())),
                        inCellsNear(home.z(), farthestSideways).mapToObj(z -> new Vec3(home.x(), home.y(), z)))
                .filter(to -> staysConvex(vertex, to));
        List<Move> moves = Stream.concat(
                        inCellsNear(home.y(), farthest).mapToObj(y -> new Vec3(home.x(), y, home.z())), sideways)
                .map(to -> new Move(
                        vertex, to.rounded(6), to.minus(home).length() + (isTooSteep(vertex, to) ? farthest : 0)))
                .sorted(Comparator.comparingDouble(Move::distance))
                .toList();
        for (Move move : moves) {
            int change = place(vertex, move.to);
            place(vertex, now);
            if (change < 0) {
                return Optional.of(move);
            }
        }
        return Optional.empty();
    }

    /** The nearest coordinate in each cell that is within some metres. */
    private DoubleStream inCellsNear(double coordinate, double metres) {
        double margin = Math.max(MARGIN * size, 2 * Math.ulp((float) coordinate));
        int reach = (int) Math.min(MOST_CELLS, metres / size + 1);
        return IntStream.rangeClosed(-reach, reach)
                .mapToDouble(cells -> (double) (cellOf(coordinate) + cells) * size)
                .map(least ->
                        Numbers.clamp(coordinate, least + margin, Math.max(least + margin, least + size - margin)))
                .filter(other -> Math.abs(other - coordinate) <= metres);
    }

    /** Godot takes a polygon as a fan. */
    private boolean isTooSteep(int vertex, Vec3 to) {
        return normals(
                        vertex,
                        to,
                        ring -> IntStream.range(2, ring.size())
                                .mapToObj(i -> new Triangle(ring.get(0), ring.get(i), ring.get(i - 1))))
                .anyMatch(normal -> normal.y() < minNormal * normal.length() - STRAIGHT);
    }

    private boolean staysConvex(int vertex, Vec3 to) {
        return normals(
                        vertex,
                        to,
                        ring -> IntStream.range(0, ring.size())
                                .mapToObj(i -> new Triangle(
                                        ring.get(i), ring.get((i + 2) % ring.size()), ring.get((i + 1) % ring.size()))))
                .allMatch(normal -> normal.y() > -STRAIGHT);
    }

    /** Those of some triangles of each polygon at a vertex, if it moved. */
    private Stream<Vec3> normals(int vertex, Vec3 to, Function<List<Integer>, Stream<Triangle>> triangles) {
        return rings.getOrDefault(vertex, List.of()).stream()
                .flatMap(triangles)
                .map(face -> face.normal(corner -> corner == vertex ? to : vertices.get(corner)));
    }

    private Span spanOf(Vec3 one, int other) {
        return new Span(Set.copyOf(List.of(keyOf(one), keyOf(vertices.get(other)))));
    }

    private Key keyOf(Vec3 point) {
        return new Key(cellOf(point.x()), cellOf(point.y()), cellOf(point.z()));
    }

    private long cellOf(double coordinate) {
        return (long) Math.floor((float) coordinate / size);
    }
}
