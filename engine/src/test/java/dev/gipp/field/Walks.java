package dev.gipp.field;

import dev.gipp.core.Compass;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Tile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** Checks on paths that know nothing of how they were found. */
public final class Walks {
    private Walks() {}

    /** Walks a path in small steps, each of which must stay in its tile or follow links; returns what that costs. */
    public static double costOfWalking(NavMap map, List<Vec3> points) {
        Tile tile = map.surfaceAt(points.get(0)).orElseThrow();
        double cost = 0;
        for (int i = 1; i < points.size(); i++) {
            Vec3 from = points.get(i - 1);
            double length = from.planDistance(points.get(i));
            int steps = 1 + (int) (200 * length / map.grid().cell());
            for (int step = 0; step < steps; step++) {
                Vec3 at = from.plus(points.get(i).minus(from).times((step + 0.5) / steps));
                tile = stepTo(map, tile, map.grid().columnX(at.x()), map.grid().columnZ(at.z()));
                cost += tile.cost() * length / steps;
                if (Math.abs(at.y() - tile.height())
                        > 0.25 + map.agent().step() + map.grid().cell()) {
                    throw new AssertionError("The path is off the ground at " + at + ", over " + tile);
                }
            }
        }
        return cost;
    }

    private static Tile stepTo(NavMap map, Tile from, int x, int z) {
        if (from.x() == x && from.z() == z && from.isWalkable()) {
            return from;
        }
        for (int side = 0; side < Compass.SIDES; side++) {
            int rank = map.link(from.x(), from.z(), from.rank(), side);
            if (rank >= 0 && Compass.dx(side) * (x - from.x()) + Compass.dz(side) * (z - from.z()) > 0) {
                return stepTo(map, map.tile(from.x() + Compass.dx(side), from.z() + Compass.dz(side), rank), x, z);
            }
        }
        throw new AssertionError("The path leaves the walkable tiles at " + from);
    }

    /** Each reachable tile's 8-connected distance from the nearest goal, by Dijkstra's algorithm on the map's own links. */
    public static Map<Tile, Double> dijkstra(NavMap map, List<Tile> goals) {
        Map<Tile, Double> settled = new HashMap<>();
        PriorityQueue<Map.Entry<Tile, Double>> queue = new PriorityQueue<>(Map.Entry.comparingByValue());
        goals.forEach(goal -> queue.add(Map.entry(goal, 0.0)));
        while (!queue.isEmpty()) {
            Map.Entry<Tile, Double> nearest = queue.remove();
            Tile tile = nearest.getKey();
            if (settled.putIfAbsent(tile, nearest.getValue()) != null) {
                continue;
            }
            map.offMeshLinks().stream()
                    .flatMap(OffMeshLink::directions)
                    .filter(link -> map.surfaceAt(link.to()).orElseThrow().equals(tile))
                    .forEach(link -> queue.add(
                            Map.entry(map.surfaceAt(link.from()).orElseThrow(), nearest.getValue() + link.length())));
            for (int side = 0; side < 4; side++) {
                Tile straight = across(map, tile, side);
                Tile diagonal = across(map, straight, (side + 1) % 4);
                if (straight != null) {
                    queue.add(Map.entry(
                            straight, nearest.getValue() + map.grid().cell() * (tile.cost() + straight.cost()) / 2));
                }
                if (diagonal != null && diagonal.equals(across(map, across(map, tile, (side + 1) % 4), side))) {
                    queue.add(Map.entry(
                            diagonal,
                            nearest.getValue() + map.grid().cell() * (tile.cost() + diagonal.cost()) / Math.sqrt(2)));
                }
            }
        }
        return settled;
    }

    private static Tile across(NavMap map, Tile tile, int side) {
        int rank = tile == null ? -1 : map.link(tile.x(), tile.z(), tile.rank(), side);
        return rank < 0 ? null : map.tile(tile.x() + Compass.dx(side), tile.z() + Compass.dz(side), rank);
    }
}
