package dev.gipp.paint.views;

import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.travel.AreaCost;
import dev.gipp.paint.Legend;
import dev.gipp.paint.Palette;
import dev.gipp.paint.Ramp;
import java.util.ArrayList;
import java.util.List;

/** Tells playable ground from stranded and from blocked, and dear and cheap ground from ordinary. */
final class WalkableColouring implements Colouring {
    private static final Ramp LOW_TO_HIGH = Ramp.of(0x4FAE94, 0xB4EDD6);
    private static final int DEAR = 0xC07F1A;
    private static final int CHEAP = 0x4A8FF0;

    /** Metres, so that a kerb does not look like a storey. */
    private static final double LEAST_SPAN = 4;

    private final NavMap map;
    private final Playable playable;
    private final String title;
    private final HeightRange range;

    WalkableColouring(Playable playable, String title) {
        this.playable = playable;
        this.map = playable.map();
        this.title = title;
        this.range = HeightRange.of(map, LEAST_SPAN);
    }

    @Override
    public int colour(int x, int z, int rank) {
        NavChunk chunk = map.chunkAt(x, z);
        int tile = chunk.first(x, z) + rank;
        if (!chunk.isWalkable(tile)) {
            return Palette.BLOCKED;
        }
        int colour = walkableColour(chunk, tile);
        return playable.strandedCount() > 0 && playable.isStranded(x, z, rank) ? Palette.muted(colour) : colour;
    }

    @Override
    public int foreseen(Reason reason, int normal, double height) {
        return reason == Reason.WALKABLE ? LOW_TO_HIGH.at(range.position(height)) : Palette.BLOCKED;
    }

    @Override
    public boolean mutesStrandedGround() {
        return true;
    }

    private int walkableColour(NavChunk chunk, int tile) {
        if ((chunk.marks(tile) & AreaCost.CROUCHED) != 0) {
            return Palette.CROUCHED;
        }
        if (chunk.cost(tile) != 1) {
            return chunk.cost(tile) > 1 ? DEAR : CHEAP;
        }
        return LOW_TO_HIGH.at(range.position(map.grid().origin().y() + chunk.height(tile)));
    }

    @Override
    public Legend legend() {
        List<Float> costs = map.walkableCosts();
        List<Legend.Entry> entries = new ArrayList<>();
        entries.add(new Legend.Entry(LOW_TO_HIGH.at(0.5), "Walkable; lighter is higher"));
        if (costs.stream().anyMatch(cost -> cost < 1)) {
            entries.add(new Legend.Entry(CHEAP, "Cheap: cost under 1"));
        }
        if (costs.stream().anyMatch(cost -> cost > 1)) {
            entries.add(new Legend.Entry(DEAR, "Dear: cost over 1"));
        }
        map.area(AreaCost.CROUCH).ifPresent(unused -> entries.add(Palette.CROUCHED_ENTRY));
        if (playable.strandedCount() > 0) {
            entries.add(new Legend.Entry(Palette.muted(LOW_TO_HIGH.at(0.5)), "Stranded: no way to it"));
        }
        entries.add(Palette.BLOCKED_ENTRY);
        return new Legend(title, null, entries);
    }
}
