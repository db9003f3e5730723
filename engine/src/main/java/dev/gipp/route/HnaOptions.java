package dev.gipp.route;

import dev.gipp.core.InputException;
import dev.gipp.core.Setting;

/**
 * How HNA* builds its hierarchy.
 *
 * @param levels above the mesh; 0 chooses them from the mesh's size
 * @param mergeFactor about how many nodes of a level make one of the next
 * @param precalculated whether the ways from each cell to its cluster's gates are stored (PCCP), rather than searched for
 */
public record HnaOptions(int levels, int mergeFactor, boolean precalculated) {
    public static final HnaOptions DEFAULT = new HnaOptions(0, 4, true);

    public HnaOptions {
        InputException.requireRange("number of levels", Setting.HNA_LEVELS, levels, 0, 10);
        InputException.requireRange("merge factor", Setting.HNA_MERGE, mergeFactor, 2, 1000);
    }

    /** Clusters of about the square root of the cells balance the search above against the ways within them. */
    int levelsFor(int cells) {
        return levels > 0
                ? levels
                : Math.max(1, (int) Math.round(StrictMath.log(Math.max(1, cells)) / 2 / StrictMath.log(mergeFactor)));
    }
}
