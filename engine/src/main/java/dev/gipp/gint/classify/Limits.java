package dev.gipp.gint.classify;

import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.Thresholds;

/**
 * The rules in the units of fragments, with the tolerance already granted: a value at a limit passes.
 *
 * @param step the tallest ledge
 * @param headroom the least space over a tile
 * @param normal the least stored normal of a gentle fragment, which is one that gives footing
 */
record Limits(float step, float headroom, int normal, float minHeight, float maxHeight, float bottom, float top) {
    /** Lets a ramp built at exactly the slope limit pass, whatever rounding did to its corners. */
    private static final int NORMAL_TOLERANCE = 3;

    /** Whether a fragment with this normal gives footing. A wall never does, or agents would walk up and over it. */
    boolean isGentle(int fragmentNormal) {
        return fragmentNormal >= normal && Math.abs(fragmentNormal) >= Fragment.WALL_NORMAL;
    }

    /** Whether it is ground, even if that is too steep to stand on. */
    boolean isGround(int fragmentNormal) {
        return fragmentNormal >= Fragment.WALL_NORMAL || isGentle(fragmentNormal);
    }

    static Limits of(Rules rules, Grid grid) {
        Thresholds thresholds = rules.thresholds();
        double datum = grid.origin().y();
        return new Limits(
                (float) rules.agent().climb() + Fragment.TOLERANCE,
                (float) rules.agent().headroom() - Fragment.TOLERANCE,
                (int) Math.round(thresholds.minNormal() * NavChunk.NORMAL_UNIT) - NORMAL_TOLERANCE,
                (float) (thresholds.minHeight() - datum) - Fragment.TOLERANCE,
                (float) (thresholds.maxHeight() - datum) + Fragment.TOLERANCE,
                (float) (grid.bottom() - datum) - Fragment.TOLERANCE,
                (float) (grid.top() - datum) + Fragment.TOLERANCE);
    }
}
