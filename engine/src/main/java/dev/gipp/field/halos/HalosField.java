package dev.gipp.field.halos;

import dev.gipp.core.IntList;
import dev.gipp.core.Lazy;
import dev.gipp.field.Field;
import dev.gipp.field.PathResult;
import dev.gipp.field.TautPath;
import dev.gipp.field.WalkGraph;
import dev.gipp.navmap.Compass;
import dev.gipp.navmap.Spot;
import java.util.Arrays;
import java.util.List;

/** The result of HALOS: each tile's 8-connected distance to the nearest goal, its direction, and its layer. */
public final class HalosField implements Field {
    private final WalkGraph graph;
    private final Weights weights;
    private final List<Spot> goals;
    private final int[] distances;
    private final byte[] directions;
    private final Lazy<int[]> layers = new Lazy<>(this::numberLayers);

    HalosField(WalkGraph graph, Weights weights, List<Spot> goals, Halos.Solution solution) {
        this.graph = graph;
        this.weights = weights;
        this.goals = List.copyOf(goals);
        this.distances = solution.distances();
        this.directions = solution.directions();
    }

    @Override
    public WalkGraph graph() {
        return graph;
    }

    @Override
    public double distance(int node) {
        return weights.metres(distances[node]);
    }

    /** The {@link Compass} direction in which an agent on this node moves; -1 at a goal and where there is no way. */
    public int direction(int node) {
        return directions[node];
    }

    /** The fewest straight runs in a shortest way from the node: 0 at a goal, and -1 where there is no way. */
    public int layer(int node) {
        return layers.get()[node];
    }

    @Override
    public PathResult pathFrom(Spot start) {
        int node = graph.node(start.tile());
        if (distances[node] == Weights.UNREACHED) {
            return new PathResult.Missing("No walkable way leads from " + start.point() + " to a goal.");
        }
        IntList nodes = new IntList();
        nodes.add(node);
        // Summed afresh, so that the rounding of the integer weights does not show in the cost.
        double cost = 0;
        while (directions[node] != Halos.NO_DIRECTION) {
            int next = graph.neighbour(node, directions[node]);
            cost += (graph.cost(node) + graph.cost(next))
                    / 2
                    * (Compass.isDiagonal(directions[node]) ? Math.sqrt(2) : 1);
            nodes.add(next);
            node = next;
        }
        Spot goal = goals.stream()
                .filter(spot -> graph.node(spot.tile()) == nodes.last())
                .findFirst()
                .orElseThrow();
        return new PathResult.Found(
                TautPath.through(graph, nodes.toArray(), start, goal),
                cost * graph.map().grid().cell());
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
