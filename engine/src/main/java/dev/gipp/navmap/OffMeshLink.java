package dev.gipp.navmap;

import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.travel.LinkKind;
import dev.gipp.navmap.travel.Tariff;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A way between two places that is not walked, such as a jump or a ladder.
 *
 * @param cost the factor on its length. In a map it includes what the agent pays for the kind.
 * @param bends where the agent's feet go between the ends. A generated link has some, and a placed one none.
 */
public record OffMeshLink(Vec3 from, Vec3 to, boolean oneWay, LinkKind kind, double cost, List<Vec3> bends) {
    public OffMeshLink {
        InputException.requireRange("link's cost", cost, Tariff.LEAST_COST, Tariff.GREATEST_COST);
        bends = List.copyOf(bends);
    }

    public OffMeshLink(Vec3 from, Vec3 to, boolean oneWay) {
        this(from, to, oneWay, LinkKind.LINK, 1, List.of());
    }

    /** Metres in a straight line. */
    public double length() {
        return to.minus(from).length();
    }

    /** What taking it costs, in metres of ordinary ground. */
    public double price() {
        return cost * length();
    }

    public boolean isGenerated() {
        return !bends.isEmpty();
    }

    /** The line from end to end. */
    public List<Vec3> arc() {
        return Lists.plus(Lists.concat(List.of(from), bends), to);
    }

    /** The point that lies this share of the way along the arc. */
    public Vec3 at(double share) {
        List<Vec3> arc = arc();
        double left = share
                * IntStream.range(1, arc.size())
                        .mapToDouble(i -> arc.get(i).minus(arc.get(i - 1)).length())
                        .sum();
        for (int i = 1; i < arc.size(); i++) {
            Vec3 piece = arc.get(i).minus(arc.get(i - 1));
            if (left < piece.length()) {
                return arc.get(i - 1).plus(piece.times(left / piece.length()));
            }
            left -= piece.length();
        }
        return to;
    }

    public OffMeshLink between(Vec3 start, Vec3 end) {
        return new OffMeshLink(start, end, oneWay, kind, cost, bends);
    }

    public OffMeshLink withOneWay(boolean other) {
        return new OffMeshLink(from, to, other, kind, cost, bends);
    }

    public OffMeshLink withKind(LinkKind other) {
        return new OffMeshLink(from, to, oneWay, other, cost, bends);
    }

    public OffMeshLink withCost(double other) {
        return new OffMeshLink(from, to, oneWay, kind, other, bends);
    }

    public OffMeshLink reversed() {
        List<Vec3> back = new ArrayList<>(bends);
        Collections.reverse(back);
        return new OffMeshLink(to, from, oneWay, kind, cost, back);
    }

    /** The link at what it costs an agent; nothing if that may not use its kind. */
    public Optional<OffMeshLink> under(Tariff tariff) {
        return tariff.of(kind) == 0 ? Optional.empty() : Optional.of(withCost(Tariff.product(cost, tariff.of(kind))));
    }

    /** The ways in which the link can be used, each as a one-way link. */
    public Stream<OffMeshLink> directions() {
        return oneWay ? Stream.of(this) : Stream.of(withOneWay(true), reversed().withOneWay(true));
    }

    /** The link with its ends snapped to a map; nothing if one is too far from it. It warns of that, and of a far move. */
    public Optional<OffMeshLink> snappedTo(NavMap map, Consumer<Message> warnings) {
        Optional<Spot> start = Spot.near(map, from);
        Optional<Spot> end = Spot.near(map, to);
        if (start.isEmpty() || end.isEmpty()) {
            warnings.accept(
                    start.isEmpty()
                            ? Spot.whyNone(map, "A link is left out: its start", from)
                            : Spot.whyNone(map, "A link is left out: its end", to));
            return Optional.empty();
        }
        Spot first = keptOnItsTop(map, from, start.get(), end.get());
        Spot last = keptOnItsTop(map, to, end.get(), start.get());
        first.aboutMove(map, Message.of("A link's start"), from).ifPresent(warnings);
        last.aboutMove(map, Message.of("A link's end"), to).ifPresent(warnings);
        return Optional.of(between(first.point(), last.point()));
    }

    /** An end over a crate would snap to the floor. If the other end is on that floor, the link is meant to lead onto the crate. */
    private static Spot keptOnItsTop(NavMap map, Vec3 given, Spot snapped, Spot other) {
        Tile top = Obstructions.below(
                map, map.grid().columnX(given.x()), map.grid().columnZ(given.z()), given.y());
        boolean leftItsTop = top != null
                && top.isWalkable()
                && top.height() - snapped.tile().height() > map.agent().climb();
        return top != null
                        && leftItsTop
                        && map.islands().of(snapped.tile()) == map.islands().of(other.tile())
                ? new Spot(new Vec3(given.x(), top.height(), given.z()), top)
                : snapped;
    }

    /** Whether both ends lie on walkable tiles of the map. */
    public boolean standsOn(NavMap map) {
        return Stream.of(from, to)
                .allMatch(end -> map.surfaceAt(end).filter(Tile::isWalkable).isPresent());
    }
}
