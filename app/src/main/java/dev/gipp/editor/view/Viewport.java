package dev.gipp.editor.view;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import javafx.geometry.Point2D;

/**
 * Which part of the world the map shows.
 *
 * @param worldX the world X at the pane's left edge
 * @param worldZ the world Z at its top edge
 * @param scale pixels for each metre
 */
record Viewport(double worldX, double worldZ, double scale) {
    private static final double FILL = 0.94;

    static Viewport fitting(Bounds box, double width, double height) {
        double scale = FILL
                * Math.min(
                        Math.max(1, width) / Math.max(1e-3, box.size().x()),
                        Math.max(1, height) / Math.max(1e-3, box.size().z()));
        return new Viewport(box.centre().x() - width / 2 / scale, box.centre().z() - height / 2 / scale, scale);
    }

    Point2D toScreen(Vec3 point) {
        return new Point2D((point.x() - worldX) * scale, (point.z() - worldZ) * scale);
    }

    Vec3 toWorld(Point2D screen, double height) {
        return new Vec3(worldX + screen.getX() / scale, height, worldZ + screen.getY() / scale);
    }

    Viewport panned(Point2D pixels) {
        return new Viewport(worldX - pixels.getX() / scale, worldZ - pixels.getY() / scale, scale);
    }

    /** Another scale, with the same world point under a place on the screen. */
    Viewport scaledTo(double other, Point2D fixed) {
        Vec3 point = toWorld(fixed, 0);
        return new Viewport(point.x() - fixed.getX() / other, point.z() - fixed.getY() / other, other);
    }
}
