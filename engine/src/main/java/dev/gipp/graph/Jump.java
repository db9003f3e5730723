package dev.gipp.graph;

/**
 * One direction of an off-mesh link, on the graph.
 *
 * @param cost in cells of ordinary ground
 */
public record Jump(Place from, Place to, double cost) {}
