package dev.gipp.editor;

import dev.gipp.export.MapPicture;
import dev.gipp.navmap.NavMap;
import dev.gipp.project.Outcome;
import dev.gipp.project.Pipeline;
import java.util.concurrent.TimeUnit;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/**
 * Everything that the window shows for one request, computed to the end.
 *
 * @param floors how many the map has
 * @param milliseconds how long the worker took
 */
record Frame(Request request, Outcome outcome, MapPicture picture, Image image, int floors, long milliseconds) {
    /** Every graphics card takes a texture of this size. */
    private static final int MAX_PICTURE_SIDE = 4096;

    static Frame compute(Pipeline pipeline, Request request) {
        long start = System.nanoTime();
        Outcome outcome = pipeline.update(request.document());
        int floors = outcome.map().floors().count();
        int floor = Math.min(request.floor(), floors - 1);
        MapPicture picture = new MapPicture(outcome.map(), outcome.field(), request.view(), floor, MAX_PICTURE_SIDE);
        Image image = new WritableImage(new PixelBuffer<>(
                picture.width(), picture.height(), picture.pixels(), PixelFormat.getIntArgbPreInstance()));
        return new Frame(
                request, outcome, picture, image, floors, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    }

    NavMap map() {
        return outcome.map();
    }
}
