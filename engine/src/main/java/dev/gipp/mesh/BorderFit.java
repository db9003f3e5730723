package dev.gipp.mesh;

import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.plane.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Covers one border with few {@link Stretch stretches}, so that the outline stays within a tolerance of each traced point.
 * It splits as Douglas and Peucker do. They never revisit a split, so it then replaces stretches by fewer where it can.
 */
final class BorderFit {
    /** A corner may lie this many tolerances from its traced point: enough to go round a right angle with one corner. */
    private static final double MITRE = 1.3;

    /** In cells. No walkable tile's centre is left this far outside, so that a point on a tile still finds the mesh. */
    private static final double FARTHEST_CENTRE = 0.99;

    /** In cells. Engines weld or drop shorter edges. */
    private static final double SHORTEST_EDGE = 0.3;

    /** In cells. A tolerance that is tightened below this becomes none. */
    private static final double LEAST_TOLERANCE = 0.1;

    private static final int MOST_REPLACED = 3;

    /** How many places are tried for the corner between two stretches that replace three. */
    private static final int PLACES_TRIED = 6;

    /** An edge of the simplified outline. */
    record Edge(BorderFit fit, Stretch stretch, GridPoint start, GridPoint end) {}

    private final Border border;
    private final double[] tolerances;
    private final List<Stretch> stretches = new ArrayList<>();

    /** The stretches that could not be replaced when that was last tried. */
    private Set<Stretch> settled = Set.of();

    BorderFit(Border border, double tolerance) {
        this.border = border;
        int last = border.traced.size() - 1;
        tolerances = new double[border.loop ? last : last + 1];
        Arrays.fill(tolerances, tolerance);
        if (border.loop) {
            // A loop's first point can be anywhere along a wall, but the farthest from any point is a corner.
            int first = Stretch.apex(border, 0, last);
            cover(first, first + last);
        } else {
            cover(0, last);
        }
        refit();
    }

    List<Edge> edges() {
        return IntStream.range(0, stretches.size())
                .mapToObj(i -> new Edge(this, stretches.get(i), startOf(at(i - 1), stretches.get(i)), endOf(i)))
                .toList();
    }

    /** Halves the tolerance of the traced points in a range, and returns whether any had one. Then call {@link #refit}. */
    boolean tighten(int first, int last) {
        boolean changed = false;
        for (int i = first; i <= last; i++) {
            int point = i % tolerances.length;
            changed |= tolerances[point] > 0;
            tolerances[point] = tolerances[point] < 2 * LEAST_TOLERANCE ? 0 : tolerances[point] / 2;
        }
        return changed;
    }

    void refit() {
        splitMisfits();
        for (int count = 2; count <= MOST_REPLACED; count++) {
            for (int i = 0; i + (border.loop ? 1 : count) <= stretches.size(); ) {
                i += replace(i, count) ? 0 : 1;
            }
        }
        settled = new HashSet<>(stretches);
    }

    private void cover(int first, int last) {
        Stretch stretch = Stretch.of(border, first, last);
        if (!stretch.canSplit() || fits(null, stretch, null)) {
            stretches.add(stretch);
        } else {
            int apex = Stretch.apex(border, first, last);
            cover(first, apex);
            cover(apex, last);
        }
    }

    /** A stretch's corners depend on its neighbours, so one of those may be to blame. */
    private void splitMisfits() {
        for (boolean split = true; split; ) {
            split = false;
            for (int i = 0; i < stretches.size(); i++) {
                Stretch stretch = stretches.get(i);
                if (!fits(at(i - 1), stretch, at(i + 1))) {
                    split |= split(fits(null, stretch, null) ? loosestAround(i) : i);
                }
            }
        }
    }

    private int loosestAround(int index) {
        return IntStream.rangeClosed(index - 1, index + 1)
                .filter(i -> at(i) != null)
                .mapToObj(i -> Math.floorMod(i, stretches.size()))
                .max(Comparator.comparingDouble(i -> looseness(stretches.get(i))))
                .orElseThrow();
    }

    private double looseness(Stretch stretch) {
        return stretch.canSplit()
                ? Math.abs(stretch.depthOf(border.at(stretch.first())))
                        + Math.abs(stretch.depthOf(border.at(stretch.last())))
                : -1;
    }

    private boolean split(int index) {
        Stretch whole = stretches.get(index);
        if (whole.canSplit()) {
            int apex = Stretch.apex(border, whole.first(), whole.last());
            stretches.set(index, Stretch.of(border, whole.first(), apex));
            stretches.add(index + 1, Stretch.of(border, apex, whole.last()));
        }
        return whole.canSplit();
    }

    /** Replaces this many stretches by one fewer, if that fits. */
    private boolean replace(int index, int count) {
        List<Stretch> old = IntStream.range(index, index + count)
                .mapToObj(i -> stretches.get(i % stretches.size()))
                .toList();
        // A loop keeps four, so that the neighbours of the new ones are not among them.
        if ((border.loop && stretches.size() < count + 2) || settled.containsAll(old)) {
            return false;
        }
        int first = old.get(0).first();
        int last = first + old.stream().mapToInt(s -> s.last() - s.first()).sum();
        if (count == 2) {
            return tryReplacing(index, List.of(Stretch.of(border, first, last)));
        }
        int from = old.get(0).last();
        int span = old.get(1).last() - old.get(1).first();
        return IntStream.concat(
                        IntStream.of(Stretch.apex(border, first, last)),
                        IntStream.range(1, PLACES_TRIED).map(i -> from + span * i / PLACES_TRIED))
                .distinct()
                .anyMatch(corner -> {
                    Stretch head = Stretch.of(border, first, corner);
                    return fits(null, head, null)
                            && tryReplacing(index, List.of(head, Stretch.of(border, corner, last)));
                });
    }

    private boolean tryReplacing(int index, List<Stretch> fewer) {
        int count = fewer.size() + 1;
        Stretch head = fewer.get(0);
        Stretch tail = fewer.get(fewer.size() - 1);
        Stretch before = at(index - 1);
        Stretch after = at(index + count);
        boolean allFit =
                (fewer.size() == 1 ? fits(before, head, after) : fits(head, tail, after) && fits(before, head, tail))
                        && (before == null || fits(at(index - 2), before, head))
                        && (after == null || fits(tail, after, at(index + count + 1)));
        if (allFit) {
            int overhang = Math.max(0, index + count - stretches.size());
            Collections.rotate(stretches, -overhang);
            stretches.subList(index - overhang, index - overhang + count).clear();
            stretches.addAll(index - overhang, fewer);
        }
        return allFit;
    }

    /** Whether the edge that a stretch has between these neighbours is safe, and near enough to its points. */
    private boolean fits(@Nullable Stretch before, Stretch stretch, @Nullable Stretch after) {
        GridPoint start = startOf(before, stretch);
        GridPoint end = endOf(stretch, after);
        if (!stretch.canSplit() && start.equals(stretch.from()) && end.equals(stretch.to())) {
            return true;
        }
        double length = stretch.from().distance(stretch.to())
                * (end.shareAlong(stretch.from(), stretch.to()) - start.shareAlong(stretch.from(), stretch.to()));
        if (!(length >= SHORTEST_EDGE && mayStandFor(start, stretch.first()) && mayStandFor(end, stretch.last()))) {
            return false;
        }
        for (int i = stretch.first(); i <= stretch.last(); i++) {
            if (Plane.distanceToSegment(border.at(i), start, end) > toleranceAt(i)) {
                return false;
            }
            GridPoint centre = border.centreAt(i);
            if (!border.shared
                    && start.side(end, centre) < 0
                    && Plane.distanceToSegment(centre, start, end) >= FARTHEST_CENTRE
                    && !(i == stretch.first() && takesOver(before, i, i + 1, end))
                    && !(i == stretch.last() && takesOver(after, i, i - 1, start))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the tile at the end of a stretch lies round a wall's corner, where the neighbouring stretch covers it. */
    private boolean takesOver(@Nullable Stretch neighbour, int point, int inner, GridPoint farEnd) {
        return border.at(point).distance(border.at(inner)) < 2
                && (neighbour == null
                        || (neighbour.depthOf(farEnd) < 0
                                && neighbour.depthOf(border.centreAt(point)) > -FARTHEST_CENTRE));
    }

    private boolean mayStandFor(GridPoint corner, int point) {
        return corner.distance(border.at(point)) <= (border.isFixed(point) ? 0 : MITRE * toleranceAt(point));
    }

    private double toleranceAt(int point) {
        return tolerances[point % tolerances.length] + Stretch.ON_LINE;
    }

    private GridPoint startOf(@Nullable Stretch before, Stretch stretch) {
        return before == null ? stretch.footOf(border.at(stretch.first())) : before.cornerWith(stretch);
    }

    private GridPoint endOf(int index) {
        return endOf(stretches.get(index), at(index + 1));
    }

    private GridPoint endOf(Stretch stretch, @Nullable Stretch after) {
        return after == null ? stretch.footOf(border.at(stretch.last())) : stretch.cornerWith(after);
    }

    /** Round and round a loop; null past the end of an open border. */
    private @Nullable Stretch at(int index) {
        boolean exists = border.loop || (index >= 0 && index < stretches.size());
        return exists ? stretches.get(Math.floorMod(index, stretches.size())) : null;
    }
}
