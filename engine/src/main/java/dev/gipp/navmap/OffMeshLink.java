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

    /** The link with its ends snapped to a map; if one is too far from it, nothing, and a warning. */
    public Optional<OffMeshLink> snappedTo(NavMap map, Consumer<Message> warnings) {
        return Spot.near(map, "A link is left out: its start", from, warnings)
                .flatMap(start -> Spot.near(map, "A link is left out: its end", to, warnings)
                        .map(end -> new OffMeshLink(start.point(), end.point(), oneWay)));
    }

    /** Whether both ends lie on walkable tiles of the map. */
    public boolean standsOn(NavMap map) {
        return Stream.of(from, to)
                .allMatch(end -> map.surfaceAt(end).filter(Tile::isWalkable).isPresent());
    }
}
