package dev.gipp.check;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Obstructions;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.Tile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names what an agent meets when it leaves the walkable ground and heads straight for a point. */
final class BarrierAhead {
    private final NavMap map;
    private final Vec3 target;

    /** From the walkable tile where the agent stands, as far as it has looked. */
    private final List<Tile> tiles = new ArrayList<>();

    private BarrierAhead(NavMap map, Tile start, Vec3 target) {
        this.map = map;
        this.target = target;
        tiles.add(start);
    }

    /** Words such as "a wall (Gate)" or "a gap of about 1.20 m". */
    static String describe(NavMap map, Tile start, Vec3 target) {
        return new BarrierAhead(map, start, target).follow(start);
    }

    private String follow(Tile start) {
        Grid grid = map.grid();
        Vec3 stop = map.centre(start);
        if (target.y() - stop.y() > Math.max(map.agent().height(), stop.planDistance(target))) {
            return climb();
        }
        Iterator<Rect> line = Rect.columnsAlong(
                        start.x(), start.z(), grid.columnX(target.x()), grid.columnZ(target.z()))
                .iterator();
        boolean inTheAir = false;
        while (line.hasNext()) {
            Rect column = line.next();
            if (!grid.contains(column.minX(), column.minZ())) {
                return edge();
            }
            Tile next = surfaceAhead(column.minX(), column.minZ());
            inTheAir = next == null;
            if (next == null) {
                continue;
            }
            boolean isWall =
                    Obstructions.isClosed(map, next) || Obstructions.isUpright(next) || next.height() > highestTop();
            if (isWall && next.reason() != Reason.OBSTACLE && !isSlope(next)) {
                return hasLeftTheGround() ? crossing().barrier() : "a wall" + Crossing.named(next);
            }
            tiles.add(next);
            if (!isMargin(next) && map.islands().of(next) != map.islands().of(start)) {
                return arrivedOn(next);
            }
        }
        return inTheAir ? edge() : underOrOverTheTarget();
    }

    /** The surface at the agent's feet, or the top of a block that is not much higher than the agent or the target. */
    private @Nullable Tile surfaceAhead(int x, int z) {
        double feet = last().height();
        double step = map.agent().climb() + map.grid().cell();
        Tile ground = Obstructions.below(map, x, z, feet + step);
        if (ground != null && !Obstructions.isClosed(map, ground)) {
            // The bottom of a pit is no way to a target on its other side.
            return ground.height() < Math.min(feet, target.y()) - step ? null : ground;
        }
        Tile top = Obstructions.lid(map, x, z, feet + step);
        if (top != null && top.height() <= highestTop()) {
            return top;
        }
        // A wall that stands beside the floor shows only by its top.
        return ground != null || map.ranks(x, z) == 0 ? ground : map.tile(x, z, map.ranks(x, z) - 1);
    }

    private double highestTop() {
        return Math.max(
                last().height() + map.agent().height(), target.y() + map.agent().climb());
    }

    private String arrivedOn(Tile end) {
        Tile tightest = tightest();
        boolean isGround = end.isWalkable() || end.reason() == Reason.UNREACHABLE;
        if (isGround && tightest != null && !hasLeftTheGround()) {
            return new Crossing(map, List.of(widestBeside(tightest))).passage();
        }
        return crossing().barrier();
    }

    /** The line has come to the target's column, and has met nothing but margins. */
    private String underOrOverTheTarget() {
        double rise = target.y() - last().height();
        if (hasLeftTheGround()) {
            return crossing().barrier();
        }
        if (Math.abs(rise) > map.agent().climb()) {
            return rise > 0 ? climb() : "the floor over the goal" + Crossing.named(last());
        }
        Tile tightest = tightest();
        return tightest == null ? edge() : new Crossing(map, List.of(widestBeside(tightest))).passage();
    }

    private String climb() {
        return "a climb of " + Numbers.metres(target.y() - last().height())
                + map.surfaceAt(target)
                        .filter(tile ->
                                tile.height() > last().height() + map.agent().climb())
                        .map(Crossing::named)
                        .orElse("");
    }

    /** Whether the line has climbed, dropped or jumped. */
    private boolean hasLeftTheGround() {
        for (int i = 1; i < tiles.size(); i++) {
            Vec3 move = map.centre(tiles.get(i)).minus(map.centre(tiles.get(i - 1)));
            if (Math.abs(move.y()) > map.agent().climb()
                    || move.planDistance(Vec3.ZERO) > 1.5 * map.grid().cell()) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Tile tightest() {
        return tiles.stream()
                .filter(BarrierAhead::isMargin)
                .min(Comparator.comparingDouble(Tile::measure))
                .orElse(null);
    }

    /** The line may graze one side of a door, whose width shows in its middle. */
    private Tile widestBeside(Tile tight) {
        Vec3 heading = target.minus(map.centre(tiles.get(0)));
        double length = heading.planDistance(Vec3.ZERO);
        Vec3 across = new Vec3(-heading.z(), 0, heading.x()).times(map.grid().cell() / length);
        Tile widest = tight;
        for (int sign = -1; sign <= 1; sign += 2) {
            for (int cells = 1; cells * map.grid().cell() <= map.agent().radius(); cells++) {
                Tile beside = map.surfaceAt(map.centre(tight).plus(across.times(sign * cells)))
                        .filter(tile -> isMargin(tile) && !Obstructions.isClosed(map, tile))
                        .orElse(null);
                if (beside == null) {
                    break;
                }
                if (beside.measure() > widest.measure()) {
                    widest = beside;
                }
            }
        }
        return widest;
    }

    private String edge() {
        return hasLeftTheGround() ? crossing().barrier() : "the edge of the ground" + Crossing.named(last());
    }

    private Crossing crossing() {
        return new Crossing(map, tiles);
    }

    private Tile last() {
        return tiles.get(tiles.size() - 1);
    }

    private static boolean isSlope(Tile tile) {
        return tile.reason() == Reason.TOO_STEEP && !Obstructions.isUpright(tile);
    }

    private static boolean isMargin(Tile tile) {
        return tile.reason() == Reason.NEAR_WALL || tile.reason() == Reason.NEAR_DROP;
    }
}
