package dev.gipp.mesh.plane;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Numbers;
import dev.gipp.graph.GridPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * Cuts a region into convex faces, after Oliva and Pelechano. Each notch is joined to the closest element in its
 * <i>area of interest</i>, the wedge between the prolongations of its two edges, where one cut is enough.
 */
public final class NotchCutter {
    /** How far, in cells, a cut keeps from other corners if it can, so that it makes no sliver. */
    private static final double CLEARANCE = 0.4;

    private static final double TOUCHING = 1e-6;
    private static final double FIRST_REACH = 8;

    /** A point of an edge, as a share of the way along it. */
    private record Hit(HalfEdge edge, double share, double distance) {}

    private final List<HalfEdge> edges;
    private final Quadtree index = new Quadtree();
    private final EdgeLattice lattice = new EdgeLattice();
    private final Map<GridPoint, List<HalfEdge>> cornersAt = new HashMap<>();
    private final double extent;

    private NotchCutter(List<HalfEdge> edges) {
        this.edges = edges;
        this.extent = Plane.around(HalfEdge.pointsOf(edges), 1).getDiameter();
        edges.forEach(this::file);
    }

    /** Adds the cuts to a region's half-edges. */
    public static void cut(List<HalfEdge> edges) {
        NotchCutter cutter = new NotchCutter(edges);
        for (int i = 0; i < edges.size(); i++) {
            while (edges.get(i).isNotch()) {
                cutter.resolve(edges.get(i));
            }
        }
    }

    private void file(HalfEdge edge) {
        index.insert(Plane.around(List.of(edge.from, edge.to()), 0), edge);
        lattice.add(edge);
        cornersAt.computeIfAbsent(edge.from, unused -> new ArrayList<>()).add(edge);
    }

    private List<HalfEdge> near(Envelope box) {
        return Plane.query(index, box, HalfEdge.class);
    }

    private void resolve(HalfEdge notch) {
        Hit hit = closest(notch);
        List<GridPoint> ends = hit == null
                ? List.of()
                : Stream.of(hit.edge.from, hit.edge.to())
                        .sorted(Comparator.comparingDouble(notch.from::distance))
                        .toList();
        // The closest vertex, or an end of the closest edge or portal, if that does the job alone.
        if (ends.stream().filter(end -> isOfInterest(notch, end)).anyMatch(end -> tryCut(notch, end, CLEARANCE))) {
            return;
        }
        if (hit != null && hit.edge.twin == null && tryCutOntoWall(notch, hit)) {
            return;
        }
        // A portal is never split: the notch goes to one end, and the next round to the other. Either may be hidden.
        if (ends.stream().anyMatch(end -> tryCut(notch, end, CLEARANCE))) {
            return;
        }
        if (!cutToAnyVertex(notch, CLEARANCE) && !cutToAnyVertex(notch, TOUCHING)) {
            throw new IllegalStateException("No vertex is in sight of the notch at " + notch.from);
        }
    }

    private static boolean isOfInterest(HalfEdge notch, GridPoint point) {
        return notch.previous.from.side(notch.from, point) >= -Plane.FLAT
                && notch.from.side(notch.to(), point) >= -Plane.FLAT;
    }

    /** Looks in ever larger squares. Whatever is closest within the wedge is in sight, since nothing can be in front of it. */
    private @Nullable Hit closest(HalfEdge notch) {
        Hit best = null;
        for (double reach = FIRST_REACH;
                reach < 4 * extent + FIRST_REACH && (best == null || best.distance > reach / 2);
                reach *= 2) {
            for (HalfEdge edge : near(Plane.around(List.of(notch.from), reach))) {
                Hit hit = edge.from.side(edge.to(), notch.from) > Plane.FLAT ? withinWedge(notch, edge) : null;
                best = hit != null && (best == null || hit.distance < best.distance) ? hit : best;
            }
        }
        return best;
    }

    private static @Nullable Hit withinWedge(HalfEdge notch, HalfEdge edge) {
        double start = 0;
        double end = 1;
        for (HalfEdge side : List.of(notch.previous, notch)) {
            double atStart = side.from.side(side.to(), edge.from);
            double atEnd = side.from.side(side.to(), edge.to());
            if (atStart < 0 && atEnd < 0) {
                return null;
            }
            start = atStart < 0 ? Math.max(start, atStart / (atStart - atEnd)) : start;
            end = atEnd < 0 ? Math.min(end, atStart / (atStart - atEnd)) : end;
        }
        double share = Numbers.clamp(notch.from.shareAlong(edge.from, edge.to()), start, end);
        return start > end ? null : new Hit(edge, share, notch.from.distance(edge.from.towards(edge.to(), share)));
    }

    private boolean tryCutOntoWall(HalfEdge notch, Hit hit) {
        HalfEdge wall = hit.edge;
        GridPoint point = wall.from.towards(wall.to(), hit.share);
        if (point.distance(wall.from) < 1
                || point.distance(wall.to()) < 1
                || !notch.opensTowards(point)
                || !isInSight(notch.from, point, CLEARANCE)) {
            return false;
        }
        HalfEdge rest = new HalfEdge(point);
        rest.precede(wall.next);
        wall.precede(rest);
        add(rest);
        join(notch, rest);
        return true;
    }

    private boolean cutToAnyVertex(HalfEdge notch, double clearance) {
        for (double reach = FIRST_REACH; reach < 2 * extent + FIRST_REACH; reach *= 2) {
            double limit = reach;
            double tried = reach == FIRST_REACH ? -1 : reach / 2;
            List<GridPoint> vertices = near(Plane.around(List.of(notch.from), reach)).stream()
                    .map(edge -> edge.from)
                    .filter(point -> point.distance(notch.from) > tried && point.distance(notch.from) <= limit)
                    .distinct()
                    .sorted(Comparator.comparing((GridPoint point) -> !isOfInterest(notch, point))
                            .thenComparingDouble(notch.from::distance))
                    .toList();
            if (vertices.stream().anyMatch(vertex -> tryCut(notch, vertex, clearance))) {
                return true;
            }
        }
        return false;
    }

    /** Cuts to whichever of the corners at a vertex faces the notch, if it is in sight. */
    private boolean tryCut(HalfEdge notch, GridPoint vertex, double clearance) {
        if (!notch.opensTowards(vertex)) {
            return false;
        }
        Optional<HalfEdge> corner = cornersAt.getOrDefault(vertex, List.of()).stream()
                .filter(edge -> edge.opensTowards(notch.from))
                .findFirst()
                .filter(edge -> isInSight(notch.from, vertex, clearance));
        corner.ifPresent(target -> join(notch, target));
        return corner.isPresent();
    }

    private boolean isInSight(GridPoint from, GridPoint to, double clearance) {
        return !lattice.anyNear(
                from,
                to,
                clearance,
                edge -> Plane.cross(from, to, edge.from, edge.to()) || Plane.grazes(from, to, edge.from, clearance));
    }

    private void join(HalfEdge notch, HalfEdge corner) {
        HalfEdge cut = notch.cutTo(corner);
        add(cut);
        add(requireNonNull(cut.twin));
    }

    private void add(HalfEdge edge) {
        edges.add(edge);
        file(edge);
    }
}
