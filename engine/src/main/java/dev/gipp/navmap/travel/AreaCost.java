package dev.gipp.navmap.travel;

/**
 * A named area, crouching or a kind of link, as a map and its exports know it.
 *
 * @param number the same in every bake. Those below {@link #FIRST_NAMED} are left to costs that have no name.
 * @param cost for the map's agent; 0 if it may not go there
 */
public record AreaCost(int number, String name, double cost) {
    public static final int FIRST_NAMED = 32;
    public static final int LAST_NAMED = 55;
    public static final int CROUCH = 63;

    /** A tile's <i>marks</i> are its named area's number, or 0, with this bit set where the agent has to crouch. */
    public static final int CROUCHED = 0x80;

    public static int areaIn(int marks) {
        return marks & ~CROUCHED;
    }

    /** Whether the designer named it. */
    public boolean isNamed() {
        return number >= FIRST_NAMED && number <= LAST_NAMED;
    }
}
