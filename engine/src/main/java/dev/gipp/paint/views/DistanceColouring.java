package dev.gipp.paint.views;

import dev.gipp.core.Numbers;
import dev.gipp.field.Field;
import dev.gipp.field.opm.OpmField;
import dev.gipp.graph.WalkGraph;
import dev.gipp.paint.Legend;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Palette;
import dev.gipp.paint.RoundLength;
import java.util.List;

/** Colours ground by the cost of its way to the nearest goal, with isolines. */
final class DistanceColouring extends FieldColouring {
    private static final int LEAST_LINES = 8;
    private static final int LEAST_CELLS_BETWEEN_LINES = 10;
    private static final double LINE_DEPTH = 0.4;

    private final WalkGraph graph;
    private final double cell;
    private final double farthest;
    private final double spacing;

    private final boolean hasLines;

    DistanceColouring(Field field, boolean hasLines) {
        super(field);
        this.hasLines = hasLines;
        // OPM ignores costs, so its distances grow no faster on dear ground.
        graph = field instanceof OpmField ? field.graph().withoutCosts() : field.graph();
        cell = graph.map().grid().cell();
        farthest = farthest(field);
        spacing = RoundLength.upTo(Math.max(farthest / LEAST_LINES, LEAST_CELLS_BETWEEN_LINES * cell));
    }

    @Override
    int colourOnTheWay(int node, double distance) {
        int colour = Palette.NEAR_TO_FAR.at(distance / farthest);
        // Shifted, because straight ways are whole numbers of cells, and rounding would break their lines.
        double bands = (distance + 0.4 * cell) / spacing;
        double inBand = bands - (long) bands;
        boolean onLine = hasLines && bands >= 1 && inBand * spacing < Math.min(cell * graph.cost(node), spacing / 4);
        // Each band also darkens towards its far edge, which survives a zoom that loses a line one tile wide.
        return Palette.mix(colour, Palette.SHADOW, onLine ? LINE_DEPTH : 0.08 * inBand);
    }

    @Override
    public Legend legend() {
        int line = Palette.mix(Palette.NEAR_TO_FAR.at(0.1), Palette.SHADOW, LINE_DEPTH);
        return legendOf(
                MapView.DISTANCE.title(),
                Palette.NEAR_TO_FAR.scale("0 m", Numbers.fixed(farthest, 1) + " m"),
                List.of(new Legend.Entry(line, "A line every " + Numbers.plain(spacing) + " m")));
    }
}
