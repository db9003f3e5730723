package dev.gipp.paint.views;

import dev.gipp.core.Numbers;
import dev.gipp.crowd.Traffic;
import dev.gipp.paint.Legend;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Palette;
import dev.gipp.paint.Ramp;
import java.util.List;

/** Colours tiles by the agents that passed over them. */
final class TrafficColouring implements Colouring {
    /** Rooted, so that quiet lanes show beside a door. */
    private static final Ramp COLD_TO_HOT = Ramp.rooted(0x69727F, 0x6A2C78, 0xC73E4C, 0xF98E09, 0xFCFFA4);

    private final Traffic traffic;
    private final double peak;

    TrafficColouring(Traffic traffic) {
        this.traffic = traffic;
        this.peak = Math.max(traffic.peak(), 1e-9);
    }

    @Override
    public int colour(int x, int z, int rank) {
        int node = traffic.graph().node(x, z, rank);
        return node < 0 ? Palette.BLOCKED : COLD_TO_HOT.at(traffic.at(node) / peak);
    }

    @Override
    public Legend legend() {
        return new Legend(
                MapView.TRAFFIC.title(),
                COLD_TO_HOT.scale("0", Numbers.fixed(peak, 1) + " agents/m"),
                List.of(new Legend.Entry(COLD_TO_HOT.at(0), "Not walked on"), Palette.BLOCKED_ENTRY));
    }
}
