package dev.gipp.links;

import dev.gipp.core.Bounds;
import dev.gipp.core.Compass;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Soundings;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.Tile;
import dev.gipp.navmap.travel.Moves;
import dev.gipp.navmap.travel.Tariff;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The links that were generated for a map, and why a ledge has none.  Safe for many threads. */
public final class Ledges {
    /** Metres. A probe is about a rim that is this near, beyond the agent's radius. */
    private static final double AT_THE_RIM = 1.2;

    /** Metres. To say what is out of reach, it looks this much farther than the agent gets. */
    private static final double FARTHER = 6;

    private static final double DEEPER = 100;

    private final Site site;
    private final NavMap map;
    private final Abilities abilities;
    private final List<OffMeshLink> links;
    private final List<OffMeshLink> turnedOff;

    /** The editor asks about its pin again for every frame. */
    private volatile Map.@Nullable Entry<Vec3, Optional<String>> lastAnswer;

    Ledges(Site site, List<OffMeshLink> links, List<OffMeshLink> turnedOff) {
        this.site = site;
        this.map = site.map();
        this.abilities = site.abilities();
        this.links = List.copyOf(links);
        this.turnedOff = turnedOff;
    }

    public List<OffMeshLink> links() {
        return links;
    }

    static Optional<OffMeshLink> startingNear(List<OffMeshLink> links, Vec3 point, double reach) {
        ToDoubleFunction<OffMeshLink> distance = link -> Math.min(
                link.from().minus(point).length(),
                link.oneWay()
                        ? Double.POSITIVE_INFINITY
                        : link.to().minus(point).length());
        return links.stream()
                .filter(link -> distance.applyAsDouble(link) <= reach)
                .min(Comparator.comparingDouble(distance));
    }

    /**
     * What an agent can do at the ledge nearest to a point, or why it cannot. Empty where there is none, as at a wall.
     *
     * @param objects those that were baked, on which a gap is measured to the centimetre
     */
    public Optional<String> explain(Vec3 point, List<LevelObject> objects) {
        Map.Entry<Vec3, Optional<String>> answer = lastAnswer;
        if (answer == null || !answer.getKey().equals(point)) {
            answer = Map.entry(point, lookAt(point, objects));
            lastAnswer = answer;
        }
        return answer.getValue();
    }

    private Optional<String> lookAt(Vec3 point, List<LevelObject> objects) {
        Agent agent = abilities.agent();
        Moves moves = agent.moves();
        Moves bolder = new Moves(
                Math.min(Moves.LONGEST_JUMP, moves.jump() + FARTHER),
                Math.max(moves.drop(), DEEPER),
                Math.max(moves.climb(), agent.height() + 1),
                0);
        Section section = new Section(map, site.columns(), new Abilities(agent.withMoves(bolder), abilities.cell()));
        return nearestRay(point).flatMap(ray -> {
            List<Passage> nearest = section.along(ray);
            // Where those lie too deep for the agent, it may land further on.
            Stream<Passage> further = new Section(map, site.columns(), abilities)
                    .along(ray).stream()
                            .filter(passage -> !nearest.contains(passage)
                                    && site.attempt(passage) instanceof Site.Attempt.Made made
                                    && made.hop().forth());
            List<String> sentences = Stream.concat(further, nearest.stream())
                    .map(passage -> explain(passage, objects))
                    .distinct()
                    .limit(2)
                    .toList();
            return sentences.isEmpty()
                    ? withoutLanding(ray, section, bolder)
                    : Optional.of(String.join(" ", sentences));
        });
    }

    private Optional<Ray> nearestRay(Vec3 point) {
        double reach = AT_THE_RIM + abilities.agent().radius();
        Rect near = map.grid().under(new Bounds(point, point).grown(reach));
        List<Ray> rays = new ArrayList<>();
        for (int z = near.minZ(); z < near.endZ(); z++) {
            for (int x = near.minX(); x < near.endX(); x++) {
                int rank = map.nearestRank(x, z, point.y());
                Foothold tile = new Foothold(x, z, rank);
                for (int side = 0; rank >= 0 && map.isWalkable(x, z, rank) && side < Compass.SIDES; side++) {
                    if (tile.next(map, side) == null
                            && tile.centre(map).minus(point).length() <= reach) {
                        List<Ray> fan = Rims.raysFrom(map, tile, side);
                        rays.add(fan.get(fan.size() / 2));
                    }
                }
            }
        }
        // A ledge on the point's own level comes before the foot of that ledge.
        return rays.stream()
                .min(Comparator.comparingDouble(ray -> ray.from().centre(map).planDistance(point)
                        + 3 * Math.abs(ray.from().centre(map).y() - point.y())));
    }

    private Optional<String> withoutLanding(Ray ray, Section section, Moves bolder) {
        Tile beside = map.surfaceAt(
                        ray.from().centre(map).plus(new Vec3(ray.dx(), 0, ray.dz()).times(1.5 * abilities.cell())))
                .orElse(null);
        if (section.wall().isPresent()) {
            return section.wall()
                    .filter(unused -> beside == null
                            || beside.reason() == Reason.NEAR_DROP
                            || abilities.agent().moves().climb() > 0)
                    .map(wall -> "No move leads past the wall" + named(wall) + ".");
        }
        return beside == null || beside.reason() == Reason.NEAR_DROP
                ? Optional.of("There is no ground to land on within " + Numbers.metres(bolder.jump()) + ".")
                : Optional.empty();
    }

    private String explain(Passage passage, List<LevelObject> objects) {
        Site.Attempt attempt = site.attempt(passage);
        if (attempt instanceof Site.Attempt.Made made && made.hop().forth()) {
            return aboutMade(passage, made.hop().links().get(0));
        }
        Moves moves = abilities.agent().moves();
        if (Abilities.exceeds(passage.rise(), abilities.up())) {
            return against("The ledge is " + beyond(passage.rise(), moves.climb()) + " high", "climb", moves.climb());
        }
        if (Abilities.exceeds(-passage.rise(), abilities.down())) {
            return against("The drop is " + beyond(-passage.rise(), moves.drop()), "drop", moves.drop());
        }
        Sweep sweep = measuring(passage);
        double hurdle = sweep.top() - passage.near().height();
        if (abilities.isHurdle(passage, sweep.top()) && Abilities.exceeds(hurdle, abilities.up())) {
            return sweep.isObstructed()
                    ? "No move leads past the wall" + named(sweep.topLabel()) + "."
                    : against(
                            "The obstacle" + named(sweep.topLabel()) + " is " + beyond(hurdle, moves.climb()) + " high",
                            "climb",
                            moves.climb());
        }
        if (attempt instanceof Site.Attempt.NoRoom blocked) {
            return "There is no room for the agent's body on the way" + named(blocked.obstruction()) + ".";
        }
        if (attempt instanceof Site.Attempt.Barred barred) {
            return "The volume " + Text.quoted(barred.volume().name()) + " allows no move here.";
        }
        boolean hasAMove = new Abilities(abilities.agent().withTariff(Tariff.USUAL), abilities.cell())
                .moveOver(passage, true, sweep.top())
                .isPresent();
        return hasAMove
                ? "This agent may not use the kind of link that would lead on."
                : against("The gap is " + Numbers.metres(gapOf(passage, objects)), "jump", moves.jump());
    }

    /** Over all that stands between the edges. If nothing does, what is above the head is a ceiling. */
    private Sweep measuring(Passage passage) {
        DoubleFunction<Sweep> upTo =
                tallest -> new Sweep(map, site.columns(), abilities, passage, passage.from(), passage.to(), tallest);
        Sweep low = upTo.apply(abilities.agent().height() - 3 * Fragment.TOLERANCE);
        return low.isObstructed()
                        && (passage.isBridged() || abilities.isHurdle(passage, low.top()))
                        && passage.span() <= 2 * abilities.margin()
                ? upTo.apply(Math.max(abilities.up(), abilities.agent().height() + 1) + abilities.step())
                : low;
    }

    private String aboutMade(Passage passage, OffMeshLink made) {
        if (site.isWalkedAsQuickly(passage)) {
            return "It needs no " + made.kind().key() + ": walking is about as short.";
        }
        double reach = 2 * Hop.SPACING;
        Predicate<OffMeshLink> isLike = link -> link.directions()
                .anyMatch(way -> way.from().minus(made.from()).length()
                                        + way.to().minus(made.to()).length()
                                <= 2 * reach
                        && Math.abs(way.to().y() - made.to().y()) <= reach / 2
                        && way.kind() == made.kind());
        List<OffMeshLink> alike =
                Stream.concat(links.stream(), turnedOff.stream()).filter(isLike).toList();
        return startingNear(alike, made.from(), 2 * reach)
                .map(link -> turnedOff.contains(link)
                        ? "The " + made.kind().key() + " here is turned off."
                        : "A " + made.kind().key() + " leads on from "
                                + Numbers.metres(Math.min(
                                        link.from().planDistance(made.from()),
                                        link.oneWay()
                                                ? Double.POSITIVE_INFINITY
                                                : link.to().planDistance(made.from())))
                                + " along the edge.")
                .orElse("It needs no " + made.kind().key() + ": a link near by leads to the same ground.");
    }

    /** A length that is just over its limit must not be rounded to it. */
    private static String beyond(double metres, double limit) {
        return Numbers.metres(Math.max(metres, limit + 0.01));
    }

    private static String against(String fact, String move, double limit) {
        return fact
                + (limit > 0
                        ? "; the agent " + move + "s " + Numbers.metres(limit) + "."
                        : "; the agent does not " + move + ".");
    }

    private static String named(Label label) {
        return label.object().isEmpty() ? "" : " (" + Text.printable(label.object()) + ")";
    }

    /** Sub-cells make a gap look up to a few centimetres narrower than it is. */
    private double gapOf(Passage passage, List<LevelObject> objects) {
        return passage.span()
                + overhang(passage.ray(), passage.near(), -1, objects)
                + overhang(passage.ray(), passage.far(), 1, objects);
    }

    /** How far behind an edge its triangles begin, in a direction along the ray. */
    private double overhang(Ray ray, Passage.Edge edge, int sense, List<LevelObject> objects) {
        int samples = 100;
        double stride = abilities.cell() / samples;
        Vec3 start = ray.from().centre(map);
        Vec3 way = new Vec3(ray.dx(), 0, ray.dz());
        double height = map.grid().origin().y() + edge.height();
        List<List<Soundings.Hit>> lines = Soundings.at(
                IntStream.range(0, samples)
                        .mapToObj(i -> start.plus(way.times(edge.along() + sense * (i - samples / 4.0 + 0.5) * stride)))
                        .toList(),
                objects);
        return stride
                * (IntStream.range(0, samples)
                                .filter(i -> lines.get(i).stream()
                                        .anyMatch(hit -> Math.abs(hit.height() - height)
                                                <= Math.max(abilities.agent().climb(), abilities.cell())))
                                .findFirst()
                                .orElse(samples / 4)
                        - samples / 4.0);
    }
}
