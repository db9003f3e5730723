package dev.gipp.paint.views;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.field.Front;
import dev.gipp.graph.WalkGraph;
import dev.gipp.paint.Legend;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Palette;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Colours ground by the side that is nearest to it, in bands of distance, and in white where two are as near. */
final class FrontColouring implements Colouring {
    /** Metres. Two sides meet where their ways differ by no more than this, or than a few cells. */
    private static final double LEAST_TIE = 1;

    private static final double TIE_CELLS = 3;
    private static final double BAND = 10;

    /** Teams are often named after colours. These are the palette's categories that look like them. */
    private static final Map<String, Integer> BY_NAME =
            Map.of("blue", 0, "orange", 1, "yellow", 3, "red", 4, "green", 5);

    private final MapView view;
    private final List<Front> fronts;
    private final WalkGraph graph;
    private final double tie;
    private final int[] colours;

    FrontColouring(MapView view, List<Front> fronts) {
        this.view = view;
        this.fronts = fronts;
        this.colours = coloursOf(fronts);
        this.graph = fronts.get(0).field().graph();
        this.tie = Math.max(LEAST_TIE, TIE_CELLS * graph.map().grid().cell());
    }

    private static int[] coloursOf(List<Front> fronts) {
        List<Optional<Integer>> own = fronts.stream()
                .map(front -> Optional.ofNullable(BY_NAME.get(Text.folded(front.name()))))
                .toList();
        Iterator<Integer> others = Stream.iterate(0, number -> number + 1)
                .filter(number -> !own.contains(Optional.of(number)))
                .iterator();
        return own.stream()
                .mapToInt(number -> Palette.category(number.orElseGet(others::next)))
                .toArray();
    }

    @Override
    public int colour(int x, int z, int rank) {
        int node = graph.node(x, z, rank);
        if (node < 0) {
            return Palette.BLOCKED;
        }
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        double second = least;
        for (int side = 0; side < fronts.size(); side++) {
            double distance = fronts.get(side).field().distance(node);
            second = Math.min(second, Math.max(least, distance));
            nearest = distance < least ? side : nearest;
            least = Math.min(least, distance);
        }
        if (nearest < 0) {
            return Palette.NO_WAY;
        }
        return second - least <= tie
                ? Palette.GOAL
                : Palette.mix(colours[nearest], Palette.SHADOW, (int) (least / BAND) % 2 * 0.18);
    }

    @Override
    public boolean mutesStrandedGround() {
        return true;
    }

    @Override
    public Legend legend() {
        boolean isOfTeams = view == MapView.MEETING;
        List<Legend.Entry> entries = new ArrayList<>();
        IntStream.range(0, fronts.size())
                .forEach(side -> entries.add(new Legend.Entry(
                        colours[side],
                        Text.printable(fronts.get(side).name()) + (isOfTeams ? " gets here first" : " is nearest"))));
        entries.add(new Legend.Entry(
                Palette.GOAL,
                (isOfTeams ? "Two arrive together" : "Two are as near") + ", to "
                        + Numbers.plain(Numbers.rounded(tie, 1).doubleValue()) + " m"));
        entries.addAll(List.of(new Legend.Entry(Palette.NO_WAY, "No way"), Palette.BLOCKED_ENTRY));
        return new Legend(view.title(), null, entries).noting("A band is " + Numbers.plain(BAND) + " m of walking");
    }
}
