package dev.gipp.pipeline;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.level.Face;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Moves an upright cylinder along a path and finds the triangles that it touches. It knows nothing of columns or tiles.
 *
 * <pre>
 *      +-----+     the head: a height above the lowest ground under the body
 *      |     |
 *      +-----+     the knees: a step above the highest ground under the body
 *          ____
 *     ____|
 * </pre>
 */
final class BodySweep {
    /** The side of the squares that the triangles are sorted into, in metres. It affects only the speed. */
    private static final double SQUARE = 0.5;

    /** Metres. Ground that is this near to a path is what it runs on. */
    private static final double ON_THE_PATH = 0.1;

    /** Metres by which a body may graze a floor or a ceiling. */
    private static final double SKIN = 0.003;

    /**
     * Where the body feels for the ground, in radii from its centre: three points on each of eight spokes. The rim alone would
     * miss the top of a ramp that ends in a step, and so take that step for a wall.
     */
    private static final List<Vec3> FEELERS = IntStream.range(0, 3 * 8)
            .mapToObj(i -> new Vec3(Math.cos(i * Math.PI / 4), 0, Math.sin(i * Math.PI / 4)).times((1 + i % 3) / 3.0))
            .toList();

    /**
     * The cylinder, in metres.
     *
     * @param drift how far the ground may be above or below the path
     */
    record Body(double radius, double step, double height, double drift) {}

    private record Triangle(String object, Face face, Bounds bounds) {}

    private record Square(int x, int z) {}

    private final Map<Square, List<Triangle>> squares = new HashMap<>();

    /** For paths within the region, and bodies that reach no more than the margin beyond it. */
    BodySweep(Level level, Bounds region, double margin) {
        Bounds near = region.grown(margin);
        for (LevelObject object : level.objects()) {
            if (object.bounds().touches(near)) {
                object.faces()
                        .map(face -> new Triangle(object.name(), face, face.bounds()))
                        .filter(triangle -> triangle.bounds.touches(near))
                        .forEach(triangle -> squaresUnder(triangle.bounds.within(near))
                                .forEach(square -> squares.computeIfAbsent(square, unused -> new ArrayList<>())
                                        .add(triangle)));
            }
        }
    }

    /** Says where the body first touches the level, or has no ground under it. */
    Optional<String> firstFault(List<Vec3> path, Body body) {
        for (int i = 1; i < path.size(); i++) {
            Vec3 from = path.get(i - 1);
            Vec3 way = path.get(i).minus(from);
            // Strides of one radius overlap, so that not even a wall of no thickness fits between two.
            int strides = 1 + (int) (way.planDistance(Vec3.ZERO) / body.radius);
            for (int stride = 0; stride <= strides; stride++) {
                Optional<String> fault = faultAt(from.plus(way.times((double) stride / strides)), body);
                if (fault.isPresent()) {
                    return fault;
                }
            }
        }
        return Optional.empty();
    }

    /** The same for a body whose feet follow an arc through the air. Near an end, it may overlap what it could step onto there. */
    Optional<String> firstFaultInFlight(List<Vec3> arc, Body body) {
        List<Vec3> ends = List.of(arc.get(0), arc.get(arc.size() - 1));
        for (int i = 1; i < arc.size(); i++) {
            Vec3 way = arc.get(i).minus(arc.get(i - 1));
            int strides = 1 + (int) (4 * way.length() / body.radius);
            for (int stride = 0; stride <= strides; stride++) {
                Vec3 feet = arc.get(i - 1).plus(way.times((double) stride / strides));
                double lowest = ends.stream()
                                .filter(end -> end.planDistance(feet) < 2 * body.radius + body.drift)
                                .mapToDouble(end -> end.y() + body.step)
                                .reduce(feet.y(), Math::max)
                        + SKIN;
                Vec3 side = new Vec3(body.radius, 0, body.radius);
                Optional<String> fault = touch(
                        trianglesIn(new Bounds(feet.minus(side), feet.plus(side).plus(new Vec3(0, body.height, 0)))),
                        feet,
                        body,
                        lowest,
                        feet.y() + body.height - SKIN);
                if (fault.isPresent()) {
                    return fault;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> faultAt(Vec3 point, Body body) {
        double reach = body.drift + body.step;
        List<Triangle> near = trianglesIn(new Bounds(
                point.minus(new Vec3(body.radius, reach, body.radius)),
                point.plus(new Vec3(body.radius, reach + body.height, body.radius))));
        double[] grounds = FEELERS.stream()
                .mapToDouble(feeler -> groundAt(near, point.plus(feeler.times(body.radius)), body.drift))
                .filter(Double::isFinite)
                .toArray();
        if (grounds.length == 0) {
            return Optional.of("has no ground at " + point);
        }
        // The body stands on the ground under its centre, and on what is within a step of that. Where the path is far
        // from
        // that ground, the nearest to it counts, so the body neither sinks between planks nor stands on top of a low
        // wall.
        double underCentre = groundAt(near, point, body.drift);
        double footing = Math.abs(underCentre - point.y()) <= ON_THE_PATH
                ? underCentre
                : Arrays.stream(grounds)
                        .reduce((a, b) -> Math.abs(a - point.y()) <= Math.abs(b - point.y()) ? a : b)
                        .orElseThrow();
        DoubleSummaryStatistics underfoot = Arrays.stream(grounds)
                .filter(ground -> Math.abs(ground - footing) <= body.step)
                .summaryStatistics();
        return touch(near, point, body, underfoot.getMax() + body.step, underfoot.getMin() + body.height);
    }

    private static Optional<String> touch(List<Triangle> near, Vec3 point, Body body, double knees, double head) {
        for (Triangle triangle : near) {
            if (triangle.bounds.max().y() > knees && triangle.bounds.min().y() < head) {
                List<Vec3> part = clip(clip(triangle.face.corners(), at -> at.y() - knees), at -> head - at.y());
                if (planDistance(part, point) < body.radius) {
                    return Optional.of("touches " + triangle.object + " at " + point + ", between the heights " + knees
                            + " and " + head + ": " + triangle.face);
                }
            }
        }
        return Optional.empty();
    }

    private List<Triangle> trianglesIn(Bounds box) {
        List<Triangle> found = new ArrayList<>();
        for (Square square : squaresUnder(box)) {
            for (Triangle triangle : squares.getOrDefault(square, List.of())) {
                if (triangle.bounds.touches(box)) {
                    found.add(triangle);
                }
            }
        }
        return found;
    }

    private static List<Square> squaresUnder(Bounds box) {
        List<Square> under = new ArrayList<>();
        for (int x = (int) Math.floor(box.min().x() / SQUARE);
                x * SQUARE <= box.max().x();
                x++) {
            for (int z = (int) Math.floor(box.min().z() / SQUARE);
                    z * SQUARE <= box.max().z();
                    z++) {
                under.add(new Square(x, z));
            }
        }
        return under;
    }

    /** The highest surface within the drift above or below a point; negative infinity if there is none. */
    private static double groundAt(List<Triangle> triangles, Vec3 point, double drift) {
        double ground = Double.NEGATIVE_INFINITY;
        for (Triangle triangle : triangles) {
            Face face = triangle.face;
            double a = side(face.b(), face.c(), point);
            double b = side(face.c(), face.a(), point);
            double c = side(face.a(), face.b(), point);
            if ((a >= 0 && b >= 0 && c >= 0) || (a <= 0 && b <= 0 && c <= 0)) {
                // An upright triangle gives NaN, which is in no range.
                double height =
                        (a * face.a().y() + b * face.b().y() + c * face.c().y()) / (a + b + c);
                if (Math.abs(height - point.y()) <= drift) {
                    ground = Math.max(ground, height);
                }
            }
        }
        return ground;
    }

    /** The part of a convex polygon where a linear function is not negative. */
    private static List<Vec3> clip(List<Vec3> polygon, ToDoubleFunction<Vec3> depth) {
        List<Vec3> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vec3 from = polygon.get(i);
            Vec3 to = polygon.get((i + 1) % polygon.size());
            double before = depth.applyAsDouble(from);
            double after = depth.applyAsDouble(to);
            if (before >= 0) {
                kept.add(from);
            }
            if (before * after < 0) {
                kept.add(from.plus(to.minus(from).times(before / (before - after))));
            }
        }
        return kept;
    }

    /** From a point to a convex polygon, as seen from above; infinite if the polygon is empty. */
    private static double planDistance(List<Vec3> polygon, Vec3 point) {
        double least = Double.POSITIVE_INFINITY;
        double turns = 0;
        for (int i = 0; i < polygon.size(); i++) {
            Vec3 from = polygon.get(i);
            Vec3 to = polygon.get((i + 1) % polygon.size());
            Vec3 edge = new Vec3(to.x() - from.x(), 0, to.z() - from.z());
            double along = point.minus(from).dot(edge) / Math.max(edge.dot(edge), Double.MIN_NORMAL);
            least = Math.min(least, point.planDistance(from.plus(edge.times(Math.max(0, Math.min(1, along))))));
            turns += Math.signum(side(from, to, point));
        }
        boolean isInside = polygon.size() >= 3 && Math.abs(turns) == polygon.size();
        return isInside ? 0 : least;
    }

    /** Twice the signed area of a triangle, as seen from above. */
    private static double side(Vec3 from, Vec3 to, Vec3 point) {
        return (to.x() - from.x()) * (point.z() - from.z()) - (to.z() - from.z()) * (point.x() - from.x());
    }
}
