package dev.gipp.field.opm;

import dev.gipp.core.IntList;
import dev.gipp.graph.GridPoint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lays one cone's distances over what it sees, row by row. The rays form an interval, which portals narrow and split.
 * Ray {@code u} is at {@code x = baseX + shear * (z - baseZ) + u * (width + spread * (z - baseZ))}, which describes both
 * the fan from a point and the parallel beam from a segment.
 */
final class Sweeper {
    /** Rounding must not hide a tile or a corner that lies exactly on the first or last ray. */
    private static final double SLACK = 1e-9;

    /** From this many tiles on, a row is worth a pass of its own. */
    private static final int WIDE = 16;

    /** Hears of the corners and sites that a cone sees. */
    interface Finds {
        /** A portal's end that is a corner. */
        void corner(int end);

        /** The places in this run whose exact distance is wanted, as indices for {@link #site}. */
        List<Integer> sitesIn(int run);

        GridPoint pointOf(int site);

        void site(int site);
    }

    /** Each node's distance so far, and the index of the cone that gives it, or -1. */
    final float[] distances;

    final int[] parents;

    /** Each column's X, and room for a row's distances. */
    private final double[] columns;

    private final double[] row;
    private final Runs runs;
    private final Finds finds;
    private final IntList pendingRuns = new IntList();
    private double[] pendingRays = new double[64];

    private int index;
    private Cone cone;

    // The cone again, where the inner loops can reach it quickly.
    private boolean isPoint;
    private double apexX;
    private double apexZ;
    private double rest;

    private double baseX;
    private double baseZ;
    private double shear;
    private double width;
    private double spread;

    Sweeper(Runs runs, Finds finds, Cone first) {
        this.runs = runs;
        this.finds = finds;
        columns = IntStream.range(0, runs.graph().map().grid().width())
                .asDoubleStream()
                .toArray();
        row = new double[columns.length];
        this.cone = first;
        distances = new float[runs.graph().size()];
        parents = new int[distances.length];
        Arrays.fill(distances, Float.POSITIVE_INFINITY);
        Arrays.fill(parents, -1);
    }

    /** The whole way from a point, straight to the cone's apex and on from there. */
    double distanceTo(double x, double z) {
        return rest
                + (isPoint
                        ? Math.sqrt((apexX - x) * (apexX - x) + (apexZ - z) * (apexZ - z))
                        : cone.apex().distance(x, z));
    }

    /** Makes this the cone that the other methods lay. */
    void use(Cone next, int nextIndex) {
        cone = next;
        isPoint = next.apex().isPoint();
        apexX = next.apex().from().x();
        apexZ = next.apex().from().z();
        rest = next.distance();
        index = nextIndex;
    }

    /** Lays a cone whose apex is in this run over all of the run, which is convex. */
    void coverOwn(int run) {
        cover(run, runs.west(run), runs.east(run) - 1);
        finds.sitesIn(run).forEach(finds::site);
        for (int heading = -1; heading <= 1; heading += 2) {
            offerCorners(run, heading, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    /** Offers the corners between two X values on one long side of a run. */
    void offerCorners(int run, int heading, double fromX, double toX) {
        for (int place = runs.listFrom(run, heading, fromX), last = runs.listEnd(run, heading); place < last; place++) {
            for (int end = 2 * runs.portal(place); end < 2 * runs.portal(place) + 2; end++) {
                if (runs.endX(end) > toX) {
                    return;
                }
                if (runs.endX(end) >= fromX && runs.isCorner(end)) {
                    finds.corner(end);
                }
            }
        }
    }

    /** Sweeps from an apex on a run's near side, between two slopes, each in X for one row onwards. */
    void fanInto(int run, int heading, double fromSlope, double toSlope) {
        aimFan(heading);
        push(run, fromSlope, toSlope);
        sweep(heading);
    }

    /** Sweeps from an apex inside a run, through all of the run's portals towards a heading. */
    void fanOutOf(int run, int heading) {
        aimFan(heading);
        leave(run, heading, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        sweep(heading);
    }

    /** Sweeps the rays that leave a piece of a segment at right angles. Those that stay within its row need no sweep. */
    void beamOutOf(int run, int heading) {
        GridPoint from = cone.apex().from();
        GridPoint to = cone.apex().to();
        if (Math.abs(to.x() - from.x()) > 1e-6 * Math.abs(to.z() - from.z())) {
            baseX = spread = 0;
            width = 1;
            baseZ = from.z();
            shear = -(to.z() - from.z()) / (to.x() - from.x());
            double other = rayThrough(to.x(), to.z());
            leave(run, heading, Math.min(from.x(), other), Math.max(from.x(), other));
            sweep(heading);
        }
    }

    private void aimFan(int heading) {
        baseX = cone.apex().from().x();
        baseZ = cone.apex().from().z();
        shear = width = 0;
        spread = heading;
    }

    private double xOf(double ray, double z) {
        return baseX + shear * (z - baseZ) + ray * (width + spread * (z - baseZ));
    }

    private double rayThrough(double x, double z) {
        return (x - baseX - shear * (z - baseZ)) / (width + spread * (z - baseZ));
    }

    private void push(int run, double firstRay, double lastRay) {
        int at = 2 * pendingRuns.size();
        if (at == pendingRays.length) {
            pendingRays = Arrays.copyOf(pendingRays, 2 * at);
        }
        pendingRays[at] = firstRay;
        pendingRays[at + 1] = lastRay;
        pendingRuns.add(run);
    }

    private void sweep(int heading) {
        while (!pendingRuns.isEmpty()) {
            int run = pendingRuns.removeLast();
            cross(run, heading, pendingRays[2 * pendingRuns.size()], pendingRays[2 * pendingRuns.size() + 1]);
        }
    }

    private void cross(int run, int heading, double firstRay, double lastRay) {
        List<Integer> sites = finds.sitesIn(run);
        for (int i = 0; i < sites.size(); i++) {
            int site = sites.get(i);
            GridPoint point = finds.pointOf(site);
            if (point.x() >= xOf(firstRay, point.z()) - SLACK && point.x() <= xOf(lastRay, point.z()) + SLACK) {
                finds.site(site);
            }
        }
        double middle = runs.row(run) + 0.5;
        int west = runs.west(run);
        int east = runs.east(run);
        double fromX = max(xOf(firstRay, middle), west);
        double toX = min(xOf(lastRay, middle), east);
        // A ray that has lost never wins again, so trimming is exact.
        int first = (int) min(fromX, east - 1);
        int last = (int) max(min(toX, east - 1), west);
        while (first <= last && hasLost(run, first)) {
            fromX = ++first;
        }
        while (last > first && hasLost(run, last)) {
            toX = last--;
        }
        if (first <= last && fromX <= toX + SLACK) {
            cover(run, (int) Math.ceil(fromX - 0.5 - SLACK), (int) Math.floor(toX - 0.5 + SLACK));
            leave(
                    run,
                    heading,
                    Math.max(firstRay, rayThrough(fromX, middle)),
                    Math.min(lastRay, rayThrough(toX, middle)));
        }
    }

    // Far quicker than those of Math, which must also order -0 and 0.
    private static double min(double a, double b) {
        return a > b ? b : a;
    }

    private static double max(double a, double b) {
        return a < b ? b : a;
    }

    /** Whether every ray through the tile is longer than a known way, which takes a lead of one tile at its centre. */
    private boolean hasLost(int run, int x) {
        float known = distances[runs.node(run, x)];
        return known < Float.POSITIVE_INFINITY && distanceTo(x + 0.5, runs.row(run) + 0.5) > known * (1 + 1e-6) + 1;
    }

    private void cover(int run, int firstX, int lastX) {
        double z = runs.row(run) + 0.5;
        int first = runs.node(run, firstX);
        int end = first + lastX - firstX + 1;
        if (!isPoint) {
            for (int node = first; node < end; node++) {
                improve(node, (float) distanceTo(firstX + node - first + 0.5, z));
            }
            return;
        }
        double offsetX = 0.5 - apexX;
        double dzSquared = (z - apexZ) * (z - apexZ);
        if (end - first >= WIDE) {
            fillRow(firstX, lastX + 1, offsetX, dzSquared);
            for (int x = firstX; x <= lastX; x++) {
                improve(first - firstX + x, (float) row[x]);
            }
            return;
        }
        double x = firstX;
        for (int node = first; node < end; node++, x++) {
            improve(node, (float) (rest + Math.sqrt((x + offsetX) * (x + offsetX) + dzSquared)));
        }
    }

    /** A loop with no branch, in which the processor takes several roots at once. */
    private void fillRow(int from, int end, double offsetX, double dzSquared) {
        double[] xs = columns;
        double[] into = row;
        double onward = rest;
        for (int x = from; x < end; x++) {
            into[x] = onward + Math.sqrt((xs[x] + offsetX) * (xs[x] + offsetX) + dzSquared);
        }
    }

    private void improve(int node, float distance) {
        if (distance < distances[node]) {
            distances[node] = distance;
            parents[node] = index;
        }
    }

    /** Passes the rays through the portals on the run's far side. */
    private void leave(int run, int heading, double firstRay, double lastRay) {
        double line = runs.row(run) + (heading > 0 ? 1 : 0);
        double fromX = xOf(firstRay, line) - SLACK;
        double toX = xOf(lastRay, line) + SLACK;
        for (int place = runs.listFrom(run, heading, fromX), last = runs.listEnd(run, heading); place < last; place++) {
            int portal = runs.portal(place);
            int west = runs.endX(2 * portal);
            int east = runs.endX(2 * portal + 1);
            if (west > toX) {
                return;
            }
            if (west >= fromX && runs.isCorner(2 * portal)) {
                finds.corner(2 * portal);
            }
            if (east <= toX && runs.isCorner(2 * portal + 1)) {
                finds.corner(2 * portal + 1);
            }
            push(
                    runs.beyond(portal, heading),
                    west >= fromX ? rayThrough(west, line) : firstRay,
                    east <= toX ? rayThrough(east, line) : lastRay);
        }
    }
}
