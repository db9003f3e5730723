package dev.gipp.export;

import dev.gipp.core.Vec3;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a picture of a map as a PNG, with paths drawn on it. */
public final class PngWriter {
    private static final int PATH = 0xFFFFFFFF;
    private static final int PATH_OUTLINE = 0xFF000000;

    private PngWriter() {}

    /** Writes one pixel for each of the picture's; outlines and paths are lists of world points. Hidden outlines are left out. */
    public static void write(MapPicture picture, List<List<Vec3>> outlines, List<List<Vec3>> paths, Path file) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_ARGB);
        image.getRaster()
                .setDataElements(
                        0,
                        0,
                        picture.width(),
                        picture.height(),
                        picture.pixels().array());
        outlines.stream()
                .flatMap(outline -> picture.strokes(outline).stream())
                .filter(stroke -> !stroke.hidden())
                .forEach(stroke -> draw(image, picture, stroke.points(), 0, PATH_OUTLINE));
        paths.forEach(path -> draw(image, picture, path, 1, PATH_OUTLINE));
        paths.forEach(path -> draw(image, picture, path, 0, PATH));
        AtomicFile.write(file, out -> {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", stream);
            }
        });
    }

    /** Plots by hand, because Java 2D would need a display's libraries on a build server. */
    private static void draw(BufferedImage image, MapPicture picture, List<Vec3> path, int halfWidth, int colour) {
        Grid grid = picture.slice().map().grid();
        Rect all = new Rect(0, 0, image.getWidth(), image.getHeight());
        for (int i = 1; i < path.size(); i++) {
            Vec3 run = path.get(i).minus(path.get(i - 1));
            int steps = 1 + (int) (Math.max(Math.abs(run.x()), Math.abs(run.z())) / grid.cell());
            for (int step = 0; step <= steps; step++) {
                Vec3 point = path.get(i - 1).plus(run.times((double) step / steps));
                int x = grid.columnX(point.x()) / picture.stride();
                int z = grid.columnZ(point.z()) / picture.stride();
                Rect dot = new Rect(x, z, x + 1, z + 1).grown(halfWidth).within(all);
                for (int row = dot.minZ(); row < dot.endZ(); row++) {
                    for (int column = dot.minX(); column < dot.endX(); column++) {
                        image.setRGB(column, row, colour);
                    }
                }
            }
        }
    }
}
