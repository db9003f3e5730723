package dev.gipp.render;

import dev.gipp.core.Vec3;
import java.util.Optional;

/**
 * A camera on an image of some size: goes between the world and pixels, which count from the top left.
 *
 * @param spread the tangent of half the vertical field of view
 * @param near the least depth that is drawn, in metres
 */
public record Lens(Vec3 eye, Vec3 right, Vec3 up, Vec3 forward, double spread, double near, int width, int height) {
    /** That of a first-person game. */
    private static final double WIDE = 0.7;

    /** Metres. Flying through a door must not cut the walls away. */
    private static final double FARTHEST_NEAR = 0.5;

    public static Lens of(Camera camera, int width, int height) {
        return new Lens(
                camera.eye(),
                camera.right(),
                camera.up(),
                camera.forward(),
                Camera.SPREAD,
                Math.max(camera.distance() / 1000, Math.min(FARTHEST_NEAR, camera.distance() / 50)),
                width,
                height);
    }

    public Lens widened() {
        return new Lens(eye, right, up, forward, WIDE, near, width, height);
    }

    /** The pixels that a metre spans at a depth of one metre. */
    public double focalLength() {
        return height / (2 * spread);
    }

    /** The pixel in X and Y, and the depth in Z. The pixel means nothing at a depth under {@link #near}. */
    public Vec3 project(Vec3 point) {
        Vec3 offset = point.minus(eye);
        double depth = offset.dot(forward);
        return new Vec3(
                width / 2.0 + focalLength() * offset.dot(right) / depth,
                height / 2.0 - focalLength() * offset.dot(up) / depth,
                depth);
    }

    Vec3 unproject(double x, double y, double depth) {
        return eye.plus(ray(x, y).times(depth));
    }

    /** Where a pixel's ray meets a level plane, if it does so in front. */
    public Optional<Vec3> onPlane(double x, double y, double planeHeight) {
        double depth = (planeHeight - eye.y()) / ray(x, y).y();
        return depth > near && depth < 2e5 * near ? Optional.of(unproject(x, y, depth)) : Optional.empty();
    }

    private Vec3 ray(double x, double y) {
        return forward.plus(right.times((x - width / 2.0) / focalLength()))
                .plus(up.times((height / 2.0 - y) / focalLength()));
    }
}
