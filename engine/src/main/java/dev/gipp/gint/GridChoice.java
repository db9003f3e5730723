package dev.gipp.gint;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lays a grid over a region, within the limits. */
public final class GridChoice {
    private static final double DEFAULT_CELL = 0.1;

    /** An automatic cell grows until the grid has no more columns than this. */
    private static final long COMFORTABLE_COLUMNS = 4096L * 4096;

    private static final double[] ROUND_CELLS = {1, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10};

    private GridChoice() {}

    /**
     * Covers a region as seen from above.
     *
     * @param bounds the region, whose heights limit the bake too; or null for the whole level
     */
    public static Grid over(Level level, @Nullable Bounds bounds, Resolution resolution) {
        Bounds region = Objects.requireNonNullElseGet(bounds, level::bounds);
        double cell = cellFor(region, resolution);
        if (!fits(region, cell, Grid.MAX_COLUMNS)) {
            Vec3 size = region.size();
            throw new InputException(
                    "A region of " + Numbers.metres(size.x()) + " x " + Numbers.metres(size.z()) + " with cells of "
                            + Numbers.plain(cell) + " m has " + Numbers.grouped(cells(size.x(), cell)) + " x "
                            + Numbers.grouped(cells(size.z(), cell))
                            + " columns. The limits are " + Numbers.grouped(Grid.MAX_COLUMNS) + " columns, and "
                            + Numbers.grouped(Grid.MAX_SIDE)
                            + " on a side. Use --cell " + Numbers.plain(finestCell(region, cell))
                            + ", or bake a part, such as --bounds "
                            + partOf(region, level.middle(), cell) + ".");
        }
        return new Grid(
                new Vec3(region.min().x(), level.datum(), region.min().z()),
                cell,
                (int) cells(region.size().x(), cell),
                (int) cells(region.size().z(), cell),
                bounds != null ? region.min().y() : Double.NEGATIVE_INFINITY,
                bounds != null ? region.max().y() : Double.POSITIVE_INFINITY);
    }

    /** What the designer should know if an automatic cell had to be coarser than the default. */
    public static Optional<String> coarseningWarning(
            Level level, @Nullable Bounds bounds, Resolution resolution, Agent agent) {
        Bounds region = Objects.requireNonNullElseGet(bounds, level::bounds);
        double cell = cellFor(region, resolution);
        if (!(resolution instanceof Resolution.Automatic) || cell == DEFAULT_CELL) {
            return Optional.empty();
        }
        return Optional.of("The level is " + Numbers.grouped(Math.round(region.planLength()))
                + " m across, so it is baked with cells of "
                + Numbers.plain(cell) + " m instead of 0.1 m. Doors narrower than "
                + Numbers.metres(narrowestSureDoor(cell, agent))
                + " may be closed. For finer cells, bake the playable part, such as --bounds "
                + finePart(level, bounds)
                + ", or leave out the far ground with --ignore.");
    }

    /** The part of a vast region, around most of the level's triangles, that the default cell suits. */
    public static Bounds finePart(Level level, @Nullable Bounds bounds) {
        return partOf(Objects.requireNonNullElseGet(bounds, level::bounds), level.middle(), DEFAULT_CELL);
    }

    /** A band of this width always holds a chain of linked tiles that clear both sides, at any angle. */
    private static double narrowestSureDoor(double cell, Agent agent) {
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
        return finestCell(region, DEFAULT_CELL);
    }

    /** The least round cell, from this one up, that makes a grid of comfortable size. */
    private static double finestCell(Bounds region, double atLeast) {
        double cell = roundCell(atLeast);
        while (!fits(region, cell, COMFORTABLE_COLUMNS)) {
            cell = roundCell(cell * 1.01);
        }
        return cell;
    }

    /** The least round number that is not below this one. */
    static double roundCell(double atLeast) {
        int exponent = (int) Math.floor(Math.log10(atLeast));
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

    /** A part of the region, with its full height, that is comfortable at this cell and holds the focus. */
    private static Bounds partOf(Bounds region, Vec3 focus, double cell) {
        double halfX = Math.min(region.size().x() / 2, 2000 * cell);
        double halfZ = Math.min(region.size().z() / 2, 2000 * cell);
        Vec3 centre = new Vec3(
                Numbers.clamp(
                        Math.rint(focus.x()),
                        region.min().x() + halfX,
                        region.max().x() - halfX),
                0,
                Numbers.clamp(
                        Math.rint(focus.z()),
                        region.min().z() + halfZ,
                        region.max().z() - halfZ));
        return new Bounds(
                new Vec3(centre.x() - halfX, Math.floor(region.min().y()), centre.z() - halfZ),
                new Vec3(centre.x() + halfX, Math.ceil(region.max().y()), centre.z() + halfZ));
    }
}
