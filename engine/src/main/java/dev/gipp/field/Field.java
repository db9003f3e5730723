package dev.gipp.field;

import dev.gipp.core.Vec3;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;

/** Every walkable tile's way to the nearest goal. Immutable, and safe to read from many threads. */
public interface Field {
    WalkGraph graph();

    /** What the way from the node's centre costs, in metres of ordinary ground; infinity if there is none. */
    double distance(int node);

    /** The way from a spot on the same map. */
    PathResult pathFrom(Spot start);

    /** The way from a point, after snapping it to the map. */
    default PathResult pathFrom(Vec3 start) {
        NavMap map = graph().map();
        return Spot.near(map, start)
                .map(this::pathFrom)
                .orElseGet(() -> new PathResult.Missing(Spot.whyNone(map, "The start", start)));
    }
}
