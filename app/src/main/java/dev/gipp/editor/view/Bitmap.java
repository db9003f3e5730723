package dev.gipp.editor.view;

import java.nio.IntBuffer;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/**
 * One image that takes on each new picture's pixels. The renderer keeps a texture for every image until its cache is
 * full, so an image for each picture of a drag would hold gigabytes.
 */
final class Bitmap {
    private PixelBuffer<IntBuffer> buffer = bufferOf(1, 1);
    private Image image = new WritableImage(buffer);
    private int[] shown = new int[0];

    private static PixelBuffer<IntBuffer> bufferOf(int width, int height) {
        return new PixelBuffer<>(
                width, height, IntBuffer.allocate(width * height), PixelFormat.getIntArgbPreInstance());
    }

    Image showing(int width, int height, IntBuffer pixels) {
        if (buffer.getWidth() != width || buffer.getHeight() != height) {
            buffer = bufferOf(width, height);
            image = new WritableImage(buffer);
        }
        if (pixels.array() != shown) {
            shown = pixels.array();
            buffer.updateBuffer(target -> {
                target.getBuffer().put(0, shown);
                return new Rectangle2D(0, 0, width, height);
            });
        }
        return image;
    }
}
