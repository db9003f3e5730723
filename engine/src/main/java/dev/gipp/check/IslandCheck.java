package dev.gipp.check;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Problem;
import dev.gipp.field.Plan;
import dev.gipp.field.Start;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Islands;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Reachability;
import dev.gipp.navmap.Spot;
import dev.gipp.pipeline.Bake;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reports the agents that reach no goal, and the large islands, grouped by what cuts them off. */
final class IslandCheck {
    /** An island is large from this many square metres, or from this share of all walkable ground. */
    private static final double LARGE_AREA = 20;

    private static final double LARGE_SHARE = 0.05;
    private static final int MOST_WITH_AGENTS = 12;
    private static final int MOST_EXAMINED = 24;

    private final Document document;
    private final Playable playable;
    private final Islands islands;
    private final Reachability links;

    /** The islands that a goal is on. */
    private final BitSet goals = new BitSet();

    /** Those, or with no goal the largest playable one, and all that links join to them. */
    private final BitSet main;

    private final Map<Integer, List<Vec3>> agents = new LinkedHashMap<>();

    /** For each group, its first agent that reaches other goals only. */
    private final Map<String, Vec3> withoutTheirOwn = new LinkedHashMap<>();

    /** The islands whose agents reach no goal. */
    private final List<Integer> withoutAWay;

    /** The largest first. */
    private final List<Integer> large;

    private final IslandCauses causes;
    private final FixGroups groups;

    /** Another problem tells of the islands that are explained. */
    IslandCheck(Document document, Bake bake, WalkGraph graph, Trials trials, BitSet explained) {
        NavMap map = graph.map();
        this.document = document;
        this.playable = bake.playable();
        this.islands = map.islands();
        this.links = new Reachability(map);
        Plan.of(graph, document.targets()).goals().forEach(piece -> goals.set(graph.island(piece.node())));
        Start.pointsByGroup(document.starts()).forEach((group, points) -> {
            BitSet own = new BitSet();
            Plan.of(graph, document.targets().forGroup(group))
                    .goals()
                    .forEach(piece -> own.set(graph.island(piece.node())));
            BitSet served = links.leadingTo(own);
            BitSet servedByOthers = links.leadingTo(goals);
            for (Vec3 agent : points) {
                Spot.near(map, agent).map(spot -> islands.of(spot.tile())).ifPresent(island -> {
                    agents.computeIfAbsent(island, unused -> new ArrayList<>()).add(agent);
                    if (servedByOthers.get(island) && !served.get(island)) {
                        withoutTheirOwn.putIfAbsent(group, agent);
                    }
                });
            }
        });
        BitSet core = goals.isEmpty() ? largestPlayable() : goals;
        BitSet above = links.leadingTo(core);
        above.and(playable.islands());
        above.or(core);
        main = links.joinedTo(above);
        BitSet served = links.leadingTo(goals);
        withoutAWay = agents.keySet().stream()
                .filter(island ->
                        !served.get(island) && document.targets().fled().isEmpty())
                .toList();
        double least = Math.min(LARGE_AREA, LARGE_SHARE * map.walkableArea());
        large = IntStream.range(0, islands.count())
                .filter(island -> !main.get(island)
                        && !explained.get(island)
                        && islands.area(island) >= least
                        && (goals.isEmpty() || !withoutAWay.contains(island)))
                .boxed()
                .sorted(Comparator.comparingDouble(island -> -islands.area(island)))
                .toList();
        BitSet wanted = new BitSet();
        Stream.concat(
                        withoutAWay.stream().limit(MOST_WITH_AGENTS),
                        large.stream().limit(MOST_EXAMINED))
                .filter(island -> !main.get(island))
                .forEach(wanted::set);
        RemedyFinder finder = new RemedyFinder(
                trials, bake.survey() == null ? null : bake.survey().level());
        causes = new IslandCauses(graph, finder, main, wanted, playable.islands());
        groups = new FixGroups(map, main, trials, finder);
    }

    private BitSet largestPlayable() {
        BitSet largest = new BitSet();
        playable.largestIsland().ifPresent(largest::set);
        return largest;
    }

    List<Problem> problems() {
        List<Problem> problems =
                new ArrayList<>(withoutAWay.stream().map(this::noWay).toList());
        withoutTheirOwn.forEach((group, agent) -> problems.add(new Problem(
                Problem.Severity.ERROR,
                Problem.Kind.NO_WAY,
                Message.of(
                        "Agent " + (document.agents().indexOf(agent) + 1) + " reaches no goal of its group, "
                                + Text.quoted(group) + ". ",
                        document.targets()
                                .forGroup(group)
                                .aboutEmptyGroup()
                                .orElse(Message.of("Open a way to one, or move the agent."))),
                agent,
                null)));
        Map<Integer, Remedy> remedies = new LinkedHashMap<>();
        large.forEach(island -> causes.remedyFor(island).ifPresent(remedy -> remedies.put(island, remedy)));
        BitSet joinable = new BitSet();
        for (FixGroups.Group group : groups.of(remedies)) {
            problems.add(joinedBy(group));
            group.islands().forEach(joinable::set);
        }
        List<Integer> rest =
                large.stream().filter(island -> !joinable.get(island)).toList();
        rest.stream()
                .filter(playable::has)
                .forEach(island -> problems.add(Problem.warning(
                        Problem.Kind.ISLAND,
                        "An island of " + sizeAndObject(island) + " is playable, but is " + causes.describe(island),
                        placeOf(island),
                        null)));
        List<Integer> unused =
                rest.stream().filter(island -> !playable.has(island)).toList();
        if (!unused.isEmpty()) {
            problems.add(toDrop(unused));
        }
        return problems;
    }

    private Problem joinedBy(FixGroups.Group group) {
        Remedy remedy = group.example();
        String one = sizeAndObject(group.exampleIsland()) + " is " + remedy.cause();
        String setting = group.fix() instanceof Fix.SetLimit eased
                ? "A " + eased.limit().title() + " of " + eased.limit().spelt(eased.value())
                : group.fix() instanceof Fix.SetCell ? "A finer cell" : "One link";
        return Problem.warning(
                Problem.Kind.ISLAND,
                group.islands().size() == 1
                        ? "An island of " + one
                        : setting + " joins " + count(group.islands()) + ". One of " + one,
                remedy.crossing().middle(),
                group.fix());
    }

    private Problem toDrop(List<Integer> unused) {
        int largest = unused.get(0);
        String one = sizeAndObject(largest) + " is " + causes.describe(largest);
        String unexamined =
                large.size() > MOST_EXAMINED ? " Only the " + MOST_EXAMINED + " largest islands were examined." : "";
        return Problem.warning(
                Problem.Kind.ISLAND,
                unused.size() == 1
                        ? "An island of " + one
                        : count(unused) + ", are roofs, sealed rooms or other ground that no way leads to. One of "
                                + one + unexamined,
                placeOf(largest),
                new Fix.DropStranded());
    }

    private Vec3 placeOf(int island) {
        return islands.placeOn(island);
    }

    private String count(List<Integer> some) {
        return Numbers.counted(some.size(), "island") + ", "
                + Numbers.squareMetres(some.stream().mapToDouble(islands::area).sum());
    }

    private String sizeAndObject(int island) {
        return Numbers.squareMetres(islands.area(island)) + " ("
                + Text.printable(
                        playable.map().surfaceAt(placeOf(island)).orElseThrow().object()) + ")";
    }

    private Problem noWay(int island) {
        List<Vec3> here = requireNonNull(agents.get(island));
        String who = "Agent " + (document.agents().indexOf(here.get(0)) + 1)
                + (here.size() == 1 ? " reaches" : " and " + Numbers.grouped(here.size() - 1) + " more reach")
                + " no goal";
        Optional<Remedy> remedy = causes.remedyFor(island).filter(unused -> !goals.isEmpty());
        String why = remedy.map(found -> ". Its ground is " + found.cause()
                        + (main.get(islands.of(found.crossing().tiles().get(0)))
                                ? ""
                                : " The ground beyond is an island too."))
                .orElseGet(() -> whyWithoutRemedy(island));
        return new Problem(
                Problem.Severity.ERROR,
                Problem.Kind.NO_WAY,
                who + why,
                here.get(0),
                remedy.map(Remedy::fix).orElse(null));
    }

    private String whyWithoutRemedy(int island) {
        if (goals.isEmpty()) {
            return ": there is none on the map. Place a goal on walkable ground.";
        }
        if (main.get(island)) {
            return ": the one-way links between them lead the other way. Make one two-way, or add a way back.";
        }
        if (causes.crossingTo(island).isPresent()) {
            return ". Its ground is " + causes.describe(island) + " Open a way in the level, or move the agent.";
        }
        return withoutAWay.indexOf(island) < MOST_WITH_AGENTS
                ? ", and no ground that leads to one is near. Move the agent, or add a link."
                : ". Only the first " + MOST_WITH_AGENTS
                        + " islands with agents are examined. Join those, and check again.";
    }
}
