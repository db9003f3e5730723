package dev.gipp.editor.model;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.document.MarkupKind;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A place where an item can be grabbed.
 *
 * @param point which of its points this is, or {@link #WHOLE}
 */
public record Handle(Item item, int point, Vec3 at) {
    public static final int WHOLE = -1;

    /** An item of several points has a handle at each, and one between them that moves it all. */
    public static List<Handle> of(Board board, Item item) {
        List<Vec3> points = board.pointsOf(item);
        Handle whole = new Handle(item, WHOLE, Bounds.around(points).centre());
        return points.size() == 1
                ? List.of(whole)
                : Lists.plus(
                        IntStream.range(0, points.size())
                                .mapToObj(i -> new Handle(item, i, points.get(i)))
                                .toList(),
                        whole);
    }

    /** Volumes and objects keep their height when they are dragged; all else follows the ground. */
    public boolean followsTheGround() {
        return item.kind() != Kind.OBJECT
                && (!item.kind().tool().drawsABox() || (item.kind() == Kind.MUST_NOT_ENTER && point == 0))
                && (point != WHOLE || item.kind().markup().shape() != MarkupKind.Shape.LINE);
    }
}
