package dev.gipp.links;

import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.travel.LinkKind;
import java.util.List;
import java.util.Optional;

/** An agent's limits as the search for links meets them, in metres, and which move takes it over a passage. */
record Abilities(Agent agent, double cell, double step) {
    /** A bank that is wider than this is not slid down or scrambled up. */
    private static final double WIDEST_BANK = 3;

    /** Walking round is about as short up to this factor on a link's length plus these metres, but never beyond the last. */
    private static final double DETOUR = 1.5;

    private static final double DETOUR_EXTRA = 1;
    private static final double LONGEST_DETOUR = 10;

    Abilities(Agent agent, double cell) {
        this(agent, cell, agent.climb());
    }

    double jump() {
        return agent.moves().jump();
    }

    double up() {
        return Math.max(agent.moves().climb(), step);
    }

    double down() {
        return Math.max(agent.moves().drop(), step);
    }

    /** The heights up to which things are taken as hurdles, try by try. What is above the head is first taken as a ceiling. */
    List<Double> hurdles() {
        double head = agent.height() - 3 * Fragment.TOLERANCE;
        return up() > head ? List.of(head, up() + step) : List.of(Math.min(head, up() + step));
    }

    /** How far walkable ground may lie behind an edge. */
    double margin() {
        return 1.5 * agent.radius() + 4 * cell;
    }

    /** Anything thicker has walkable ground on top, and is climbed. */
    double fence() {
        return agent.moves().climb() > 0 ? 2 * agent.radius() + 3 * cell : 0;
    }

    /** The widest span that is not jumped. */
    double bank() {
        return Math.min(
                        WIDEST_BANK,
                        Math.max(agent.moves().drop(), agent.moves().climb()))
                + fence()
                + agent.radius();
    }

    /** The longest walk that makes a link of some length needless. */
    double detour(double length) {
        return Math.min(Math.max(LONGEST_DETOUR, length + DETOUR_EXTRA), DETOUR * length + DETOUR_EXTRA);
    }

    /** How many columns from a link's start anything can matter. */
    int columns() {
        double longest = Math.max(jump(), bank()) + 4 * margin() + 4 * cell;
        double walk = Math.max(detour(longest + Math.max(up(), down())), Hop.LONGEST_WALK + longest);
        return (int) Math.min(Grid.MAX_SIDE, Math.ceil(walk / cell) + Rims.CHORD);
    }

    /**
     * The move over a passage in one direction, if the agent has one.
     *
     * @param top the height of the highest thing between the edges, or negative infinity
     */
    Optional<LinkKind> moveOver(Passage passage, boolean isForwards, double top) {
        double start = (isForwards ? passage.near() : passage.far()).height();
        double rise = isForwards ? passage.rise() : -passage.rise();
        if (exceeds(rise, up()) || exceeds(-rise, down())) {
            return Optional.empty();
        }
        boolean jumps = jump() > 0 && !exceeds(passage.span(), jump());
        double filled = passage.isBridged() ? Math.min(WIDEST_BANK, Math.abs(rise)) : 0;
        if (isHurdle(passage, top)) {
            boolean isThin = passage.isBridged() && passage.span() <= fence() + filled;
            return allowed(LinkKind.VAULT).filter(kind -> !exceeds(top - start, up()) && (jumps || isThin));
        }
        if (exceeds(Math.abs(rise), step) && passage.span() <= filled + Math.max(agent.radius() / 2, cell)) {
            return allowed(rise > 0 ? LinkKind.CLIMB : LinkKind.DROP);
        }
        return allowed(LinkKind.JUMP).filter(kind -> jumps);
    }

    boolean isHurdle(Passage passage, double top) {
        return exceeds(top - Math.max(passage.near().height(), passage.far().height()), step);
    }

    private Optional<LinkKind> allowed(LinkKind kind) {
        return agent.tariff().of(kind) > 0 ? Optional.of(kind) : Optional.empty();
    }

    static boolean exceeds(double value, double limit) {
        return value > limit + Fragment.TOLERANCE;
    }
}
