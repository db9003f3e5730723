package dev.gipp.gint.classify;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Phrase;
import dev.gipp.core.Setting;
import dev.gipp.gint.raster.ColumnChunk;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.Floats;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.gint.raster.Part;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;
import java.util.BitSet;
import java.util.Set;

/**
 * Turns a chunk's fragments into tiles. From the top of a column down, a fragment and all that ends within a step below
 * it make one tile: a rug and its floor, a tread and its riser, or a pebble and the ground around it.
 */
final class SurfaceMerger {
    private final Rect area;

    private final ColumnChunk fragments;
    private final Limits limits;
    private final Leeway leeway;
    private final boolean topOnly;
    private final Pricing pricing;
    private final Slits slits;
    private final SteepFaces steepFaces;
    private final float lowest;
    private final float highest;
    private final SurfaceDraft tiles = SurfaceDraft.begin();

    /** The columns whose tiles depend on the columns around them, and so cannot be repeated for a twin. */
    private final BitSet unrepeatable = new BitSet();

    private int column;

    // The group of fragments that is becoming a tile.
    private int from;
    private int to;
    private int footing;
    private float slopeLow;
    private int support;
    private int tread;

    /** The fragment that reaches lowest among those above the group, or -1. */
    private int overhead;

    private SurfaceMerger(Columns columns, int chunk, Rules rules, Set<Part> waters, Limits limits, Leeway leeway) {
        this.area = columns.grid().chunk(chunk);
        this.fragments = columns.chunk(chunk);
        this.limits = limits;
        this.leeway = leeway;
        this.lowest = Math.max(limits.bottom(), limits.minHeight());
        this.highest = Math.min(limits.top(), limits.maxHeight());
        this.topOnly = rules.floors() == Rules.FloorMode.TOP;

        this.pricing = new Pricing(fragments, rules.allCosts(), waters);
        this.slits = new Slits(columns);
        this.steepFaces = new SteepFaces(columns, limits, leeway);
    }

    static Surfaces merge(Columns columns, int chunk, Rules rules, Set<Part> waters, Limits limits, Leeway leeway) {
        ColumnChunk fragments = columns.chunk(chunk);
        if (fragments.isEmpty()) {
            return Surfaces.EMPTY;
        }
        SurfaceMerger merger = new SurfaceMerger(columns, chunk, rules, waters, limits, leeway);
        for (int column = 0; column < Grid.CHUNK_COLUMNS; column++) {
            merger.addColumn(column);
        }
        return VolumeMarker.marked(
                merger.tiles.finish(merger.pricing.partCosts(), merger.pricing.partAreas(), fragments.names()),
                columns.grid(),
                chunk,
                rules,
                leeway);
    }

    private void addColumn(int column) {
        int start = fragments.first(column);
        int end = fragments.end(column);
        if (end - start == 1 && isOpenGround(start)) {
            tiles.reserve(1);
            float height = fragments.centre(start);
            tiles.stand(
                    tiles.add(height, fragments.normal(start), fragments.partIndex(start)),
                    fragments.high(start),
                    fragments.low(start),
                    height,
                    Float.POSITIVE_INFINITY,
                    fragments.mask(start),
                    fragments.mask(start));
        } else if (end > start) {
            int twin = isTwin(column - 1, start)
                    ? column - 1
                    : isTwin(column - Grid.CHUNK, start) ? column - Grid.CHUNK : -1;
            if (twin >= 0) {
                tiles.repeat(twin);
            } else {
                this.column = column;
                mergeColumn(start, end);
            }
        }
        tiles.endColumn(column);
    }

    /** The commonest column: a lone fragment that passes every test. */
    private boolean isOpenGround(int fragment) {
        float height = fragments.centre(fragment);
        return limits.isGentle(fragments.normal(fragment))
                && height >= lowest
                && height <= highest
                && !fragments.has(fragment, Fragment.BURIED)
                && !pricing.isObstacle(fragment);
    }

    private boolean isTwin(int other, int start) {
        return other >= 0
                && fragments.first(other) == start
                && fragments.end(other) > start
                && !unrepeatable.get(other);
    }

    private void mergeColumn(int start, int end) {
        int firstTile = tiles.count();
        tiles.reserve(end - start);
        overhead = -1;
        for (from = start; from < end && !(topOnly && tiles.count() > firstTile); from = to) {
            if (isPartOfWallAbove(from)) {
                to = from + 1;
            } else {
                gather(end);
                addTile(start);
            }
            for (int fragment = from; fragment < to && to < end; fragment++) {
                overhead = fragments.underside(fragment) < ceiling() ? fragment : overhead;
            }
        }
        if (tiles.count() - firstTile > NavChunk.MAX_RANKS) {
            throw new InputException(Message.of(
                    "A column of the level has " + (tiles.count() - firstTile) + " surfaces, and the limit is "
                            + NavChunk.MAX_RANKS
                            + ". Bake a range of heights with ",
                    Setting.BOUNDS,
                    ", or ",
                    Phrase.LEAVE_OBJECTS_OUT,
                    "."));
        }
    }

    private float ceiling() {
        return overhead < 0 ? Float.POSITIVE_INFINITY : fragments.underside(overhead);
    }

    private boolean isPartOfWallAbove(int fragment) {
        return !limits.isGround(fragments.normal(fragment))
                && leeway.isWithinStep(ceiling() - fragments.high(fragment));
    }

    /** Finds the group's end, its highest gentle fragment, and how low the slope runs that this is part of. */
    private void gather(int end) {
        float top = fragments.high(from);
        footing = -1;
        support = 0;
        for (to = from;
                to < end && (to == from || continuesSlope(to) || leeway.isWithinStep(top - fragments.high(to)));
                to++) {
            support |= limits.isGround(fragments.normal(to)) ? fragments.mask(to) : 0;
            if (limits.isGentle(fragments.normal(to))) {
                if (footing < 0) {
                    footing = to;
                    slopeLow = fragments.low(to);
                    tread = fragments.mask(to);
                } else if (continuesSlope(to)) {
                    slopeLow = Floats.min(slopeLow, fragments.low(to));
                    tread |= fragments.mask(to);
                }
            }
        }
    }

    /** In a coarse cell, one slope spans more than a step. */
    private boolean continuesSlope(int fragment) {
        return footing >= 0 && fragments.high(fragment) >= slopeLow - Fragment.TOLERANCE;
    }

    private void addTile(int columnStart) {
        int ground = to == from + 1 ? from : bridged(ground());
        float height = fragments.centre(ground);
        boolean buried = fragments.has(ground, Fragment.BURIED);
        boolean underside = buried && footing < 0 && fragments.normal(ground) < Fragment.WALL_NORMAL;
        if (underside || height < limits.bottom() || height > limits.top()) {
            return;
        }
        int water = pricing.waterOver(columnStart, from);
        int priced = water >= 0 ? water : pricing.decisive(from, to, ground);
        int tile = tiles.add(
                height,
                fragments.normal(footing < 0 || limits.isGentle(fragments.normal(ground)) ? ground : footing),
                fragments.partIndex(priced));
        boolean bump = footing < 0 || fragments.high(from) > fragments.high(footing) + Fragment.TOLERANCE;
        float top = bump ? fragments.high(from) : Floats.max(height, fragments.centre(footing));
        if (buried) {
            tiles.block(tile, Reason.INSIDE_SOLID, 0);
            tiles.name(tile, fragments.partIndex(lid(columnStart, ground)));
        } else if (pricing.isObstacle(priced)) {
            tiles.block(tile, Reason.OBSTACLE, 0);
        } else if (footing < 0 && !isSteppedOver(ground)) {
            tiles.block(
                    tile, fragments.normal(ground) < -Fragment.WALL_NORMAL ? Reason.UPSIDE_DOWN : Reason.TOO_STEEP, 0);
        } else if (height < limits.minHeight() || height > limits.maxHeight()) {
            tiles.block(tile, height < limits.minHeight() ? Reason.TOO_LOW : Reason.TOO_HIGH, 0);
        } else if (!leeway.isRoomy(ceiling() - top)) {
            tiles.block(
                    tile,
                    leeway.isWithinStep(ceiling() - top) ? Reason.NEAR_WALL : Reason.LOW_CEILING,
                    ceiling() - top);
            tiles.name(tile, fragments.partIndex(overhead));
        } else if (footing < 0) {
            tiles.stand(tile, lowestGround(ground), top, top, ceiling(), support, support);
        } else {
            tiles.stand(tile, fragments.high(footing), bump ? top : slopeLow, top, ceiling(), support, tread);
        }
    }

    /** The fragment that gives the tile its height: the highest at the centre; of a two-sided floor, the upper side. */
    private int ground() {
        int best = footing >= 0 ? footing : from;
        float most = Float.NEGATIVE_INFINITY;
        for (int fragment = from; fragment < to; fragment++) {
            float height =
                    fragments.centre(fragment) + (fragments.has(fragment, Fragment.FACES_UP) ? Fragment.TOLERANCE : 0);
            if (fragments.has(fragment, Fragment.COVERS_CENTRE) && height > most) {
                most = height;
                best = fragment;
            }
        }
        return best;
    }

    /** Where the centre looks through a slit between planks, the tile is on the planks. */
    private int bridged(int ground) {
        float under = fragments.high(ground) + Linker.LEAST_LEDGE;
        if (footing < 0 || fragments.low(footing) <= under) {
            return ground;
        }
        unrepeatable.set(column);
        float foot = fragments.high(footing);
        Slits.Ground planks = (others, other) -> others.normal(other) >= Fragment.WALL_NORMAL
                && others.high(other) > under
                && leeway.isWithinStep(others.low(other) - foot);
        int covered = 0;
        for (int fragment = from; fragment < to; fragment++) {
            covered |= planks.includes(fragments, fragment) ? fragments.mask(fragment) : 0;
        }
        return (slits.holes(x(), z(), covered, planks) & Fragment.MIDDLE_MASK) == 0 ? footing : ground;
    }

    private boolean isSteppedOver(int ground) {
        float least = lowestGround(ground);
        if (!limits.isGround(fragments.normal(ground)) || !leeway.isWithinStep(fragments.high(from) - least)) {
            return false;
        }
        unrepeatable.set(column);
        return steepFaces.isSteppedOver(x(), z(), least, fragments.centre(ground), fragments.high(from));
    }

    private float lowestGround(int ground) {
        float least = fragments.low(ground);
        for (int fragment = from; fragment < to; fragment++) {
            least = limits.isGround(fragments.normal(fragment)) ? Floats.min(least, fragments.low(fragment)) : least;
        }
        return least;
    }

    private int x() {
        return area.minX() + column % Grid.CHUNK;
    }

    private int z() {
        return area.minZ() + column / Grid.CHUNK;
    }

    /** The nearest top of a closed shape over the ground. */
    private int lid(int columnStart, int ground) {
        for (int fragment = to - 1; fragment >= columnStart; fragment--) {
            boolean isTop = fragments.has(fragment, Fragment.COVERS_CENTRE | Fragment.SOLID | Fragment.FACES_UP);
            if (isTop && fragments.centre(fragment) > fragments.centre(ground) + Fragment.TOLERANCE) {
                return fragment;
            }
        }
        return ground;
    }
}
