package dev.gipp.field.halos;

/** The nodes at distance 0, and the nodes whose ways are enough to stop at; if there are none of those, all are needed. */
@SuppressWarnings("ArrayRecordComponent") // Hands arrays over; never compared.
record Sources(int[] goals, int[] enough) {}
