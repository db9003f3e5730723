package dev.gipp.mesh.coarse;

import dev.gipp.core.Cancellation;
import dev.gipp.core.Vec3;
import dev.gipp.mesh.GroundKind;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.Surface;
import dev.gipp.mesh.Triangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes vertices out of a surface by sliding each along an edge onto a neighbour. What is connected stays so, and nothing
 * else becomes so.
 */
final class Thinner {
    /** In cells: the most ground that the outline gains, and the least width of a new triangle. */
    private static final double OUTWARDS = 0.05;

    private static final double LEAST_WIDTH = 0.1;

    /** In cells. An edge that is shorter is worth losing even if that alters the navmesh's cells. */
    private static final double SHORT_EDGE = 2.5;

    private record Edge(int low, int high) {
        static Edge of(int one, int other) {
            return new Edge(Math.min(one, other), Math.max(one, other));
        }
    }

    private final List<Vec3> vertices;
    private final Measures measures;
    private final int cellCorners;
    private final double cell;
    private final double minNormal;
    private final List<List<Facet>> around = new ArrayList<>();
    /** For an edge of the outline, or between two grounds: the vertices that it has replaced. */
    private final Map<Edge, List<Vec3>> replaced = new HashMap<>();

    Thinner(NavMesh mesh) {
        Surface surface = Surface.of(mesh);
        this.vertices = surface.vertices();
        this.measures = new Measures(vertices);
        this.cellCorners = mesh.vertices().size();
        this.cell = mesh.map().grid().cell();
        this.minNormal = mesh.map().thresholds().minNormal();
        vertices.forEach(unused -> around.add(new ArrayList<>()));
        for (MeshCell origin : mesh.cells()) {
            for (Triangle triangle : surface.byCell().get(origin.index())) {
                Facet facet = new Facet(triangle, origin.index(), GroundKind.of(mesh, origin));
                for (int corner : triangle.corners()) {
                    around.get(corner).add(facet);
                    if (corner < facet.after(corner)) {
                        facet.samples.add(vertices.get(corner)
                                .plus(vertices.get(facet.after(corner)))
                                .times(0.5));
                    }
                }
            }
        }
    }

    List<Vec3> vertices() {
        return vertices;
    }

    /**
     * Thins the part that comes from some of the navmesh's cells, and returns its facets. It goes on from the last call, so the
     * tolerance may only grow. The vertices that matter least go first.
     */
    List<Facet> thin(Tolerance tolerance, IntPredicate cells) {
        int[] open = IntStream.range(0, vertices.size())
                .map(i -> vertices.size() - 1 - i)
                .filter(vertex -> around.get(vertex).stream().anyMatch(facet -> cells.test(facet.cell)))
                .toArray();
        for (double share : tolerance.keepsCells() ? new double[] {0.5, 1, 1} : new double[] {1, 1}) {
            Cancellation.check();
            Tolerance part =
                    new Tolerance(share * tolerance.height(), share * tolerance.inwards(), tolerance.keepsCells());
            IntStream.of(open).filter(vertex -> !around.get(vertex).isEmpty()).forEach(vertex -> remove(vertex, part));
        }
        return IntStream.of(open)
                .boxed()
                .flatMap(vertex -> around.get(vertex).stream()
                        .filter(facet -> facet.triangle.a() == vertex && cells.test(facet.cell)))
                .toList();
    }

    private void remove(int vertex, Tolerance tolerance) {
        Vec3 point = vertices.get(vertex);
        List<Integer> neighbours = neighboursOf(vertex);
        List<Integer> alongBorders =
                neighbours.stream().filter(other -> isBorder(vertex, other)).toList();
        if (!alongBorders.isEmpty() && (alongBorders.size() != 2 || !canStraighten(vertex, alongBorders, tolerance))) {
            return;
        }
        List<Integer> targets = new ArrayList<>(alongBorders.isEmpty() ? neighbours : alongBorders);
        targets.removeIf(other -> tolerance.keepsCells()
                && vertex < cellCorners
                && point.planDistance(vertices.get(other)) > SHORT_EDGE * cell);
        targets.sort(Comparator.comparingDouble(other -> point.planDistance(vertices.get(other))));
        for (int target : targets) {
            if (keepsConnections(vertex, target, neighbours) && slide(vertex, target, tolerance.height())) {
                if (!alongBorders.isEmpty()) {
                    replaced.put(Edge.of(alongBorders.get(0), alongBorders.get(1)), passedBy(vertex, alongBorders));
                }
                return;
            }
        }
    }

    private List<Integer> neighboursOf(int vertex) {
        return around.get(vertex).stream()
                .flatMap(facet -> Stream.of(facet.after(vertex), facet.before(vertex)))
                .distinct()
                .toList();
    }

    private List<Facet> beside(int one, int other) {
        return around.get(one).stream().filter(facet -> facet.has(other)).toList();
    }

    private boolean isBorder(int one, int other) {
        List<Facet> facets = beside(one, other);
        return facets.size() != 2 || !facets.get(0).ground.equals(facets.get(1).ground);
    }

    private List<Vec3> passedBy(int vertex, List<Integer> ends) {
        List<Vec3> points = new ArrayList<>(List.of(vertices.get(vertex)));
        ends.forEach(end -> points.addAll(replaced.getOrDefault(Edge.of(vertex, end), List.of())));
        return points;
    }

    /** Whether the line between a border's neighbours can stand for it. */
    private boolean canStraighten(int vertex, List<Integer> ends, Tolerance tolerance) {
        List<Facet> facets = beside(vertex, ends.get(0));
        // The ground lies to the left of the way from the start to the end.
        boolean startsAtTheFirst = facets.get(0).before(vertex) == ends.get(0);
        Vec3 start = vertices.get(ends.get(startsAtTheFirst ? 0 : 1));
        Vec3 end = vertices.get(ends.get(startsAtTheFirst ? 1 : 0));
        double inwards = Math.max(tolerance.inwards(), OUTWARDS * cell);
        double outwards = facets.size() == 1 ? OUTWARDS * cell : inwards;
        double length = start.planDistance(end);
        return passedBy(vertex, ends).stream().allMatch(point -> {
            double left = Measures.area(start, end, point) / length;
            return left <= outwards
                    && -left <= inwards
                    && Math.max(point.planDistance(start), point.planDistance(end)) <= length + inwards;
        });
    }

    /** Any other neighbour that the two share would get two edges in one place, which closes a hole or pinches a passage. */
    private boolean keepsConnections(int vertex, int target, List<Integer> neighbours) {
        List<Facet> lost = beside(vertex, target);
        if (lost.size() == around.get(vertex).size()) {
            Facet ear = lost.get(0);
            return lost.size() == 1 && !isBorder(ear.after(vertex), ear.before(vertex));
        }
        return neighboursOf(target).stream().filter(neighbours::contains).count() == lost.size();
    }

    /** Does it, unless a triangle would turn over, get too steep or leave the ground. */
    private boolean slide(int vertex, int target, double tolerance) {
        List<Facet> fan = around.get(vertex);
        List<Facet> kept = fan.stream().filter(facet -> !facet.has(target)).toList();
        List<Triangle> moved = kept.stream()
                .map(facet -> new Triangle(target, facet.after(vertex), facet.before(vertex)))
                .toList();
        double narrowest = LEAST_WIDTH * cell;
        double steepest = minNormal;
        for (Facet facet : fan) {
            narrowest = Math.min(narrowest, measures.width(facet.triangle));
            steepest = Math.min(steepest, measures.normalY(facet.triangle));
        }
        for (Triangle triangle : moved) {
            if (!(measures.width(triangle) > Math.max(0, narrowest) && measures.normalY(triangle) >= steepest)) {
                return false;
            }
        }
        List<Vec3> samples = new ArrayList<>(List.of(vertices.get(vertex)));
        fan.forEach(facet -> samples.addAll(facet.samples));
        int[] hosts = new int[kept.isEmpty() ? 0 : samples.size()];
        for (int i = 0; i < hosts.length; i++) {
            hosts[i] = measures.under(moved, samples.get(i));
            if (measures.miss(moved.get(hosts[i]), samples.get(i)) > tolerance) {
                return false;
            }
        }
        for (Facet lost : beside(vertex, target)) {
            lost.triangle.corners().forEach(corner -> around.get(corner).remove(lost));
        }
        fan.clear();
        for (int i = 0; i < kept.size(); i++) {
            kept.get(i).triangle = moved.get(i);
            kept.get(i).samples.clear();
            around.get(target).add(kept.get(i));
        }
        for (int i = 0; i < hosts.length; i++) {
            kept.get(hosts[i]).samples.add(samples.get(i));
        }
        return true;
    }
}
