package dev.gipp.bench;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Source;
import dev.gipp.level.Level;
import dev.gipp.level.Nearby;
import dev.gipp.links.Forbidden;
import dev.gipp.links.LinkFinder;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reachability;
import dev.gipp.navmap.travel.Moves;
import dev.gipp.pipeline.Pipeline;
import dev.gipp.timing.Stopwatch;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.recast4j.detour.extras.jumplink.JumpLink;

/** Holds our generated links against those of recast4j's JumpLinkBuilder. The argument is the folder of test data. */
public final class JumpComparison {
    static final List<String> LEVELS = List.of(
            "fbx_bepu_character_course/CharacterControllerTestTerrain.fbx",
            "fbx_bepu_playground/playground.fbx",
            "godot_zdm2/zdm2.glb",
            "recast_nav_test/nav_test.obj");
    static final Moves MOVES = new Moves(2, 3, 0, 0);

    /** Metres that a body may be too near to something, since Recast's outline strays and its surface floats. */
    private static final double GRACE = 0.05;

    /**
     * The comparison on one level.
     *
     * @param pairs the ordered pairs of our islands that a link of theirs leads between
     * @param joined those of them that our links join too
     * @param wrong those of the rest for which every arc of theirs takes the body through a triangle
     * @param missed an arc of theirs for each of the others
     */
    record Result(int ours, int theirs, int pairs, int joined, int wrong, List<List<Vec3>> missed) {}

    private JumpComparison() {}

    public static void main(String[] args) {
        Stopwatch stopwatch = new Stopwatch(0.5, 1);
        System.out.println(
                "| Level | Our links | ms | Theirs | ms | Pairs that theirs join | Ours join too | Theirs goes through the level | Missed |");
        for (String file : LEVELS) {
            Level level = SharedLevels.read(Path.of(args[0]), file);
            Document document = documentOf(level);
            try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
                NavMap map = pipeline.map(document);
                Recast4jLinks peer = new Recast4jLinks(level, map, MOVES);
                Result result = compare(level, map, peer.build());
                double ours = stopwatch.median(round -> () -> new LinkFinder()
                        .find(
                                map,
                                pipeline.columns().orElseThrow(),
                                document.settings().rules(),
                                Forbidden.NOTHING));
                double theirs = stopwatch.median(round -> peer::build);
                System.out.println(Stream.of(
                                SharedLevels.name(file),
                                result.ours,
                                Numbers.fixed(ours, 0),
                                result.theirs,
                                Numbers.fixed(theirs, 0),
                                result.pairs,
                                result.joined,
                                result.wrong,
                                result.missed.size())
                        .map(String::valueOf)
                        .collect(Collectors.joining(" | ", "| ", " |")));
                result.missed.forEach(arc -> System.err.println("    " + arc.get(0) + " to " + arc.get(arc.size() - 1)
                        + ": " + pipeline.bakeOf(document).probe(arc.get(0)).message()));
            }
        }
    }

    static Document documentOf(Level level) {
        Document plain = Document.of(new Source.Geometry(level));
        return plain.withSettings(plain.settings().withAgent(agent -> agent.withMoves(MOVES)));
    }

    static Result compare(Level level, NavMap map, List<JumpLink> theirs) {
        Map<List<Integer>, List<List<Vec3>>> byPair = theirs.stream()
                .flatMap(link -> Recast4jLinks.arcsOf(link).stream())
                .collect(Collectors.groupingBy(arc -> List.of(
                        RecastAgreement.islandNear(map, arc.get(0)),
                        RecastAgreement.islandNear(map, arc.get(arc.size() - 1)))));
        byPair.keySet().removeIf(pair -> pair.contains(-1) || pair.get(0).equals(pair.get(1)));
        int pairs = byPair.size();
        Reachability links = new Reachability(map);
        byPair.keySet().removeIf(pair -> {
            BitSet start = new BitSet();
            start.set(pair.get(0));
            return links.reachedFrom(start).get(pair.get(1));
        });
        List<List<Vec3>> missed = byPair.values().stream()
                .flatMap(arcs -> arcs.stream()
                        .filter(arc -> !touches(level, map.agent(), arc))
                        .limit(1))
                .toList();
        return new Result(
                map.offMeshLinks().size(),
                theirs.size(),
                pairs,
                pairs - byPair.size(),
                byPair.size() - missed.size(),
                missed);
    }

    /** The body is the two squares within its cylinder, from a step above its feet. */
    private static boolean touches(Level level, Agent agent, List<Vec3> arc) {
        Nearby faces = new Nearby(level, Bounds.around(arc).grown(agent.height()));
        double side = Math.sqrt(2) * (agent.radius() - GRACE);
        Vec3 up = new Vec3(0, agent.height() - agent.step() - GRACE, 0);
        return Stream.of(new Vec3(side, 0, 0), new Vec3(1, 0, 1).times(side / Math.sqrt(2)))
                .anyMatch(edge -> {
                    Vec3 across = new Vec3(-edge.z(), 0, edge.x());
                    return arc.stream()
                            .anyMatch(feet -> faces.touchBox(
                                    feet.plus(new Vec3(0, agent.step(), 0))
                                            .minus(edge.plus(across).times(0.5)),
                                    List.of(edge, across, up)));
                });
    }
}
