package dev.gipp.field.refraction;

import dev.gipp.core.IntList;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.LineWalker;
import dev.gipp.graph.Place;
import dev.gipp.graph.TautPath;
import dev.gipp.graph.WalkGraph;
import java.util.ArrayList;
import java.util.List;

/**
 * A part of a line that stays on ground of one cost.
 *
 * @param tiles a chain of neighbours from the one place's node to the other's, which settles the side on which it passes
 *     each obstacle
 */
public record Stretch(Place from, IntList tiles, Place to) {
    /** Cuts a walkable line wherever the cost changes. Each stretch ends in the tile beside the next one's first. */
    public static List<Stretch> of(WalkGraph graph, List<Place> line) {
        Cutter cutter = new Cutter(graph, line.get(0));
        line.stream().skip(1).forEach(cutter::walkTo);
        cutter.stretches.add(new Stretch(cutter.start, cutter.tiles, cutter.corner));
        return cutter.stretches;
    }

    /** The place just inside a tile that is nearest to a point, on the side that the tile shares with a neighbour. */
    static Place facing(WalkGraph graph, int node, int neighbour, GridPoint point) {
        GridPoint across = point.inside(graph.x(neighbour), graph.z(neighbour), 0);
        return Place.inside(graph, node, across, GridPoint.MARGIN);
    }

    /** The shortest line that passes each obstacle, and all ground of other costs, on the same side. */
    public List<Place> taut(WalkGraph graph) {
        TautPath path = new TautPath(graph, from);
        path.follow(tiles);
        return path.end(to.point());
    }

    private static final class Cutter {
        private final WalkGraph graph;
        private final List<Stretch> stretches = new ArrayList<>();
        private IntList tiles = new IntList();
        private Place start;
        private Place corner;

        Cutter(WalkGraph graph, Place start) {
            this.graph = graph;
            this.start = start;
            this.corner = start;
            tiles.add(start.node());
        }

        void walkTo(Place next) {
            LineWalker.trace(graph, corner, next, (node, enters, leaves) -> {
                int last = tiles.last();
                if (graph.costClass(node) != graph.costClass(last)) {
                    GridPoint crossing = corner.point().towards(next.point(), enters);
                    stretches.add(new Stretch(start, tiles, facing(graph, last, node, crossing)));
                    start = facing(graph, node, last, crossing);
                    tiles = new IntList();
                }
                tiles.add(node);
            });
            corner = next;
        }
    }
}
