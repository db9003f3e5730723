package dev.gipp.mesh.plane;

import static java.util.Objects.requireNonNull;

import dev.gipp.graph.GridPoint;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a region's convex faces into as few as it can with a limit on their corners. */
public final class Faces {
    /** A face narrower than this many cells is a sliver. */
    public static final double SLIVER = 0.25;

    /** A face with more corners, such as the aisle of a colonnade, is halved. Trying all its diagonals would take minutes. */
    private static final int MANY_CORNERS = 96;

    private final List<HalfEdge> edges;
    private final int maxCorners;

    private Faces(List<HalfEdge> edges, int maxCorners) {
        this.edges = edges;
        this.maxCorners = maxCorners;
    }

    /** The ring of half-edges round each face. */
    public static List<List<HalfEdge>> of(List<HalfEdge> edges, int maxCorners) {
        Faces faces = new Faces(edges, maxCorners);
        faces.removeNeedlessCuts(Integer.MAX_VALUE);
        for (int i = 0; i < edges.size(); i++) {
            while (!edges.get(i).removed && edges.get(i).ring().size() > maxCorners) {
                faces.split(edges.get(i).ring());
            }
        }
        faces.removeNeedlessCuts(maxCorners);
        Set<HalfEdge> seen = new HashSet<>();
        return edges.stream()
                .filter(edge -> !edge.removed && !seen.contains(edge))
                .map(HalfEdge::ring)
                .filter(seen::addAll)
                .toList();
    }

    /** A later cut often resolves an earlier cut's notch too. */
    private void removeNeedlessCuts(int mostCorners) {
        List<HalfEdge> longestFirst = edges.stream()
                .filter(edge -> edge.isCut && !edge.removed)
                .sorted(Comparator.comparingDouble(edge -> -edge.from.distance(edge.to())))
                .toList();
        for (HalfEdge cut : longestFirst) {
            HalfEdge twin = requireNonNull(cut.twin);
            if (!cut.removed
                    && staysConvex(cut, twin)
                    && staysConvex(twin, cut)
                    && cut.ring().size() + twin.ring().size() - 2 <= mostCorners) {
                cut.previous.precede(twin.next);
                twin.previous.precede(cut.next);
                cut.removed = twin.removed = true;
                dropIfStraight(cut.next);
                dropIfStraight(twin.next);
            }
        }
    }

    private static boolean staysConvex(HalfEdge cut, HalfEdge twin) {
        double turn = cut.previous.from.side(cut.from, twin.next.to());
        return turn > Plane.FLAT || (turn >= -Plane.FLAT && twin.next.to().shareAlong(cut.previous.from, cut.from) > 1);
    }

    /** A point that was put on a wall for a cut goes with the cut. */
    private static void dropIfStraight(HalfEdge corner) {
        if (corner.twin == null
                && corner.previous.twin == null
                && Math.abs(corner.previous.from.side(corner.from, corner.to())) <= Plane.FLAT) {
            corner.previous.precede(corner.next);
            corner.removed = true;
        }
    }

    /** Takes the diagonal that makes no sliver, then the fewest faces, then the widest. */
    private void split(List<HalfEdge> ring) {
        List<GridPoint> twice =
                HalfEdge.pointsOf(Stream.concat(ring.stream(), ring.stream()).toList());
        int size = ring.size();
        int bestFrom = 0;
        int bestTo = 0;
        double best = Double.NEGATIVE_INFINITY;
        for (int from = 0; from < size; from++) {
            int first = from + (size > MANY_CORNERS ? size / 2 : 2);
            int end = Math.min(size, size > MANY_CORNERS ? first + 2 : from + size - 1);
            for (int to = first; to < end; to++) {
                double width = Math.min(
                        Plane.width(twice.subList(from, to + 1)), Plane.width(twice.subList(to, from + size + 1)));
                double score = width < SLIVER
                        ? width - size
                        : width / (1 + width) - facesFor(to - from + 1) - facesFor(size - to + from + 1) + 1;
                if (score > best) {
                    best = score;
                    bestFrom = from;
                    bestTo = to;
                }
            }
        }
        HalfEdge cut = ring.get(bestFrom).cutTo(ring.get(bestTo));
        edges.addAll(List.of(cut, requireNonNull(cut.twin)));
    }

    private int facesFor(int corners) {
        return (corners - 3) / (maxCorners - 2) + 1;
    }
}
