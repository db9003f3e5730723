package dev.gipp.paint.picture;

import dev.gipp.core.Numbers;
import dev.gipp.graph.GridPoint;
import dev.gipp.paint.Palette;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;

/** An image to draw on, clear at first. Colours are 0xRRGGBB, and what falls outside is left out. */
final class Canvas {
    private static final int OPAQUE = 0xFF000000;

    private final BufferedImage image;
    private final int[] pixels;
    private final int width;
    private final int height;

    Canvas(int width, int height) {
        this.image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        this.pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        this.width = width;
        this.height = height;
    }

    BufferedImage image() {
        return image;
    }

    void fill(int left, int top, int across, int down, int colour) {
        for (int y = Math.max(0, top); y < Math.min(height, top + down); y++) {
            for (int x = Math.max(0, left); x < Math.min(width, left + across); x++) {
                pixels[y * width + x] = OPAQUE | colour;
            }
        }
    }

    /** Covers a share of an opaque pixel. */
    void blend(int x, int y, int colour, double share) {
        if (x >= 0 && y >= 0 && x < width && y < height) {
            pixels[y * width + x] = OPAQUE | Palette.mix(pixels[y * width + x], colour, share);
        }
    }

    /** For a picture of the same size. */
    void copy(MapPicture picture) {
        picture.pixels().get(pixels);
    }

    /** Draws each pixel of the picture that is not clear as a square of this side. */
    void paste(MapPicture picture, int left, int top, int zoom) {
        IntBuffer source = picture.pixels();
        for (int y = 0, rows = picture.height(), across = picture.width(); y < rows; y++) {
            for (int x = 0; x < across; x++) {
                int pixel = source.get();
                if (pixel != 0) {
                    fill(left + x * zoom, top + y * zoom, zoom, zoom, pixel);
                }
            }
        }
    }

    /** Draws a smooth line with round ends over opaque pixels; one of no length is a disc. */
    void line(GridPoint from, GridPoint to, double thickness, int colour) {
        double reach = thickness / 2 + 0.5;
        double down = to.z() - from.z();
        int lastRow = (int) Math.min(height - 1, Math.max(from.z(), to.z()) + reach);
        for (int y = (int) Math.max(0, Math.min(from.z(), to.z()) - reach); y <= lastRow; y++) {
            // Only the stretch of the line that is within reach of this row can touch it.
            double oneX = along(from, to, down == 0 ? 0 : (y + 0.5 - reach - from.z()) / down)
                    .x();
            double otherX = along(from, to, down == 0 ? 1 : (y + 0.5 + reach - from.z()) / down)
                    .x();
            int lastColumn = (int) Math.min(width - 1, Math.max(oneX, otherX) + reach);
            for (int x = (int) Math.max(0, Math.min(oneX, otherX) - reach); x <= lastColumn; x++) {
                GridPoint centre = new GridPoint(x + 0.5, y + 0.5);
                double cover = reach - centre.distance(along(from, to, centre.shareAlong(from, to)));
                if (cover > 0) {
                    blend(x, y, colour, Math.min(1, cover));
                }
            }
        }
    }

    private static GridPoint along(GridPoint from, GridPoint to, double share) {
        return from.towards(to, Numbers.clamp(share, 0, 1));
    }
}
