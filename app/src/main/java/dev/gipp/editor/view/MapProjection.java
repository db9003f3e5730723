package dev.gipp.editor.view;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.editor.state.Frame;
import dev.gipp.mesh.Surface;
import dev.gipp.paint.MapView;
import dev.gipp.paint.picture.MapPicture;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;

/** The map of one frame, as it lies in a pane of some size. */
record MapProjection(Frame frame, Viewport viewport, double width, double height) implements Projection {
    private static final double ARROW_PIXELS = 40;

    @Override
    public Optional<Point2D> toScreen(Vec3 point) {
        return Optional.of(viewport.toScreen(point));
    }

    @Override
    public double pixelsPerMetre(Vec3 point) {
        return viewport.scale();
    }

    @Override
    public boolean hides(Vec3 point) {
        return frame.picture().hides(point);
    }

    @Override
    public Optional<Surface> surfaceAt(Point2D place) {
        Vec3 point = viewport.toWorld(place, 0);
        return frame.picture()
                .slice()
                .tileAt(point.x(), point.z())
                .map(tile -> new Surface(viewport.toWorld(place, tile.height()), tile.object()));
    }

    @Override
    public Optional<Vec3> onPlane(Point2D place, double planeHeight) {
        return Optional.of(viewport.toWorld(place, planeHeight));
    }

    @Override
    public List<MapPicture.Stroke> routes() {
        return frame.strokes();
    }

    @Override
    public List<List<Vec3>> decorations() {
        return frame.request().view() == MapView.FLOW
                ? Arrows.over(frame.picture(), frame.map().grid().under(inSight()), ARROW_PIXELS / viewport.scale())
                        .toList()
                : frame.picture().outlines();
    }

    Bounds inSight() {
        return new Bounds(viewport.toWorld(Point2D.ZERO, 0), viewport.toWorld(new Point2D(width, height), 0));
    }

    @Override
    public Projection showing(Frame earlier) {
        return earlier.map().grid().equals(frame.map().grid())
                        && earlier.request().floor() == frame.request().floor()
                ? new MapProjection(earlier, viewport, width, height)
                : this;
    }
}
