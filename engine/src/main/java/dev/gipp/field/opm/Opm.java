package dev.gipp.field.opm;

import dev.gipp.core.Memory;
import dev.gipp.core.Message;
import dev.gipp.core.Setting;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.Plan;
import dev.gipp.field.sweep.Cone;
import dev.gipp.graph.Place;
import dev.gipp.graph.Runs;
import dev.gipp.graph.WalkGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Computes optimal path maps on the CPU. It measures as seen from above, and ignores tile costs. Safe for many threads. */
public final class Opm implements FieldSolver {
    /** The bytes of each tile in each field, and of the one distance that is needed while searching. */
    private static final int TILE_BYTES = 4;

    private @Nullable WalkGraph lastGraph;
    private @Nullable Runs lastRuns;

    /**
     * An agent's best way depends on the best boost that it has met, so there is a field for each speed. They are
     * solved from the fastest down: in each, a faster boost is a goal that already knows the rest of the way.
     */
    @Override
    public OpmField solve(WalkGraph graph, Plan plan, List<Integer> starts) {
        Runs runs = runsOf(graph);
        List<Place> boosts = plan.boosts().stream().map(Plan.Mark::place).toList();
        TreeSet<Double> speeds = new TreeSet<>(List.of(1.0));
        plan.boosts().stream()
                .map(Plan.Mark::value)
                .filter(factor -> factor > 1)
                .forEach(speeds::add);
        Memory.require(
                (speeds.size() + 1L) * TILE_BYTES * graph.size(),
                "A field for each of " + speeds.size() + " speeds",
                () -> Message.of("Use fewer different ", Setting.BOOST, " factors"));
        List<Cone> goals = Cone.ofGoals(graph, plan.goals());
        List<Cone> faster = new ArrayList<>();
        TreeMap<Double, OpmField.Layer> layers = new TreeMap<>();
        for (double speed : speeds.descendingSet()) {
            Stream<Cone> detours = faster.stream()
                    .map(cone -> new Cone(
                            cone.apex(),
                            cone.roomy(),
                            cone.distance() * speed / cone.boost(),
                            cone.next(),
                            null,
                            cone.boost()));
            CornerSearch search = new CornerSearch(
                    runs, Stream.concat(goals.stream(), detours).toList(), boosts);
            layers.put(speed, new OpmField.Layer(search.cones(), search.parents()));
            for (int i = 0; i < boosts.size(); i++) {
                Place place = boosts.get(i);
                if (plan.boosts().get(i).value() == speed) {
                    search.fromBoost(i)
                            .ifPresent(next -> faster.add(
                                    next.before(place, place.point(), next.distanceFrom(place.point()), null, speed)));
                }
            }
        }
        return new OpmField(graph, layers);
    }

    private synchronized Runs runsOf(WalkGraph graph) {
        if (lastRuns == null || !graph.equals(lastGraph)) {
            lastRuns = graph.withoutCosts().evenRuns();
            lastGraph = graph;
        }
        return lastRuns;
    }
}
