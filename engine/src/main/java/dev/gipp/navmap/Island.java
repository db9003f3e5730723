package dev.gipp.navmap;

/**
 * Ground within which every tile can be walked to from every other, summed up.
 *
 * @param tiles how many it has
 * @param walls how many sides of its tiles end at something that stands in the way
 * @param drops how many end where the ground does
 * @param onTop how many of its tiles have nothing above them, and walkable ground below
 * @param covered how many have a surface above them
 * @param lowest the height of its lowest tile, in metres above the grid's origin
 * @param columns the rectangle around it
 */
public record Island(int tiles, int walls, int drops, int onTop, int covered, float lowest, Rect columns) {
    /** The weight of a bare backdrop, which wins only where nothing else is walkable. */
    private static final double LAST_RESORT = 1e-6;

    /** A chunk's piece, with its rectangle in the whole grid. */
    Island at(Rect chunk) {
        return new Island(
                tiles,
                walls,
                drops,
                onTop,
                covered,
                lowest,
                new Rect(
                        chunk.minX() + columns.minX(),
                        chunk.minZ() + columns.minZ(),
                        chunk.minX() + columns.endX(),
                        chunk.minZ() + columns.endZ()));
    }

    Island plus(Island other) {
        return new Island(
                tiles + other.tiles,
                walls + other.walls,
                drops + other.drops,
                onTop + other.onTop,
                covered + other.covered,
                Math.min(lowest, other.lowest),
                columns.union(other.columns));
    }

    /** The share of its rim that is wall, from 0 to 1. */
    public double walledShare() {
        return (double) walls / Math.max(1, walls + drops);
    }

    public double coveredShare() {
        return (double) covered / tiles;
    }

    /**
     * Its tiles, weighted by how much it looks like a floor. A floor has walls, and things that stand on it. A roof has drops
     * all round and ground below, and the slab or the hollow under a level is bare and wholly covered.
     */
    public double likenessToAFloor() {
        // Four bare walls are as long as the rectangle around them. Pillars and furniture add to that.
        double furnishing = Math.min(4, walls / (2.0 * (columns.width() + columns.depth())));
        double roofShare = (double) onTop / tiles;
        // Drops all round tell against it far more when there is ground below.
        double exposure = (1 - walledShare()) * (0.55 + 0.4 * Math.min(1, 2.5 * roofShare));
        return tiles
                * (0.3 + furnishing)
                * (1 - exposure)
                * (1 - 0.85 * roofShare * roofShare)
                * (1 - 0.7 * coveredShare() * coveredShare());
    }

    /** The same where a backdrop lies around these columns. It counts only within them, and only if something stands on it. */
    public double likenessToAFloorWithin(Rect level) {
        Rect inside = columns.within(level);
        double beyond = (double) columns.width() * columns.depth()
                - (inside.isEmpty() ? 0 : (double) inside.width() * inside.depth());
        double share = beyond > 0 && walls == 0 ? 0 : Math.max(0, 1 - beyond / tiles);
        return likenessToAFloor() * Math.max(share, LAST_RESORT);
    }
}
