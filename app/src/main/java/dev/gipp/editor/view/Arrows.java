package dev.gipp.editor.view;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import dev.gipp.paint.picture.MapPicture;
import java.util.List;
import java.util.stream.Stream;

/** The flow's arrows as lines. */
final class Arrows {
    private Arrows() {}

    /** About this many metres apart, in steps of two so that they do not swim during a zoom. */
    static Stream<List<Vec3>> over(MapPicture picture, Rect columns, double apart) {
        double cell = picture.slice().map().grid().cell();
        int spacing = Integer.highestOneBit((int) Numbers.clamp(apart / cell, 1, Grid.MAX_SIDE));
        return picture.arrows(columns, spacing).stream().map(arrow -> {
            Vec3 half = arrow.direction().times(0.33 * spacing * cell);
            Vec3 across = new Vec3(-half.z(), 0, half.x()).times(0.45);
            Vec3 tip = arrow.at().plus(half);
            Vec3 neck = arrow.at().plus(half.times(0.25));
            return List.of(arrow.at().minus(half), tip, neck.plus(across), tip, neck.minus(across));
        });
    }
}
