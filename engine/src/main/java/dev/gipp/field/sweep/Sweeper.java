package dev.gipp.field.sweep;

import dev.gipp.core.IntList;
import dev.gipp.field.GoalPiece;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Runs;
import java.util.Arrays;
import java.util.List;

/**
 * Finds what one cone sees, row by row. The rays form an interval, which portals narrow and split.
 * Ray {@code u} is at {@code x = baseX + shear * (z - baseZ) + u * (width + spread * (z - baseZ))}, which describes both
 * the fan from a point and the parallel beam from a segment.
 */
public final class Sweeper {
    /** Rounding must not hide a tile or a corner that lies exactly on the first or last ray. */
    private static final double SLACK = 1e-9;

    /** A way must be shorter by this many cells to replace another, so that equal ways keep the fewest corners. */
    public static final double GAIN = 1e-9;

    /** Hears of the tiles, corners and sites that a cone sees, and tells where its rays may be dropped. */
    public interface Finds {
        /** Whether to ask {@link #hasLost} and tell {@link #cover} about the run that rays are crossing. */
        default boolean looksAtTiles(int run) {
            return true;
        }

        /** Whether no ray through this tile of a run is of any use. */
        boolean hasLost(int run, int x);

        /** The tiles of a run whose centres are in sight. */
        default void cover(int run, int firstX, int lastX) {}

        /** A portal's end that is a corner. */
        void corner(int end);

        /** The places in this run whose exact distance is wanted, as indices for {@link #site}. */
        List<Integer> sitesIn(int run);

        GridPoint pointOf(int site);

        void site(int site);
    }

    private static final GoalPiece NOWHERE = new GoalPiece(-1, -1, new GridPoint(0, 0), new GridPoint(0, 0));

    private final Runs runs;
    private final Finds finds;
    private final IntList pendingRuns = new IntList();
    private double[] pendingRays = new double[64];

    private GoalPiece apex = NOWHERE;

    // The cone again, where the inner loops can reach it quickly.
    private boolean isPoint;
    private double apexX;
    private double apexZ;
    private double rest;
    private double groundCost;

    private double baseX;
    private double baseZ;
    private double shear;
    private double width;
    private double spread;

    /** For runs whose portals join ground of one cost only. */
    public Sweeper(Runs runs, Finds finds) {
        this.runs = runs;
        this.finds = finds;
    }

    /** The whole way from a point, straight to the cone's apex and on from there. */
    public double distanceTo(double x, double z) {
        return rest
                + groundCost
                        * (isPoint
                                ? Math.sqrt((apexX - x) * (apexX - x) + (apexZ - z) * (apexZ - z))
                                : apex.distance(x, z));
    }

    /** What a cell of the ground under the cone costs. */
    double groundCost() {
        return groundCost;
    }

    /** Sweeps all round a cone whose apex lies inside a tile. The apex's own run is convex, and so wholly in sight. */
    public void sweepAround(Cone cone) {
        use(cone);
        int run = runs.runOf(apex.node());
        if (finds.looksAtTiles(run)) {
            finds.cover(run, runs.west(run), runs.east(run) - 1);
        }
        finds.sitesIn(run).forEach(finds::site);
        for (int heading = -1; heading <= 1; heading += 2) {
            offerCorners(run, heading, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        for (int heading = -1; heading <= 1; heading += 2) {
            if (isPoint) {
                fanOutOf(run, heading);
            } else {
                beamOutOf(run, heading);
            }
        }
    }

    /**
     * Sweeps only the wedge of a cone at a portal's end: from the continuation of the ray that reached it, round to its
     * own wall.
     */
    public void sweepBehind(int end, Cone cone, GridPoint reachedFrom) {
        use(cone);
        double dz = apexZ - reachedFrom.z();
        if (Math.abs(dz) < GAIN) {
            // A ray along the portal's own line may bend to either side of it.
            sweepWedge(end >> 1, -1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            sweepWedge(end >> 1, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        } else {
            double slope = (apexX - reachedFrom.x()) / Math.abs(dz);
            boolean wallIsWest = (end & 1) == 0;
            sweepWedge(
                    end >> 1,
                    dz > 0 ? 1 : -1,
                    wallIsWest ? Double.NEGATIVE_INFINITY : slope,
                    wallIsWest ? slope : Double.POSITIVE_INFINITY);
        }
    }

    private void use(Cone cone) {
        apex = cone.apex();
        isPoint = apex.isPoint();
        apexX = apex.from().x();
        apexZ = apex.from().z();
        rest = cone.distance();
        groundCost = runs.graph().cost(apex.node());
    }

    /** Sweeps beyond the apex's portal between two slopes, each in X for one row onwards. */
    private void sweepWedge(int portal, int heading, double fromSlope, double toSlope) {
        int run = runs.beyond(portal, heading);
        // An endless slope is the ray along the line itself, which sees the other corners on it.
        offerCorners(
                run,
                -heading,
                Double.isInfinite(fromSlope) ? fromSlope : apexX,
                Double.isInfinite(toSlope) ? toSlope : apexX);
        aimFan(heading);
        push(run, fromSlope, toSlope);
        sweep(heading);
    }

    /** Offers the corners between two X values on one long side of a run. */
    private void offerCorners(int run, int heading, double fromX, double toX) {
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

    /** Sweeps from an apex inside a run, through all of the run's portals towards a heading. */
    private void fanOutOf(int run, int heading) {
        aimFan(heading);
        leave(run, heading, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        sweep(heading);
    }

    /** Sweeps the rays that leave a piece of a segment at right angles. Those that stay within its row need no sweep. */
    private void beamOutOf(int run, int heading) {
        GridPoint from = apex.from();
        GridPoint to = apex.to();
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
        baseX = apexX;
        baseZ = apexZ;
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
        if (finds.looksAtTiles(run)) {
            trimAndLeave(run, heading, firstRay, lastRay);
        } else {
            leave(run, heading, firstRay, lastRay);
        }
    }

    private void trimAndLeave(int run, int heading, double firstRay, double lastRay) {
        double middle = runs.row(run) + 0.5;
        int west = runs.west(run);
        int east = runs.east(run);
        double fromX = max(xOf(firstRay, middle), west);
        double toX = min(xOf(lastRay, middle), east);
        // A ray that has lost never wins again, so trimming is exact.
        int first = (int) min(fromX, east - 1);
        int last = (int) max(min(toX, east - 1), west);
        while (first <= last && finds.hasLost(run, first)) {
            fromX = ++first;
        }
        while (last > first && finds.hasLost(run, last)) {
            toX = last--;
        }
        if (first <= last && fromX <= toX + SLACK) {
            finds.cover(run, (int) Math.ceil(fromX - 0.5 - SLACK), (int) Math.floor(toX - 0.5 + SLACK));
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
