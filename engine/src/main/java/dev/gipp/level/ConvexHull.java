package dev.gipp.level;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Bounds;
import dev.gipp.core.IntList;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The convex hull of some points, by Quickhull. The points are snapped to a fine lattice, on which every test is exact in
 * longs, so coplanar and repeated points need no tolerance.
 */
public final class ConvexHull {
    /** Steps of the lattice along each axis. Three such lengths multiply to well under 2^63. */
    private static final double LATTICE = 1 << 19;

    private final List<Vec3> points;
    private final long[][] snapped;

    /** Each facet under its three edges, in their direction. Every edge's reverse is there too, so the hull is closed. */
    private final Map<Edge, Facet> facets = new LinkedHashMap<>();

    private final Deque<Facet> unfinished = new ArrayDeque<>();

    private record Edge(int from, int to) {
        Edge reversed() {
            return new Edge(to, from);
        }
    }

    private final class Facet {
        final List<Edge> edges;
        final long[] normal;
        final IntList pointsAbove = new IntList();
        boolean removed;

        Facet(int a, int b, int c) {
            edges = List.of(new Edge(a, b), new Edge(b, c), new Edge(c, a));
            normal = cross(between(a, b), between(a, c));
        }

        /** Positive in front of the facet. */
        long heightOf(int point) {
            long[] offset = between(edges.get(0).from, point);
            return normal[0] * offset[0] + normal[1] * offset[1] + normal[2] * offset[2];
        }
    }

    private ConvexHull(List<Vec3> points) {
        Bounds box = Bounds.around(points);
        this.points = points;
        this.snapped = points.stream()
                .map(point -> point.minus(box.min()))
                .map(offset -> new long[] {
                    snap(offset.x(), box.size().x()),
                    snap(offset.y(), box.size().y()),
                    snap(offset.z(), box.size().z())
                })
                .toArray(long[][]::new);
    }

    /** A closed mesh that faces outwards, or nothing if the points lie in one plane. */
    public static Optional<Mesh> of(List<Vec3> points, String material) {
        ConvexHull hull = new ConvexHull(points);
        if (!hull.startWithTetrahedron()) {
            return Optional.empty();
        }
        while (!hull.unfinished.isEmpty()) {
            hull.growBeyond(hull.unfinished.remove());
        }
        MeshBuilder mesh = new MeshBuilder(material);
        hull.facets.values().stream()
                .distinct()
                .forEach(facet -> mesh.face(facet.edges.stream()
                        .map(edge -> hull.points.get(edge.from))
                        .toArray(Vec3[]::new)));
        return Optional.of(mesh.build());
    }

    /** The hull of a mesh, with its first material. A flat mesh stays as it is. */
    public static Mesh of(Mesh mesh) {
        List<Vec3> corners = IntStream.range(0, 3 * mesh.triangleCount())
                .mapToObj(corner -> mesh.position(mesh.vertex(corner / 3, corner % 3)))
                .distinct()
                .toList();
        return of(corners, mesh.materialOf(0).name()).orElseGet(mesh::asDoubleSided);
    }

    private static long snap(double offset, double extent) {
        return extent > 0 ? Math.round(offset / extent * LATTICE) : 0;
    }

    private long[] between(int from, int to) {
        return new long[] {
            snapped[to][0] - snapped[from][0], snapped[to][1] - snapped[from][1], snapped[to][2] - snapped[from][2]
        };
    }

    private static long[] cross(long[] u, long[] v) {
        return new long[] {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]};
    }

    private static long size(long[] vector) {
        return Math.abs(vector[0]) + Math.abs(vector[1]) + Math.abs(vector[2]);
    }

    private static int greatest(IntStream among, ToLongFunction<Integer> measure) {
        return among.boxed().max(Comparator.comparingLong(measure)).orElseThrow();
    }

    private IntStream allPoints() {
        return IntStream.range(0, snapped.length);
    }

    private boolean startWithTetrahedron() {
        int a = greatest(allPoints(), point -> size(snapped[point]));
        int b = greatest(allPoints(), point -> size(between(a, point)));
        int c = greatest(allPoints(), point -> size(cross(between(a, b), between(a, point))));
        Facet either = new Facet(a, b, c);
        int apex = greatest(allPoints(), point -> Math.abs(either.heightOf(point)));
        if (either.heightOf(apex) == 0) {
            return false;
        }
        Facet base = either.heightOf(apex) < 0 ? either : new Facet(a, c, b);
        List<Facet> sides = base.edges.stream()
                .map(edge -> new Facet(edge.to, edge.from, apex))
                .toList();
        add(Lists.plus(sides, base), allPoints());
        return true;
    }

    /** Replaces the facets that the farthest point sees by a cone from their rim to that point. */
    private void growBeyond(Facet start) {
        if (start.removed || start.pointsAbove.isEmpty()) {
            return;
        }
        int apex = greatest(Arrays.stream(start.pointsAbove.toArray()), start::heightOf);
        List<Facet> seen = new ArrayList<>(List.of(start));
        List<Facet> cone = new ArrayList<>();
        start.removed = true;
        for (int i = 0; i < seen.size(); i++) {
            for (Edge edge : seen.get(i).edges) {
                Facet neighbour = requireNonNull(facets.get(edge.reversed()));
                if (neighbour.heightOf(apex) <= 0) {
                    cone.add(new Facet(edge.from, edge.to, apex));
                } else if (!neighbour.removed) {
                    neighbour.removed = true;
                    seen.add(neighbour);
                }
            }
        }
        seen.forEach(facet -> facet.edges.forEach(facets::remove));
        add(cone, seen.stream().flatMapToInt(facet -> Arrays.stream(facet.pointsAbove.toArray())));
    }

    private void add(List<Facet> fresh, IntStream outside) {
        fresh.forEach(facet -> facet.edges.forEach(edge -> facets.put(edge, facet)));
        outside.forEach(point -> fresh.stream()
                .filter(facet -> facet.heightOf(point) > 0)
                .findFirst()
                .ifPresent(facet -> facet.pointsAbove.add(point)));
        unfinished.addAll(fresh);
    }
}
