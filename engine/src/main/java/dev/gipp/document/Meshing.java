package dev.gipp.document;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Setting;
import dev.gipp.mesh.NavMesh;
import dev.gipp.route.HnaOptions;

/**
 * How the navmesh and its hierarchy are built.
 *
 * @param maxCorners the most vertices of a polygon, or {@link NavMesh#ANY_CORNERS}
 */
public record Meshing(int maxCorners, HnaOptions hierarchy) {
    /** Detour takes no more than six vertices. */
    public static final Meshing DEFAULT = new Meshing(6, HnaOptions.DEFAULT);

    public Meshing {
        if (maxCorners < 3) {
            throw new InputException(Message.of(
                    "A polygon needs 3 vertices. Set ", Setting.MAX_VERTICES, " to 3 or more, or to 0 for no limit."));
        }
    }
}
