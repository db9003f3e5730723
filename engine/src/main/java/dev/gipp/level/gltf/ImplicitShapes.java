package dev.gipp.level.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.core.Vec3;
import dev.gipp.level.ConvexHull;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshBuilder;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the boxes, spheres, capsules, cylinders and planes that glTF's physics extensions give by their sizes. */
final class ImplicitShapes {
    /** With these, a round shape is within 1% of its radius. */
    private static final int SECTORS = 24;

    private static final int BANDS = 12;

    /** The sizes that an extension gives a capsule or a cylinder which names none. */
    record Defaults(double radius, double height, boolean capsuleHeightHasCaps) {
        static final Defaults OMI = new Defaults(0.5, 2, true);
        static final Defaults KHRONOS = new Defaults(0.25, 0.5, false);
    }

    private ImplicitShapes() {}

    /** Nothing if the type is unknown, or the shape has no volume or no end. */
    static Optional<Mesh> meshOf(String type, JsonNode sizes, Defaults defaults) {
        double radius = sizes.path("radius").asDouble(type.equals("sphere") ? 0.5 : defaults.radius);
        double bottom = sizes.path("radiusBottom").asDouble(radius);
        double top = sizes.path("radiusTop").asDouble(radius);
        double half = sizes.path("height").asDouble(defaults.height) / 2;
        return switch (type) {
            case "box" -> {
                double[] size = GltfFile.numbers(sizes, "size", 1, 1, 1);
                Vec3 corner = new Vec3(Math.abs(size[0]), Math.abs(size[1]), Math.abs(size[2])).times(0.5);
                yield Optional.of(new MeshBuilder("")
                        .box(-corner.x(), -corner.y(), -corner.z(), corner.x(), corner.y(), corner.z())
                        .build());
            }
            case "sphere" -> hullOf(ball(0, radius), Stream.empty());
            case "cylinder" -> hullOf(ring(-half, bottom), ring(half, top));
            case "capsule" -> {
                // With one radius, as Godot writes it, the height is from tip to tip. With two, it is between the
                // centres.
                boolean hasCaps =
                        defaults.capsuleHeightHasCaps && !sizes.has("radiusBottom") && !sizes.has("radiusTop");
                double centre = hasCaps ? Math.max(0, half - radius) : half;
                yield hullOf(ball(-centre, bottom), ball(centre, top));
            }
            case "plane" -> {
                double halfX = sizes.path("sizeX").asDouble() / 2;
                double halfZ = sizes.path("sizeZ").asDouble() / 2;
                yield halfX > 0 && halfZ > 0
                        ? Optional.of(new MeshBuilder("")
                                .floor(-halfX, -halfZ, halfX, halfZ, 0)
                                .build())
                        : Optional.empty();
            }
            default -> Optional.empty();
        };
    }

    private static Optional<Mesh> hullOf(Stream<Vec3> lower, Stream<Vec3> upper) {
        return ConvexHull.of(Stream.concat(lower, upper).toList(), "");
    }

    private static Stream<Vec3> ring(double height, double radius) {
        return IntStream.range(0, SECTORS)
                .mapToDouble(sector -> 2 * Math.PI * sector / SECTORS)
                .mapToObj(angle -> new Vec3(radius * StrictMath.cos(angle), height, radius * StrictMath.sin(angle)));
    }

    private static Stream<Vec3> ball(double height, double radius) {
        return IntStream.rangeClosed(0, BANDS)
                .mapToObj(band -> Math.PI * band / BANDS)
                .flatMap(angle -> ring(height + radius * StrictMath.cos(angle), radius * StrictMath.sin(angle)));
    }
}
