package dev.gipp.field;

import dev.gipp.core.Compass;
import dev.gipp.core.MinHeap;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Fills in a {@link Flow}. A field's heading holds for a tile's centre only: from elsewhere in the tile it may run into
 * a corner, or into a tile that points back. So tiles are settled from the goals outwards, nearest first, and each gets
 * a move that can only end in tiles settled before it. That rules out both walls and circles.
 */
final class FlowFlood {
    /** One direction of an off-mesh link between two nodes. Unlike a {@link Jump}, it knows the link's number. */
    private record Crossing(int link, Flow.Move move, int from, int to, double metres) {}

    private final Field field;
    private final WalkGraph graph;
    private final Flow flow;
    private final Map<Integer, List<Crossing>> crossingsFrom;
    private final Map<Integer, List<Crossing>> crossingsTo;
    private final MinHeap queue = new MinHeap();
    private final BitSet queued = new BitSet();
    private final BitSet settled = new BitSet();

    FlowFlood(Field field, Flow flow) {
        this.field = field;
        this.graph = field.graph();
        this.flow = flow;
        List<Crossing> crossings = crossingsOf(graph);
        this.crossingsFrom = crossings.stream().collect(Collectors.groupingBy(Crossing::from));
        this.crossingsTo = crossings.stream().collect(Collectors.groupingBy(Crossing::to));
    }

    private static List<Crossing> crossingsOf(WalkGraph graph) {
        NavMap map = graph.map();
        List<Crossing> crossings = new ArrayList<>();
        for (int i = 0; i < map.offMeshLinks().size(); i++) {
            OffMeshLink link = map.offMeshLinks().get(i);
            int start = graph.node(map.surfaceAt(link.from()).orElseThrow());
            int end = graph.node(map.surfaceAt(link.to()).orElseThrow());
            crossings.add(new Crossing(i, Flow.Move.LINK_FORWARD, start, end, link.price()));
            if (!link.oneWay()) {
                crossings.add(new Crossing(i, Flow.Move.LINK_BACKWARD, end, start, link.price()));
            }
        }
        return crossings;
    }

    void run() {
        for (int node = 0; node < graph.size(); node++) {
            if (field.isGoal(node)) {
                offer(node);
            }
        }
        while (!queue.isEmpty()) {
            int node = queue.remove();
            chooseMove(node);
            settled.set(node);
            for (int side = 0; side < Compass.SIDES; side++) {
                if (graph.isOpen(node, side)) {
                    offer(graph.neighbour(node, side));
                }
            }
            if (graph.isJumpedTo(node)) {
                crossingsTo.getOrDefault(node, List.of()).forEach(crossing -> offer(crossing.from()));
            }
        }
    }

    private void offer(int node) {
        if (queued.get(node) || graph.isBlocked(node)) {
            return;
        }
        queued.set(node);
        double distance = field.distance(node);
        if (Double.isFinite(distance)) {
            flow.setDistance(graph.tileId(node), distance);
            queue.add(distance, node);
        }
    }

    private void chooseMove(int node) {
        if (field.isGoal(node)) {
            flow.setGoal(graph.tileId(node));
            return;
        }
        Heading heading = safePartOf(field.heading(node), node);
        if (heading.equals(Heading.NONE)) {
            chooseCheapestExit(node);
        } else {
            flow.setWalk(graph.tileId(node), heading);
        }
    }

    /** The heading if all three tiles ahead are safe; otherwise the safe side that is nearest to it, if one is ahead. */
    private Heading safePartOf(Heading wish, int node) {
        int best = -1;
        for (int side = 0; side < Compass.SIDES; side++) {
            if (wish.towards(side) > 0 && isSafe(node, side)) {
                int next = (side + 1) % Compass.SIDES;
                if (wish.towards(next) > 0 && isSafe(node, next) && isSafe(node, Compass.SIDES + side)) {
                    return wish;
                }
                best = best < 0 || wish.towards(side) > wish.towards(best) ? side : best;
            }
        }
        return best < 0 ? Heading.NONE : Heading.along(best);
    }

    /** There is an exit, because the node was queued from a settled neighbour or from the far end of a link. */
    private void chooseCheapestExit(int node) {
        double least = Double.POSITIVE_INFINITY;
        for (Crossing crossing : crossingsFrom.getOrDefault(node, List.of())) {
            double rest = field.distance(crossing.to()) + crossing.metres();
            if (settled.get(crossing.to()) && rest < least) {
                least = rest;
                flow.setLink(graph.tileId(node), crossing.move(), crossing.link());
            }
        }
        for (int side = 0; side < Compass.SIDES; side++) {
            if (isSafe(node, side)) {
                int next = graph.neighbour(node, side);
                double rest =
                        field.distance(next) + graph.map().grid().cell() * (graph.cost(node) + graph.cost(next)) / 2;
                if (rest < least) {
                    least = rest;
                    flow.setWalk(graph.tileId(node), Heading.along(side));
                }
            }
        }
    }

    private boolean isSafe(int node, int direction) {
        return graph.isOpen(node, direction) && settled.get(graph.neighbour(node, direction));
    }
}
