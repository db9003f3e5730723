package dev.gipp.links;

/**
 * A way to look out from a tile at the rim of the walkable ground.
 *
 * @param dx with {@code dz}, a unit vector
 * @param isAtCorner if so, it is one of a fan and need not be square to any edge
 */
record Ray(Foothold from, double dx, double dz, boolean isAtCorner) {
    Ray aimedAt(Foothold other) {
        double distance = from.distance(other);
        return distance == 0
                ? this
                : new Ray(from, (other.x() - from.x()) / distance, (other.z() - from.z()) / distance, isAtCorner);
    }
}
