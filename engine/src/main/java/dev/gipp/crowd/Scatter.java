package dev.gipp.crowd;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.field.Field;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Islands;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Picks random places from which a goal can be reached. */
public final class Scatter {
    private static final int TRIES_FOR_ROOM = 30;

    private Scatter() {}

    /** Says so if this many bodies, this far apart, are more than the reachable ground holds. */
    public static Optional<Message> crowdingWarning(Field field, int count, double spacing) {
        double cell = field.graph().map().grid().cell();
        long tiles = IntStream.range(0, field.graph().size())
                .filter(node -> Double.isFinite(field.distance(node)))
                .count();
        // Discs dropped at random jam at a little over half of the ground.
        double room = 0.65 * tiles * cell * cell / (spacing * spacing);
        return count > room
                ? Optional.of(Message.of("There is room for about " + Numbers.counted((long) room, "agent")
                        + ", so some of the " + Numbers.grouped(count) + " start inside each other."))
                : Optional.empty();
    }

    /** Tile centres, evenly likely, that can all be walked between. The graph must have a node. */
    public static List<Vec3> overLargestIsland(WalkGraph graph, int count, Random random) {
        Islands islands = graph.map().islands();

        int largest = IntStream.range(0, islands.count())
                .reduce((a, b) -> islands.area(b) > islands.area(a) ? b : a)
                .orElseThrow();
        return random.ints(0, graph.size())
                .filter(node -> graph.island(node) == largest)
                .limit(count)
                .mapToObj(graph::centre)
                .toList();
    }

    /** Tile centres, evenly likely, and this many metres apart as long as there is room for that. */
    public static List<Vec3> over(Field field, int count, double spacing, Random random) {
        WalkGraph graph = field.graph();
        int[] reachable = IntStream.range(0, graph.size())
                .filter(node -> Double.isFinite(field.distance(node)))
                .toArray();
        int[] away = Arrays.stream(reachable)
                .filter(node -> field.distance(node) > 0)
                .toArray();
        int[] nodes = away.length > 0 ? away : reachable;
        if (nodes.length == 0 && count > 0) {
            throw new InputException(
                    "There is no ground from which a goal can be reached, or none that is far enough to flee to, so nothing can be scattered.");
        }
        Map<List<Long>, List<Vec3>> taken = new HashMap<>();
        List<Vec3> points = new ArrayList<>();
        while (points.size() < count) {
            Vec3 point = graph.centre(nodes[random.nextInt(nodes.length)]);
            for (int tries = 0; tries < TRIES_FOR_ROOM && spacing > 0 && isTaken(point, spacing, taken); tries++) {
                point = graph.centre(nodes[random.nextInt(nodes.length)]);
            }
            points.add(point);
            taken.computeIfAbsent(square(point, spacing, 0, 0), unused -> new ArrayList<>())
                    .add(point);
        }
        return points;
    }

    private static boolean isTaken(Vec3 point, double spacing, Map<List<Long>, List<Vec3>> taken) {
        return IntStream.range(0, 9)
                .mapToObj(i ->
                        taken.getOrDefault(square(point, spacing, (i + 4) % 3 - 1, (i + 4) % 9 / 3 - 1), List.of()))
                .anyMatch(others ->
                        others.stream().anyMatch(other -> other.minus(point).length() < spacing));
    }

    private static List<Long> square(Vec3 point, double side, int dx, int dz) {
        return List.of((long) Math.floor(point.x() / side) + dx, (long) Math.floor(point.z() / side) + dz);
    }
}
