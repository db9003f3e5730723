package dev.gipp.crowd;

import dev.gipp.core.Compass;
import dev.gipp.core.Memory;
import dev.gipp.core.Message;
import dev.gipp.core.Parallel;
import dev.gipp.core.Phrase;
import dev.gipp.field.Field;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.Plan;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps a field for each set of targets, on the map as the obstacles leave it, and gives walkers their routes. */
final class Navigator {
    /** How many tiles deep a walker that touches an obstacle may stand in the tiles that it blocks. */
    private static final int ESCAPE_STEPS = 3;

    private final WalkGraph base;
    private final FieldSolver solver;
    private final List<Plan> plans;
    private final @Nullable Field[] fields;
    private BitSet blocked = new BitSet();
    private WalkGraph graph;

    Navigator(WalkGraph base, FieldSolver solver, List<Plan> plans) {
        Memory.require(
                (long) solver.bytesPerTile() * plans.size() * base.size(),
                "A field for each of " + plans.size() + " goals",
                () -> Message.of("Let more agents share a goal, ", Phrase.USE_LAZY));
        this.base = base;
        this.graph = base;
        this.solver = solver;
        this.plans = plans;
        this.fields = new Field[plans.size()];
    }

    WalkGraph graph() {
        return graph;
    }

    /** Returns whether the obstacles now block other tiles, which outdates every field and route. */
    boolean update(List<Mover> obstacles) {
        BitSet now = new BitSet();
        obstacles.forEach(obstacle -> obstacle.block(base, now));
        if (now.equals(blocked)) {
            return false;
        }
        blocked = now;
        graph = base.blocking(now);
        Arrays.fill(fields, null);
        return true;
    }

    Optional<Field> field(int group) {
        if (fields[group] == null && !plans.get(group).isEmpty()) {
            fields[group] = solver.solve(graph, plans.get(group), List.of());
        }
        return Optional.ofNullable(fields[group]);
    }

    /** Gives each walker a route from where it stands, or makes it wait. */
    void plan(List<Walker> walkers) {
        // Fields first, on this thread, since a solver may own an OpenGL context.
        walkers.forEach(walker -> field(walker.group));
        Parallel.forEach(walkers.size(), i -> {
            Walker walker = walkers.get(i);

            walker.plannedAt = walker.time;
            field(walker.group)
                    .flatMap(field -> freePlaceNear(walker).flatMap(start -> field.route(start, walker.boost)))
                    .ifPresentOrElse(walker::follow, walker::waitForAWay);
        });
        walkers.forEach(Walker::rebook);
    }

    private Optional<Place> freePlaceNear(Walker walker) {
        Place here = walker.place();
        List<Integer> ring = List.of(here.node());
        for (int step = 0; step <= ESCAPE_STEPS; step++) {
            Optional<Place> free = ring.stream()
                    .filter(node -> !blocked.get(node))
                    .map(node -> node == here.node()
                            ? here
                            : new Place(node, here.point().inside(base.x(node), base.z(node), GridPoint.MARGIN)))
                    .min(Comparator.comparingDouble(place -> place.point().distance(here.point())));
            if (free.isPresent()) {
                return free;
            }
            ring = ring.stream()
                    .flatMap(node -> IntStream.range(0, Compass.DIRECTIONS)
                            .filter(direction -> base.isOpen(node, direction))
                            .mapToObj(direction -> base.neighbour(node, direction)))
                    .distinct()
                    .toList();
        }
        return Optional.empty();
    }
}
