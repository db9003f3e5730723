package dev.gipp.editor.model;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.document.Project;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A drag of a handle. Each position is worked out from where the drag began, so rounding never adds up.
 *
 * @param items all that move along with it
 */
public record Move(Board start, Handle handle, Set<Item> items) {
    private static final int TALLEST_WALL = 30;

    /** The project with the handle at a point. The other points that stand on the ground come down on this map's. */
    public Project to(Vec3 target, NavMap map) {
        Item held = handle.item();
        if (handle.point() != Handle.WHOLE && items.size() == 1) {
            return start.moved(Map.of(held, Lists.with(start.pointsOf(held), handle.point(), target.rounded(3))));
        }
        Vec3 shift = target.minus(handle.at());
        return start.moved(items.stream()
                .collect(Collectors.toMap(
                        item -> item,
                        item -> start.pointsOf(item).stream()
                                .map(point -> shifted(item, point, shift, map).rounded(3))
                                .toList())));
    }

    private Vec3 shifted(Item item, Vec3 point, Vec3 shift, NavMap map) {
        Vec3 level = point.plus(new Vec3(shift.x(), 0, shift.z()));
        if (item.kind() == Kind.VOLUME || item.kind() == Kind.OBJECT) {
            return level;
        }
        return point.equals(handle.at()) && shift.y() != 0 ? point.plus(shift) : onGround(level, map);
    }

    /** A point on a surface stays. One on the side of a wall goes to the walkable ground below it, if there is any. */
    public static Vec3 offTheWall(Vec3 point, NavMap map) {
        if (map.surfaceAt(point)
                .filter(tile ->
                        Math.abs(tile.height() - point.y()) <= map.grid().cell())
                .isPresent()) {
            return point;
        }
        return IntStream.range(0, TALLEST_WALL)
                .mapToObj(metres -> Spot.near(map, point.minus(new Vec3(0, metres, 0))))
                .flatMap(Optional::stream)
                .findFirst()
                .map(Spot::point)
                .orElse(point);
    }

    /** The point on the surface of its column that is nearest to it. */
    public static Vec3 onGround(Vec3 point, NavMap map) {
        return map.surfaceAt(point)
                .map(tile -> new Vec3(point.x(), tile.height(), point.z()))
                .orElse(point);
    }
}
