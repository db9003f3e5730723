package dev.gipp.check.diff;

import dev.gipp.core.Vec3;

/**
 * One thing that differs.
 *
 * @param amount square metres of ground, or the metres by which a route grew
 * @param object the one to blame; empty if none is known
 */
public record Change(Kind kind, double amount, Vec3 at, String object, String message) {
    /** The worst first. */
    public enum Kind {
        ROUTE_BROKEN,
        CUT_OFF,
        ROUTE_LONGER,
        LOST,
        JOINED,
        GAINED
    }
}
