package dev.gipp.export;

import dev.gipp.core.Vec3;
import dev.gipp.paint.picture.BareImage;
import dev.gipp.paint.picture.Figure;
import dev.gipp.paint.picture.MapPicture;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;

/** Writes a picture of a map as a PNG, with paths drawn on it. It needs neither a display nor fonts. */
public final class PngWriter {
    private PngWriter() {}

    /**
     * Writes the picture with its own outlines and arrows.
     *
     * @param paths lists of world points
     * @param legend whether to make a figure with a legend and a scale bar, in which a small map is enlarged; if not,
     *     the image has one pixel for each of the picture's
     */
    public static void write(MapPicture picture, List<List<Vec3>> paths, Path file, boolean legend) {
        save(legend ? Figure.draw(picture, paths) : BareImage.draw(picture, paths), file);
    }

    public static void save(BufferedImage image, Path file) {
        AtomicFile.write(file, out -> PngEncoder.encode(image, out));
    }
}
