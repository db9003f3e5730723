package dev.gipp.check;

import dev.gipp.core.Compass;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import dev.gipp.navmap.Tile;
import dev.gipp.navmap.travel.AreaCost;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Someone who walks the map by hand, and gets only where the agent does on foot.
 *
 * @param stoppedBy what ended their last walk, such as "a wall (Gate)"; empty if nothing did
 */
public record Visitor(NavMap map, Vec3 feet, Tile tile, String stoppedBy) {
    /** Metres. A barrier lies up to a radius beyond the last walkable tile. */
    private static final double LOOK_AHEAD = 2;

    /** On the ground that a point snaps to. */
    public static Optional<Visitor> near(NavMap map, Vec3 point) {
        return Spot.near(map, point)
                .map(spot -> new Visitor(
                        map,
                        map.surfaceAt(spot.point()).equals(Optional.of(spot.tile()))
                                ? spot.point()
                                : map.centre(spot.tile()),
                        spot.tile(),
                        ""));
    }

    /** After a level move. Against a wall they slide along it. */
    public Visitor moved(Vec3 move) {
        double length = move.planDistance(Vec3.ZERO);
        int strides = (int) Math.ceil(2 * length / map.grid().cell());
        Visitor walker = new Visitor(map, feet, tile, "");
        boolean isStopped = false;
        for (int stride = 0; stride < strides; stride++) {
            for (Vec3 part : List.of(new Vec3(move.x() / strides, 0, 0), new Vec3(0, 0, move.z() / strides))) {
                Optional<Visitor> next = walker.alongAnAxis(part);
                isStopped |= next.isEmpty();
                walker = next.orElse(walker);
            }
        }
        return isStopped
                ? new Visitor(
                        map,
                        walker.feet,
                        walker.tile,
                        BarrierAhead.describe(
                                map,
                                walker.tile,
                                walker.feet.plus(
                                        move.times((LOOK_AHEAD + map.agent().radius()) / length))))
                : walker;
    }

    private Optional<Visitor> alongAnAxis(Vec3 step) {
        Vec3 to = feet.plus(step);
        int x = map.grid().columnX(to.x());
        int z = map.grid().columnZ(to.z());
        int rank = x == tile.x() && z == tile.z()
                ? tile.rank()
                : IntStream.range(0, Compass.SIDES)
                        .filter(side -> Compass.dx(side) == x - tile.x() && Compass.dz(side) == z - tile.z())
                        .map(side -> map.link(tile.x(), tile.z(), tile.rank(), side))
                        .findAny()
                        .orElse(-1);
        return rank < 0
                ? Optional.empty()
                : Optional.of(
                        new Visitor(map, new Vec3(to.x(), map.height(x, z, rank), to.z()), map.tile(x, z, rank), ""));
    }

    /** A little under the top of the head, which is lower where the agent crouches. */
    public Vec3 eyes() {
        boolean crouches = (map.marks(tile.x(), tile.z(), tile.rank()) & AreaCost.CROUCHED) != 0;
        return feet.plus(new Vec3(
                0, 0.92 * (crouches ? map.agent().moves().crouch() : map.agent().height()), 0));
    }
}
