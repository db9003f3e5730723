package dev.gipp.mesh;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Parallel;
import dev.gipp.core.Profile;
import dev.gipp.core.Vec3;
import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.plane.Faces;
import dev.gipp.mesh.plane.HalfEdge;
import dev.gipp.mesh.plane.NotchCutter;
import dev.gipp.mesh.plane.Plane;
import dev.gipp.navmap.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes regions through outlines and convex faces to one welded mesh. */
final class MeshAssembler {
    /** How much ground the outline may give up along a wall, in cells. It lets the default agent round a right angle with one corner. */
    private static final double TOLERANCE = 1.4;

    private final Regions regions;
    private final Grid grid;
    private final Map<Border, List<HalfEdge>> firstSides = new HashMap<>();
    private final Map<HalfEdge, Integer> vertexOfCorner = new HashMap<>();
    private final Map<HalfEdge, MeshCell> cellOfEdge = new HashMap<>();
    private final List<Vec3> vertices = new ArrayList<>();

    MeshAssembler(Regions regions) {
        this.regions = regions;
        this.grid = regions.graph().map().grid();
    }

    NavMesh assemble(int maxCorners) {
        List<List<List<Border.Use>>> rings = OutlineTracer.trace(regions);
        simplify(rings);
        List<List<List<HalfEdge>>> faces =
                Parallel.map(rings.stream().map(this::halfEdgesOf).toList(), edges -> {
                    NotchCutter.cut(edges);
                    return Faces.of(edges, maxCorners);
                });
        List<MeshCell> cells = new ArrayList<>();
        for (int region = 0; region < faces.size(); region++) {
            for (List<HalfEdge> face : faces.get(region)) {
                cells.add(cellOf(face, cells.size(), region));
            }
        }
        int portals = 0;
        for (HalfEdge edge : faces.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .filter(edge -> edge.twin != null)
                .toList()) {
            MeshCell from = requireNonNull(cellOfEdge.get(edge));
            from.add(Portal.opening(portals++, from, requireNonNull(cellOfEdge.get(edge.twin)), edge.from, edge.to()));
        }
        return new NavMesh(regions, cells, vertices, maxCorners);
    }

    private void simplify(List<List<List<Border.Use>>> rings) {
        double tolerance = Math.min(TOLERANCE, regions.graph().map().agent().radius() / grid.cell());
        Map<Integer, List<List<Border.Use>>> bySheet = new HashMap<>();
        IntStream.range(0, rings.size())
                .forEach(region -> bySheet.computeIfAbsent(regions.sheetOf(region), unused -> new ArrayList<>())
                        .addAll(rings.get(region)));
        if (tolerance > 0) {
            bySheet.values().parallelStream()
                    .forEach(sheet -> OutlineSimplifier.simplify(
                            sheet.stream()
                                    .flatMap(List::stream)
                                    .map(Border.Use::border)
                                    .distinct()
                                    .toList(),
                            tolerance));
        }
    }

    /** A region's outline. Along a shared border, the second region to come pairs its half-edges with the first's. */
    private List<HalfEdge> halfEdgesOf(List<List<Border.Use>> rings) {
        List<HalfEdge> all = new ArrayList<>();
        for (List<Border.Use> ring : rings) {
            int start = all.size();
            for (Border.Use use : ring) {
                List<GridPoint> points = use.points();
                List<HalfEdge> side = points.subList(0, points.size() - 1).stream()
                        .map(HalfEdge::new)
                        .toList();
                List<HalfEdge> other = use.border().shared ? firstSides.putIfAbsent(use.border(), side) : null;
                for (int i = 0; other != null && i < side.size(); i++) {
                    side.get(i).pair(other.get(side.size() - 1 - i));
                }
                all.addAll(side);
            }
            for (int i = start; i < all.size(); i++) {
                all.get(i).precede(all.get(i + 1 < all.size() ? i + 1 : start));
            }
        }
        return all;
    }

    private MeshCell cellOf(List<HalfEdge> face, int index, int region) {
        Ground ground = new Ground(regions, region);
        List<Integer> corners =
                face.stream().map(corner -> vertexOf(corner, ground)).toList();
        MeshCell cell = new MeshCell(
                index,
                region,
                regions.costOf(region),
                HalfEdge.pointsOf(face),
                corners,
                () -> face.stream().flatMap(edge -> profileOf(edge).stream()).toList(),
                ground);
        face.forEach(edge -> cellOfEdge.put(edge, cell));
        return cell;
    }

    /** Welds by walking round the vertex from face to face, so that floors that only pass over each other stay apart. */
    private int vertexOf(HalfEdge corner, Ground ground) {
        Integer known = vertexOfCorner.get(corner);
        if (known != null) {
            return known;
        }
        int vertex = vertices.size();
        vertices.add(corner.from.inWorld(grid, ground.heightAt(justInside(corner))));
        for (HalfEdge around = corner; around != null && vertexOfCorner.putIfAbsent(around, vertex) == null; ) {
            around = around.previous.twin;
        }
        for (HalfEdge across = corner.twin;
                across != null && vertexOfCorner.putIfAbsent(across.next, vertex) == null; ) {
            across = across.next.twin;
        }
        return vertex;
    }

    /** At the corner itself, another floor of the region may be just as near. */
    private static GridPoint justInside(HalfEdge corner) {
        GridPoint inside = Plane.mean(HalfEdge.pointsOf(corner.ring()));
        return corner.from.towards(inside, GridPoint.HAIR / corner.from.distance(inside));
    }

    /** The edge's start, and the points along it where the ground bends. Both of its cells get the same ones. */
    private List<HeightDetail.Vertex> profileOf(HalfEdge edge) {
        HalfEdge twin = edge.twin;
        boolean borrowed = twin != null
                && requireNonNull(cellOfEdge.get(twin)).index()
                        < requireNonNull(cellOfEdge.get(edge)).index();
        List<HeightDetail.Vertex> points = bendsOf(borrowed ? requireNonNull(twin) : edge);
        if (borrowed) {
            Collections.reverse(points);
        }
        return points.subList(0, points.size() - 1);
    }

    private List<HeightDetail.Vertex> bendsOf(HalfEdge edge) {
        Ground ground = new Ground(regions, requireNonNull(cellOfEdge.get(edge)).region());
        // Under half a cell apart, so that a tile's centre on the edge lies between two samples of that tile.
        int steps = (int) (2 * edge.from.distance(edge.to())) + 1;
        List<Profile.Sample> samples = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            GridPoint point = edge.from.towards(edge.to(), (double) step / steps);
            double height = step % steps == 0
                    ? vertices.get(requireNonNull(vertexOfCorner.get(step == 0 ? edge : edge.next)))
                            .y()
                    : ground.heightAt(point);
            samples.add(new Profile.Sample((double) step / steps, height, Ground.TOLERANCE * 2 / 3));
        }
        return IntStream.concat(IntStream.of(0), Arrays.stream(Profile.thin(samples)))
                .mapToObj(step -> new HeightDetail.Vertex(
                        step == steps
                                ? edge.to()
                                : edge.from.towards(edge.to(), samples.get(step).along()),
                        samples.get(step).height()))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
