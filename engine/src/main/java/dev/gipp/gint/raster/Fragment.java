package dev.gipp.gint.raster;

import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.Thresholds;

/**
 * The layout of a fragment, which is the piece of one triangle in one column, as five ints. The shaders gint.*.glsl
 * write the same layout.
 */
public final class Fragment {
    static final int WORDS = 5;

    /** Float bits: the least height in the column, the greatest, and the height at or nearest to its centre. */
    static final int LOW = 0;

    static final int HIGH = 1;
    static final int CENTRE = 2;

    /** The normal's Y in the upper half; in the lower, bit {@code 4 * z + x} for each of 4×4 sub-cells touched. */
    static final int SHAPE = 3;

    /** The flags below, and above them the index of the fragment's {@link Part}. */
    static final int TAG = 4;

    /** The column's centre is on the triangle. Of two triangles that share an edge through it, exactly one says so. */
    public static final int COVERS_CENTRE = 1;

    public static final int FACES_UP = 2;

    /** The triangle belongs to a closed shape. */
    public static final int SOLID = 4;

    /** The triangle is not in the level; it closes a shape that has no bottom. */
    static final int CAP = 8;

    /** Just above the fragment, the column's centre is inside a closed shape. */
    public static final int BURIED = 16;

    /** The triangle belongs to a closed shape that has rooms in it. */
    static final int HOUSE = 32;

    /** The triangle is a floor, a wall or a ceiling of such a room. */
    static final int LINING = 64;

    static final int PART_SHIFT = 7;
    public static final int FULL_MASK = 0xFFFF;

    /** The middle 2×2 sub-cells. */
    public static final int MIDDLE_MASK = 0b0000_0110_0110_0000;

    /** Heights that differ by less than this many metres are equal. It absorbs the rounding of floats in files. */
    public static final float TOLERANCE = 0.001f;

    /** Below this normal, a fragment is a wall or an underside rather than a steep piece of ground. */
    public static final int WALL_NORMAL =
            (int) (NavChunk.NORMAL_UNIT * Thresholds.normalOfSlope(Thresholds.STEEPEST_GROUND));

    private Fragment() {}
}
