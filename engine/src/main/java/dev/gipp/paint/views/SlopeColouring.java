package dev.gipp.paint.views;

import dev.gipp.core.Numbers;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import dev.gipp.paint.Legend;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Palette;
import dev.gipp.paint.Ramp;
import java.util.List;
import java.util.stream.IntStream;

/** Colours every surface by its slope, from level to the steepest that is walkable. */
final class SlopeColouring implements Colouring {
    private static final Ramp LEVEL_TO_STEEP = Ramp.of(0xE4EEF0, 0x8FC7D6, 0x4A8CC8, 0x4B3FA0);
    private static final int TOO_STEEP = 0xE08A1E;

    /** The slope of each stored normal that faces up. */
    private static final double[] DEGREES = IntStream.rangeClosed(0, NavChunk.NORMAL_UNIT)
            .mapToDouble(normal -> Math.toDegrees(StrictMath.acos((double) normal / NavChunk.NORMAL_UNIT)))
            .toArray();

    private final NavMap map;
    private final double steepest;

    SlopeColouring(NavMap map) {
        this.map = map;
        this.steepest = Numbers.clamp(Math.rint(10 * map.thresholds().slope()) / 10, 1, 90);
    }

    static String degrees(double slope) {
        return Numbers.rounded(slope, 1).toPlainString() + "°";
    }

    @Override
    public int colour(int x, int z, int rank) {
        NavChunk chunk = map.chunkAt(x, z);
        int tile = chunk.first(x, z) + rank;
        return foreseen(chunk.reason(tile), chunk.normal(tile), 0);
    }

    @Override
    public int foreseen(Reason reason, int normal, double height) {
        if (reason == Reason.TOO_STEEP) {
            return TOO_STEEP;
        }
        int colour = LEVEL_TO_STEEP.at(DEGREES[Math.abs(normal)] / steepest);
        return reason == Reason.WALKABLE ? colour : Palette.darkened(colour);
    }

    @Override
    public Legend legend() {
        return new Legend(
                MapView.SLOPE.title(),
                LEVEL_TO_STEEP.scale(degrees(0), degrees(steepest)),
                List.of(
                        new Legend.Entry(
                                TOO_STEEP,
                                "Steeper than " + degrees(map.thresholds().slope())),
                        new Legend.Entry(Palette.darkened(LEVEL_TO_STEEP.at(0)), "Darker where blocked")));
    }
}
