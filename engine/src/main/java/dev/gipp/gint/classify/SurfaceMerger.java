package dev.gipp.gint.classify;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Phrase;
import dev.gipp.core.Setting;
import dev.gipp.gint.raster.ColumnChunk;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.Floats;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.Reason;

/**
 * Turns a chunk's fragments into tiles. From the top of a column down, a fragment and all that ends within a step below
 * it make one tile: a rug and its floor, a tread and its riser, or a pebble and the ground around it.
 */
final class SurfaceMerger {

    private final ColumnChunk fragments;
    private final Limits limits;
    private final Leeway leeway;
    private final boolean topOnly;
    private final float[] partCosts;
    private boolean hasCosts;
    private final float lowest;
    private final float highest;
    private final SurfaceDraft tiles = SurfaceDraft.begin();

    // The group of fragments that is becoming a tile.
    private int from;
    private int to;
    private int footing;
    private float slopeLow;
    private int support;
    private int tread;

    /** The fragment that reaches lowest among those above the group, or -1. */
    private int overhead;

    private SurfaceMerger(ColumnChunk fragments, Rules rules, Limits limits, Leeway leeway) {
        this.fragments = fragments;
        this.limits = limits;
        this.leeway = leeway;
        this.lowest = Math.max(limits.bottom(), limits.minHeight());
        this.highest = Math.min(limits.top(), limits.maxHeight());
        this.topOnly = rules.floors() == Rules.FloorMode.TOP;

        this.partCosts = new float[fragments.parts().size()];
        for (int part = 0; part < partCosts.length; part++) {
            partCosts[part] = CostRule.costOf(fragments.parts().get(part), rules.costs());
            hasCosts |= partCosts[part] != 1;
        }
    }

    static Surfaces merge(Columns columns, int chunk, Rules rules, Limits limits, Leeway leeway) {
        ColumnChunk fragments = columns.chunk(chunk);
        if (fragments.isEmpty()) {
            return Surfaces.EMPTY;
        }
        SurfaceMerger merger = new SurfaceMerger(fragments, rules, limits, leeway);
        for (int column = 0; column < Grid.CHUNK_COLUMNS; column++) {
            merger.addColumn(column);
        }
        return VolumeMarker.marked(
                merger.tiles.finish(merger.partCosts, fragments.names()),
                columns.grid(),
                chunk,
                rules.volumes(),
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
                && !(hasCosts && costOf(fragment) == 0);
    }

    private boolean isTwin(int column, int start) {
        return column >= 0 && fragments.first(column) == start && fragments.end(column) > start;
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
        int ground = to == from + 1 ? from : ground();
        float height = fragments.centre(ground);
        boolean buried = fragments.has(ground, Fragment.BURIED);
        boolean underside = buried && footing < 0 && fragments.normal(ground) < Fragment.WALL_NORMAL;
        if (underside || height < limits.bottom() || height > limits.top()) {
            return;
        }
        int priced = hasCosts ? priced(ground, height) : ground;
        int tile = tiles.add(
                height,
                fragments.normal(footing < 0 || limits.isGentle(fragments.normal(ground)) ? ground : footing),
                fragments.partIndex(priced));
        boolean bump = footing < 0 || fragments.high(from) > fragments.high(footing) + Fragment.TOLERANCE;
        float top = bump ? fragments.high(from) : Floats.max(height, fragments.centre(footing));
        if (buried) {
            tiles.block(tile, Reason.INSIDE_SOLID, 0);
            tiles.name(tile, fragments.partIndex(lid(columnStart, ground)));
        } else if (costOf(priced) == 0) {
            tiles.block(tile, Reason.OBSTACLE, 0);
        } else if (footing < 0) {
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

    /** The fragment that sets the cost: an obstacle that shows anywhere, else the dearest marked one at the centre. */
    private int priced(int ground, float height) {
        int chosen = ground;
        for (int fragment = from; fragment < to; fragment++) {
            float cost = costOf(fragment);
            if (cost == 0 && (fragment == ground || shows(fragment, ground))) {
                return fragment;
            }
            boolean coincides = fragments.has(fragment, Fragment.COVERS_CENTRE)
                    && fragments.centre(fragment) >= height - Fragment.TOLERANCE;
            if (coincides && cost != 1 && (costOf(chosen) == 1 || cost > costOf(chosen))) {
                chosen = fragment;
            }
        }
        return chosen;
    }

    private boolean shows(int fragment, int ground) {
        return fragments.high(fragment) >= fragments.centre(ground) - Fragment.TOLERANCE
                && (fragments.high(fragment) >= fragments.high(ground) - Fragment.TOLERANCE
                        || fragments.low(fragment) >= fragments.low(ground) - Fragment.TOLERANCE);
    }

    private float costOf(int fragment) {
        return partCosts[fragments.partIndex(fragment)];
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
