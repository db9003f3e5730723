package dev.gipp.render;

import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import java.nio.IntBuffer;
import java.util.Optional;

/** A finished 3D image. It answers what is at a pixel without any search. */
public final class Rendering {
    /** A point on a surface, and the object that this belongs to. */
    public record Hit(Vec3 point, LevelObject object) {}

    private final Shot shot;
    private final int[] pixels;

    /** For each pixel, its depth, and its object's index plus one. */
    private final float[] surfaces;

    Rendering(Shot shot, int[] pixels, float[] surfaces) {
        this.shot = shot;
        this.pixels = pixels;
        this.surfaces = surfaces;
    }

    public Shot shot() {
        return shot;
    }

    /** The pixels as 0xAARRGGBB, row by row; clear where there is nothing. They must not be changed. */
    public IntBuffer pixels() {
        return IntBuffer.wrap(pixels);
    }

    float[] surfaces() {
        return surfaces;
    }

    public Optional<Hit> hitAt(double x, double y) {
        int at = surfaceAt(x, y);
        return at < 0
                ? Optional.empty()
                : Optional.of(new Hit(
                        shot.lens().unproject(Math.floor(x) + 0.5, Math.floor(y) + 0.5, surfaces[at]),
                        shot.objects().get((int) surfaces[at + 1] - 1)));
    }

    /** Whether a point is cut away or behind a surface. One that lies on the ground is not. */
    public boolean hides(Vec3 point) {
        Vec3 pixel = shot.lens().project(point.plus(new Vec3(0, 0.3, 0)));
        int at = surfaceAt(pixel.x(), pixel.y());
        return point.y() > shot.section() || (at >= 0 && surfaces[at] < 0.99 * pixel.z() - 0.2);
    }

    private int surfaceAt(double x, double y) {
        boolean inside =
                x >= 0 && y >= 0 && x < shot.lens().width() && y < shot.lens().height();
        int at = 2 * (((int) y) * shot.lens().width() + (int) x);
        return inside && surfaces[at + 1] > 0 ? at : -1;
    }
}
