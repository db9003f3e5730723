package dev.gipp.field.halos;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.core.Lazy;
import dev.gipp.field.Field;
import dev.gipp.field.GoalPiece;
import dev.gipp.field.Heading;
import dev.gipp.graph.Jump;
import dev.gipp.graph.Place;
import dev.gipp.graph.Route;
import dev.gipp.graph.WalkGraph;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The result of HALOS: each tile's 8-connected distance to the nearest goal, its direction, and its layer. */
public final class HalosField implements Field {
    private final WalkGraph graph;
    private final Weights weights;
    private final int[] distances;

    /** The distance at which the solver stopped, or {@link Weights#UNREACHED} if it did not. */
    private final int horizon;

    private final double cellsPerUnit;
    private final HalosRouter router;

    private final Lazy<int[]> layers = new Lazy<>(this::numberLayers);

    /** The field may have been solved for a number of starts only; 0 stands for all. */
    HalosField(WalkGraph graph, Weights weights, List<GoalPiece> goals, int[] distances, int horizon, int starts) {
        this.graph = graph;
        this.weights = weights;
        this.distances = distances;
        this.horizon = horizon;
        this.cellsPerUnit = weights.cellsPerUnit();
        this.router = new HalosRouter(this, graph, goals, new EvenWays(this, graph, goals, starts));
    }

    @Override
    public WalkGraph graph() {
        return graph;
    }

    @Override
    public double distance(int node) {
        return weights.metres(distances[node]);
    }

    /** The distance in cells of ordinary ground. Beyond where the solver stopped, it is the distance at which it did. */
    double cells(int node) {
        return Math.min(distances[node], horizon) * cellsPerUnit;
    }

    /** The {@link Compass} direction in which an agent on this node moves; -1 at a goal, at a link to take, and where there is no way. */
    public int direction(int node) {
        for (int open = distances[node] == Weights.UNREACHED ? 0 : graph.moves(node); open != 0; open &= open - 1) {
            int direction = Integer.numberOfTrailingZeros(open);
            int next = graph.neighbour(node, direction);
            if (distances[next] + weights.step(node, next, direction) == distances[node]) {
                return direction;
            }
        }
        return -1;
    }

    @Override
    public boolean isGoal(int node) {
        return distances[node] == 0;
    }

    @Override
    public Heading heading(int node) {
        int direction = direction(node);
        return direction < 0 ? Heading.NONE : Heading.along(direction);
    }

    /** The fewest straight runs and links in a shortest way from the node: 0 at a goal, and -1 where there is no way. */
    public int layer(int node) {
        return layers.get()[node];
    }

    @Override
    public Optional<Route> route(Place start, double boost) {
        return distances[start.node()] == Weights.UNREACHED ? Optional.empty() : Optional.of(router.route(start));
    }

    @Override
    public Optional<Route> roughRoute(Place start) {
        return distances[start.node()] == Weights.UNREACHED ? Optional.empty() : Optional.of(router.roughRoute(start));
    }

    /** The jump that a shortest way takes from a node that has no direction; none at a goal. */
    Optional<Jump> jumpFrom(int node) {
        return distances[node] == 0
                ? Optional.empty()
                : graph.jumps().stream()
                        .filter(jump -> jump.from().node() == node && isOnAShortestWay(jump))
                        .findFirst();
    }

    private boolean isOnAShortestWay(Jump jump) {
        return distances[jump.to().node()] + weights.of(jump)
                == distances[jump.from().node()];
    }

    /**
     * Casts the rays once more, over the settled distances. While distances are still falling, the layer in which a
     * tile was last improved depends on the order of the rays; this does not.
     */
    private int[] numberLayers() {
        int[] numbers = new int[graph.size()];
        Arrays.fill(numbers, -1);
        IntList found = new IntList();
        for (int node = 0; node < numbers.length; node++) {
            if (distances[node] == 0) {
                numbers[node] = 0;
                found.add(node);
            }
        }
        for (int i = 0; i < found.size(); i++) {
            int border = found.get(i);
            for (Jump jump : graph.isJumpedTo(border) ? graph.jumpsTo(border) : List.<Jump>of()) {
                if (numbers[jump.from().node()] < 0 && isOnAShortestWay(jump)) {
                    numbers[jump.from().node()] = numbers[border] + 1;
                    found.add(jump.from().node());
                }
            }
            for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
                for (int node = onward(border, direction); node >= 0; node = onward(node, direction)) {
                    if (numbers[node] < 0) {
                        numbers[node] = numbers[border] + 1;
                        found.add(node);
                    } else if (numbers[node] <= numbers[border]) {
                        // That tile casts the rest of this ray itself.
                        break;
                    }
                }
            }
        }
        return numbers;
    }

    /** The neighbour, if a shortest way from it leads back through this node; or -1. */
    private int onward(int node, int direction) {
        if (!graph.isOpen(node, direction)) {
            return -1;
        }
        int next = graph.neighbour(node, direction);
        return distances[node] + weights.step(node, next, direction) == distances[next] ? next : -1;
    }
}
