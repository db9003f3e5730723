package dev.gipp.gint;

/** A chunk's links and barriers, neither of which depends on the agent's radius. */
@SuppressWarnings("ArrayRecordComponent") // Hands an array over; never compared.
record Linked(byte[] links, Barriers barriers) {}
