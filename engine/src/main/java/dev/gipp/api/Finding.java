package dev.gipp.api;

/**
 * A problem that {@code gipp check} would list.
 *
 * @param error whether it should fail a build; if not, it is a warning
 * @param message the cause and the remedy
 * @param at where it is
 */
public record Finding(boolean error, String message, Point at) {}
