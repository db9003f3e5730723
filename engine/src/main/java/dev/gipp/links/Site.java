package dev.gipp.links;

import dev.gipp.core.Vec3;
import dev.gipp.gint.classify.Volume;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.travel.LinkKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A map with the geometry behind it, an agent, and the volumes that bar its moves. It judges passages. */
record Site(NavMap map, Columns columns, Abilities abilities, List<Barrier> barriers) {
    /** How many tiles the ends are moved back from the rim, try by try. On the rim itself, the body touches a wall. */
    private static final List<Integer> SETBACKS = List.of(1, 3);

    /** What came of trying a passage. */
    sealed interface Attempt {
        record Made(Hop hop) implements Attempt {}

        /** The agent has no move for it. The top is the highest thing between the edges. */
        record Beyond(double top, Label label) implements Attempt {}

        record NoRoom(Label obstruction) implements Attempt {}

        record Barred(Volume volume) implements Attempt {}
    }

    /** The directions that it might be taken in, before the space between is looked at; nothing if there are none. */
    Optional<Hop> atBest(Passage passage) {
        boolean forth = mightLead(passage, true);
        boolean back = mightLead(passage, false);
        return forth || back
                ? Optional.of(new Hop(
                        passage.from(),
                        passage.to(),
                        passage.from().centre(map),
                        passage.to().centre(map),
                        forth,
                        back,
                        passage.ray().isAtCorner(),
                        List.of()))
                : Optional.empty();
    }

    private boolean mightLead(Passage passage, boolean isForwards) {
        double leastHurdle =
                Math.max(passage.near().height(), passage.far().height()) + abilities.step() + 2 * Fragment.TOLERANCE;
        return abilities.moveOver(passage, isForwards, Double.NEGATIVE_INFINITY).isPresent()
                || abilities.moveOver(passage, isForwards, leastHurdle).isPresent();
    }

    boolean isWalkedAsQuickly(Passage passage) {
        double length =
                passage.to().centre(map).minus(passage.from().centre(map)).length();
        return Walks.within(map, passage.from(), passage.to(), abilities.detour(length) / abilities.cell());
    }

    Attempt attempt(Passage passage) {
        Attempt attempt = new Attempt.NoRoom(Label.NONE);
        for (int i = 0; i < SETBACKS.size() && attempt instanceof Attempt.NoRoom; i++) {
            Ray ray = passage.ray();
            Foothold from = setBack(passage.from(), -ray.dx(), -ray.dz(), SETBACKS.get(i));
            Foothold to = setBack(passage.to(), ray.dx(), ray.dz(), SETBACKS.get(i));
            attempt = abilities.hurdles().stream()
                    .map(tallest -> attempt(passage, from, to, tallest))
                    .reduce((lower, higher) ->
                            lower instanceof Attempt.Made || !(higher instanceof Attempt.Made) ? lower : higher)
                    .orElseThrow();
        }
        return attempt;
    }

    private Foothold setBack(Foothold rim, double dx, double dz, int cells) {
        Foothold tile = rim;
        for (Line line = new Line(dx, dz); line.exit() < cells; ) {
            Foothold next = tile.next(map, line.advance());
            if (next == null) {
                break;
            }
            tile = next;
        }
        return tile;
    }

    private Attempt attempt(Passage passage, Foothold from, Foothold to, double tallest) {
        if (from.distance(to) == 0) {
            return new Attempt.NoRoom(Label.NONE);
        }
        Sweep sweep = new Sweep(map, columns, abilities, passage, from, to, tallest);
        Optional<LinkKind> forth = abilities.moveOver(passage, true, sweep.top());
        Optional<LinkKind> back = abilities.moveOver(passage, false, sweep.top());
        if (forth.isEmpty() && back.isEmpty()) {
            return new Attempt.Beyond(sweep.top(), sweep.topLabel());
        }
        Optional<List<Vec3>> bends = sweep.arc(forth.or(() -> back).orElseThrow() == LinkKind.JUMP);
        if (bends.isEmpty()) {
            return new Attempt.NoRoom(sweep.obstruction());
        }
        OffMeshLink link = new OffMeshLink(from.centre(map), to.centre(map), true, LinkKind.LINK, 1, bends.get());
        for (Barrier barrier : barriers) {
            if (barrier.stops(link.arc(), map.grid(), abilities.agent())) {
                return new Attempt.Barred(barrier.volume());
            }
        }
        Stream<OffMeshLink> links = forth.equals(back)
                ? forth.map(link.withOneWay(false)::withKind).stream()
                : Stream.concat(forth.map(link::withKind).stream(), back.map(link.reversed()::withKind).stream());
        return new Attempt.Made(new Hop(
                from,
                to,
                link.from(),
                link.to(),
                forth.isPresent(),
                back.isPresent(),
                passage.ray().isAtCorner(),
                links.flatMap(made -> made.under(abilities.agent().tariff()).stream())
                        .toList()));
    }
}
