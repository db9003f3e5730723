package dev.gipp.field.opm;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Compass;
import dev.gipp.core.Lazy;
import dev.gipp.field.Field;
import dev.gipp.field.Heading;
import dev.gipp.field.sweep.Cone;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.LineWalker;
import dev.gipp.graph.Place;
import dev.gipp.graph.Route;
import dev.gipp.graph.WalkGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An optimal path map: for each tile's centre, the exact distance to the nearest goal, its parent, and that goal. */
public final class OpmField implements Field {
    /** The field for agents of one speed. */
    @SuppressWarnings("ArrayRecordComponent") // Hands an array over; never compared.
    record Layer(List<Cone> cones, int[] parents) {
        @Nullable
        Cone parent(int node) {
            return parents[node] < 0 ? null : cones.get(parents[node]);
        }
    }

    private final WalkGraph graph;
    private final NavigableMap<Double, Layer> layers;
    private final Layer ordinary;
    private final Lazy<BitSet> goalNodes = new Lazy<>(this::findGoalNodes);

    OpmField(WalkGraph graph, NavigableMap<Double, Layer> layers) {
        this.graph = graph;
        this.layers = layers;
        this.ordinary = layers.firstEntry().getValue();
    }

    @Override
    public WalkGraph graph() {
        return graph;
    }

    @Override
    public double distance(int node) {
        Cone cone = ordinary.parent(node);
        return cone == null
                ? Double.POSITIVE_INFINITY
                : (cone.distance() + cone.apex().distance(graph.x(node) + 0.5, graph.z(node) + 0.5))
                        * graph.map().grid().cell();
    }

    /** What the node's centre heads straight for: a corner, a goal, a boost or the start of a link. */
    public Optional<Place> parent(int node) {
        return Optional.ofNullable(ordinary.parent(node))
                .map(cone -> cone.target(Place.centre(graph, node).point()));
    }

    /** The number of the goal that the node's way ends at, or -1 if it has none. */
    public int goal(int node) {
        Cone cone = ordinary.parent(node);
        return cone == null ? -1 : cone.apex().goal();
    }

    @Override
    public boolean isGoal(int node) {
        return goalNodes.get().get(node);
    }

    private BitSet findGoalNodes() {
        BitSet nodes = new BitSet();
        ordinary.cones().stream()
                .filter(cone -> cone.next() == null)
                .forEach(cone -> nodes.set(cone.apex().node()));
        return nodes;
    }

    @Override
    public Heading heading(int node) {
        Cone cone = ordinary.parent(node);
        if (cone == null || (cone.jump() != null && cone.apex().node() == node)) {
            return Heading.NONE;
        }
        GridPoint centre = Place.centre(graph, node).point();
        GridPoint target = cone.apex().nearest(centre);
        return Heading.of(target.x() - centre.x(), target.z() - centre.z());
    }

    /** No boost is worth a detour to the fastest agents, so their layer holds the plain shortest ways. */
    @Override
    public Field withoutBoosts() {
        return new OpmField(graph, new TreeMap<>(Map.of(1.0, layers.lastEntry().getValue())));
    }

    /** From a tile's centre this takes time in proportion to the route's corners; from elsewhere, the first leg is checked too. */
    @Override
    public Optional<Route> route(Place start, double boost) {
        Map.Entry<Double, Layer> speed = requireNonNull(layers.floorEntry(Math.max(1, boost)));
        Cone own = speed.getValue().parent(start.node());
        if (own == null) {
            return Optional.empty();
        }
        Place centre = Place.centre(graph, start.node());
        Optional<Cone> direct = start.point().distance(centre.point()) < GridPoint.HAIR
                ? Optional.of(own)
                : bestInSight(speed.getValue(), start);
        List<Route.Waypoint> waypoints = new ArrayList<>(List.of(Route.Waypoint.at(start)));
        if (direct.isEmpty()) {
            waypoints.add(Route.Waypoint.at(centre));
        }
        Cone first = direct.orElse(own);
        GridPoint from = waypoints.get(waypoints.size() - 1).place().point();
        double cells = start.point().distance(from) + first.distanceFrom(from);
        for (Cone cone = first; cone != null; cone = cone.next()) {
            Place target =
                    cone.target(waypoints.get(waypoints.size() - 1).place().point());
            waypoints.add(new Route.Waypoint(
                    target, cone.apex().isPoint() ? cone.roomy() : target.point(), false, cone.boost()));
            if (cone.jump() != null) {
                waypoints.add(Route.Waypoint.after(cone.jump()));
            }
        }
        return Optional.of(new Route(
                waypoints,
                cells * graph.map().grid().cell() / speed.getKey(),
                first.apex().goal()));
    }

    /** A point off its tile's centre may have another parent: one of a neighbour's, or what that heads for in turn. */
    private Optional<Cone> bestInSight(Layer layer, Place start) {
        Set<Cone> candidates = new LinkedHashSet<>();
        for (int direction = -1; direction < Compass.DIRECTIONS; direction++) {
            int node = direction >= 0 && graph.isOpen(start.node(), direction)
                    ? graph.neighbour(start.node(), direction)
                    : start.node();
            Cone cone = layer.parent(node);
            if (cone != null
                    && candidates.add(cone)
                    && cone.next() != null
                    && cone.jump() == null
                    && cone.boost() == 1) {
                candidates.add(cone.next());
            }
        }
        return candidates.stream()
                .sorted(Comparator.comparingDouble(cone -> cone.distanceFrom(start.point())))
                .filter(cone -> LineWalker.sees(graph, start, cone.target(start.point())))
                .findFirst();
    }
}
