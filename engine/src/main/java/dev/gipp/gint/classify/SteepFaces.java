package dev.gipp.gint.classify;

import dev.gipp.core.Numbers;
import dev.gipp.gint.raster.ColumnChunk;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.Floats;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;

/**
 * Tells whether steep ground rises by no more than a step, as a bevelled kerb or a cobble does. From a column, it follows
 * the steepest of eight directions up and down for as long as the ground keeps up with the slope limit. A ledge that is
 * too narrow for a tread does not end the face, so a rough cliff stays a cliff.
 */
final class SteepFaces {
    /** A face that goes on for longer than this many metres or columns stays steep. */
    private static final double LONGEST_FACE = 1.2;

    private static final int MOST_COLUMNS = Grid.CHUNK;

    /** The nearest of eight directions may be 22.5° off the fall line, and is this much less steep. */
    private static final float OFF_THE_FALL_LINE = 0.92f;

    /** Between two columns with no footing, this part of the slope limit shows that they are on one face. */
    private static final float SAME_FACE = 0.5f;

    /** Ground with at least this normal, a slope of 15°, can be a tread. */
    private static final int LEVEL = (int) (0.966 * NavChunk.NORMAL_UNIT);

    private static final int UP = 1;
    private static final int DOWN = -1;

    private final Columns columns;
    private final Limits limits;
    private final Leeway leeway;
    private final int reach;
    private final float cell;
    private final float diagonal;

    /** What the ground rises by at the slope limit, over one metre. */
    private final float gradient;

    // The steep ground that is asked about, and the way up it.
    private ColumnChunk startChunk;
    private int startX;
    private int startZ;
    private float startLow;
    private float startHeight;
    private float startHigh;
    private int uphillX;
    private int uphillZ;

    // The ends of its face, as far as they are known.
    private float bottom;
    private float top;

    // The ground in the column that was read last.
    private float low;
    private float height;
    private float high;
    private float steepLow;
    private float steepHigh;
    private boolean hasFooting;

    // Its highest level ground: the height, and the sub-cells, which are none if there is no such ground.
    private float levelHeight;
    private int levelMask;

    SteepFaces(Columns columns, Limits limits, Leeway leeway) {
        this.columns = columns;
        this.startChunk = columns.chunkAt(0, 0);
        this.cell = (float) columns.grid().cell();
        this.diagonal = (float) (columns.grid().cell() * Math.sqrt(2));
        this.limits = limits;
        this.leeway = leeway;
        this.reach = reach(columns.grid());
        double normal =
                Numbers.clamp(limits.normal(), Fragment.WALL_NORMAL, NavChunk.NORMAL_UNIT) / NavChunk.NORMAL_UNIT;
        this.gradient = (float) (Math.sqrt(1 - normal * normal) / normal);
    }

    /** How many columns away geometry can matter. */
    static int reach(Grid grid) {
        return (int) Numbers.clamp(Math.ceil(LONGEST_FACE / grid.cell()), 2, MOST_COLUMNS);
    }

    /** For ground with no footing, given by its least height in the column, that at the centre, and its greatest. */
    boolean isSteppedOver(int x, int z, float least, float centre, float greatest) {
        leeway.holdOnlyFor(limits.normal());
        startChunk = columns.chunkAt(x, z);
        startX = x;
        startZ = z;
        startLow = least;
        startHeight = centre;
        startHigh = greatest;
        bottom = least;
        top = greatest;
        return findFallLine() && endsWithinStep(DOWN) && endsWithinStep(UP);
    }

    /** Returns whether there is any ground around. */
    private boolean findFallLine() {
        float steepest = -1;
        for (int dz = -1; dz <= 1; dz++) {
            for (int dx = -1; dx <= 1; dx++) {
                if ((dx != 0 || dz != 0) && read(startX + dx, startZ + dz, startLow, startHigh)) {
                    float slope = Math.abs(height - startHeight) / lengthOf(dx, dz);
                    if (slope > steepest) {
                        steepest = slope;
                        uphillX = height > startHeight ? dx : -dx;
                        uphillZ = height > startHeight ? dz : -dz;
                    }
                }
            }
        }
        return steepest >= 0;
    }

    private float lengthOf(int dx, int dz) {
        return dx == 0 || dz == 0 ? cell : diagonal;
    }

    private boolean endsWithinStep(int sense) {
        float length = lengthOf(uphillX, uphillZ);
        float limitRise = gradient * length;
        // How far the ground has fallen behind the slope limit since it last kept up.
        float shortfall = 0;
        float tread = 0;
        float treadHeight = 0;
        low = startLow;
        height = startHeight;
        high = startHigh;
        for (int move = 1; move <= reach; move++) {
            float before = height;
            boolean wasOnFace = shortfall == 0;
            if (!read(startX + sense * move * uphillX, startZ + sense * move * uphillZ, low, high)) {
                // Above, a wall or a crest ends the face. Below, it would end in a fall.
                return sense == UP || !wasOnFace;
            }
            float rise = sense * (height - before);
            shortfall = !hasFooting && rise >= SAME_FACE * limitRise
                    ? 0
                    : Floats.max(0, shortfall + OFF_THE_FALL_LINE * limitRise - rise);
            if (wasOnFace || shortfall == 0) {
                extendFace(sense);
                if (!leeway.isWithinStep(top - bottom)) {
                    return false;
                }
            }
            boolean carriesOn = Math.abs(levelHeight - treadHeight) < 0.3f * length;
            tread = (carriesOn && levelMask != 0 ? tread : 0) + length * Integer.bitCount(levelMask) / 16;
            treadHeight = levelHeight;
            // Sub-cells overrate a tread by up to half a move.
            if (shortfall > gradient * Linker.LEAST_TREAD
                    || OFF_THE_FALL_LINE * (tread - length / 2) > Linker.LEAST_TREAD) {
                return true;
            }
        }
        return false;
    }

    /** Gentle ground counts only with its near side, since the rest of it is no part of the rise. */
    private void extendFace(int sense) {
        if (sense == UP) {
            top = Floats.max(top, Floats.max(steepHigh, low));
        } else {
            bottom = Floats.min(bottom, Floats.min(steepLow, high));
        }
    }

    /** Reads the ground of a column that is within a step of these heights, and returns whether there is any. */
    private boolean read(int x, int z, float nearLow, float nearHigh) {
        ColumnChunk fragments = Grid.areInOneChunk(x, z, startX, startZ) ? startChunk : columns.chunkAt(x, z);
        int column = Grid.inChunk(x, z);
        int surface = -1;
        float footingLow = Float.NEGATIVE_INFINITY;
        hasFooting = false;
        levelMask = 0;
        steepLow = Float.POSITIVE_INFINITY;
        steepHigh = Float.NEGATIVE_INFINITY;
        for (int fragment = fragments.first(column); fragment < fragments.end(column); fragment++) {
            if (!limits.isGround(fragments.normal(fragment))
                    || !leeway.isWithinStep(fragments.low(fragment) - nearHigh)
                    || !leeway.isWithinStep(nearLow - fragments.high(fragment))) {
                continue;
            }
            if (!limits.isGentle(fragments.normal(fragment))) {
                steepLow = Floats.min(steepLow, fragments.low(fragment));
                steepHigh = Floats.max(steepHigh, fragments.high(fragment));
            } else if (!hasFooting) {
                hasFooting = true;
                footingLow = fragments.low(fragment);
            }
            if (fragments.normal(fragment) >= LEVEL && limits.isGentle(fragments.normal(fragment))) {
                levelHeight = levelMask == 0 ? fragments.centre(fragment) : levelHeight;
                levelMask |= levelHeight - fragments.high(fragment) < Linker.LEAST_LEDGE ? fragments.mask(fragment) : 0;
            }
            if (surface < 0 || showsAtCentreOver(fragments, fragment, surface)) {
                surface = fragment;
            }
        }
        if (surface < 0) {
            return false;
        }
        // A face that is sunk into the ground ends where it meets it.
        steepLow = Floats.max(steepLow, footingLow);
        low = fragments.low(surface);
        height = fragments.centre(surface);
        high = fragments.high(surface);
        return true;
    }

    private static boolean showsAtCentreOver(ColumnChunk fragments, int fragment, int other) {
        return fragments.has(fragment, Fragment.COVERS_CENTRE)
                && (!fragments.has(other, Fragment.COVERS_CENTRE)
                        || fragments.centre(fragment) > fragments.centre(other));
    }
}
