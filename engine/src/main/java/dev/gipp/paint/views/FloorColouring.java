package dev.gipp.paint.views;

import dev.gipp.navmap.Floors;
import dev.gipp.navmap.NavMap;
import dev.gipp.paint.Legend;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Palette;
import java.util.List;

/** Colours walkable ground by the floor that it is shown on. */
final class FloorColouring implements Colouring {
    private final NavMap map;
    private final Floors floors;

    FloorColouring(NavMap map) {
        this.map = map;
        this.floors = map.floors();
    }

    @Override
    public int colour(int x, int z, int rank) {
        return map.isWalkable(x, z, rank) ? Palette.category(floors.of(map.id(x, z, rank))) : Palette.BLOCKED;
    }

    @Override
    public Legend legend() {
        List<Legend.Entry> entries = Palette.numbered("Floor", 0, floors.count() - 1);
        entries.add(Palette.BLOCKED_ENTRY);
        return new Legend(MapView.FLOORS.title(), null, entries);
    }
}
