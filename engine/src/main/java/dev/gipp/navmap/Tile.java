package dev.gipp.navmap;

/**
 * One surface in one column.
 *
 * @param rank its place in the column, from 0 at the top
 * @param height world metres, at the column's centre
 * @param normal the Y of its normal
 * @param cost the factor on distances walked over it
 * @param measure the headroom under a low ceiling, or the distance to a near wall or drop, in metres
 * @param label what blocks the tile, or else the object that it lies on
 */
public record Tile(
        int x, int z, int rank, double height, double normal, double cost, Reason reason, double measure, Label label) {
    public String object() {
        return label.object();
    }

    public boolean isWalkable() {
        return reason == Reason.WALKABLE;
    }
}
