package dev.gipp.paint.views;

import dev.gipp.core.Numbers;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import dev.gipp.paint.Legend;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Palette;
import dev.gipp.paint.Ramp;
import java.util.List;

/** Colours every surface by its height. */
final class HeightColouring implements Colouring {
    private static final Ramp LOW_TO_HIGH = Ramp.of(0x2F55A0, 0x4689BC, 0x86BDB4, 0xE3D9A0, 0xFFF7E6);

    private final NavMap map;
    private final HeightRange range;

    HeightColouring(NavMap map) {
        this.map = map;
        this.range = HeightRange.of(map, 0.2);
    }

    @Override
    public int colour(int x, int z, int rank) {
        return colourOf(map.isWalkable(x, z, rank), map.height(x, z, rank));
    }

    @Override
    public int foreseen(Reason reason, int normal, double height) {
        return colourOf(reason == Reason.WALKABLE, height);
    }

    private int colourOf(boolean isWalkable, double height) {
        int colour = LOW_TO_HIGH.at(range.position(height));
        return isWalkable ? colour : Palette.darkened(colour);
    }

    @Override
    public Legend legend() {
        return new Legend(
                MapView.HEIGHT.title(),
                LOW_TO_HIGH.scale(Numbers.fixed(range.low(), 1) + " m", Numbers.fixed(range.high(), 1) + " m"),
                List.of(new Legend.Entry(Palette.darkened(LOW_TO_HIGH.at(0.5)), "Darker where blocked")));
    }
}
