package dev.gipp.navmap;

import java.util.Arrays;
import java.util.Comparator;

/** Why an agent can or cannot stand somewhere. */
public enum Reason {
    WALKABLE(0, "walkable"),
    TOO_STEEP(1, "too-steep"),
    UPSIDE_DOWN(2, "upside-down"),
    TOO_LOW(3, "too-low"),
    TOO_HIGH(4, "too-high"),
    LOW_CEILING(5, "low-ceiling"),
    NEAR_WALL(6, "near-edge"),
    NEAR_DROP(7, "near-edge"),
    INSIDE_SOLID(8, "inside-solid"),
    OBSTACLE(9, "obstacle"),
    UNREACHABLE(10, "unreachable"),
    /** Said of a point only; a tile is a surface. */
    NO_SURFACE(11, "no-surface"),
    /** Said of a point only. */
    OUT_OF_BOUNDS(12, "out-of-bounds");

    private static final Reason[] BY_CODE =
            Arrays.stream(values()).sorted(Comparator.comparing(Reason::code)).toArray(Reason[]::new);

    private final byte code;
    private final String key;

    Reason(int code, String key) {
        this.code = (byte) code;
        this.key = key;
    }

    /** The number that stands for this reason in memory and in .navmap files. */
    public byte code() {
        return code;
    }

    /** The reason's name in JSON. */
    public String key() {
        return key;
    }

    public static Reason ofCode(int code) {
        return BY_CODE[code];
    }
}
