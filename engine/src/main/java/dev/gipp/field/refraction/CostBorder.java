package dev.gipp.field.refraction;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.core.Numbers;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The border between two costs, to both sides of where a line crosses it, as far as a wall or a third cost. A position on
 * it counts tile edges: edge {@code i} has its middle at position {@code i}.
 */
final class CostBorder {
    /** At most this many edges to each side are averaged, to turn a staircase of tiles into the line that it stands for. */
    private static final int SMOOTHING = 32;

    /** The edges of a straight border keep within this many cells of the line through any two of them. */
    private static final double STAIR_DEPTH = 1;

    /** The edge on one side of a tile on the near ground, and the direction along it in which the border goes on. */
    private record Edge(int near, int side, int onward) {}

    /** A point on or beside the edge with this index. */
    record Crossing(int edge, GridPoint point) {}

    private final WalkGraph graph;
    private final List<Edge> edges = new ArrayList<>();
    private final int origin;
    private final @Nullable GridPoint[] smoothed;

    /** Follows the border between two tiles that lie side by side, for at most so many edges each way. */
    CostBorder(WalkGraph graph, int near, int far, int reach) {
        this.graph = graph;
        int side = 0;
        while (!graph.isOpen(near, side) || graph.neighbour(near, side) != far) {
            side++;
        }
        Edge first = new Edge(near, side, (side + 1) % Compass.SIDES);
        edges.addAll(follow(new Edge(near, side, Compass.opposite(first.onward)), reach));
        Collections.reverse(edges);
        origin = edges.size();
        edges.add(first);
        edges.addAll(follow(first, reach));
        smoothed = new GridPoint[edges.size()];
    }

    private List<Edge> follow(Edge first, int reach) {
        List<Edge> found = new ArrayList<>();
        for (Edge edge = after(first); edge != null && found.size() < reach; edge = after(edge)) {
            if (edge.equals(first)) {
                // The other half of a closed border is nearer the other way round.
                return found.subList(0, found.size() / 2);
            }
            found.add(edge);
        }
        return found;
    }

    /**
     * Looks at the two tiles ahead. With N for near ground, F for far ground, and the border going up:
     *
     * <pre>
     *   N|F        N N        F F
     *                 _       _
     *   N|F        N|F        N|F
     *   straight   round F    round N
     * </pre>
     */
    private @Nullable Edge after(Edge edge) {
        boolean clockwise = edge.onward == (edge.side + 1) % Compass.SIDES;
        int diagonal = Compass.SIDES + (clockwise ? edge.side : edge.onward);
        if (!graph.isOpen(edge.near, diagonal)) {
            return null;
        }
        int nearCost = graph.costClass(edge.near);
        int farCost = graph.costClass(far(edge));
        int ahead = graph.neighbour(edge.near, edge.onward);
        int across = graph.neighbour(edge.near, diagonal);
        if (graph.costClass(ahead) == nearCost && graph.costClass(across) == farCost) {
            return new Edge(ahead, edge.side, edge.onward);
        }
        if (graph.costClass(ahead) == nearCost && graph.costClass(across) == nearCost) {
            return new Edge(across, Compass.opposite(edge.onward), edge.side);
        }
        if (graph.costClass(ahead) == farCost && graph.costClass(across) == farCost) {
            return new Edge(edge.near, edge.onward, Compass.opposite(edge.side));
        }
        return null;
    }

    private int far(Edge edge) {
        return graph.neighbour(edge.near, edge.side);
    }

    /** The position of the edge that the border was followed from. */
    int origin() {
        return origin;
    }

    /** The nearest position that is on the border. */
    double clamp(double position) {
        return Numbers.clamp(position, -0.5, edges.size() - 0.5);
    }

    /** The point of the smoothed border. */
    GridPoint pointAt(double position) {
        int before = (int) Math.floor(position);
        if (before >= 0 && before < edges.size() - 1) {
            return smoothed(before).towards(smoothed(before + 1), position - before);
        }
        // Past the middle of an outermost edge. Edges before the origin were followed backwards.
        int end = before < 0 ? 0 : before;
        double past = end == origin ? position - end : Math.abs(position - end);
        return along(end, smoothed(end), past);
    }

    /** The average over as many edges round one as lie in a straight line, so that real corners stay sharp. */
    private GridPoint smoothed(int index) {
        GridPoint point = smoothed[index];
        if (point == null) {
            int width = Math.min(SMOOTHING, Math.min(index, edges.size() - 1 - index));
            while (!isStraight(index - width, index + width)) {
                width /= 2;
            }
            point = meanAround(index, width);
            smoothed[index] = point;
        }
        return point;
    }

    private boolean isStraight(int first, int last) {
        GridPoint from = middle(first);
        GridPoint to = middle(last);
        double mostArea = STAIR_DEPTH * from.distance(to);
        for (int i = first + 1; i < last; i++) {
            if (Math.abs(from.side(to, middle(i))) > mostArea) {
                return false;
            }
        }
        return true;
    }

    /** Far edges weigh less, or each stair that enters the average would jolt it. */
    private GridPoint meanAround(int index, int width) {
        double x = 0;
        double z = 0;
        for (int offset = -width; offset <= width; offset++) {
            double weight = (width + 1.0 - Math.abs(offset)) / ((width + 1) * (width + 1));
            GridPoint middle = middle(index + offset);
            x += weight * middle.x();
            z += weight * middle.z();
        }
        return new GridPoint(x, z);
    }

    private GridPoint middle(int index) {
        Edge edge = edges.get(index);
        return new GridPoint(
                graph.x(edge.near) + (1 + Compass.dx(edge.side)) / 2.0,
                graph.z(edge.near) + (1 + Compass.dz(edge.side)) / 2.0);
    }

    Crossing crossingAt(double position) {
        return new Crossing(edgeAt(position), pointAt(position));
    }

    /** Both ends of each edge that is within so many of a position. */
    List<Crossing> cornersNear(double position, int reach) {
        List<Crossing> corners = new ArrayList<>();
        for (int index = edgeAt(position - reach); index <= edgeAt(position + reach); index++) {
            corners.add(new Crossing(index, along(index, middle(index), -0.5)));
            corners.add(new Crossing(index, along(index, middle(index), 0.5)));
        }
        return corners;
    }

    /** A point moved by so many cells in the direction of an edge. */
    private GridPoint along(int index, GridPoint point, double cells) {
        int onward = edges.get(index).onward;
        return new GridPoint(point.x() + cells * Compass.dx(onward), point.z() + cells * Compass.dz(onward));
    }

    /** The stretch that arrives at the origin, led on along the border to a crossing. */
    Stretch arrivingAt(Crossing crossing, Stretch stretch) {
        int target = crossing.edge;
        IntList tiles = new IntList();
        append(stretch.tiles(), tiles);
        for (int i = origin; i != target; ) {
            i += Integer.signum(target - origin);
            tiles.add(edges.get(i).near);
        }
        Edge edge = edges.get(target);
        return new Stretch(stretch.from(), tiles, Stretch.facing(graph, edge.near, far(edge), crossing.point));
    }

    /** The stretch that leaves from the origin, led there along the border from a crossing. */
    Stretch leavingFrom(Crossing crossing, Stretch stretch) {
        int target = crossing.edge;
        IntList tiles = new IntList();
        for (int i = target; i != origin; i += Integer.signum(origin - target)) {
            tiles.add(far(edges.get(i)));
        }
        append(stretch.tiles(), tiles);
        Edge edge = edges.get(target);
        Place start = Stretch.facing(graph, far(edge), edge.near, crossing.point);
        return new Stretch(start, tiles, stretch.to());
    }

    private int edgeAt(double position) {
        return (int) Numbers.clamp(Math.rint(position), 0, edges.size() - 1);
    }

    private static void append(IntList tiles, IntList to) {
        for (int i = 0; i < tiles.size(); i++) {
            to.add(tiles.get(i));
        }
    }
}
