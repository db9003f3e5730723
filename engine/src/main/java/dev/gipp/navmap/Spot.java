package dev.gipp.navmap;

import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A place where an agent can stand: a point, and the walkable tile that holds it. */
public record Spot(Vec3 point, Tile tile) {
    /** Metres. A point that moves farther than this, and than a cell, is worth a warning. */
    private static final double FAR = 0.5;

    /** Metres. A slot within one object that is nowhere farther than this from its sides is the hollow of a wall. */
    private static final double HALF_A_WALL = 0.16;

    /** A snapped point lies this part of a cell inside its tile, so that rounding it cannot move it out. */
    private static final double INSET = 0.125;

    /**
     * Snaps a point to the floor that it stands over, on its own side of walls and slabs, within the agent's {@link Reach}. One
     * that lies on a walkable tile stays there. The answer depends on the map alone, never on other points.
     */
    public static Optional<Spot> near(NavMap map, Vec3 point) {
        return map.snapped(point, () -> search(map, point));
    }

    private static Optional<Spot> search(NavMap map, Vec3 point) {
        Footings footings = new Footings(map, point);
        return footings.touched()
                .or(() -> footings.find()
                        .flatMap(footing -> offALedge(map, point, footings, footing)
                                .or(() -> fromFooting(map, point, footings, footing))))
                .or(() -> overTheLid(map, point, footings))
                .map(tile -> new Spot(placeOn(map.grid(), tile, point), tile));
    }

    /** The same, with a warning about "The goal", "The start" or the like if it finds no tile, or moves far. */
    public static Optional<Spot> near(NavMap map, String subject, Vec3 point, Consumer<Message> warnings) {
        Optional<Spot> spot = near(map, point);
        if (spot.isEmpty()) {
            warnings.accept(whyNone(map, subject, point));
        }
        spot.flatMap(found -> found.aboutMove(map, Message.of(subject), point)).ifPresent(warnings);
        return spot;
    }

    private static Optional<Tile> offALedge(NavMap map, Vec3 point, Footings footings, Tile footing) {
        return footings.ledgeOver(footing)
                .flatMap(ledge -> new GroundSearch(map, point, ledge)
                        .run()
                        .filter(tile ->
                                ledge.height() - tile.height() <= map.agent().climb()));
    }

    private static Optional<Tile> fromFooting(NavMap map, Vec3 point, Footings footings, Tile footing) {
        GroundSearch search = new GroundSearch(map, point, footing);
        return search.run()
                .or(() -> Optional.of(search.explored())
                        .filter(Spot::isHollowOfAWall)
                        .flatMap(hollow -> footings.nearestBeyond(Set.copyOf(hollow)))
                        .flatMap(outside -> new GroundSearch(map, point, outside).run()));
    }

    private static boolean isHollowOfAWall(List<Tile> tiles) {
        return tiles.stream()
                .allMatch(tile -> tile.reason() == Reason.NEAR_WALL
                        && tile.measure() <= HALF_A_WALL
                        && tile.object().equals(tiles.get(0).object()));
    }

    /** A point in a cupboard or under a wide table gets out over its top, but does not end up on a higher floor. */
    private static Optional<Tile> overTheLid(NavMap map, Vec3 point, Footings footings) {
        return footings.lid()
                .flatMap(lid -> new GroundSearch(map, point, lid).run())
                .filter(tile -> tile.height() - point.y() <= map.agent().climb());
    }

    /** Whether a point that snapped to this spot moved so far that the designer should know. */
    public boolean isFarFrom(NavMap map, Vec3 given) {
        return point.minus(given).length() > Math.max(FAR, map.grid().cell());
    }

    /** A sentence about "The goal", "The start" or the like, if it moved far to get here. */
    public Optional<Message> aboutMove(NavMap map, Message subject, Vec3 given) {
        if (!isFarFrom(map, given)) {
            return Optional.empty();
        }
        return Optional.of(Message.of(
                subject,
                " at " + given + " was moved "
                        + Numbers.metres(point.minus(given).length())
                        + ", to walkable ground at " + point.rounded(2)
                        + (tile.object().isEmpty() ? "." : " (" + Text.printable(tile.object()) + ").")));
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
        return Message.of(
                subject,
                " at " + point + " is not within "
                        + Numbers.plain(Numbers.rounded(Reach.of(map.agent()).sideways(), 2)
                                .doubleValue())
                        + " m of a walkable tile on its side of walls and floors. ",
                detail);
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
