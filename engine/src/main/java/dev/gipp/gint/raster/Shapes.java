package dev.gipp.gint.raster;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Bounds;
import dev.gipp.level.LevelObject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The shapes of a level's objects. It takes over those that an earlier level's had already. */
final class Shapes {
    static final Shapes NONE = new Shapes(Map.of(), Set.of());

    private final Map<Shape.Key, Shape> shapes;

    /** The objects whose rooms are hollows in a block of another object. */
    private final Set<LevelObject> hollows;

    private Shapes(Map<Shape.Key, Shape> shapes, Set<LevelObject> hollows) {
        this.shapes = shapes;
        this.hollows = hollows;
    }

    Shapes update(List<LevelObject> objects) {
        Shapes plain = new Shapes(
                objects.stream().map(Shape.Key::of).distinct().toList().parallelStream()
                        .collect(Collectors.toMap(
                                key -> key,
                                key -> Objects.requireNonNullElseGet(shapes.get(key), () -> new Shape(key)))),
                Set.of());
        return new Shapes(
                plain.shapes,
                objects.stream()
                        .filter(room -> plain.of(room).hasRooms()
                                && objects.stream().anyMatch(outer -> plain.encloses(outer, room)))
                        .collect(Collectors.toSet()));
    }

    Shape of(LevelObject object) {
        Shape shape = requireNonNull(shapes.get(Shape.Key.of(object)));
        return hollows.contains(object) ? shape.asHollow() : shape;
    }

    private boolean encloses(LevelObject outer, LevelObject room) {
        if (outer.equals(room) || !outer.bounds().contains(room.bounds())) {
            return false;
        }
        Bounds within = room.moved(outer.transform().inverse()).bounds();
        return of(outer).blocks().stream().anyMatch(block -> block.contains(within));
    }

    Set<Shape> all() {
        Set<Shape> all = new HashSet<>(shapes.values());
        hollows.forEach(object -> all.add(of(object)));
        return all;
    }
}
