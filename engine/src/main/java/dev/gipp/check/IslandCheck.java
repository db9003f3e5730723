package dev.gipp.check;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.field.Plan;
import dev.gipp.field.WalkGraph;
import dev.gipp.navmap.Spot;
import dev.gipp.project.Document;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reports the agents that reach no goal, and the large islands, each with what cuts it off. */
final class IslandCheck {
    /** An island is large from this many square metres, or from this share of all walkable ground. */
    private static final double LARGE_AREA = 20;

    private static final double LARGE_SHARE = 0.05;
    private static final int MOST_LISTED = 12;

    private final Document document;
    private final Connections connections;
    private final WalkGraph graph;
    private final Function<Crossing, Remedy> remedies;

    /** The islands that a goal is on. */
    private final BitSet goals = new BitSet();

    /** Those, and all that links join to them. */
    private final BitSet main;

    private final Map<Integer, List<Vec3>> agents = new LinkedHashMap<>();

    IslandCheck(Document document, WalkGraph graph, Function<Crossing, Remedy> remedies) {
        this.document = document;
        this.graph = graph;
        this.remedies = remedies;
        this.connections = new Connections(graph);
        Plan.of(graph, document.targets()).goals().forEach(piece -> goals.set(connections.islandOf(piece.node())));
        for (Vec3 agent : document.agents()) {
            Spot.near(graph.map(), agent)
                    .ifPresent(spot -> agents.computeIfAbsent(
                                    connections.islandOf(graph.node(spot.tile())), unused -> new ArrayList<>())
                            .add(agent));
        }
        main = connections.joinedTo(goals.isEmpty() ? mainWithoutGoals() : goals);
    }

    List<Problem> problems() {
        BitSet served = connections.leadingTo(goals);
        List<Integer> stranded = agents.keySet().stream()
                .filter(island ->
                        !served.get(island) && document.targets().fled().isEmpty())
                .toList();
        List<Integer> large = largeIslands()
                .filter(island -> goals.isEmpty() || !stranded.contains(island))
                .toList();
        BitSet wanted = new BitSet();
        Stream.concat(stranded.stream().limit(MOST_LISTED), large.stream().limit(MOST_LISTED))
                .filter(island -> !main.get(island))
                .forEach(wanted::set);
        Map<Integer, Crossing> crossings = CrossingSearch.find(connections, main, wanted);
        List<Problem> problems = new ArrayList<>();
        stranded.forEach(island -> problems.add(stranded(island, wanted.get(island), crossings.get(island))));
        large.stream().limit(MOST_LISTED).forEach(island -> problems.add(island(island, crossings.get(island))));
        if (large.size() > MOST_LISTED) {
            problems.add(new Problem(
                    Problem.Severity.WARNING,
                    Problem.Kind.ISLAND,
                    "There are " + Numbers.counted(large.size() - MOST_LISTED, "more large island")
                            + ". If they are roofs or scenery, drop them with --keep-reachable.",
                    placeOf(large.get(MOST_LISTED)),
                    keepOnlyMain()));
        }
        return problems;
    }

    private BitSet mainWithoutGoals() {
        BitSet largest = new BitSet();
        (agents.isEmpty() ? IntStream.range(0, connections.count()).boxed() : agents.keySet().stream())
                .max(Comparator.comparingDouble(connections::area))
                .ifPresent(largest::set);
        return largest;
    }

    /** The largest first. */
    private Stream<Integer> largeIslands() {
        double least = Math.min(LARGE_AREA, LARGE_SHARE * graph.map().walkableArea());
        return IntStream.range(0, connections.count())
                .filter(island -> !main.get(island) && connections.area(island) >= least)
                .boxed()
                .sorted(Comparator.comparingDouble(island -> -connections.area(island)));
    }

    private Vec3 placeOf(int island) {
        return graph.centre(connections.anyNodeOf(island)).rounded(2);
    }

    private Problem.Fix keepOnlyMain() {
        List<Vec3> seeds = main.stream()
                .mapToObj(island -> graph.centre(connections.anyNodeOf(island)).rounded(3))
                .toList();
        return new Problem.Fix(
                "Drop all islands",
                project -> project.withSettings(project.settings().withKeepReachable(seeds)));
    }

    private Problem stranded(int island, boolean searched, @Nullable Crossing crossing) {
        List<Vec3> here = requireNonNull(agents.get(island));
        String who = "Agent " + (document.agents().indexOf(here.get(0)) + 1)
                + (here.size() == 1 ? " reaches" : " and " + Numbers.grouped(here.size() - 1) + " more reach")
                + " no goal";
        if (goals.isEmpty() || main.get(island) || crossing == null) {
            return new Problem(
                    Problem.Severity.ERROR,
                    Problem.Kind.NO_WAY,
                    who + whyWithoutRemedy(island, searched),
                    here.get(0),
                    null);
        }
        Remedy remedy = remedies.apply(crossing);
        return new Problem(
                Problem.Severity.ERROR,
                Problem.Kind.NO_WAY,
                who + ". Its ground is " + cutOffBy(crossing, remedy)
                        + (main.get(connections.islandOf(
                                        graph.node(crossing.tiles().get(0))))
                                ? ""
                                : " The ground beyond is an island too."),
                here.get(0),
                remedy.fix());
    }

    private String whyWithoutRemedy(int island, boolean searched) {
        if (goals.isEmpty()) {
            return ": there is none on the map. Place a goal on walkable ground.";
        }
        if (main.get(island)) {
            return ": the one-way links between them lead the other way. Make one two-way, or add a way back.";
        }
        return searched
                ? ", and no ground that leads to one is near. Move the agent, or add a link."
                : ". Only the first " + MOST_LISTED + " islands with agents are examined. Join those, and check again.";
    }

    private Problem island(int island, @Nullable Crossing crossing) {
        int node = connections.anyNodeOf(island);
        String object = crossing == null
                ? graph.tile(node).object()
                : crossing.tiles().get(crossing.tiles().size() - 1).object();
        String what = "An island of " + Numbers.fixed(connections.area(island), connections.area(island) < 10 ? 1 : 0)
                + " m² (" + Text.printable(object) + ") is ";
        if (crossing == null) {
            return new Problem(
                    Problem.Severity.WARNING,
                    Problem.Kind.ISLAND,
                    what + "far from other ground. Add a link to it, or drop it with --keep-reachable.",
                    placeOf(island),
                    null);
        }
        Remedy remedy = remedies.apply(crossing);
        return new Problem(
                Problem.Severity.WARNING,
                Problem.Kind.ISLAND,
                what + cutOffBy(crossing, remedy),
                crossing.middle(),
                remedy.fix());
    }

    private static String cutOffBy(Crossing crossing, Remedy remedy) {

        return "cut off by " + remedy.barrier() + " at " + crossing.middle() + ". " + remedy.sentence();
    }
}
