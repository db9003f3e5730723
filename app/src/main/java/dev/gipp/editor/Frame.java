package dev.gipp.editor;

import dev.gipp.export.MapPicture;
import dev.gipp.navmap.NavMap;
import dev.gipp.project.Outcome;
import dev.gipp.project.Pipeline;
import java.util.List;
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
record Frame(
        Request request,
        Outcome outcome,
        MapPicture picture,
        Image image,
        List<MapPicture.Stroke> strokes,
        int floors,
        long milliseconds) {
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
        List<MapPicture.Stroke> strokes = outcome.lines().stream()
                .flatMap(line -> picture.strokes(line).stream())
                .toList();
        return new Frame(
                request,
                outcome,
                picture,
                image,
                strokes,
                floors,
                TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    }

    NavMap map() {
        return outcome.map();
    }
}
