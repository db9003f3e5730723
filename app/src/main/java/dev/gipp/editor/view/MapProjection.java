package dev.gipp.editor.view;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.editor.state.Depiction;
import dev.gipp.mesh.Surface;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.paint.MapView;
import dev.gipp.paint.picture.LinkLines;
import dev.gipp.paint.picture.MapPicture;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;

/** The map of one depiction, as it lies in a pane of some size. */
record MapProjection(Depiction depiction, Viewport viewport, double width, double height) implements Projection {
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
        return depiction.picture().hides(point);
    }

    @Override
    public Optional<Surface> surfaceAt(Point2D place) {
        Vec3 point = viewport.toWorld(place, 0);
        return depiction
                .picture()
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
        return depiction.strokes();
    }

    @Override
    public List<List<Vec3>> decorations() {
        return depiction.request().view() == MapView.FLOW
                ? Arrows.over(
                                depiction.picture(),
                                depiction.map().grid().under(inSight()),
                                ARROW_PIXELS / viewport.scale())
                        .toList()
                : depiction.picture().outlines();
    }

    @Override
    public List<Vec3> lineOf(OffMeshLink link) {
        return LinkLines.fromAbove(link);
    }

    Bounds inSight() {
        return new Bounds(viewport.toWorld(Point2D.ZERO, 0), viewport.toWorld(new Point2D(width, height), 0));
    }

    @Override
    public Projection showing(Depiction earlier) {
        return earlier.map().grid().equals(depiction.map().grid())
                        && earlier.request().floor() == depiction.request().floor()
                ? new MapProjection(earlier, viewport, width, height)
                : this;
    }
}
