package dev.gipp.navmap;

import dev.gipp.core.Bounds;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import java.util.Optional;
import java.util.function.Consumer;

/** A place where an agent can stand: a point, and the walkable tile that holds it. */
public record Spot(Vec3 point, Tile tile) {
    /** How far, in metres, a point may be from the tile that it snaps to. */
    public static final double SNAP_DISTANCE = 1;

    /** A snapped point lies this part of a cell inside its tile, so that rounding it cannot move it out. */
    private static final double INSET = 0.125;

    /** Drops a point onto the walkable tile under it, or else moves it to the nearest one within a metre. */
    public static Optional<Spot> near(NavMap map, Vec3 point) {
        return map.surfaceAt(point)
                .filter(tile -> tile.isWalkable() && Math.abs(tile.height() - point.y()) <= SNAP_DISTANCE)
                .or(() -> nearestWalkable(map, point))
                .map(tile -> new Spot(placeOn(map.grid(), tile, point), tile));
    }

    /** The same, with a warning about "The goal", "The start" or the like if there is no tile near. */
    public static Optional<Spot> near(NavMap map, String subject, Vec3 point, Consumer<Message> warnings) {
        Optional<Spot> spot = near(map, point);
        if (spot.isEmpty()) {
            warnings.accept(whyNone(map, subject, point));
        }
        return spot;
    }

    /** Why {@link #near} finds nothing, as a sentence about "the goal", "the start" or the like. */
    public static Message whyNone(NavMap map, String subject, Vec3 point) {
        return whyNone(map, Message.of(subject), point);
    }

    public static Message whyNone(NavMap map, Message subject, Vec3 point) {
        Probe probe = Probe.at(map, point);
        Message detail = probe.isWalkable()
                ? Message.of("The nearest surface there is at height "
                        + Numbers.metres(map.surfaceAt(point).orElseThrow().height()) + ".")
                : probe.message();
        return Message.of(subject, " at " + point + " is not within 1 m of a walkable tile. ", detail);
    }

    private static Optional<Tile> nearestWalkable(NavMap map, Vec3 point) {
        Grid grid = map.grid();
        Vec3 reach = new Vec3(SNAP_DISTANCE, SNAP_DISTANCE, SNAP_DISTANCE);
        Rect around = grid.under(new Bounds(point.minus(reach), point.plus(reach)));
        Tile nearest = null;
        double least = SNAP_DISTANCE * SNAP_DISTANCE + 1e-9;
        for (int z = around.minZ(); z < around.endZ(); z++) {
            double dz = gap(grid.gridZ(point.z()), z) * grid.cell();
            for (int x = around.minX(); x < around.endX(); x++) {
                double dx = gap(grid.gridX(point.x()), x) * grid.cell();
                for (int rank = map.ranks(x, z) - 1; rank >= 0; rank--) {
                    double dy = map.height(x, z, rank) - point.y();
                    double squared = dx * dx + dy * dy + dz * dz;
                    if (squared < least && map.isWalkable(x, z, rank)) {
                        // The margin settles ties the same way wherever the level stands.
                        least = squared - 1e-9;
                        nearest = map.tile(x, z, rank);
                    }
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static double gap(double position, int column) {
        return position - Numbers.clamp(position, column, column + 1);
    }

    private static Vec3 placeOn(Grid grid, Tile tile, Vec3 point) {
        if (grid.columnX(point.x()) == tile.x() && grid.columnZ(point.z()) == tile.z()) {
            return new Vec3(point.x(), tile.height(), point.z());
        }
        return new Vec3(
                Numbers.clamp(point.x(), grid.worldX(tile.x() + INSET), grid.worldX(tile.x() + 1 - INSET)),
                tile.height(),
                Numbers.clamp(point.z(), grid.worldZ(tile.z() + INSET), grid.worldZ(tile.z() + 1 - INSET)));
    }
}
