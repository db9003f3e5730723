package dev.gipp.gint.classify;

import java.util.Arrays;

/** A chunk's links and barriers, which serve any radius; but for a radius of 0, no barriers are looked for. */
@SuppressWarnings("ArrayRecordComponent") // Hands an array over; never compared by equals.
record Linked(byte[] links, Barriers barriers) {
    boolean isSameAs(Linked other) {
        return Arrays.equals(links, other.links) && barriers.isSameAs(other.barriers);
    }
}
