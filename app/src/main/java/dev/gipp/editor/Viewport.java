package dev.gipp.editor;

import dev.gipp.core.Vec3;
import dev.gipp.navmap.Grid;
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

    static Viewport fitting(Grid grid, double width, double height) {
        double across = grid.width() * grid.cell();
        double down = grid.depth() * grid.cell();
        double scale = FILL * Math.min(Math.max(1, width) / across, Math.max(1, height) / down);
        return new Viewport(
                grid.worldX(0) - (width / scale - across) / 2, grid.worldZ(0) - (height / scale - down) / 2, scale);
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
