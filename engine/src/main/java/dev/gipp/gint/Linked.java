package dev.gipp.gint;

import java.util.Arrays;

/** A chunk's links and barriers, neither of which depends on the agent's radius. */
@SuppressWarnings("ArrayRecordComponent") // Hands an array over; never compared.
record Linked(byte[] links, Barriers barriers) {
    boolean isSameAs(Linked other) {
        return Arrays.equals(links, other.links) && barriers.isSameAs(other.barriers);
    }
}
