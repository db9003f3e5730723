package dev.gipp.gint;

import dev.gipp.core.InputException;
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
    private final boolean topOnly;
    private final float[] partCosts;
    private final Surfaces tiles;
    private int count;

    // The group of fragments that is becoming a tile.
    private int from;
    private int to;
    private int footing;
    private float slopeLow;
    private int support;
    private int tread;

    /** The fragment that reaches lowest among those above the group, or -1. */
    private int overhead;

    private SurfaceMerger(ColumnChunk fragments, Rules rules, Limits limits) {
        this.fragments = fragments;
        this.limits = limits;
        this.topOnly = rules.floors() == Rules.FloorMode.TOP;
        this.tiles = new Surfaces(fragments.fragmentCount());
        this.partCosts = new float[fragments.parts().size()];
        for (int part = 0; part < partCosts.length; part++) {
            partCosts[part] = CostRule.costOf(fragments.parts().get(part), rules.costs());
        }
    }

    static Surfaces merge(Columns columns, int chunk, Rules rules, Limits limits) {
        ColumnChunk fragments = columns.chunk(chunk);
        if (fragments.fragmentCount() == 0) {
            return Surfaces.EMPTY;
        }
        SurfaceMerger merger = new SurfaceMerger(fragments, rules, limits);
        for (int column = 0; column < Grid.CHUNK_COLUMNS; column++) {
            merger.mergeColumn(column);
        }
        merger.tiles.trim();
        VolumeMarker.mark(merger.tiles, columns.grid(), chunk, rules.volumes(), limits);
        return merger.tiles;
    }

    private void mergeColumn(int column) {
        int start = fragments.first(column);
        int end = fragments.first(column + 1);
        int firstTile = count;
        overhead = -1;
        for (from = start; from < end && !(topOnly && count > firstTile); from = to) {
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
        if (count - firstTile > NavChunk.MAX_RANKS) {
            throw new InputException("A column of the level has " + (count - firstTile) + " surfaces, and the limit is "
                    + NavChunk.MAX_RANKS
                    + ". Bake a range of heights with --bounds, or leave objects out with --ignore.");
        }
        tiles.first[column + 1] = count;
    }

    private float ceiling() {
        return overhead < 0 ? Float.POSITIVE_INFINITY : fragments.underside(overhead);
    }

    private boolean isPartOfWallAbove(int fragment) {
        return !limits.isGround(fragments.normal(fragment)) && ceiling() <= fragments.high(fragment) + limits.step();
    }

    /** Finds the group's end, its highest gentle fragment, and how low the slope runs that this is part of. */
    private void gather(int end) {
        float lowestTop = fragments.high(from) - limits.step();
        footing = -1;
        support = 0;
        for (to = from; to < end && fragments.high(to) >= lowestTop; to++) {
            support |= limits.isGround(fragments.normal(to)) ? fragments.mask(to) : 0;
            if (limits.isGentle(fragments.normal(to))) {
                if (footing < 0) {
                    footing = to;
                    slopeLow = fragments.low(to);
                    tread = fragments.mask(to);
                } else if (fragments.high(to) >= slopeLow - Fragment.TOLERANCE) {
                    slopeLow = Math.min(slopeLow, fragments.low(to));
                    tread |= fragments.mask(to);
                }
                // In a coarse cell, one slope spans more than a step.
                lowestTop = Math.min(lowestTop, slopeLow - Fragment.TOLERANCE);
            }
        }
    }

    private void addTile(int columnStart) {
        int ground = ground();
        float height = fragments.centre(ground);
        boolean buried = fragments.has(ground, Fragment.BURIED);
        boolean underside = buried && footing < 0 && fragments.normal(ground) < Fragment.WALL_NORMAL;
        if (underside || height < limits.bottom() || height > limits.top()) {
            return;
        }
        int tile = count++;
        int priced = priced(ground, height);
        tiles.height[tile] = height;
        tiles.normal[tile] =
                (short) fragments.normal(footing < 0 || limits.isGentle(fragments.normal(ground)) ? ground : footing);
        tiles.cost[tile] = costOf(priced);
        tiles.object[tile] = fragments.objectName(priced);
        boolean bump = footing < 0 || fragments.high(from) > fragments.high(footing) + Fragment.TOLERANCE;
        float top = bump ? fragments.high(from) : Math.max(height, fragments.centre(footing));
        if (buried) {
            tiles.block(tile, Reason.INSIDE_SOLID, 0, fragments.objectName(lid(columnStart, ground)));
        } else if (tiles.cost[tile] == 0) {
            tiles.reason[tile] = Reason.OBSTACLE.code();
        } else if (footing < 0) {
            tiles.reason[tile] =
                    (fragments.normal(ground) < -Fragment.WALL_NORMAL ? Reason.UPSIDE_DOWN : Reason.TOO_STEEP).code();
        } else if (height < limits.minHeight() || height > limits.maxHeight()) {
            tiles.reason[tile] = (height < limits.minHeight() ? Reason.TOO_LOW : Reason.TOO_HIGH).code();
        } else if (ceiling() - top < limits.headroom()) {
            boolean standsOnIt = ceiling() - top <= limits.step();
            tiles.block(
                    tile,
                    standsOnIt ? Reason.NEAR_WALL : Reason.LOW_CEILING,
                    standsOnIt ? 0 : ceiling() - top,
                    fragments.objectName(overhead));
        } else {
            tiles.foot[tile] = fragments.high(footing);
            tiles.entry[tile] = bump ? top : slopeLow;
            tiles.top[tile] = top;
            tiles.tread[tile] = (byte) Integer.bitCount(tread);
            tiles.ceiling[tile] = ceiling();
            tiles.support[tile] = (short) support;
        }
    }

    /** The fragment that gives the tile its height: the highest at the centre; of a two-sided floor, the upper side. */
    private int ground() {
        int best = footing >= 0 ? footing : from;
        float highest = Float.NEGATIVE_INFINITY;
        for (int fragment = from; fragment < to; fragment++) {
            float height =
                    fragments.centre(fragment) + (fragments.has(fragment, Fragment.FACES_UP) ? Fragment.TOLERANCE : 0);
            if (fragments.has(fragment, Fragment.COVERS_CENTRE) && height > highest) {
                highest = height;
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
