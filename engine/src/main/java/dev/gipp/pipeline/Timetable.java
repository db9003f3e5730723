package dev.gipp.pipeline;

import dev.gipp.core.Numbers;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.field.Field;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.field.halos.Halos;
import dev.gipp.graph.Journey;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.travel.LinkKind;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Each start's quickest way to each group of goals. HALOS finds them, since it minds costs.
 *
 * @param groups a goal that is in no group has a column of its own
 * @param rows one for each start, with an entry for each group
 */
public record Timetable(List<String> groups, List<List<Optional<Timetable.Entry>>> rows) {
    public static final Timetable EMPTY = new Timetable(List.of(), List.of());

    /**
     * One way.
     *
     * @param metres as seen from above
     * @param goal the number of the goal that it ends at
     */
    public record Entry(double metres, double seconds, int goal, List<LinkKind> moves) {}

    /** Such as "12.4 s, 17.3 m". */
    public static String inWords(Optional<Entry> found) {
        return found.map(way -> Numbers.fixed(way.seconds, 1) + " s, " + Numbers.fixed(way.metres, 1) + " m")
                .orElse("no way");
    }

    /** The speed is in metres a second. */
    public static Timetable of(WalkGraph graph, Targets targets, List<Vec3> starts, double speed) {
        Plan all = Plan.of(graph, targets);
        List<Targets.Destination> destinations = targets.destinations();
        List<List<Optional<Entry>>> columns = destinations.stream()
                .map(destination -> column(graph, all.only(destination.goals()), starts, speed))
                .toList();
        return new Timetable(
                destinations.stream().map(Targets.Destination::name).toList(),
                IntStream.range(0, starts.size())
                        .mapToObj(row ->
                                columns.stream().map(column -> column.get(row)).toList())
                        .toList());
    }

    private static List<Optional<Entry>> column(WalkGraph graph, Plan plan, List<Vec3> starts, double speed) {
        if (plan.isEmpty() || starts.isEmpty()) {
            return Collections.nCopies(starts.size(), Optional.empty());
        }
        Field field = Halos.onCpu().solve(graph, plan, List.of());
        return Parallel.map(starts, start -> {
            if (!(field.pathFrom(start) instanceof PathResult.Found path)) {
                return Optional.empty();
            }
            Journey journey = Journey.of(graph.map(), path);
            return Optional.of(new Entry(path.length(), journey.seconds(speed), path.goal(), journey.moves()));
        });
    }
}
