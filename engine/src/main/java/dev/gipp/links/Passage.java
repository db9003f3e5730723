package dev.gipp.links;

/**
 * Two pieces of walkable ground that face each other along a ray.
 *
 * <pre>
 *   from   near edge      far edge   to
 *    o________|                |_____o
 *             :----- span -----:
 * </pre>
 *
 * @param isBridged whether something fills the span, such as a fence or a steep bank, so that it is no gap
 */
record Passage(Ray ray, Foothold to, Edge near, Edge far, boolean isBridged) {
    /**
     * Where ground ends.
     *
     * @param along metres from the ray's start
     * @param height metres above the grid's origin
     */
    record Edge(double along, double height) {}

    Foothold from() {
        return ray.from();
    }

    /** The same, with its landing moved on to another tile at a height, and the far edge with it. */
    Passage endingAt(Foothold tile, double height, double cell) {
        double further = ((tile.x() - to.x()) * ray.dx() + (tile.z() - to.z()) * ray.dz()) * cell;
        return new Passage(ray, tile, near, new Edge(far.along + further, height), false);
    }

    double span() {
        return Math.max(0, far.along - near.along);
    }

    double rise() {
        return far.height - near.height;
    }
}
