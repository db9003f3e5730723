package dev.gipp.route;

import dev.gipp.core.Compass;
import dev.gipp.core.Numbers;
import dev.gipp.field.Field;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.GoalPiece;
import dev.gipp.field.Plan;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import dev.gipp.graph.Route;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lets a crowd use a lazy mesh in place of fields: each agent's route is one search, so agents can have goals of their
 * own, and an obstacle outdates only the chunks that it moves in.
 */
public final class LazyRoutes implements FieldSolver {
    private final Navigation navigation;
    private BitSet blocked = new BitSet();
    private @Nullable WalkGraph current;

    public LazyRoutes(NavMap map) {
        navigation = new Navigation(map);
    }

    @Override
    public int bytesPerTile() {
        return 0;
    }

    @Override
    public synchronized Field solve(WalkGraph graph, Plan plan, List<Integer> starts) {
        if (!graph.equals(current)) {
            blocked.xor(graph.blocked());
            blocked.stream()
                    .forEach(node ->
                            navigation.setShut(graph.x(node), graph.z(node), graph.rank(node), graph.isBlocked(node)));
            blocked = graph.blocked();
            current = graph;
        }
        return new Searches(graph, plan.goals(), navigation);
    }

    private record Searches(WalkGraph graph, List<GoalPiece> goals, Navigation navigation) implements Field {
        @Override
        public double distance(int node) {
            return route(Place.centre(graph, node), 1).map(Route::cost).orElse(Double.POSITIVE_INFINITY);
        }

        @Override
        public Optional<Route> route(Place start, double boost) {
            return goals.stream()
                    .flatMap(goal -> navigation
                            .corridor(spotOf(start), spotOf(new Place(goal.node(), goal.from())))
                            .map(corridor -> routeOf(corridor, goal.goal()))
                            .stream())
                    .min(Comparator.comparingDouble(Route::cost));
        }

        private Spot spotOf(Place place) {
            return new Spot(place.inWorld(graph), graph.tile(place.node()));
        }

        private Route routeOf(Corridor corridor, int goal) {
            List<Corridor.Corner> corners = corridor.corners();
            List<Route.Waypoint> waypoints = new ArrayList<>();
            double cost = 0;
            for (int i = 0; i < corners.size(); i++) {
                Corridor.Corner corner = corners.get(i);
                LazyChunk.Rectangle cell = (LazyChunk.Rectangle) corridor.cell(corner.cell());
                int x = (int) Numbers.clamp(corner.point().x(), cell.area.minX(), cell.area.endX() - 1);
                int z = (int) Numbers.clamp(corner.point().z(), cell.area.minZ(), cell.area.endZ() - 1);
                boolean isBend = i > 0
                        && i < corners.size() - 1
                        && !corner.jumped()
                        && !corners.get(i + 1).jumped();
                Place place = new Place(graph.node(x, z, cell.rank(x, z)), corner.point());
                waypoints.add(new Route.Waypoint(place, isBend ? roomy(place) : corner.point(), corner.jumped(), 1));
                cost += i == 0 ? 0 : cell.cost() * corners.get(i - 1).point().distance(corner.point());
            }
            return new Route(waypoints, cost * graph.map().grid().cell(), goal);
        }

        /** The corner, moved into the tile that lies diagonally across from the wall: the one with both neighbours open. */
        private GridPoint roomy(Place corner) {
            int node = corner.node();
            int alongX = corner.point().x() > graph.x(node) + 0.5 ? Compass.EAST : Compass.WEST;
            int alongZ = corner.point().z() > graph.z(node) + 0.5 ? Compass.SOUTH : Compass.NORTH;
            boolean openX = graph.isOpen(node, alongX);
            boolean openZ = graph.isOpen(node, alongZ);
            int across = openX == openZ ? node : graph.neighbour(node, openX ? alongX : alongZ);
            return corner.point().inside(graph.x(across), graph.z(across), GridPoint.MARGIN);
        }
    }
}
