package dev.gipp.level.cleanup;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.level.Face;
import dev.gipp.level.Piece;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A convex shell, such as a sphere, a dome or a box, whichever way it faces. It may be open below and above. */
final class Enclosure {
    private static final int MOST_TRIANGLES = 200_000;
    private static final int SAMPLES = 400;
    private static final int BEARINGS = 16;

    /** A side of the shell: its outward normal, and how far along that it lies. */
    private record Side(Vec3 normal, double offset) {
        double depthOf(Vec3 point) {
            return offset - normal.dot(point);
        }
    }

    private final List<Piece> pieces;
    private final Bounds bounds;
    private final List<Side> sides;

    private Enclosure(List<Piece> pieces) {
        this.pieces = pieces;
        this.bounds = pieces.stream().map(Piece::bounds).reduce(Bounds::union).orElseThrow();
        // The normal of a sliver is mostly rounding.
        this.sides = someFaces()
                .filter(face -> face.area() > 1e-3 * face.longestEdge() * face.longestEdge())
                .map(face -> {
                    Vec3 normal = face.normal()
                            .times(Math.signum(face.normal().dot(face.a().minus(bounds.centre()))));
                    return new Side(normal, normal.dot(face.a()));
                })
                .toList();
    }

    /** Nothing unless the pieces together are convex. */
    static Optional<Enclosure> of(List<Piece> pieces) {
        if (pieces.stream().mapToLong(Piece::triangleCount).sum() > MOST_TRIANGLES) {
            return Optional.empty();
        }
        Enclosure shell = new Enclosure(pieces);
        return Optional.of(shell)
                .filter(unused -> shell.sides.size() >= 4
                        && shell.someFaces().allMatch(face -> shell.depthOf(face.a()) > -0.01 * shell.size()));
    }

    private Stream<Face> someFaces() {
        return pieces.stream().flatMap(piece -> piece.someFaces(SAMPLES));
    }

    Bounds bounds() {
        return bounds;
    }

    double size() {
        return bounds.size().length();
    }

    /** How far a point is from the nearest side; negative outside. */
    double depthOf(Vec3 point) {
        double least = Double.POSITIVE_INFINITY;
        for (Side side : sides) {
            least = Math.min(least, side.depthOf(point));
        }
        return least;
    }

    /** Whether it has a lid and a bottom, and is seen from outside only. */
    boolean isSolid() {
        return sides.stream().anyMatch(side -> side.normal.y() > 0.7)
                && sides.stream().anyMatch(side -> side.normal.y() < -0.7)
                && someFaces().allMatch(face -> face.normal().dot(face.a().minus(bounds.centre())) >= 0)
                && pieces.stream()
                        .allMatch(piece -> piece.triangles()
                                .noneMatch(triangle -> piece.object()
                                        .mesh()
                                        .materialOf(triangle)
                                        .doubleSided()));
    }

    /** Whether it has a level bottom at about this height. */
    boolean hasFloorAt(double height, double tolerance) {
        return sides.stream().anyMatch(side -> side.normal.y() < -0.99 && Math.abs(side.offset + height) <= tolerance);
    }

    /** Whether it curves overhead, where a building mostly has a flat or a pitched roof. */
    boolean isDome() {
        return sides.stream()
                        .filter(side -> side.normal.y() > 0.2)
                        .map(side -> side.normal.rounded(1))
                        .distinct()
                        .count()
                >= 12;
    }

    /** Whether it is seen in every direction from a point, a little above the horizon. */
    boolean surrounds(Vec3 point) {
        return IntStream.range(0, BEARINGS)
                .mapToDouble(i -> 2 * Math.PI * (i + 0.37) / BEARINGS)
                .mapToObj(angle ->
                        point.plus(new Vec3(StrictMath.cos(angle), 0.11, StrictMath.sin(angle)).times(2 * size())))
                .allMatch(far -> pieces.stream()
                        .anyMatch(piece -> piece.faces().anyMatch(face -> face.isCrossedBy(point, far))));
    }
}
