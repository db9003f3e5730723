package dev.gipp.field;

/**
 * How far all ground is from one side's places.
 *
 * @param name of the team or of the group of goals
 */
public record Front(String name, Field field) {}
