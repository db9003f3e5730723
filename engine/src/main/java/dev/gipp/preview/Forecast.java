package dev.gipp.preview;

import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Thresholds;

/**
 * What other thresholds will make of a map's tiles, going by each one's own normal and height. It cannot foresee the rim
 * that the agent's radius leaves round the ground that closes, or gives back round the ground that opens.
 *
 * @param lowest metres above the grid's origin, as is the next
 */
record Forecast(int oldNormal, int newNormal, float lowest, float highest, boolean changesNothing) {
    /** As in a bake, ground that is at a limit passes. */
    private static final int NORMAL_TOLERANCE = 3;

    private static final float HEIGHT_TOLERANCE = 1e-3f;

    static Forecast of(NavMap map, Thresholds next) {
        double datum = map.grid().origin().y();
        return new Forecast(
                leastNormal(map.thresholds()),
                leastNormal(next),
                (float) (next.minHeight() - datum) - HEIGHT_TOLERANCE,
                (float) (next.maxHeight() - datum) + HEIGHT_TOLERANCE,
                next.equals(map.thresholds()));
    }

    private static int leastNormal(Thresholds thresholds) {
        double normal = Math.max(thresholds.minNormal(), Thresholds.normalOfSlope(Thresholds.STEEPEST_GROUND));
        return (int) Math.round(normal * NavChunk.NORMAL_UNIT) - NORMAL_TOLERANCE;
    }

    /** For a normal and a height as a chunk stores them. */
    Reason of(Reason now, int normal, float height) {
        if (now != Reason.WALKABLE && now != Reason.TOO_STEEP && now != Reason.TOO_LOW && now != Reason.TOO_HIGH) {
            return now;
        }
        // Ground that is steeper than the old limit and passed it all the same is low enough to step over.
        if (normal < newNormal && (now == Reason.TOO_STEEP || normal >= oldNormal)) {
            return Reason.TOO_STEEP;
        }
        if (height < lowest || height > highest) {
            return height < lowest ? Reason.TOO_LOW : Reason.TOO_HIGH;
        }
        return Reason.WALKABLE;
    }
}
