package dev.gipp.navmap;

/**
 * How far a point may be from the ground that it snaps to, in metres. All of it grows with the agent.
 *
 * @param sideways as seen from above; twice as far for a point on furniture, which has to get off that first
 * @param down to the surface that the point stands over
 * @param up to a floor that the point lies under, where nothing else is under it
 * @param touch a point that is this near to a surface lies on it
 * @param sunk a point this far under a floor is taken to be in its slab, whose thickness a map does not record
 */
public record Reach(double sideways, double down, double up, double touch, double sunk) {
    private static final double LEAST = 1;

    public static Reach of(Agent agent) {
        // An agent stands 1.42 radii from the corner of a room, and the point may be a little inside the wall.
        double sideways = Math.max(LEAST, 2 * agent.radius() + 0.4);
        return new Reach(
                sideways,
                Math.max(LEAST, 1.5 * agent.height()),
                Math.max(LEAST, agent.height() / 2),
                agent.height() / 20,
                agent.height() / 8);
    }
}
