package dev.gipp.paint.picture;

import dev.gipp.core.Vec3;
import dev.gipp.navmap.Grid;
import java.awt.image.BufferedImage;
import java.util.List;

/** A picture at its own size, with lines one pixel wide and nothing around it. */
public final class BareImage {
    private static final int WHITE = 0xFFFFFF;
    private static final int BLACK = 0x000000;
    private static final int ARROW_SPACING = 12;

    private final MapPicture picture;
    private final Grid grid;
    private final Canvas canvas;

    private BareImage(MapPicture picture) {
        this.picture = picture;
        this.grid = picture.slice().map().grid();
        this.canvas = new Canvas(picture.width(), picture.height());
    }

    public static BufferedImage draw(MapPicture picture, List<List<Vec3>> paths) {
        BareImage image = new BareImage(picture);
        image.canvas.copy(picture);
        picture.outlines().forEach(outline -> image.plot(outline, 0, BLACK));
        Arrows.lines(picture, ARROW_SPACING * picture.stride()).forEach(line -> image.plot(line, 0, BLACK));
        paths.forEach(path -> image.plot(path, 1, BLACK));
        paths.forEach(path -> image.plot(path, 0, WHITE));
        return image.canvas.image();
    }

    private void plot(List<Vec3> line, int halfWidth, int colour) {
        for (int i = 1; i < line.size(); i++) {
            Vec3 run = line.get(i).minus(line.get(i - 1));
            int steps = 1 + (int) (Math.max(Math.abs(run.x()), Math.abs(run.z())) / grid.cell());
            for (int step = 0; step <= steps; step++) {
                Vec3 point = line.get(i - 1).plus(run.times((double) step / steps));
                int x = grid.columnX(point.x()) / picture.stride();
                int y = grid.columnZ(point.z()) / picture.stride();
                canvas.fill(x - halfWidth, y - halfWidth, 1 + 2 * halfWidth, 1 + 2 * halfWidth, colour);
            }
        }
    }
}
