package dev.gipp.preview;

import dev.gipp.graph.PathResult;
import dev.gipp.paint.picture.MapPicture;
import java.util.List;

/**
 * What stands in for an exact picture and its paths.
 *
 * @param paths one for each start; they may cut corners by a block of the coarse map
 */
public record Preview(MapPicture picture, List<PathResult> paths) {
    static final PathResult NO_WAY = new PathResult.Missing("No walkable way leads to a goal.");
}
