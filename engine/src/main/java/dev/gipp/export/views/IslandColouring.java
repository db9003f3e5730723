package dev.gipp.export.views;

import dev.gipp.core.Numbers;
import dev.gipp.export.Legend;
import dev.gipp.field.Islands;
import dev.gipp.field.WalkGraph;
import dev.gipp.navmap.NavMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Gives the largest islands a colour each, and all the smaller ones the last. Off-mesh links do not join islands. */
final class IslandColouring implements Colouring {
    private static final int LAST = Palette.CATEGORY_COUNT - 1;
    private static final WeakCache<NavMap, Ranking> KNOWN = new WeakCache<>();

    private final NavMap map;
    private final Ranking ranking;

    private static final class Ranking {
        final int islandCount;
        final byte[] categoryOfTile;
        final int[] tilesInCategory = new int[LAST + 1];

        Ranking(WalkGraph graph) {
            Islands islands = new Islands(graph);
            islandCount = islands.count();

            List<Integer> largestFirst = IntStream.range(0, islandCount)
                    .boxed()
                    .sorted(Comparator.comparingInt(island -> -islands.size(island)))
                    .toList();
            byte[] categories = new byte[islandCount];
            for (int place = 0; place < islandCount; place++) {
                int island = largestFirst.get(place);
                categories[island] = (byte) Math.min(place, LAST);
                tilesInCategory[categories[island]] += islands.size(island);
            }
            categoryOfTile = new byte[graph.map().tileCount()];
            graph.forEachNode(node -> categoryOfTile[graph.tileId(node)] = categories[islands.of(node)]);
        }
    }

    IslandColouring(NavMap map, Supplier<WalkGraph> graph) {
        this.map = map;
        this.ranking = KNOWN.get(map, () -> new Ranking(graph.get()));
    }

    @Override
    public int colour(int x, int z, int rank) {
        return map.isWalkable(x, z, rank)
                ? Palette.category(ranking.categoryOfTile[map.id(x, z, rank)])
                : Palette.BLOCKED;
    }

    @Override
    public Legend legend() {
        int count = ranking.islandCount;
        double cell = map.grid().cell();
        List<Legend.Entry> entries = new ArrayList<>();
        for (int category = 0; category <= LAST && category < count; category++) {
            String area = Numbers.fixed(ranking.tilesInCategory[category] * cell * cell, 1) + " m²";
            boolean shared = category == LAST && count > LAST + 1;
            entries.add(new Legend.Entry(
                    Palette.category(category),
                    shared ? Numbers.grouped(count - LAST) + " smaller, " + area + " in all" : area));
        }
        entries.add(Palette.BLOCKED_ENTRY);
        return new Legend(Numbers.counted(count, "island") + ", by area", null, entries);
    }
}
