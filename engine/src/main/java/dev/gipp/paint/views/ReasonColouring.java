package dev.gipp.paint.views;

import dev.gipp.core.Numbers;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Thresholds;
import dev.gipp.paint.Legend;
import dev.gipp.paint.MapView;
import java.util.ArrayList;
import java.util.List;

/** Colours each blocked tile by its reason. Walkable ground is pale, so that the reasons stand out. */
final class ReasonColouring implements Colouring {
    private final NavMap map;
    private final int[] colours = new int[Reason.values().length];
    private final List<Legend.Entry> entries = new ArrayList<>();

    ReasonColouring(NavMap map) {
        this.map = map;
        for (Reason reason : Reason.values()) {
            if (map.count(reason) > 0) {
                Legend.Entry entry = entryOf(reason);
                colours[reason.code()] = entry.colour();
                entries.add(entry);
            }
        }
    }

    private Legend.Entry entryOf(Reason reason) {
        Thresholds limits = map.thresholds();
        return switch (reason) {
            case WALKABLE -> new Legend.Entry(0xDDE2E0, "Walkable");
            case TOO_STEEP -> new Legend.Entry(0xE08A1E, "Steeper than " + SlopeColouring.degrees(limits.slope()));
            case UPSIDE_DOWN -> new Legend.Entry(0xA8577E, "Faces down");
            case TOO_LOW -> new Legend.Entry(0x332288, "Lower than " + metres(limits.minHeight()));
            case TOO_HIGH -> new Legend.Entry(0x6E7A14, "Higher than " + metres(limits.maxHeight()));
            case LOW_CEILING ->
                new Legend.Entry(0xF5E663, "Ceiling under " + metres(map.agent().height()));
            case NEAR_WALL ->
                new Legend.Entry(0x86BBEA, "Within " + metres(map.agent().radius()) + " of a wall");
            case NEAR_DROP ->
                new Legend.Entry(0x2F6FD0, "Within " + metres(map.agent().radius()) + " of a drop");
            case INSIDE_SOLID -> new Legend.Entry(0x2B2F38, "Inside a solid");
            case OBSTACLE -> new Legend.Entry(0x7A1F1F, "Obstacle");
            case UNREACHABLE -> new Legend.Entry(0x9C9F98, "Unreachable");
            case NO_SURFACE, OUT_OF_BOUNDS -> throw new IllegalArgumentException("No tile is " + reason);
        };
    }

    private static String metres(double value) {
        return Numbers.plain(value) + " m";
    }

    @Override
    public int colour(int x, int z, int rank) {
        NavChunk chunk = map.chunkAt(x, z);
        return colours[chunk.reason(chunk.first(x, z) + rank).code()];
    }

    @Override
    public Legend legend() {
        return new Legend(MapView.REASON.title(), null, List.copyOf(entries));
    }
}
