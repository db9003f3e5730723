package dev.gipp.export.navpack;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some tiles of one block, at most one in each column, with every value that the file holds for them. */
final class Sheet {
    /** By the index of a {@link TileValues} channel, and then by place. */
    private final int[][] channels;

    private long mask;
    private byte @Nullable [] packed;

    Sheet(int channelCount) {
        channels = new int[channelCount][Packing.PLACES];
    }

    boolean has(int place) {
        return (mask >>> place & 1) != 0;
    }

    int tileCount() {
        return Long.bitCount(mask);
    }

    void add(int place, int[] values) {
        mask |= 1L << place;
        for (int channel = 0; channel < channels.length; channel++) {
            channels[channel][place] = values[channel];
        }
    }

    boolean overlaps(Sheet other) {
        return (mask & other.mask) != 0;
    }

    Sheet joinedWith(Sheet other) {
        Sheet both = new Sheet(channels.length);
        both.mask = mask | other.mask;
        for (int channel = 0; channel < channels.length; channel++) {
            for (int place = 0; place < Packing.PLACES; place++) {
                both.channels[channel][place] = (has(place) ? this : other).channels[channel][place];
            }
        }
        return both;
    }

    /** No tile may be added after this. */
    byte[] bytes() {
        if (packed == null) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Packing.putMask(out, mask);
            for (int channel = 0; channel < channels.length; channel++) {
                Packing.putValues(
                        out, mask, TileValues.holdsMoves(channel) ? unwrapped(channels[channel]) : channels[channel]);
            }
            packed = out.toByteArray();
        }
        return packed;
    }

    /** Directions on both sides of east are numbered a whole turn apart. A second turn of numbers brings them together. */
    private int[] unwrapped(int[] moves) {
        int[] turned = Arrays.stream(moves).map(TileValues::inSecondTurn).toArray();
        return rangeOf(turned) < rangeOf(moves) ? turned : moves;
    }

    private int rangeOf(int[] values) {
        int least = Integer.MAX_VALUE;
        int most = 0;
        for (long left = mask; left != 0; left &= left - 1) {
            least = Math.min(least, values[Long.numberOfTrailingZeros(left)]);
            most = Math.max(most, values[Long.numberOfTrailingZeros(left)]);
        }
        return most - least;
    }
}
