package dev.gipp.mesh;

import dev.gipp.core.IntList;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Thresholds;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Moves vertices up or down until no triangle is over the slope limit. A narrow triangle can be far steeper than the ground
 * that its corners lie on, and an engine that bakes the mesh again drops it.
 *
 * <p>Each steep triangle is tilted back by the least change to its corners, which may make its neighbours steep in turn. The
 * limits are convex in the heights, so this comes to rest if they can all be met. Where they cannot, as on stairs that are
 * steeper than the limit, the triangles that keep coming back are allowed more and more.
 */
final class SlopeLimiter {
    /** A triangle is steep above this share of its limit, which leaves room for the rounding of files. */
    private static final double SAFE_SHARE = 0.999;

    /** It is tilted to this share. */
    private static final double AIMED_SHARE = 0.997;

    /** Tilting a little too far comes to rest much sooner. */
    private static final double OVERSHOOT = 1.3;

    /** After this many tilts of a triangle, each further one raises its limit by the factor below. */
    private static final int PATIENCE = 400;

    private static final double CONCESSION = 1.002;

    /** Rise over run. No tilting makes ground exactly level. */
    private static final double LEAST_LIMIT = 0.01;

    private final List<Vec3> vertices;
    private final List<Triangle> triangles;
    private final double[] heights;
    private final double limit;

    /** How far a vertex may move, in metres. A ramp is up to half a step from the ground already. */
    private final double leeway;

    private final int[] tilts;
    private final Queue<Integer> pending = new ArrayDeque<>();
    private final BitSet isPending = new BitSet();

    private SlopeLimiter(Surface surface, NavMap map) {
        vertices = surface.vertices();
        triangles = surface.triangles();
        heights = vertices.stream().mapToDouble(Vec3::y).toArray();
        limit = Math.max(LEAST_LIMIT, gradientOf(map.thresholds()));
        Agent agent = map.agent();
        leeway = Math.min(agent.climb(), agent.height() / 4) / 3;
        tilts = new int[triangles.size()];
    }

    /** The slope limit as rise over run. */
    static double gradientOf(Thresholds thresholds) {
        return StrictMath.tan(Math.toRadians(Math.min(thresholds.slope(), Thresholds.STEEPEST_GROUND)));
    }

    /** The same triangles, and the same vertices as seen from above. */
    static Surface limit(Surface surface, NavMap map) {
        SlopeLimiter limiter = new SlopeLimiter(surface, map);
        IntStream.range(0, limiter.triangles.size()).filter(limiter::isSteep).forEach(limiter::offer);
        return limiter.pending.isEmpty() ? surface : new Surface(limiter.settle(), surface.byCell());
    }

    private List<Vec3> settle() {
        IntList[] around = new IntList[vertices.size()];
        Arrays.setAll(around, vertex -> new IntList());
        for (int triangle = 0; triangle < triangles.size(); triangle++) {
            for (int corner : triangles.get(triangle).corners()) {
                around[corner].add(triangle);
            }
        }
        while (!pending.isEmpty()) {
            int triangle = pending.remove();
            isPending.clear(triangle);
            if (isSteep(triangle)) {
                tilt(triangle);
                for (int corner : triangles.get(triangle).corners()) {
                    for (int i = 0; i < around[corner].size(); i++) {
                        offer(around[corner].get(i));
                    }
                }
            }
        }
        return IntStream.range(0, heights.length).mapToObj(this::position).toList();
    }

    private void offer(int triangle) {
        if (!isPending.get(triangle)) {
            isPending.set(triangle);
            pending.add(triangle);
        }
    }

    private double limitOf(int triangle) {
        return tilts[triangle] <= PATIENCE ? limit : limit * StrictMath.pow(CONCESSION, tilts[triangle] - PATIENCE);
    }

    private boolean isSteep(int triangle) {
        Vec3 normal = triangles.get(triangle).normal(this::position);
        return normal.y() > 0 && normal.planDistance(Vec3.ZERO) > SAFE_SHARE * limitOf(triangle) * normal.y();
    }

    private void tilt(int triangle) {
        List<Integer> corners = triangles.get(triangle).corners();
        Vec3 normal = triangles.get(triangle).normal(this::position);
        double lean = normal.planDistance(Vec3.ZERO);
        // How much the lean grows as each corner rises.
        double[] levers = new double[3];
        for (int i = 0; i < 3; i++) {
            Vec3 opposite = vertices.get(corners.get((i + 2) % 3)).minus(vertices.get(corners.get((i + 1) % 3)));
            levers[i] = normal.cross(opposite).y() / lean;
        }
        double excess = lean - AIMED_SHARE * limitOf(triangle) * normal.y();
        double step = OVERSHOOT * excess / (levers[0] * levers[0] + levers[1] * levers[1] + levers[2] * levers[2]);
        for (int i = 0; i < 3; i++) {
            int corner = corners.get(i);
            double original = vertices.get(corner).y();
            heights[corner] = Numbers.clamp(heights[corner] - step * levers[i], original - leeway, original + leeway);
        }
        tilts[triangle]++;
    }

    private Vec3 position(int vertex) {
        return new Vec3(
                vertices.get(vertex).x(), heights[vertex], vertices.get(vertex).z());
    }
}
