package dev.gipp.paint.views;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.travel.AreaCost;
import dev.gipp.paint.Legend;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Palette;
import java.util.ArrayList;
import java.util.List;

/** Gives each named area a colour, which is dark where the agent may not use it. */
final class AreaColouring implements Colouring {
    private static final int UNNAMED = 0xD9DEDC;

    private final NavMap map;

    AreaColouring(NavMap map) {
        this.map = map;
    }

    @Override
    public int colour(int x, int z, int rank) {
        int marks = map.marks(x, z, rank);
        int area = AreaCost.areaIn(marks);
        if (area > 0) {
            return colourOf(area, map.isWalkable(x, z, rank));
        }
        return !map.isWalkable(x, z, rank) ? Palette.BLOCKED : marks == 0 ? UNNAMED : Palette.CROUCHED;
    }

    private static int colourOf(int area, boolean isWalkable) {
        int colour = Palette.category(area - AreaCost.FIRST_NAMED);
        return isWalkable ? colour : Palette.darkened(colour);
    }

    @Override
    public Legend legend() {
        List<Legend.Entry> entries = new ArrayList<>();
        map.areas().stream()
                .filter(AreaCost::isNamed)
                .forEach(area -> entries.add(new Legend.Entry(
                        colourOf(area.number(), area.cost() > 0),
                        Text.printable(area.name())
                                + (area.cost() > 0 ? ", × " + Numbers.plain(area.cost()) : ", forbidden"))));
        map.area(AreaCost.CROUCH).ifPresent(unused -> entries.add(Palette.CROUCHED_ENTRY));
        entries.addAll(List.of(new Legend.Entry(UNNAMED, "In no area"), Palette.BLOCKED_ENTRY));
        return new Legend(MapView.AREAS.title(), null, entries);
    }
}
