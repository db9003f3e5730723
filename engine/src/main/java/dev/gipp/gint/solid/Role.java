package dev.gipp.gint.solid;

import java.util.OptionalDouble;

/**
 * What the other objects of a level make of a skin.
 *
 * @param sole if they close it, the height in the world down to which it is solid
 * @param isHouse whether it has rooms in it
 * @param isLining whether it is a floor, a wall or a ceiling of such a room
 */
record Role(OptionalDouble sole, boolean isHouse, boolean isLining) {
    static final Role NONE = new Role(OptionalDouble.empty(), false, false);
    static final Role HOUSE = new Role(OptionalDouble.empty(), true, false);
    static final Role LINING = new Role(OptionalDouble.empty(), false, true);

    static Role solidDownTo(double sole) {
        return new Role(OptionalDouble.of(sole), false, false);
    }

    Role and(Role other) {
        return new Role(sole.isPresent() ? sole : other.sole, isHouse || other.isHouse, isLining || other.isLining);
    }
}
