package dev.gipp.api;

/**
 * Whether an agent can stand at a point, and if not, why.
 *
 * @param walkable whether it can
 * @param reason a key such as {@code too-steep}, as {@code gipp probe --json} gives it; later releases may add others
 * @param object the object to blame, or the one underfoot; empty if there is none
 * @param message the cause, with the measured value against the limit
 */
public record Verdict(boolean walkable, String reason, String object, String message) {}
