package dev.gipp.graph;

/**
 * One direction of an off-mesh link, on the graph.
 *
 * @param length in cells
 */
public record Jump(Place from, Place to, double length) {}
