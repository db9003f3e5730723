package dev.gipp.export;

import dev.gipp.core.Numbers;
import dev.gipp.crowd.Traffic;
import java.util.List;

/** Colours tiles by the agents that passed over them. */
final class TrafficColouring extends Colouring {
    private final Traffic traffic;
    private final double peak;

    TrafficColouring(Traffic traffic) {
        this.traffic = traffic;
        this.peak = Math.max(traffic.peak(), 1e-9);
    }

    /** By the square root, so that quiet lanes show beside a door. */
    @Override
    int colour(int x, int z, int rank) {
        int node = traffic.graph().node(x, z, rank);
        return node < 0 ? Palette.BLOCKED : Palette.along(Palette.COLD_TO_HOT, Math.sqrt(traffic.at(node) / peak));
    }

    @Override
    Legend legend() {
        Legend.Scale scale = new Legend.Scale(Palette.COLD_TO_HOT, "0", Numbers.fixed(peak, 1) + " agents/m");
        return new Legend("Traffic", scale, List.of(new Legend.Entry(Palette.BLOCKED, "Blocked")));
    }
}
