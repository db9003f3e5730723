package dev.gipp.navmap;

import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Phrase;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.travel.AreaCost;
import java.util.Optional;

/**
 * The answer to "why can't I walk here?".
 *
 * @param object the object to blame, or the one underfoot; empty if there is none
 * @param material that object's material there; empty if it is not known
 * @param message the cause, with the measured value against the limit
 */
public record Probe(Reason reason, String object, String material, Message message) {
    /** Describes the surface nearest to the point in the point's own column. */
    public static Probe at(NavMap map, Vec3 point) {
        Grid grid = map.grid();
        boolean inHeights = point.y() >= grid.bottom() && point.y() <= grid.top();
        if (!inHeights || !grid.contains(grid.columnX(point.x()), grid.columnZ(point.z()))) {
            return new Probe(
                    Reason.OUT_OF_BOUNDS, "", "", Message.of("Outside the baked region, " + regionOf(grid) + "."));
        }
        return map.surfaceAt(point)
                .map(tile -> of(map, tile))
                .orElse(new Probe(
                        Reason.NO_SURFACE, "", "", Message.of("There is no surface above or below this point.")));
    }

    public static Probe of(NavMap map, Tile tile) {
        return new Probe(tile.reason(), tile.object(), tile.label().material(), explain(map, tile));
    }

    public boolean isWalkable() {
        return reason == Reason.WALKABLE;
    }

    private static String regionOf(Grid grid) {
        String heights = Double.isFinite(grid.top()) && Double.isFinite(grid.bottom())
                ? ", Y " + span(grid.bottom(), grid.top())
                : "";
        return "X " + span(grid.worldX(0), grid.worldX(grid.width())) + heights + " and Z "
                + span(grid.worldZ(0), grid.worldZ(grid.depth()));
    }

    private static String span(double from, double to) {
        return Numbers.fixed(from, 2) + " to " + Numbers.metres(to);
    }

    private static Message explain(NavMap map, Tile tile) {
        String object = " (" + Text.printable(tile.object()) + ")";
        Agent agent = map.agent();
        Thresholds limits = map.thresholds();
        double slope = Thresholds.slopeOfNormal(tile.normal());
        int marks = map.marks(tile.x(), tile.z(), tile.rank());
        Optional<String> area = map.area(AreaCost.areaIn(marks)).map(named -> Text.quoted(named.name()));
        return switch (tile.reason()) {
            case WALKABLE ->
                Message.of("Walkable at height " + Numbers.metres(tile.height()) + object
                        + area.map(name -> ", in the area " + name).orElse("")
                        + ((marks & AreaCost.CROUCHED) == 0 ? "" : ", crouching")
                        + (tile.cost() == 1 ? "." : ", at cost " + Numbers.plain(tile.cost()) + "."));
            case TOO_STEEP ->
                Message.of("Slope of " + Numbers.fixed(slope, 1) + "°" + object + "; the limit is "
                        + Numbers.fixed(Math.min(limits.slope(), Thresholds.STEEPEST_GROUND), 1) + "°.");
            case UPSIDE_DOWN ->
                Message.of("The surface faces down" + object + ". If it is meant as a floor, flip its normals.");
            case TOO_LOW ->
                against("Surface at height ", tile.height(), object + "; the minimum is ", limits.minHeight());
            case TOO_HIGH ->
                against("Surface at height ", tile.height(), object + "; the maximum is ", limits.maxHeight());
            case LOW_CEILING ->
                against(
                        "Ceiling ",
                        tile.measure(),
                        " above" + object + (agent.crouches() ? "; crouching, the agent needs " : "; the agent needs "),
                        agent.headroom());
            case NEAR_WALL ->
                tile.measure() == 0
                        ? Message.of("Something stands on this tile" + object + "; the agent keeps "
                                + Numbers.metres(agent.radius()) + " clear of it.")
                        : against(
                                "Obstruction ",
                                tile.measure(),
                                " away" + object + "; the agent's radius is ",
                                agent.radius());
            case NEAR_DROP ->
                against(
                        "Edge of the ground ",
                        tile.measure(),
                        " away" + object + "; the agent's radius is ",
                        agent.radius());
            case INSIDE_SOLID ->
                Message.of(
                        "Inside a closed shape" + object + ". If it is not meant to be solid, ",
                        Phrase.LEAVE_IT_OUT,
                        ".");
            case OBSTACLE ->
                Message.of(area.map(name -> "In the area " + name + object + ", which this agent may not use.")
                        .orElse("Marked as an obstacle" + object + " by a cost of 0."));
            case UNREACHABLE ->
                Message.of(
                        "Ground" + object + " that was dropped, because no way leads to it from the playable ground.");
            case NO_SURFACE, OUT_OF_BOUNDS -> throw new IllegalStateException("No tile is " + tile.reason());
        };
    }

    /** Gives more decimals when a value would otherwise look equal to the limit that it misses. */
    private static Message against(String before, double value, String between, double limit) {
        int decimals = Numbers.fixed(value, 2).equals(Numbers.fixed(limit, 2)) ? 3 : 2;
        return Message.of(
                before + Numbers.fixed(value, decimals) + " m" + between + Numbers.fixed(limit, decimals) + " m.");
    }

    /** The message, and the material if there is one, by which a pattern can pick the surface out. */
    public Message messageWithMaterial() {
        return material.isEmpty() ? message : Message.of(message, " Its material is " + Text.printable(material) + ".");
    }

    /** With a further sentence. */
    public Probe adding(String sentence) {
        return new Probe(reason, object, material, Message.of(message, " " + sentence));
    }
}
