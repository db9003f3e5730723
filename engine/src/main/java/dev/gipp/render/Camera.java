package dev.gipp.render;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import java.util.List;

/**
 * A camera that orbits a point.
 *
 * @param yaw degrees; at 0 it looks along -Z, so that the level lies as it does on the map
 * @param pitch degrees below the horizon
 * @param distance metres from the target
 */
public record Camera(Vec3 target, double yaw, double pitch, double distance) {
    public static final Camera START = new Camera(Vec3.ZERO, 25, 45, 50);

    /** The tangent of half the vertical field of view. */
    static final double SPREAD = 0.36;

    private static final double FILL = 0.95;

    public Camera {
        pitch = Numbers.clamp(pitch, -89.9, 89.9);
        distance = Numbers.clamp(distance, 0.2, 1e7);
    }

    /** From the same side, as near as it can be with all of a box in sight. The aspect is width over height. */
    public Camera framing(Bounds box, double aspect) {
        Camera framed = fitting(box, box.centre(), aspect);
        // Perspective makes the near side look larger, so the box's own centre is not the picture's.
        Lens lens = Lens.of(framed, 1, 1);
        List<Vec3> seen = box.corners().stream().map(lens::project).toList();
        Vec3 middle = Bounds.around(seen).centre();
        return fitting(box, framed.panned(0.5 - middle.x(), 0.5 - middle.y()).target, aspect);
    }

    private Camera fitting(Bounds box, Vec3 centre, double aspect) {
        double needed = 0;
        for (Vec3 corner : box.corners()) {
            Vec3 offset = corner.minus(centre);
            needed = Math.max(
                    needed,
                    Math.max(Math.abs(offset.dot(right())) / aspect, Math.abs(offset.dot(up()))) / (FILL * SPREAD)
                            - offset.dot(forward()));
        }
        return new Camera(centre, yaw, pitch, needed);
    }

    public Vec3 eye() {
        return target.minus(forward().times(distance));
    }

    /** Looking the same way from another place, at a target this many metres ahead. */
    public Camera from(Vec3 eye, double ahead) {
        return new Camera(eye.plus(forward().times(ahead)), yaw, pitch, ahead);
    }

    /** Turns on the spot. */
    public Camera turned(double byYaw, double byPitch) {
        return orbited(byYaw, byPitch).from(eye(), distance);
    }

    public Camera orbited(double byYaw, double byPitch) {
        return new Camera(target, yaw + byYaw, pitch + byPitch, distance);
    }

    /** Moves so that what is at the target shifts by these shares of the view's height, to the right and down. */
    public Camera panned(double across, double down) {
        return new Camera(
                target.plus(up().times(down).minus(right().times(across)).times(2 * SPREAD * distance)),
                yaw,
                pitch,
                distance);
    }

    /** This many times nearer to a point, which keeps its place in the view. */
    public Camera zoomed(double factor, Vec3 fixed) {
        double kept = new Camera(target, yaw, pitch, distance / factor).distance / distance;
        return new Camera(fixed.plus(target.minus(fixed).times(kept)), yaw, pitch, distance * kept);
    }

    public Vec3 forward() {
        double level = Math.cos(Math.toRadians(pitch));
        return new Vec3(
                -Math.sin(Math.toRadians(yaw)) * level,
                -Math.sin(Math.toRadians(pitch)),
                -Math.cos(Math.toRadians(yaw)) * level);
    }

    public Vec3 right() {
        return new Vec3(Math.cos(Math.toRadians(yaw)), 0, -Math.sin(Math.toRadians(yaw)));
    }

    Vec3 up() {
        return right().cross(forward());
    }
}
