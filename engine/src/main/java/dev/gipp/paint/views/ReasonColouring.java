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
            colours[reason.code()] = colourOf(reason);
            if (map.count(reason) > 0) {
                entries.add(new Legend.Entry(colourOf(reason), labelOf(reason)));
            }
        }
    }

    private static int colourOf(Reason reason) {
        return switch (reason) {
            case WALKABLE -> 0xDDE2E0;
            case TOO_STEEP -> 0xE08A1E;
            case UPSIDE_DOWN -> 0xA8577E;
            case TOO_LOW -> 0x332288;
            case TOO_HIGH -> 0x6E7A14;
            case LOW_CEILING -> 0xF5E663;
            case NEAR_WALL -> 0x86BBEA;
            case NEAR_DROP -> 0x2F6FD0;
            case INSIDE_SOLID -> 0x2B2F38;
            case OBSTACLE -> 0x7A1F1F;
            case UNREACHABLE -> 0x9C9F98;
            case NO_SURFACE, OUT_OF_BOUNDS -> 0;
        };
    }

    private String labelOf(Reason reason) {
        Thresholds limits = map.thresholds();
        return switch (reason) {
            case WALKABLE -> "Walkable";
            case TOO_STEEP -> "Steeper than " + SlopeColouring.degrees(limits.slope());
            case UPSIDE_DOWN -> "Faces down";
            case TOO_LOW -> "Lower than " + metres(limits.minHeight());
            case TOO_HIGH -> "Higher than " + metres(limits.maxHeight());
            case LOW_CEILING -> "Ceiling under " + metres(map.agent().headroom());
            case NEAR_WALL -> "Within " + metres(map.agent().radius()) + " of a wall";
            case NEAR_DROP -> "Within " + metres(map.agent().radius()) + " of a drop";
            case INSIDE_SOLID -> "Inside a solid";
            case OBSTACLE -> "Obstacle";
            case UNREACHABLE -> "Unreachable";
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
    public int foreseen(Reason reason, int normal, double height) {
        return colours[reason.code()];
    }

    @Override
    public Legend legend() {
        return new Legend(MapView.REASON.title(), null, List.copyOf(entries));
    }

    @Override
    public boolean describesBlockedTiles() {
        return true;
    }
}
