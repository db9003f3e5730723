package dev.gipp.editor.view;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.editor.state.Depiction;
import dev.gipp.mesh.Surface;
import dev.gipp.paint.MapView;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.render.Camera;
import dev.gipp.render.Lens;
import dev.gipp.render.Rendering;
import dev.gipp.render.SceneRenderer;
import dev.gipp.render.Shot;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Point2D;

/**
 * A finished 3D image, with the lines that go over it.
 *
 * @param density the image's pixels for each of the pane's
 */
record SceneProjection(
        Depiction depiction,
        Rendering rendering,

        double density,
        List<MapPicture.Stroke> routes,
        List<List<Vec3>> decorations,
        double milliseconds)
        implements Projection {
    /** Lines are tested against the depths about this many pixels apart. */
    private static final double SAMPLE_PIXELS = 8;

    private static final double ARROW_PIXELS = 44;

    /** For the render thread. */
    static SceneProjection render(
            SceneRenderer renderer, Depiction depiction, Camera camera, Shot shot, double density) {
        Lens lens = shot.lens();
        long start = System.nanoTime();
        Rendering rendering = renderer.render(shot);
        double metresPerPixel = density * camera.distance() / lens.focalLength();
        Function<List<Vec3>, Stream<MapPicture.Stroke>> cut = line -> MapPicture.Stroke.cut(
                line,
                Math.max(SAMPLE_PIXELS * metresPerPixel, depiction.map().grid().cell()),
                rendering::hides)
                .stream();
        Vec3 reach = new Vec3(1, 0, 1).times(metresPerPixel * Math.max(lens.width(), lens.height()) / density);
        Stream<List<Vec3>> arrows = depiction.request().view() == MapView.FLOW
                ? Arrows.over(
                        depiction.picture(),
                        depiction
                                .map()
                                .grid()
                                .under(new Bounds(
                                        camera.target().minus(reach),
                                        camera.target().plus(reach))),
                        ARROW_PIXELS * metresPerPixel)
                : Stream.empty();
        return new SceneProjection(
                depiction,
                rendering,
                density,
                depiction.routes().stream().flatMap(cut).toList(),
                Stream.concat(depiction.polygons().stream(), arrows)
                        .flatMap(cut)
                        .filter(stroke -> !stroke.hidden())
                        .map(MapPicture.Stroke::points)
                        .toList(),
                (System.nanoTime() - start) / 1e6);
    }

    private Lens lens() {
        return rendering.shot().lens();
    }

    @Override
    public Optional<Point2D> toScreen(Vec3 point) {
        Vec3 pixel = lens().project(point);
        return pixel.z() < lens().near()
                ? Optional.empty()
                : Optional.of(new Point2D(pixel.x() / density, pixel.y() / density));
    }

    @Override
    public double pixelsPerMetre(Vec3 point) {
        return lens().focalLength()
                / density
                / Math.max(lens().near(), lens().project(point).z());
    }

    @Override
    public boolean hasDepth() {
        return true;
    }

    @Override
    public boolean hides(Vec3 point) {
        return rendering.hides(point);
    }

    @Override
    public Optional<Surface> surfaceAt(Point2D place) {
        return rendering
                .hitAt(place.getX() * density, place.getY() * density)
                .map(hit -> new Surface(hit.point(), hit.object().name()));
    }

    @Override
    public Optional<Vec3> onPlane(Point2D place, double height) {
        return lens().onPlane(place.getX() * density, place.getY() * density, height);
    }
}
