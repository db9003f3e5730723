package dev.gipp.paint.picture;

import dev.gipp.core.Vec3;
import dev.gipp.navmap.Grid;
import java.util.ArrayList;
import java.util.List;

/** Turns a picture's arrows into lines. */
final class Arrows {
    private Arrows() {}

    /** A shaft and a head for each arrow, in world space, sized so that arrows this many columns apart do not touch. */
    static List<List<Vec3>> lines(MapPicture picture, int spacing) {
        Grid grid = picture.slice().map().grid();
        List<List<Vec3>> lines = new ArrayList<>();
        for (MapPicture.Arrow arrow : picture.arrows(grid.all(), spacing)) {
            Vec3 half = arrow.direction().times(0.33 * spacing * grid.cell());
            Vec3 tip = arrow.at().plus(half);
            Vec3 neck = tip.minus(half.times(0.7));
            Vec3 barb = new Vec3(-half.z(), 0, half.x()).times(0.42);
            lines.add(List.of(arrow.at().minus(half), tip));
            lines.add(List.of(neck.plus(barb), tip, neck.minus(barb)));
        }
        return lines;
    }
}
