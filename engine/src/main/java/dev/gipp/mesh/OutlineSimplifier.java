package dev.gipp.mesh;

import dev.gipp.core.Parallel;
import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.BorderFit.Edge;
import dev.gipp.mesh.plane.Plane;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Simplifies all borders of one sheet together. Along a wall it only ever gives up ground, which JTS's simplifiers cannot
 * promise within a distance. Each border is fitted alone, and then fitted more closely wherever it crosses another or
 * narrows a passage.
 */
final class OutlineSimplifier {
    /** A passage under this many cells wide keeps the share below of its width. */
    private static final double NARROW = 6;

    private static final double KEPT_WIDTH = 0.75;

    /** In cells. A border between two regions keeps this far from other corners, so that it makes no sliver. */
    private static final double LEAST_GAP = 0.3;

    /** How many traced points on each side of a clash are tightened, for each round that has passed. */
    private static final int SPREAD = 2;

    private final Map<BorderFit, List<Edge>> edges = new LinkedHashMap<>();
    private final Set<Edge> cleared = new HashSet<>();
    private final Set<BorderFit> tightened = new LinkedHashSet<>();
    private int round;

    private OutlineSimplifier() {}

    /** Sets the points of these borders, which stay within the tolerance, in cells, of the traced ones. */
    static void simplify(List<Border> borders, double tolerance) {
        OutlineSimplifier simplifier = new OutlineSimplifier();
        Parallel.map(borders, border -> new BorderFit(border, border.shared ? Math.min(1, tolerance) : tolerance))
                .forEach(fit -> simplifier.edges.put(fit, fit.edges()));
        while (simplifier.tightenAtClashes()) {
            simplifier.refit();
        }
        simplifier.edges.values().forEach(OutlineSimplifier::store);
    }

    private static void store(List<Edge> line) {
        Border border = line.get(0).stretch().border();
        // A seam between sheets is one straight line already, and the other sheet may be reading it.
        if (border.traced.size() > 2) {
            border.points = Stream.concat(
                            Stream.of(line.get(0).start()), line.stream().map(Edge::end))
                    .toList();
        }
    }

    private void refit() {
        for (BorderFit fit : tightened) {
            fit.refit();
            edges.put(fit, fit.edges());
        }
        tightened.clear();
    }

    private boolean tightenAtClashes() {
        round++;
        List<Edge> all = edges.values().stream().flatMap(List::stream).toList();
        STRtree index = new STRtree();
        all.forEach(edge -> index.insert(boxOf(edge, 0), edge));
        Set<Clash> clashes = new LinkedHashSet<>();
        for (Edge edge : all) {
            if (!cleared.contains(edge)) {
                List<Clash> found = new ArrayList<>();
                for (Edge other : Plane.query(index, boxOf(edge, NARROW), Edge.class)) {
                    if (!other.equals(edge)) {
                        findClashes(edge, other, found);
                    }
                }
                clashes.addAll(found);
                if (found.isEmpty()) {
                    cleared.add(edge);
                }
            }
        }
        clashes.forEach(this::tighten);
        return !tightened.isEmpty();
    }

    /** An edge that must keep closer to its traced points, around one of them. */
    private record Clash(Edge edge, int point) {}

    private void tighten(Clash clash) {
        Stretch stretch = clash.edge.stretch();
        if (clash.edge
                .fit()
                .tighten(
                        Math.max(stretch.first(), clash.point - SPREAD * round),
                        Math.min(stretch.last(), clash.point + SPREAD * round))) {
            tightened.add(clash.edge.fit());
        }
    }

    private static void findClashes(Edge one, Edge other, List<Clash> found) {
        if (Plane.cross(one.start(), one.end(), other.start(), other.end())
                || (isEndOf(one, other.start()) && isEndOf(one, other.end()))) {
            double before = one.start().side(one.end(), other.start());
            double after = one.start().side(one.end(), other.end());
            GridPoint crossing = other.start().towards(other.end(), before == after ? 0.5 : before / (before - after));
            found.addAll(
                    List.of(new Clash(one, nearestTo(one, crossing)), new Clash(other, nearestTo(other, crossing))));
        }
        findCrowding(one, other, found);
        findCrowding(other, one, found);
    }

    /** Whether an edge has passed over an end of another, or come too near to it. */
    private static void findCrowding(Edge edge, Edge other, List<Clash> found) {
        Stretch stretch = other.stretch();
        for (int point : new int[] {stretch.first(), stretch.last()}) {
            GridPoint corner = point == stretch.first() ? other.start() : other.end();
            double gap = Plane.distanceToSegment(corner, edge.start(), edge.end());
            if (gap >= NARROW || isEndOf(edge, corner)) {
                continue;
            }
            GridPoint traced = stretch.border().at(point);
            int nearest = nearestTo(edge, traced);
            double tracedGap = distanceFrom(edge, nearest, traced);
            boolean betweenWalls = !stretch.border().shared && !edge.stretch().border().shared;
            double needed = betweenWalls ? KEPT_WIDTH * tracedGap : Math.min(LEAST_GAP, KEPT_WIDTH * tracedGap);
            if (gap < needed || Plane.encloses(groundGivenUp(edge), corner)) {
                found.addAll(List.of(new Clash(edge, nearest), new Clash(other, point)));
            }
        }
    }

    private static boolean isEndOf(Edge edge, GridPoint point) {
        return point.equals(edge.start()) || point.equals(edge.end());
    }

    /** The ring between an edge and its traced points. */
    private static List<GridPoint> groundGivenUp(Edge edge) {
        List<GridPoint> ring = new ArrayList<>(List.of(edge.end(), edge.start()));
        Stretch stretch = edge.stretch();
        IntStream.rangeClosed(stretch.first(), stretch.last())
                .forEach(i -> ring.add(stretch.border().at(i)));
        return ring;
    }

    /** The index at which the edge's traced segment that is nearest to a point starts. */
    private static int nearestTo(Edge edge, GridPoint point) {
        int nearest = edge.stretch().first();
        double least = Double.POSITIVE_INFINITY;
        for (int i = nearest; i < edge.stretch().last(); i++) {
            double distance = distanceFrom(edge, i, point);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }

    private static double distanceFrom(Edge edge, int segment, GridPoint point) {
        Border border = edge.stretch().border();
        return Plane.distanceToSegment(point, border.at(segment), border.at(segment + 1));
    }

    private static Envelope boxOf(Edge edge, double margin) {
        return Plane.around(List.of(edge.start(), edge.end()), margin);
    }
}
