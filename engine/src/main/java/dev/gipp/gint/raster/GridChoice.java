package dev.gipp.gint.raster;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Phrase;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import java.math.BigDecimal;
import java.util.Arrays;

/** Lays a grid over a region, within the limits. */
public final class GridChoice {
    public static final double DEFAULT_CELL = 0.1;

    /** An automatic cell grows until the grid has no more columns than this. */
    private static final long COMFORTABLE_COLUMNS = 4096L * 4096;

    private static final double[] ROUND_CELLS = {1, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10};

    private GridChoice() {}

    /**
     * Covers a region as seen from above.
     *
     * @param limitsHeights whether what is over and under the region is left out too
     */
    public static Grid over(Bounds region, boolean limitsHeights, double datum, Resolution resolution) {
        double cell = cellFor(region, resolution);
        if (!fits(region, cell, Grid.MAX_COLUMNS)) {
            Vec3 size = region.size();
            throw new InputException(Message.of(
                    "A region of " + Numbers.metres(size.x()) + " x " + Numbers.metres(size.z()) + " with cells of "
                            + Numbers.plain(cell) + " m has " + Numbers.grouped(cells(size.x(), cell)) + " x "
                            + Numbers.grouped(cells(size.z(), cell))
                            + " columns. The limits are " + Numbers.grouped(Grid.MAX_COLUMNS) + " columns, and "
                            + Numbers.grouped(Grid.MAX_SIDE)
                            + " on a side. Use ",
                    Phrase.CELL_OF.with(Numbers.plain(finestCell(region, cell, COMFORTABLE_COLUMNS))),
                    ", or bake a part with ",
                    Setting.BOUNDS,
                    "."));
        }
        return new Grid(
                new Vec3(region.min().x(), datum, region.min().z()),
                cell,
                (int) cells(region.size().x(), cell),
                (int) cells(region.size().z(), cell),
                limitsHeights ? region.min().y() : Double.NEGATIVE_INFINITY,
                limitsHeights ? region.max().y() : Double.POSITIVE_INFINITY);
    }

    /** Whether the default cell suits a region. */
    public static boolean isComfortable(Bounds region) {
        return fits(region, DEFAULT_CELL, COMFORTABLE_COLUMNS);
    }

    /** Whether the default cell is within the limits for a region. */
    public static boolean allowsDefaultCell(Bounds region) {
        return fits(region, DEFAULT_CELL, Grid.MAX_COLUMNS);
    }

    /** The least round cell, from the default up, that keeps a region within this many columns. */
    public static Resolution.Cell within(Bounds region, long columns) {
        return new Resolution.Cell(Math.min(Resolution.Cell.LARGEST, finestCell(region, DEFAULT_CELL, columns)));
    }

    /** A band of this width always holds a chain of linked tiles that clear both sides, at any angle. */
    public static double narrowestSureDoor(double cell, Agent agent) {
        double diagonal = Math.sqrt(2) * cell;
        return diagonal + Math.max(2 * agent.radius() + diagonal / 4, diagonal);
    }

    private static double cellFor(Bounds region, Resolution resolution) {
        if (resolution instanceof Resolution.Cell cell) {
            return cell.metres();
        }
        if (resolution instanceof Resolution.Tiles tiles) {
            return Math.max(region.planLength() / tiles.count(), 1e-6);
        }
        return finestCell(region, DEFAULT_CELL, COMFORTABLE_COLUMNS);
    }

    /** The least round cell, from this one up, that makes a grid of no more columns than this. */
    private static double finestCell(Bounds region, double atLeast, long columns) {
        double cell = roundCell(atLeast);
        while (!fits(region, cell, columns)) {
            cell = roundCell(cell * 1.01);
        }
        return cell;
    }

    /** The least round number that is not below this one. */
    public static double roundCell(double atLeast) {
        int exponent = (int) Math.floor(StrictMath.log10(atLeast));
        return Arrays.stream(ROUND_CELLS)
                .map(digits ->
                        BigDecimal.valueOf(digits).scaleByPowerOfTen(exponent).doubleValue())
                .filter(cell -> cell >= atLeast)
                .findFirst()
                .orElse(atLeast);
    }

    private static boolean fits(Bounds region, double cell, long columns) {
        long width = cells(region.size().x(), cell);
        long depth = cells(region.size().z(), cell);
        return width <= Grid.MAX_SIDE && depth <= Grid.MAX_SIDE && width * depth <= columns;
    }

    private static long cells(double length, double cell) {
        // Corners snap to 1/256 of a cell, so an overhang of under half that needs no further column.
        return Math.max(1, (long) Math.ceil(length / cell - 1.0 / 512));
    }
}
