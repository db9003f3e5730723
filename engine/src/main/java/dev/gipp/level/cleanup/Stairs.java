package dev.gipp.level.cleanup;

import dev.gipp.core.Vec3;
import dev.gipp.level.Face;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds flights of stairs in a level of any scale, by their nosings: the level top edges of upright faces. */
final class Stairs {
    private static final int LEAST_STEPS = 4;

    /** More edges than this on one line are a facade or a fence. */
    private static final int MOST_ON_A_LINE = 300;

    /** What the nosings of one flight have in common, each rounded: their bearing, their width and where their middle is. */
    private record Line(long bearing, long width, long middle) {}

    /** Its depth is how far along the flight it lies. */
    private record Nosing(Line line, double width, double height, double depth) {}

    private Stairs() {}

    /** The rise of one step of each flight. */
    static List<Double> rises(Stream<Face> faces) {
        return faces
                .filter(Face::isUpright)
                .flatMap(face -> nosingOf(face).stream())
                .collect(Collectors.groupingBy(Nosing::line))
                .values()
                .stream()
                .filter(line -> line.size() >= LEAST_STEPS && line.size() <= MOST_ON_A_LINE)
                .flatMap(line -> riseOf(line).stream())
                .toList();
    }

    private static Optional<Nosing> nosingOf(Face face) {
        List<Vec3> corners = face.corners().stream()
                .sorted(Comparator.comparingDouble(Vec3::y))
                .toList();
        Vec3 edge = corners.get(2).minus(corners.get(1));
        double width = edge.length();
        if (!(edge.y() < 1e-3 * width)) {
            return Optional.empty();
        }
        // An edge has no direction, so bearings run over half a turn. That starts off the axes, where most edges lie.
        Vec3 along = edge.times((edge.x() + 0.1 * edge.z() > 0 ? 1 : -1) / width);
        Vec3 middle = corners.get(1).plus(edge.times(0.5));
        return Optional.of(new Nosing(
                new Line(
                        Math.round(20 * Math.atan2(along.z(), along.x())),
                        Math.round(10 * StrictMath.log(width)),
                        Math.round(2 * middle.dot(along) / width + 0.23)),
                width,
                middle.y(),
                middle.cross(along).y()));
    }

    private static Optional<Double> riseOf(List<Nosing> line) {
        for (Nosing first : line) {
            for (Nosing second : line) {
                double rise = second.height - first.height;
                double run = second.depth - first.depth;
                boolean isStep = rise > 0.01 * first.width
                        && rise < first.width / 2
                        && Math.abs(run) >= 0.8 * rise
                        && Math.abs(run) <= 3.5 * rise;
                if (isStep
                        && IntStream.range(2, LEAST_STEPS)
                                .allMatch(step ->
                                        has(line, first.height + step * rise, first.depth + step * run, 0.1 * rise))
                        && !has(line, first.height + rise / 2, first.depth + run / 2, 0.2 * rise)) {
                    return Optional.of(rise);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean has(List<Nosing> line, double height, double depth, double tolerance) {
        return line.stream()
                .anyMatch(nosing ->
                        Math.abs(nosing.height - height) < tolerance && Math.abs(nosing.depth - depth) < 2 * tolerance);
    }
}
