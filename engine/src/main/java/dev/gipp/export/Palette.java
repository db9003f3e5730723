package dev.gipp.export;

import dev.gipp.core.Numbers;
import dev.gipp.navmap.Reason;
import java.util.List;

/** The colours of map pictures, as 0xRRGGBB. They differ in lightness too, so that colour-blind people can tell them apart. */
final class Palette {
    static final int BLOCKED = 0x3B414B;
    static final int NO_WAY = 0x7D8590;
    static final int SHADOW = 0x14171C;
    static final int DEAR = 0x8C7B3E;
    static final int CHEAP = 0x6FB7F0;

    /** Walkable ground, from low to high. */
    static final List<Integer> WALKABLE = List.of(0x3D9C84, 0xA9E8CF);

    /** Samples of viridis, by Nathaniel Smith and Stéfan van der Walt (CC0), from light to dark. */
    static final List<Integer> NEAR_TO_FAR = List.of(0xFDE725, 0x7AD151, 0x22A884, 0x2A788E, 0x414487, 0x440154);

    static final List<Integer> COLD_TO_HOT = List.of(0x5B6470, 0x6A2C78, 0xC73E4C, 0xF98E09, 0xFCFFA4);

    static final List<Integer> LOW_TO_HIGH = List.of(0x23407A, 0x3F7FB0, 0x86BDB4, 0xE3D9A0, 0xFFF7E6);

    /** Okabe and Ito's colours, in an order in which neighbours differ most. */
    static final List<Integer> CYCLE = List.of(0xF0E442, 0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9);

    private Palette() {}

    static Legend.Entry of(Reason reason) {
        return switch (reason) {
            case WALKABLE -> new Legend.Entry(along(WALKABLE, 0.5), "Walkable; lighter is higher");
            case NEAR_WALL, NEAR_DROP -> new Legend.Entry(0x3C525C, "Near a wall or edge");
            case TOO_STEEP -> new Legend.Entry(0xC2601F, "Too steep");
            case UPSIDE_DOWN -> new Legend.Entry(0xB56FA0, "Faces down");
            case TOO_LOW -> new Legend.Entry(0x2458A0, "Too low");
            case TOO_HIGH -> new Legend.Entry(0xB4A7E5, "Too high");
            case LOW_CEILING -> new Legend.Entry(0xF0D44A, "Low ceiling");
            case INSIDE_SOLID -> new Legend.Entry(0x2B2F38, "Inside a solid");
            case OBSTACLE -> new Legend.Entry(0x702434, "Obstacle");
            case UNREACHABLE -> new Legend.Entry(NO_WAY, "Unreachable");
            case NO_SURFACE, OUT_OF_BOUNDS -> throw new IllegalArgumentException("No tile is " + reason);
        };
    }

    /** The colour at a position from 0 to 1 along evenly spaced colours. */
    static int along(List<Integer> colours, double position) {
        double scaled = Numbers.clamp(position, 0, 1) * (colours.size() - 1);
        int below = Math.min((int) scaled, colours.size() - 2);
        return mix(colours.get(below), colours.get(below + 1), scaled - below);
    }

    static int mix(int from, int to, double share) {
        int weight = (int) (share * 256);
        int redAndBlue = ((from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight) >>> 8 & 0xFF00FF;
        int green = ((from & 0xFF00) * (256 - weight) + (to & 0xFF00) * weight) >>> 8 & 0xFF00;
        return redAndBlue | green;
    }
}
