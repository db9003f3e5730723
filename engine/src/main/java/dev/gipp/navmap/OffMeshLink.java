package dev.gipp.navmap;

import dev.gipp.core.Message;
import dev.gipp.core.Vec3;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A jump, a ladder or a drop. It costs its length in three dimensions. */
public record OffMeshLink(Vec3 from, Vec3 to, boolean oneWay) {
    public double length() {
        return to.minus(from).length();
    }

    /** The ways in which the link can be used, each as a one-way link. */
    public Stream<OffMeshLink> directions() {
        OffMeshLink forth = new OffMeshLink(from, to, true);
        return oneWay ? Stream.of(forth) : Stream.of(forth, new OffMeshLink(to, from, true));
    }

    /** The link with its ends snapped to a map; nothing if one is too far from it. It warns of that, and of a far move. */
    public Optional<OffMeshLink> snappedTo(NavMap map, Consumer<Message> warnings) {
        Optional<Spot> start = Spot.near(map, from);
        Optional<Spot> end = Spot.near(map, to);
        if (start.isEmpty() || end.isEmpty()) {
            warnings.accept(
                    start.isEmpty()
                            ? Spot.whyNone(map, "A link is left out: its start", from)
                            : Spot.whyNone(map, "A link is left out: its end", to));
            return Optional.empty();
        }
        Spot first = keptOnItsTop(map, from, start.get(), end.get());
        Spot last = keptOnItsTop(map, to, end.get(), start.get());
        first.aboutMove(map, Message.of("A link's start"), from).ifPresent(warnings);
        last.aboutMove(map, Message.of("A link's end"), to).ifPresent(warnings);
        return Optional.of(new OffMeshLink(first.point(), last.point(), oneWay));
    }

    /** An end over a crate would snap to the floor. If the other end is on that floor, the link is meant to lead onto the crate. */
    private static Spot keptOnItsTop(NavMap map, Vec3 given, Spot snapped, Spot other) {
        Tile top = Obstructions.below(
                map, map.grid().columnX(given.x()), map.grid().columnZ(given.z()), given.y());
        boolean leftItsTop = top != null
                && top.isWalkable()
                && top.height() - snapped.tile().height() > map.agent().climb();
        return top != null
                        && leftItsTop
                        && map.islands().of(snapped.tile()) == map.islands().of(other.tile())
                ? new Spot(new Vec3(given.x(), top.height(), given.z()), top)
                : snapped;
    }

    /** Whether both ends lie on walkable tiles of the map. */
    public boolean standsOn(NavMap map) {
        return Stream.of(from, to)
                .allMatch(end -> map.surfaceAt(end).filter(Tile::isWalkable).isPresent());
    }
}
