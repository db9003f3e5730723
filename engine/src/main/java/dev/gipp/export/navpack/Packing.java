package dev.gipp.export.navpack;

import dev.gipp.core.InputException;
import java.io.ByteArrayOutputStream;

/** The two things that a .navpack's chunks are made of: a mask of places in a square of 8 × 8, and a value for each of them. */
final class Packing {
    static final int SIDE = 8;
    static final int PLACES = SIDE * SIDE;

    /** A reader takes any value from four bytes, wherever in the first it starts. */
    static final int GREATEST_VALUE = (1 << 24) - 1;

    // The number that starts a list of values:
    //   bits 5 and up  the least value
    //   bits 4..0      how many bits each takes above that
    private static final int WIDTH_BITS = 5;

    private Packing() {}

    /** A byte that marks the rows in use, then a byte for each of them. No mask is empty, so 0 stands for a full one. */
    static void putMask(ByteArrayOutputStream out, long mask) {
        int rows = 0;
        for (int row = 0; row < SIDE && mask != -1; row++) {
            if (rowOf(mask, row) != 0) {
                rows |= 1 << row;
            }
        }
        out.write(rows);
        for (; rows != 0; rows &= rows - 1) {
            out.write(rowOf(mask, Integer.numberOfTrailingZeros(rows)));
        }
    }

    private static int rowOf(long mask, int row) {
        return (int) (mask >>> (SIDE * row)) & 0xFF;
    }

    /** The values at the mask's places, each as its excess over the least, from the low bits up. */
    static void putValues(ByteArrayOutputStream out, long mask, int[] byPlace) {
        int least = Integer.MAX_VALUE;
        int most = 0;
        for (long left = mask; left != 0; left &= left - 1) {
            least = Math.min(least, byPlace[Long.numberOfTrailingZeros(left)]);
            most = Math.max(most, byPlace[Long.numberOfTrailingZeros(left)]);
        }
        InputException.requireRange("greatest number in a .navpack", most, 0, GREATEST_VALUE);
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(most - least);
        putNumber(out, least << WIDTH_BITS | width);
        int waiting = 0;
        int bits = 0;
        for (long left = mask; left != 0 && width > 0; left &= left - 1) {
            waiting |= (byPlace[Long.numberOfTrailingZeros(left)] - least) << bits;
            for (bits += width; bits >= Byte.SIZE; bits -= Byte.SIZE) {
                out.write(waiting);
                waiting >>>= Byte.SIZE;
            }
        }
        if (bits > 0) {
            out.write(waiting);
        }
    }

    /** Seven bits to a byte from the low ones up, with the top bit set in all bytes but the last. */
    static void putNumber(ByteArrayOutputStream out, int number) {
        int left = number;
        for (; left >= 0x80; left >>= 7) {
            out.write(left | 0x80);
        }
        out.write(left);
    }
}
