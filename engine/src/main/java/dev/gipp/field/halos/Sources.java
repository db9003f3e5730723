package dev.gipp.field.halos;

/** The nodes at distance 0, and the starts, whose ways are wanted. With no starts, the ways from all nodes are. */
@SuppressWarnings("ArrayRecordComponent") // Hands arrays over; never compared.
record Sources(int[] goals, int[] starts) {}
