package dev.gipp.field.halos;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.field.GoalPiece;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Jump;
import dev.gipp.graph.Place;
import dev.gipp.graph.TautPath;
import dev.gipp.graph.WalkGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The tiles and links that a HALOS field's directions lead along, from one place to a goal. */
final class Descent {
    private final HalosField field;
    private final WalkGraph graph;
    private final Place start;
    private final List<Jump> jumps = new ArrayList<>();

    /** The nodes before each jump, then those after the last. */
    private final List<IntList> trails = new ArrayList<>();

    /** Summed afresh, in cells, so that the rounding of the integer weights does not show in it. */
    private double cost;

    private boolean changesCost;

    Descent(HalosField field, Place start) {
        this.field = field;
        this.graph = field.graph();
        this.start = start;
        int node = descend(start.node());
        for (Optional<Jump> jump = field.jumpFrom(node); jump.isPresent(); jump = field.jumpFrom(node)) {
            jumps.add(jump.get());
            cost += jump.get().cost();
            node = descend(jump.get().to().node());
        }
    }

    /** Walks down to a goal or to the start of a link, and returns that node. */
    private int descend(int from) {
        IntList trail = new IntList();
        trails.add(trail);
        WalkGraph even = graph.walledAtCostChanges();
        int node = from;
        trail.add(node);
        for (int direction = field.direction(node); direction >= 0; direction = field.direction(node)) {
            int next = graph.neighbour(node, direction);
            cost += (graph.cost(node) + graph.cost(next)) / 2 * (Compass.isDiagonal(direction) ? Math.sqrt(2) : 1);
            changesCost |= !even.isOpen(node, direction);
            node = next;
            trail.add(node);
        }
        return node;
    }

    /** The 8-connected distance, in metres of ordinary ground. */
    double cost() {
        return cost * graph.map().grid().cell();
    }

    /** Whether it steps onto ground of another cost, or past a corner of such ground. */
    boolean changesCost() {
        return changesCost;
    }

    /** The descent pulled taut, and pinned wherever the cost changes. */
    Way taut(List<GoalPiece> goals) {
        int last = trails.get(jumps.size()).last();
        GridPoint centre = Place.centre(graph, last).point();
        Optional<GoalPiece> reached = goals.stream()
                .filter(piece -> piece.node() == last)
                .min(Comparator.comparingDouble(piece -> piece.distance(centre.x(), centre.z())));
        GridPoint end =
                reached.map(piece -> piece.nearest(centre)).orElse(last == start.node() ? start.point() : centre);
        List<List<Place>> walks = new ArrayList<>();
        for (int i = 0; i < trails.size(); i++) {
            TautPath path =
                    new TautPath(graph, i == 0 ? start : jumps.get(i - 1).to());
            path.follow(trails.get(i));
            walks.add(path.end(i < jumps.size() ? jumps.get(i).from().point() : end));
        }
        return new Way(walks, reached.map(GoalPiece::goal).orElse(-1));
    }
}
