package dev.gipp.paint.views;

import dev.gipp.core.Numbers;
import dev.gipp.navmap.Islands;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reachability;
import dev.gipp.paint.Legend;
import dev.gipp.paint.Palette;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Gives the largest islands a colour each, and all the smaller ones the last. Those that links join both ways count as one. */
final class IslandColouring implements Colouring {
    private static final int LAST = Palette.CATEGORY_COUNT - 1;

    private final NavMap map;
    private final Islands islands;
    private final byte[] categories;
    private final int count;
    private final double[] areas = new double[LAST + 1];

    IslandColouring(NavMap map) {
        this.map = map;
        this.islands = map.islands();
        this.categories = new byte[islands.count()];
        int[] firsts = new Reachability(map).roundTrips();
        double[] joined = new double[firsts.length];
        IntStream.range(0, firsts.length).forEach(island -> joined[firsts[island]] += islands.area(island));
        List<Integer> largestFirst = IntStream.of(firsts)
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(first -> -joined[first]))
                .toList();
        this.count = largestFirst.size();
        for (int place = 0; place < count; place++) {
            int first = largestFirst.get(place);
            categories[first] = (byte) Math.min(place, LAST);
            areas[categories[first]] += joined[first];
        }
        IntStream.range(0, firsts.length).forEach(island -> categories[island] = categories[firsts[island]]);
    }

    @Override
    public int colour(int x, int z, int rank) {
        return map.isWalkable(x, z, rank) ? Palette.category(categories[islands.of(x, z, rank)]) : Palette.BLOCKED;
    }

    @Override
    public Legend legend() {

        List<Legend.Entry> entries = new ArrayList<>();
        for (int category = 0; category <= LAST && category < count; category++) {
            String area = Numbers.fixed(areas[category], 1) + " m²";
            boolean shared = category == LAST && count > LAST + 1;
            entries.add(new Legend.Entry(
                    Palette.category(category),
                    shared ? Numbers.grouped(count - LAST) + " smaller, " + area + " in all" : area));
        }
        entries.add(Palette.BLOCKED_ENTRY);
        Legend legend = new Legend(Numbers.counted(count, "island") + ", by area", null, entries);
        return count < islands.count() ? legend.noting("Those that links join both ways count as one") : legend;
    }
}
