package dev.gipp.links;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.gint.raster.ColumnChunk;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lowest arc on which an upright body gets from one tile to another over all that lies between, and holds the
 * space above that arc against the level. Lengths are in metres, and heights count from the grid's origin.
 *
 * <pre>
 *        . - - .
 *      '    |    `.         The arc is the convex hull of its ends and of each
 *   __o_____|      :        obstacle's top, widened by the body's radius.
 *            |_____o__
 * </pre>
 */
final class Sweep {
    /** A jump rises by this share of its gap, and by at least these metres. */
    private static final double LIFT = 1.0 / 6;

    private static final double LEAST_LIFT = 0.1;
    private static final int JUMP_PIECES = 6;

    private static final int UNKNOWN = -1;

    /** In cells: the most by which geometry lies off the centre of its sub-cell, and off that of its column. */
    private static final double SUB_CELL = 0.177;

    private static final double COLUMN = 0.71;

    private record Point(double along, double height) {}

    /** Something that the body must pass under while it is between two distances from its start. */
    private record Ceiling(double first, double last, double height, Label label) {}

    private final NavMap map;
    private final Columns columns;
    private final Agent agent;
    private final Passage passage;
    private final Foothold from;
    private final Foothold to;
    private final double cell;
    private final double step;
    private final double length;
    private final double dx;
    private final double dz;
    private final double radius;
    private final Point start;
    private final Point end;

    /** What reaches higher than this is passed under, and all else over. */
    private final double highestHurdle;

    private final List<Point> points = new ArrayList<>();
    private final List<Ceiling> ceilings = new ArrayList<>();
    /** For each sub-cell of the column that is being read: where along the way the body first and last covers it. */
    private final double[] firsts = new double[Integer.bitCount(Fragment.FULL_MASK)];

    private final double[] lasts = new double[firsts.length];

    private double top = Double.NEGATIVE_INFINITY;
    private Label topLabel = Label.NONE;
    private @Nullable Label obstruction;

    /** Of the points so far, the farthest above the straight line. */
    private @Nullable Point peak;

    /**
     * The ends may lie a little behind those of the passage.
     *
     * @param tallest metres above the higher edge: all that is no higher is passed over, and the rest under
     */
    Sweep(
            NavMap map,
            Columns columns,
            Abilities abilities,
            Passage passage,
            Foothold from,
            Foothold to,
            double tallest) {
        this.map = map;
        this.columns = columns;
        this.agent = abilities.agent();
        this.step = abilities.step();
        this.passage = passage;
        this.from = from;
        this.to = to;
        this.cell = map.grid().cell();
        this.length = from.distance(to) * cell;
        this.dx = (to.x() - from.x()) * cell / length;
        this.dz = (to.z() - from.z()) * cell / length;
        this.radius = Math.max(agent.radius() - cell / 8, SUB_CELL * cell);
        this.start = new Point(0, from.height(map));
        this.end = new Point(length, to.height(map));
        this.highestHurdle = Math.max(passage.near().height(), passage.far().height()) + tallest;
        readColumns();
    }

    /** The height of the highest thing between the two edges, or negative infinity. */
    double top() {
        return top;
    }

    /** Whether something ended the sweep early, so that it has not seen all that lies between. */
    boolean isObstructed() {
        return obstruction != null;
    }

    Label topLabel() {
        return topLabel;
    }

    /** What left no room, once {@link #arc} has found none. */
    Label obstruction() {
        return Objects.requireNonNullElse(obstruction, Label.NONE);
    }

    private void readColumns() {
        double reach = radius / cell + COLUMN;
        Rect box = Rect.ofColumn(from.x(), from.z())
                .union(Rect.ofColumn(to.x(), to.z()))
                .grown((int) reach);
        for (int z = box.minZ(); z < box.endZ() && obstruction == null; z++) {
            for (int x = box.minX(); x < box.endX(); x++) {
                if (Math.abs((x - from.x()) * dz - (z - from.z()) * dx) < reach) {
                    readColumn(x, z);
                }
            }
        }
    }

    private void readColumn(int x, int z) {
        ColumnChunk fragments = columns.chunkAt(x, z);
        int index = Grid.inChunk(x, z);
        double lowest = Math.min(start.height, end.height) + Fragment.TOLERANCE;
        double highest = Math.max(highestHurdle, Math.max(start.height, end.height) + lift()) + agent.height();
        int covered = UNKNOWN;
        // A column's fragments run from the top down, so most of those under a whole one change nothing.
        for (int fragment = fragments.first(index);
                fragment < fragments.end(index) && fragments.high(fragment) > lowest;
                fragment++) {
            if (fragments.low(fragment) < highest) {
                if (covered == UNKNOWN) {
                    covered = coverSubCells(x - from.x(), z - from.z());
                }
                read(fragments, fragment, covered, x - from.x(), z - from.z());
                if (fragments.mask(fragment) == Fragment.FULL_MASK && fragments.high(fragment) <= highestHurdle) {
                    return;
                }
            }
        }
    }

    /** The mask of the sub-cells that the body passes over, in a column that lies so many others from the start's. */
    private int coverSubCells(int x, int z) {
        int covered = 0;
        for (int bit = 0; bit < firsts.length; bit++) {
            double offsetX = (x + (bit % 4 - 1.5) / 4) * cell;
            double offsetZ = (z + ((bit >> 2) - 1.5) / 4) * cell;
            double aside = offsetX * dz - offsetZ * dx;
            if (Math.abs(aside) < radius) {
                double along = offsetX * dx + offsetZ * dz;
                double half = Math.sqrt(radius * radius - aside * aside);
                firsts[bit] = along - half;
                lasts[bit] = along + half;
                if (lasts[bit] > 0 && firsts[bit] < length) {
                    covered |= 1 << bit;
                }
            }
        }
        return covered;
    }

    private void read(ColumnChunk fragments, int fragment, int covered, int x, int z) {
        double high = fragments.high(fragment);
        boolean isUnderStart = isUnderfoot(start, high);
        boolean isUnderEnd = isUnderfoot(end, high);
        double first = Double.POSITIVE_INFINITY;
        double last = Double.NEGATIVE_INFINITY;
        for (int mask = fragments.mask(fragment) & covered; mask != 0; mask &= mask - 1) {
            int bit = Integer.numberOfTrailingZeros(mask);
            if (!(firsts[bit] < 0 && isUnderStart) && !(lasts[bit] > length && isUnderEnd)) {
                // Math.min and Math.max mind NaN, which made them most of this loop's time.
                if (firsts[bit] < first) {
                    first = firsts[bit];
                }
                if (lasts[bit] > last) {
                    last = lasts[bit];
                }
            }
        }
        if (first > last) {
            return;
        }
        if (high > highestHurdle) {
            passUnder(new Ceiling(first, last, fragments.low(fragment), fragments.label(fragment)));
        } else if (first < 0 || last > length) {
            obstruction = fragments.label(fragment);
        } else {
            passOver(new Point(first, high));
            passOver(new Point(last, high));
            if (high > top && isBetweenTheEdges(x, z)) {
                top = high;
                topLabel = fragments.label(fragment);
            }
        }
    }

    /** No arc runs under the straight line, so a ceiling that is too low for that ends the sweep. */
    private void passUnder(Ceiling ceiling) {
        double along = end.height > start.height ? Math.min(length, ceiling.last) : Math.max(0, ceiling.first);
        if (Abilities.exceeds(
                start.height + (end.height - start.height) * along / length + agent.height(), ceiling.height)) {
            obstruction = ceiling.label;
        }
        ceilings.add(ceiling);
    }

    /** Where it stands, a body overlaps whatever it can step onto. */
    private boolean isUnderfoot(Point stand, double height) {
        return !Abilities.exceeds(height - stand.height, step);
    }

    private boolean isBetweenTheEdges(int x, int z) {
        Ray ray = passage.ray();
        double along = ((x + from.x() - ray.from().x()) * ray.dx()
                        + (z + from.z() - ray.from().z()) * ray.dz())
                * cell;
        return along >= passage.near().along() - agent.radius() - cell
                && along <= passage.far().along() + agent.radius() + cell;
    }

    /** A point under the lines from the ends to the peak is not on the hull. */
    private void passOver(Point point) {
        if (turn(start, end, point) > 0
                && (peak == null || turn(start, peak, point) > 0 || turn(peak, end, point) > 0)) {
            points.add(point);
            if (peak == null || turn(start, end, point) > turn(start, end, peak)) {
                peak = point;
            }
        }
    }

    private double lift() {
        return Math.max(LEAST_LIFT, LIFT * passage.span());
    }

    /** The points between the ends, in world space; empty if the body does not fit. */
    Optional<List<Vec3>> arc(boolean isJump) {
        if (obstruction != null) {
            return Optional.empty();
        }
        for (int i = 1; i < JUMP_PIECES && isJump; i++) {
            double share = (double) i / JUMP_PIECES;
            points.add(new Point(
                    share * length,
                    start.height + share * (end.height - start.height) + 4 * share * (1 - share) * lift()));
        }
        List<Point> hull = hull();
        for (Ceiling ceiling : ceilings) {
            if (Abilities.exceeds(highestOf(hull, ceiling.first, ceiling.last) + agent.height(), ceiling.height)) {
                obstruction = ceiling.label;
                return Optional.empty();
            }
        }
        Vec3 origin = from.centre(map);
        List<Point> bends = hull.size() > 2
                ? hull.subList(1, hull.size() - 1)
                : List.of(new Point(length / 2, (start.height + end.height) / 2));
        return Optional.of(bends.stream()
                .map(bend -> origin.plus(new Vec3(bend.along * dx, bend.height - start.height, bend.along * dz)))
                .toList());
    }

    private List<Point> hull() {
        points.sort(Comparator.comparingDouble(Point::along).thenComparingDouble(Point::height));
        List<Point> hull = new ArrayList<>(List.of(start));
        for (Point point : Lists.plus(points, end)) {
            while (hull.size() > 1 && turn(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point) >= -1e-9) {
                hull.remove(hull.size() - 1);
            }
            hull.add(point);
        }
        return hull;
    }

    /** Positive if the last point lies above the line through the other two. */
    private static double turn(Point a, Point b, Point c) {
        return (b.along - a.along) * (c.height - a.height) - (b.height - a.height) * (c.along - a.along);
    }

    private static double highestOf(List<Point> hull, double first, double last) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < hull.size(); i++) {
            Point a = hull.get(i - 1);
            Point b = hull.get(i);
            if (b.along >= first && a.along <= last) {
                double along = b.height > a.height ? Math.min(b.along, last) : Math.max(a.along, first);
                highest = Math.max(
                        highest,
                        b.along == a.along
                                ? Math.max(a.height, b.height)
                                : a.height + (b.height - a.height) * (along - a.along) / (b.along - a.along));
            }
        }
        return highest;
    }
}
