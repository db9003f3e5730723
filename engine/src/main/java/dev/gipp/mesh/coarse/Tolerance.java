package dev.gipp.mesh.coarse;

/**
 * How far a coarse mesh may be from the navmesh's detail triangles, in metres.
 *
 * @param inwards how much ground its outline may give up
 * @param keepsCells whether the navmesh's own cells stay as they are, where the heights allow it
 */
record Tolerance(double height, double inwards, boolean keepsCells) {}
