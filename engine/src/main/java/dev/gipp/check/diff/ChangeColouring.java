package dev.gipp.check.diff;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.paint.Legend;
import dev.gipp.paint.Palette;
import dev.gipp.paint.views.Colouring;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Colours a map's columns by what changed in them, on whichever floor. */
final class ChangeColouring implements Colouring {
    private static final int UNCHANGED = 0x8A939E;

    private static final Map<Change.Kind, Legend.Entry> ENTRIES = new EnumMap<>(Map.of(
            Change.Kind.CUT_OFF, new Legend.Entry(Palette.category(3), "Cut off"),
            Change.Kind.LOST, new Legend.Entry(Palette.category(4), "Lost"),
            Change.Kind.JOINED, new Legend.Entry(Palette.category(0), "Can now be reached"),
            Change.Kind.GAINED, new Legend.Entry(Palette.category(2), "Gained")));

    /** Some nodes of either version, and what became of them. */
    record Mark(Change.Kind kind, WalkGraph graph, Ground.Patch patch) {
        Stream<Vec3> places() {
            return IntStream.of(patch.nodes()).mapToObj(graph::centre);
        }
    }

    private final NavMap map;
    /** 0 for a column in which nothing changed. */
    private final int[] colours;

    ChangeColouring(NavMap map, List<Mark> marks) {
        this.map = map;
        Grid grid = map.grid();
        this.colours = new int[grid.columns()];
        // Lost and gained ground come first in the list, and must show over what they cut off on another floor.
        marks.forEach(mark -> mark.places().forEach(place -> {
            int x = grid.columnX(place.x());
            int z = grid.columnZ(place.z());
            if (grid.contains(x, z) && colours[z * grid.width() + x] == 0) {
                colours[z * grid.width() + x] =
                        requireNonNull(ENTRIES.get(mark.kind)).colour();
            }
        }));
    }

    /** How many of the marked places a picture of a map would have a surface for. */
    static long countOn(NavMap map, List<Mark> marks) {
        return marks.stream()
                .flatMap(Mark::places)
                .filter(place ->
                        map.ranks(map.grid().columnX(place.x()), map.grid().columnZ(place.z())) > 0)
                .count();
    }

    @Override
    public int colour(int x, int z, int rank) {
        int own = colours[z * map.grid().width() + x];
        if (own != 0) {
            return own;
        }
        return map.isWalkable(x, z, rank) ? UNCHANGED : Palette.BLOCKED;
    }

    @Override
    public boolean mutesStrandedGround() {
        return true;
    }

    @Override
    public Legend legend() {
        return new Legend(
                "What changed",
                null,
                Lists.concat(
                        List.copyOf(ENTRIES.values()),
                        List.of(new Legend.Entry(UNCHANGED, "Walkable as before"), Palette.BLOCKED_ENTRY)));
    }
}
