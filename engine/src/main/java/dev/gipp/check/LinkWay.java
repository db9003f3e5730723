package dev.gipp.check;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.level.Nearby;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Tile;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The way that a body takes along a link: straight up from the lower end, and then across.
 *
 * <pre>
 *   head  +-------->+
 *   knee  +-------->+
 *         ^       ==high==
 *         |      |
 *     ===low=====
 * </pre>
 */
final class LinkWay {
    /** The share of its width that a body needs. It may brush what the tiles were too coarse to show. */
    private static final double SQUEEZE = 0.8;

    private final Vec3 low;
    private final Vec3 high;
    private final double knee;
    private final double head;

    /** Half the width of a body that squeezes through, across its way. */
    private final Vec3 aside;

    LinkWay(Vec3 one, Vec3 other, Agent agent) {
        low = one.y() <= other.y() ? one : other;
        high = one.y() <= other.y() ? other : one;
        knee = high.y() + agent.climb() + 0.01;
        head = Math.max(knee, high.y() + agent.height() - 0.05);
        Vec3 across = high.minus(low).cross(new Vec3(0, 1, 0));
        aside = across.times(SQUEEZE * Math.max(agent.radius(), 0.01) / Math.max(across.length(), Double.MIN_NORMAL));
    }

    private static Vec3 at(Vec3 point, double height) {
        return new Vec3(point.x(), height, point.z());
    }

    boolean isClearIn(Level level) {
        Nearby faces = new Nearby(level, Bounds.between(low, at(high, head)).grown(aside.length()));
        return faces.crossed(at(low, low.y() + knee - high.y()), at(low, head)).isEmpty()
                && !faces.touchBox(
                        at(low, knee).minus(aside),
                        List.of(
                                aside.times(2),
                                at(high, knee).minus(at(low, knee)),
                                new Vec3(0, Math.max(0.01, head - knee), 0)));
    }

    /** By the tiles alone, which tell of a wall only that something stands on them. */
    boolean isClearIn(NavMap map) {
        int steps = 1 + (int) (4 * low.planDistance(high) / map.grid().cell());
        return IntStream.rangeClosed(0, steps).allMatch(step -> {
            Vec3 point = low.plus(high.minus(low).times((double) step / steps));
            double from = step == 0 ? low.y() + knee - high.y() : knee;
            return map.column(map.grid().columnX(point.x()), map.grid().columnZ(point.z())).stream()
                    .noneMatch(tile -> tile.height() < head
                            && (tile.height() > from
                                    || (isUnderSomething(tile)
                                            && map.column(tile.x(), tile.z()).stream()
                                                    .noneMatch(top ->
                                                            top.height() > tile.height() && top.height() <= knee))));
        });
    }

    private static boolean isUnderSomething(Tile tile) {
        return tile.reason() == Reason.INSIDE_SOLID || (tile.reason() == Reason.NEAR_WALL && tile.measure() == 0);
    }
}
