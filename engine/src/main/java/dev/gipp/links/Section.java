package dev.gipp.links;

import dev.gipp.core.Compass;
import dev.gipp.core.Lists;
import dev.gipp.gint.raster.ColumnChunk;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cuts through the level along a ray, and finds the ground that an agent might get to from the ray's tile. For one thread. */
final class Section {
    /** A ray that is still on walkable ground after so many cells does not lead out. */
    private static final double ASTRAY = 2.5;

    /** An edge is looked for in steps of this part of a cell, for up to a cell and a half. */
    private static final double FINE = 1.0 / 8;

    private static final int FINE_STEPS = 12;

    /** A span still counts as filled with so many empty columns in a row. */
    private static final int CRACK = 1;

    /** The ray is in it between two distances, in cells, and left the column before by the side. */
    private record Column(int x, int z, double entry, double exit, int side) {}

    private final NavMap map;
    private final Columns columns;
    private final Abilities abilities;
    private final double cell;
    private final double step;

    /** Those from the edge on. The first is the last of the ray's own ground. */
    private final List<Column> beyond = new ArrayList<>();

    private @Nullable Label wall;

    /** The first ground beyond the edge that the last ray met too near to a drop to land on. */
    private @Nullable Foothold grazed;

    Section(NavMap map, Columns columns, Abilities abilities) {
        this.map = map;
        this.columns = columns;
        this.abilities = abilities;
        this.cell = map.grid().cell();
        this.step = abilities.step();
    }

    /** What ended the last ray, if something too tall did. */
    Optional<Label> wall() {
        return Optional.ofNullable(wall);
    }

    /** The nearest first. A fan is too coarse to hit the walkable strip of a plank, so a ray that grazes one is aimed again. */
    List<Passage> along(Ray ray) {
        List<Passage> passages = cast(ray);
        if (grazed == null
                || !ray.isAtCorner()
                || passages.stream().anyMatch(passage -> Math.abs(passage.rise()) <= step)) {
            return passages;
        }
        return walkableBeside(grazed)
                .map(aim -> Lists.concat(passages, cast(ray.aimedAt(aim))))
                .orElse(passages);
    }

    /** Climbs towards ever more clearance. */
    private Optional<Foothold> walkableBeside(Foothold start) {
        Foothold tile = start;
        int back = -1;
        for (int moves = 0; moves < 2 * abilities.margin() / cell; moves++) {
            NavChunk chunk = map.chunkAt(tile.x(), tile.z());
            int index = chunk.first(tile.x(), tile.z()) + tile.rank();
            Foothold from = tile;
            float most = chunk.measure(index);
            for (int side = 0, barred = back; side < Compass.SIDES; side++) {
                Foothold next = new Foothold(
                        from.x() + Compass.dx(side), from.z() + Compass.dz(side), chunk.linkedRank(index, side));
                if (next.rank() >= 0 && side != barred) {
                    if (map.isWalkable(next.x(), next.z(), next.rank())) {
                        return Optional.of(next);
                    }
                    float clearance = next.measure(map);
                    if (clearance >= most) {
                        most = clearance;
                        tile = next;
                        back = Compass.opposite(side);
                    }
                }
            }
            if (tile.equals(from)) {
                break;
            }
        }
        return Optional.empty();
    }

    private List<Passage> cast(Ray ray) {
        wall = null;
        grazed = null;
        Line line = new Line(ray.dx(), ray.dz());
        Column column = new Column(ray.from().x(), ray.from().z(), 0, line.exit(), -1);
        int rank = ray.from().rank();
        while (true) {
            Column next = after(column, line);
            int linked = linkedRank(column, rank, next.side);
            if (linked < 0) {
                beyond.clear();
                beyond.add(column);
                return lookBeyond(ray, line, next, new Foothold(column.x, column.z, rank).height(map));
            }
            if (next.entry * cell > abilities.margin()
                    || (next.entry > ASTRAY && map.isWalkable(next.x, next.z, linked))) {
                return List.of();
            }
            column = next;
            rank = linked;
        }
    }

    private static Column after(Column column, Line line) {
        int side = line.advance();
        return new Column(column.x + Compass.dx(side), column.z + Compass.dz(side), column.exit, line.exit(), side);
    }

    /** Unlike the map's own links, these lead on to the very edge. */
    private int linkedRank(Column column, int rank, int side) {
        NavChunk chunk = map.chunkAt(column.x, column.z);
        return chunk.linkedRank(chunk.first(column.x, column.z) + rank, side);
    }

    private List<Passage> lookBeyond(Ray ray, Line line, Column first, double height) {
        if (!map.grid().contains(first.x, first.z) || isWall(first, height)) {
            return List.of();
        }
        Passage.Edge near = new Passage.Edge(edgeFrom(ray, beyond.get(0).exit, -FINE, height), height);
        List<Passage> passages = new ArrayList<>();
        double farthest = Math.max(abilities.jump(), abilities.bank());
        // A bit for each rank of the last column whose ground has been landed on.
        long known = 0;
        // Ground that lay too deep where it was met, as far as it has been followed.
        Passage tooDeep = null;
        for (Column column = first;
                column.entry * cell <= near.along() + farthest + abilities.margin()
                        && map.grid().contains(column.x, column.z)
                        && !isWall(column, height);
                column = after(column, line)) {
            beyond.add(column);
            NavChunk chunk = map.chunkAt(column.x, column.z);
            long before = known;
            known = 0;
            Passage followed = tooDeep;
            tooDeep = null;
            for (int top = chunk.first(column.x, column.z), tile = top; tile < chunk.end(column.x, column.z); tile++) {
                int back = chunk.linkedRank(tile, Compass.opposite(column.side));
                if (back >= 0 && (before >> back & 1) != 0) {
                    known |= 1L << (tile - top);
                    if (followed != null && followed.to().rank() == back) {
                        Passage further = followed.endingAt(
                                new Foothold(column.x, column.z, tile - top),
                                chunk.height(tile),
                                map.grid().cell());
                        if (isTooDeep(further) || !chunk.isWalkable(tile)) {
                            tooDeep = further;
                        } else {
                            passages.add(further);
                        }
                    }
                } else if (chunk.isWalkable(tile) && canLand(near, column, chunk.height(tile))) {
                    known |= 1L << (tile - top);
                    Optional<Passage> passage = landing(ray, near, new Foothold(column.x, column.z, tile - top));
                    passage.ifPresent(passages::add);
                    tooDeep = passage.filter(this::isTooDeep).orElse(tooDeep);
                    if (Math.abs(chunk.height(tile) - height) <= step) {
                        return passages;
                    }
                    farthest = abilities.jump();
                    grazed = null;
                } else if (grazed == null
                        && chunk.reason(tile) == Reason.NEAR_DROP
                        && canLand(near, column, chunk.height(tile))) {
                    grazed = new Foothold(column.x, column.z, tile - top);
                }
            }
        }
        return passages;
    }

    private boolean isTooDeep(Passage passage) {
        return Abilities.exceeds(-passage.rise(), abilities.down());
    }

    /** On lower ground, the body must be clear of the edge that it comes from. */
    private boolean canLand(Passage.Edge near, Column column, double height) {
        double rise = height - near.height();
        return rise <= abilities.up() + step
                && -rise <= Math.max(abilities.up(), abilities.down()) + step
                && (rise >= -step
                        || (column.entry + column.exit) / 2 * cell
                                >= near.along() + abilities.agent().radius() + cell / 2);
    }

    private boolean isWall(Column column, double height) {
        ColumnChunk fragments = columns.chunkAt(column.x, column.z);
        int index = Grid.inChunk(column.x, column.z);
        double top = height + abilities.up() + step;
        for (int fragment = fragments.first(index);
                fragment < fragments.end(index) && fragments.high(fragment) > top;
                fragment++) {
            if (Abilities.exceeds(height + abilities.agent().height(), fragments.low(fragment))) {
                wall = fragments.label(fragment);
                return true;
            }
        }
        return false;
    }

    /** Follows the ground of a tile in the last column back to its edge. */
    private Optional<Passage> landing(Ray ray, Passage.Edge near, Foothold tile) {
        int index = beyond.size() - 1;
        int rank = tile.rank();
        for (; index > 1; index--) {
            int back = linkedRank(beyond.get(index), rank, Compass.opposite(beyond.get(index).side));
            if (back < 0) {
                break;
            }
            rank = back;
        }
        Column last = beyond.get(index);
        double height = new Foothold(last.x, last.z, rank).height(map);
        Passage.Edge far = new Passage.Edge(edgeFrom(ray, last.entry, FINE, height), height);
        return beyond.get(beyond.size() - 1).entry * cell - far.along() > abilities.margin()
                ? Optional.empty()
                : Optional.of(new Passage(
                        ray,
                        tile,
                        near,
                        far,
                        isFilled(index, Math.min(near.height(), height), Math.max(near.height(), height))));
    }

    /** The metres along the ray at which ground of about this height begins, looking from a border between columns. */
    private double edgeFrom(Ray ray, double border, double stride, double height) {
        for (int i = 0; i < FINE_STEPS; i++) {
            double along = border + (i + 0.5) * stride;
            if (hasGround(ray.from().x() + 0.5 + along * ray.dx(), ray.from().z() + 0.5 + along * ray.dz(), height)) {
                return (border + i * stride) * cell;
            }
        }
        return border * cell;
    }

    private boolean hasGround(double x, double z, double height) {
        int columnX = (int) Math.floor(x);
        int columnZ = (int) Math.floor(z);
        ColumnChunk fragments = columns.chunkAt(columnX, columnZ);
        int index = Grid.inChunk(columnX, columnZ);
        int subCell = 1 << (4 * (int) (4 * (z - columnZ)) + (int) (4 * (x - columnX)));
        for (int fragment = fragments.first(index); fragment < fragments.end(index); fragment++) {
            if ((fragments.mask(fragment) & subCell) != 0
                    && fragments.normal(fragment) >= Fragment.WALL_NORMAL
                    && Math.abs(fragments.high(fragment) - height) <= Math.max(step, cell)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the columns between the first and another have something in them that is no lower than the lower edge. */
    private boolean isFilled(int end, double lower, double upper) {
        int empty = 0;
        for (int i = 1; i < end && empty <= CRACK; i++) {
            Column column = beyond.get(i);
            ColumnChunk fragments = columns.chunkAt(column.x, column.z);
            int index = Grid.inChunk(column.x, column.z);
            empty++;
            for (int fragment = fragments.first(index); fragment < fragments.end(index); fragment++) {
                empty = fragments.high(fragment) >= lower - step
                                && fragments.low(fragment)
                                        < upper + abilities.agent().height()
                        ? 0
                        : empty;
            }
        }
        return empty <= CRACK;
    }
}
