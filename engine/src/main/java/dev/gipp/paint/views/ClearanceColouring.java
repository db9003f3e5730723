package dev.gipp.paint.views;

import dev.gipp.core.Numbers;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.NavMap;
import dev.gipp.paint.Legend;
import dev.gipp.paint.Palette;
import dev.gipp.paint.Ramp;
import java.util.List;
import java.util.function.Supplier;

/** Colours walkable ground by its distance to the nearest wall or drop. */
final class ClearanceColouring implements Colouring {
    /** Rooted, because the narrow places are the ones that matter. */
    private static final Ramp TIGHT_TO_OPEN = Ramp.rooted(0x721F81, 0xB73779, 0xF1705D, 0xFEBB81, 0xFCFDD8);

    private static final WeakCache<NavMap, Clearances> KNOWN = new WeakCache<>();

    private final NavMap map;
    private final Clearances clearances;
    private final double widest;

    ClearanceColouring(NavMap map, Supplier<WalkGraph> graph) {
        this.map = map;
        this.clearances = KNOWN.get(map, () -> new Clearances(graph.get()));
        this.widest = Math.max(map.grid().cell(), clearances.greatest());
    }

    @Override
    public int colour(int x, int z, int rank) {
        return map.isWalkable(x, z, rank)
                ? TIGHT_TO_OPEN.at(clearances.metres(map.id(x, z, rank)) / widest)
                : Palette.BLOCKED;
    }

    @Override
    public Legend legend() {
        return new Legend(
                "Clearance: metres to a wall or drop",
                TIGHT_TO_OPEN.scale("0 m", Numbers.fixed(widest, 1) + " m"),
                List.of(Palette.BLOCKED_ENTRY));
    }
}
