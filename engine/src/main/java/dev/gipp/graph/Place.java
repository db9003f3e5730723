package dev.gipp.graph;

import dev.gipp.core.Vec3;
import dev.gipp.navmap.Spot;

/** A point and the node that it lies in or on the border of, which settles its floor. */
public record Place(int node, GridPoint point) {
    /** A spot of the graph's map. */
    public static Place of(WalkGraph graph, Spot spot) {
        return new Place(graph.node(spot.tile()), GridPoint.of(graph.map().grid(), spot));
    }

    public static Place centre(WalkGraph graph, int node) {
        return new Place(node, new GridPoint(graph.x(node) + 0.5, graph.z(node) + 0.5));
    }

    /** The place nearest to a point that is this far inside a node's tile. */
    public static Place inside(WalkGraph graph, int node, GridPoint point, double inset) {
        return new Place(node, point.inside(graph.x(node), graph.z(node), inset));
    }

    public Vec3 inWorld(WalkGraph graph) {
        return point.inWorld(graph.map().grid(), graph.height(node));
    }
}
