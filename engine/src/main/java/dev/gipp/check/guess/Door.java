package dev.gipp.check.guess;

import dev.gipp.core.Vec3;

/**
 * An upright slab of a door's size.
 *
 * @param foot the middle of its lower edge
 * @param facing a level unit vector through it
 * @param isNamed whether a name calls it a door, rather than its shape alone
 */
public record Door(Suspect suspect, Vec3 foot, Vec3 facing, double thickness, boolean isNamed) {}
