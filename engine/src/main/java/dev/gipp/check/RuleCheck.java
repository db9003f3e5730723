package dev.gipp.check;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Bounds;
import dev.gipp.core.IntList;
import dev.gipp.core.Lazy;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.AgentProfile;
import dev.gipp.document.Project;
import dev.gipp.document.advice.Problem;
import dev.gipp.document.rule.Rule;
import dev.gipp.field.Field;
import dev.gipp.field.GoalPiece;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.field.halos.Halos;
import dev.gipp.gint.classify.Volume;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.graph.Draper;
import dev.gipp.graph.Journey;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Reachability;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.Spot;
import dev.gipp.navmap.Tile;
import dev.gipp.navmap.travel.LinkKind;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Holds a map to the rules of its project, and shows the way that breaks each. */
final class RuleCheck {
    /** Further pits are counted, and get no path. */
    private static final int MOST_PITS = 5;

    private final WalkGraph graph;
    private final NavMap map;
    private final Reachability links;
    private final Rule rule;
    private final Spot start;
    private final double speed;

    /** The islands that the start leads to. */
    private final BitSet reached;

    private final Lazy<Field> outwards;

    private RuleCheck(WalkGraph graph, Reachability links, Rule rule, Spot start, double speed) {
        this.graph = graph;
        this.map = graph.map();
        this.links = links;
        this.rule = rule;
        this.start = start;
        this.speed = speed;
        this.reached = links.reachedFrom(islandOf(start));
        this.outwards = new Lazy<>(() -> Halos.onCpu().solve(graph.reversed(), planFor(start), List.of()));
    }

    /** For the project's active profile. */
    static List<Problem> problems(Project project, WalkGraph graph) {
        List<Problem> problems = new ArrayList<>();
        AgentProfile profile = project.profiles().active();
        Lazy<Reachability> links = new Lazy<>(() -> new Reachability(graph.map()));
        for (Rule rule : project.scenario().rules()) {
            if (project.profiles().all().stream()
                    .noneMatch(any -> rule.heading().isFor(any.name()))) {
                problems.add(broken(
                        rule,
                        "cannot be checked: there is no profile "
                                + Text.quoted(rule.heading().profile()) + ".",
                        rule.from(),
                        List.of()));
            } else if (rule.heading().isFor(profile.name())) {
                Spot.near(graph.map(), rule.from())
                        .ifPresentOrElse(
                                start -> problems.addAll(
                                        new RuleCheck(graph, links.get(), rule, start, profile.speed()).problems()),
                                () -> problems.add(broken(
                                        rule,
                                        Message.of(
                                                "cannot be checked. ",
                                                Spot.whyNone(graph.map(), "Its start", rule.from())),
                                        rule.from(),
                                        List.of())));
            }
        }
        return problems;
    }

    private List<Problem> problems() {
        if (rule instanceof Rule.Reach reach) {
            return reach(reach).stream().toList();
        }
        if (rule instanceof Rule.KeepFrom keep) {
            return keepFrom(keep.to()).stream().toList();
        }
        return rule instanceof Rule.KeepOut keep
                ? keepOut(keep.volume()).stream().toList()
                : pits();
    }

    private Optional<Problem> reach(Rule.Reach reach) {
        Optional<Spot> end = spotAt(reach.to());
        if (end.isEmpty() || !reached.get(map.islands().of(end.get().tile()))) {
            Vec3 target = end.map(Spot::point).orElse(reach.to());
            Tile nearest = new NearestGround(map, map.islands().of(start.tile()))
                    .to(List.of(new Targets.Segment(target, target)))
                    .tile();
            return Optional.of(broken(
                    rule,
                    "is broken: no way leads to " + reach.to() + ". The agent gets to within "
                            + Numbers.metres(map.centre(nearest).minus(target).length()) + ", and is stopped by "
                            + BarrierAhead.describe(map, nearest, target) + ".",
                    map.centre(nearest),
                    journeyTo(new Spot(map.centre(nearest), nearest)).line()));
        }
        Journey journey = journeyTo(end.get());
        double seconds = journey.seconds(speed);
        boolean isTooSlow = reach.most() > 0 && seconds > reach.most();
        return isTooSlow || seconds < reach.least()
                ? Optional.of(broken(
                        rule,
                        "is broken: the quickest way to " + reach.to() + " takes " + inWords(journey) + ", and "
                                + (isTooSlow
                                        ? "the most is " + Numbers.plain(reach.most())
                                        : "the least is " + Numbers.plain(reach.least()))
                                + " s.",
                        reach.to(),
                        journey.line()))
                : Optional.empty();
    }

    private Optional<Problem> keepFrom(Vec3 place) {
        Optional<Spot> end = spotAt(place);
        if (end.isEmpty()
                && map.surfaceAt(place)
                        .filter(tile -> Math.abs(tile.height() - place.y())
                                <= 2 * map.agent().height())
                        .isEmpty()) {
            return Optional.of(idle("there is no surface at " + place, place));
        }
        return end.filter(spot -> reached.get(map.islands().of(spot.tile())))
                .map(spot -> gotTo(place.toString(), spot));
    }

    /** A place on dropped ground, or on a top that is small enough to pass for furniture, must not snap to the floor beside it. */
    private Optional<Spot> spotAt(Vec3 place) {
        Optional<Tile> under = map.surfaceAt(place)
                .filter(tile ->
                        Math.abs(tile.height() - place.y()) <= map.agent().height() / 2);
        if (under.filter(tile -> tile.reason() == Reason.UNREACHABLE).isPresent()) {
            return Optional.empty();
        }
        return under.filter(Tile::isWalkable)
                .map(tile -> new Spot(new Vec3(place.x(), tile.height(), place.z()), tile))
                .or(() -> Spot.near(map, place));
    }

    private Optional<Problem> keepOut(Volume volume) {
        Bounds box = volume.bounds();
        Rect columns = map.grid().under(box);
        Path2D footprint = volume.footprint(map.grid());
        IntList inside = new IntList();
        boolean hasSurface = false;
        for (int z = columns.minZ(); z < columns.endZ(); z++) {
            for (int x = columns.minX(); x < columns.endX(); x++) {
                for (int rank = map.ranks(x, z) - 1; rank >= 0; rank--) {
                    double height = map.height(x, z, rank);
                    if (height >= box.min().y() - map.agent().climb()
                            && height <= box.max().y() + Fragment.TOLERANCE
                            && footprint.contains(x + 0.5, z + 0.5)) {
                        hasSurface = true;
                        if (map.isWalkable(x, z, rank)
                                && reached.get(map.islands().of(x, z, rank))) {
                            inside.add(graph.node(x, z, rank));
                        }
                    }
                }
            }
        }
        Optional<Problem> broken = nearestOf(IntStream.of(inside.toArray()))
                .map(spot -> gotTo("the volume", spot))
                .or(() -> linkThrough(box, footprint));
        return hasSurface ? broken : broken.or(() -> Optional.of(idle("its volume holds no surface", box.centre())));
    }

    /** Only a generated link has a known arc. */
    private Optional<Problem> linkThrough(Bounds box, Path2D footprint) {
        Grid grid = map.grid();
        Predicate<Vec3> isInside = feet -> feet.y() <= box.max().y()
                && feet.y() + map.agent().height() >= box.min().y()
                && footprint.contains(grid.gridX(feet.x()), grid.gridZ(feet.z()));
        return map.offMeshLinks().stream()
                .filter(OffMeshLink::isGenerated)
                .flatMap(OffMeshLink::directions)
                .filter(link ->
                        reached.get(map.islands().of(map.surfaceAt(link.from()).orElseThrow())))
                .filter(link -> DoubleStream.iterate(
                                0, share -> share < 1, share -> share + grid.cell() / link.length() / 2)
                        .mapToObj(link::at)
                        .anyMatch(isInside))
                .min(Comparator.comparingDouble(link -> outwards.get()
                        .distance(graph.node(map.surfaceAt(link.from()).orElseThrow()))))
                .map(link -> broken(
                        rule,
                        "is broken: a " + link.kind().key() + " leads through the volume.",
                        link.at(0.5),
                        Lists.concat(
                                journeyTo(new Spot(
                                                link.from(),
                                                map.surfaceAt(link.from()).orElseThrow()))
                                        .line(),
                                link.arc())));
    }

    /** Islands that lead to each other are one pit. */
    private List<Problem> pits() {
        BitSet lost = (BitSet) reached.clone();
        lost.andNot(links.leadingTo(islandOf(start)));
        int[] firsts = lost.isEmpty() ? new int[0] : links.roundTrips();
        Map<Integer, Double> areas = new TreeMap<>();
        lost.stream()
                .forEach(island -> areas.merge(firsts[island], map.islands().area(island), Double::sum));
        List<Integer> largestFirst = areas.keySet().stream()
                .sorted(Comparator.comparing(areas::get).reversed())
                .toList();
        List<Problem> problems = new ArrayList<>();
        for (int pit : largestFirst.subList(0, Math.min(MOST_PITS, largestFirst.size()))) {
            Spot bottom = nearestOf(map.offMeshLinks().stream()
                            .flatMap(OffMeshLink::directions)
                            .mapToInt(
                                    link -> graph.node(map.surfaceAt(link.to()).orElseThrow()))
                            .filter(node -> firsts[graph.island(node)] == pit))
                    .orElseThrow();
            Journey journey = journeyTo(bottom);
            int unlisted = problems.size() == MOST_PITS - 1 ? largestFirst.size() - MOST_PITS : 0;
            problems.add(broken(
                    rule,
                    "is broken: the agent gets onto " + Numbers.squareMetres(requireNonNull(areas.get(pit))) + " ("
                            + Text.printable(bottom.tile().object()) + ") in " + inWords(journey)
                            + ", and no way leads back."
                            + (unlisted > 0
                                    ? " The same goes for " + Numbers.counted(unlisted, "smaller place") + "."
                                    : ""),
                    bottom.point(),
                    journey.line()));
        }
        return problems;
    }

    private Optional<Spot> nearestOf(IntStream nodes) {
        return nodes.boxed()
                .min(Comparator.comparingDouble(node -> outwards.get().distance(node)))
                .map(node -> new Spot(graph.centre(node), graph.tile(node)));
    }

    private Problem gotTo(String what, Spot spot) {
        Journey journey = journeyTo(spot);
        return broken(
                rule,
                "is broken: the agent gets to " + what + " in " + inWords(journey) + ".",
                spot.point(),
                journey.line());
    }

    private Journey journeyTo(Spot end) {
        Place from = Place.of(graph, start);
        return Journey.of(
                map,
                Draper.drape(
                        graph,
                        Halos.onCpu()
                                .solve(graph, planFor(end), List.of(from.node()))
                                .route(from, 1)
                                .orElseThrow()));
    }

    private Plan planFor(Spot spot) {
        return Plan.towards(List.of(GoalPiece.at(0, Place.of(graph, spot))));
    }

    private BitSet islandOf(Spot spot) {
        BitSet island = new BitSet();
        island.set(map.islands().of(spot.tile()));
        return island;
    }

    /** Such as "12.4 s, by 1 jump and 2 drops". */
    private String inWords(Journey journey) {
        List<LinkKind> moves = journey.moves();
        return Numbers.fixed(journey.seconds(speed), 1) + " s"
                + (moves.isEmpty()
                        ? ""
                        : ", by "
                                + Text.joined(moves.stream()
                                        .distinct()
                                        .map(kind -> Numbers.counted(Collections.frequency(moves, kind), kind.key()))
                                        .toList()));
    }

    /** A rule that nothing could break is usually misplaced. */
    private Problem idle(String why, Vec3 at) {
        return Problem.warning(Problem.Kind.RULE, titleOf(rule) + " checks nothing: " + why + ". Move it.", at, null);
    }

    private static Problem broken(Rule rule, String rest, Vec3 at, List<Vec3> path) {
        return broken(rule, Message.of(rest), at, path);
    }

    private static Problem broken(Rule rule, Message rest, Vec3 at, List<Vec3> path) {
        return new Problem(
                Problem.Severity.ERROR,
                Problem.Kind.RULE,
                Message.of(titleOf(rule) + " ", rest),
                at.rounded(2),
                null,
                path);
    }

    private static String titleOf(Rule rule) {
        return rule.heading().name().isEmpty()
                ? "The rule that starts at " + rule.from()
                : "The rule " + Text.quoted(rule.heading().name());
    }
}
