package dev.gipp.api;

/** What finds routes. Later releases may add others. */
public enum RouteSolver {
    /** A field over eight directions, which minds costs. */
    HALOS,
    /** A field of true shortest paths, which ignores costs. */
    OPM,
    /** A* on the navmesh, for agents with goals of their own. */
    MESH,
    /** A hierarchy over the navmesh, for many long routes. */
    HNA,
    /** Cells that are built only where a route goes, for a level that changes often. */
    LAZY
}
