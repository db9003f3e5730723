package dev.gipp.mesh;

import static java.util.Objects.requireNonNull;

import dev.gipp.graph.GridPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * Takes out the corners that Douglas and Peucker's method leaves on the staircase of a slanted wall: that method never
 * revisits a split. One, two or three corners in a row give way to one fewer wherever the tolerance and the topology allow.
 */
final class BorderThinner {
    private static final int MOST_REPLACED = 3;

    /** How far the new line must stay from other corners, in cells. */
    private static final double CLEARANCE = 0.3;

    private record Segment(GridPoint from, GridPoint to) {
        Envelope envelope() {
            return Plane.around(List.of(from, to), 0);
        }
    }

    private final Quadtree index = new Quadtree();
    private final Set<Segment> live = new HashSet<>();
    private final double tolerance;

    BorderThinner(List<Border> borders, double tolerance) {
        this.tolerance = tolerance;
        borders.forEach(border -> add(border.points));
    }

    private static List<Segment> segmentsOf(List<GridPoint> line) {
        return IntStream.range(1, line.size())
                .mapToObj(i -> new Segment(line.get(i - 1), line.get(i)))
                .toList();
    }

    private void add(List<GridPoint> line) {
        for (Segment segment : segmentsOf(line)) {
            live.add(segment);
            index.insert(segment.envelope(), segment);
        }
    }

    void thin(List<Border> borders) {
        for (Border border : borders) {
            // A border that touches itself has no one place for each of its corners.
            List<GridPoint> exact = border.exact;
            boolean closed = exact.get(0).equals(exact.get(exact.size() - 1));
            if (new HashSet<>(exact).size() == exact.size() - (closed ? 1 : 0)) {
                new Pass(border).run();
            }
        }
    }

    private final class Pass {
        private final Border border;
        private final int cycle;
        private final Map<GridPoint, Integer> places = new HashMap<>();
        private final List<GridPoint> corners;

        Pass(Border border) {
            this.border = border;
            this.cycle = border.exact.size() - 1;
            this.corners =
                    new ArrayList<>(border.loop ? border.points.subList(1, border.points.size()) : border.points);
            IntStream.rangeClosed(0, cycle).forEach(i -> places.putIfAbsent(border.exact.get(i), i));
        }

        void run() {
            for (int replaced = 1; replaced <= MOST_REPLACED; replaced++) {
                for (int i = 0;
                        i + (border.loop ? 0 : replaced + 1) < corners.size()
                                && corners.size() > Math.max(border.loop ? 4 : 3, replaced + 1); ) {
                    i += replace(i, replaced) ? 0 : 1;
                }
            }
            if (border.loop) {
                corners.add(corners.get(0));
            }
            border.points = corners;
        }

        private boolean replace(int first, int count) {
            List<GridPoint> old = IntStream.rangeClosed(first, first + count + 1)
                    .mapToObj(i -> corners.get(i % corners.size()))
                    .toList();
            int start = requireNonNull(places.get(old.get(0)));
            int length = Math.floorMod(requireNonNull(places.get(old.get(count + 1))) - start - 1, cycle) + 1;
            List<GridPoint> exact = IntStream.rangeClosed(start, start + length)
                    .mapToObj(i -> border.exact.get(border.loop ? i % cycle : i))
                    .toList();
            Optional<List<GridPoint>> fewer = fit(exact, count - 1).filter(line -> keepsTopology(old, line));
            if (fewer.isEmpty()) {
                return false;
            }
            segmentsOf(old).forEach(live::remove);
            add(fewer.get());
            int shift = border.loop ? first : 0;
            Collections.rotate(corners, -shift);
            corners.subList(first - shift + 1, first - shift + 1 + count).clear();
            corners.addAll(first - shift + 1, fewer.get().subList(1, count));
            Collections.rotate(corners, Math.min(shift, corners.size() - 1));
            return true;
        }
    }

    /** A line through this many of the inner points that stays within the tolerance of all of them. */
    private Optional<List<GridPoint>> fit(List<GridPoint> exact, int inner) {
        int last = exact.size() - 1;
        if (inner == 0) {
            return fits(exact, 0, last) ? Optional.of(List.of(exact.get(0), exact.get(last))) : Optional.empty();
        }
        int[] fromStart =
                IntStream.range(1, last).filter(i -> fits(exact, 0, i)).toArray();
        int[] toEnd = IntStream.range(1, last).filter(i -> fits(exact, i, last)).toArray();
        // Only the few that reach farthest are tried, which keeps this linear on a long wall.
        for (int a = fromStart.length - 1; a >= (inner == 1 ? 0 : Math.max(0, fromStart.length - 8)); a--) {
            if (inner == 1 && Arrays.binarySearch(toEnd, fromStart[a]) >= 0) {
                return Optional.of(List.of(exact.get(0), exact.get(fromStart[a]), exact.get(last)));
            }
            for (int b = 0; inner == 2 && b < Math.min(toEnd.length, 8); b++) {
                if (fromStart[a] < toEnd[b] && fits(exact, fromStart[a], toEnd[b])) {
                    return Optional.of(
                            List.of(exact.get(0), exact.get(fromStart[a]), exact.get(toEnd[b]), exact.get(last)));
                }
            }
        }
        return Optional.empty();
    }

    private boolean fits(List<GridPoint> exact, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (Plane.distanceToSegment(exact.get(i), exact.get(from), exact.get(to)) > tolerance) {
                return false;
            }
        }
        return true;
    }

    /** The new line must cross nothing, itself included, and no other corner may lie between it and the old one. */
    private boolean keepsTopology(List<GridPoint> old, List<GridPoint> line) {
        List<GridPoint> between = new ArrayList<>(line);
        IntStream.range(1, old.size() - 1).forEach(i -> between.add(old.get(old.size() - 1 - i)));
        List<Segment> replaced = segmentsOf(old);
        List<Segment> fresh = segmentsOf(line);
        Stream<Segment> others = Plane.query(index, Plane.around(between, CLEARANCE), Segment.class).stream()
                .filter(live::contains)
                .filter(other -> !replaced.contains(other));
        return others.allMatch(other -> Stream.of(other.from, other.to)
                                .allMatch(end -> isEnd(end, line) || !Plane.encloses(between, end))
                        && fresh.stream()
                                .allMatch(segment -> isClearOf(segment, other)
                                        && Stream.of(other.from, other.to)
                                                .allMatch(end -> isEnd(end, line) || !line.contains(end))))
                && fresh.stream().allMatch(a -> fresh.stream().allMatch(b -> a.equals(b) || isClearOf(a, b)));
    }

    private static boolean isEnd(GridPoint point, List<GridPoint> line) {
        return point.equals(line.get(0)) || point.equals(line.get(line.size() - 1));
    }

    private static boolean isClearOf(Segment a, Segment b) {
        return !Set.of(a.from, a.to).equals(Set.of(b.from, b.to))
                && !Plane.cross(a.from, a.to, b.from, b.to)
                && Stream.of(b.from, b.to).noneMatch(end -> Plane.grazes(a.from, a.to, end, CLEARANCE))
                && Stream.of(a.from, a.to).noneMatch(end -> Plane.grazes(b.from, b.to, end, CLEARANCE));
    }
}
