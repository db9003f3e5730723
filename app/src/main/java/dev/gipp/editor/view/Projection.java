package dev.gipp.editor.view;

import dev.gipp.core.Vec3;
import dev.gipp.editor.state.Depiction;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.paint.picture.LinkLines;
import dev.gipp.paint.picture.MapPicture;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;

/** How a view that is on the screen relates to the world. */
public interface Projection {
    /** A point on the level, and the name of the object there. */
    record Surface(Vec3 point, String object) {}

    /** Empty for a point behind the camera. */
    Optional<Point2D> toScreen(Vec3 point);

    double pixelsPerMetre(Vec3 point);

    /** Whether the view shows something else in front of the point. */
    boolean hides(Vec3 point);

    /** Whether it is the 3D view, whose image has the agents' bodies in it. */
    default boolean hasDepth() {
        return false;
    }

    Optional<Surface> surfaceAt(Point2D place);

    /** The point at this height that is seen at a place. */
    Optional<Vec3> onPlane(Point2D place, double height);

    /** The agents' paths, cut where they go out of sight. */
    List<MapPicture.Stroke> routes();

    /** What is in sight of the navmesh's outlines and of the flow's arrows. */
    List<List<Vec3>> decorations();

    /** The arc that stands for a link. */
    default List<Vec3> lineOf(OffMeshLink link) {
        return LinkLines.inSpace(link);
    }

    /** The same view of an earlier depiction, where what shows depends on the depiction. */
    default Projection showing(Depiction earlier) {
        return this;
    }
}
