package dev.gipp.paint.views;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Tile;
import java.util.Arrays;

/**
 * Each walkable tile's distance to the nearest wall or drop on its own floor, true to about a cell. The columns just
 * outside the walkable ground know their own distance; each is handed on along links for as long as it is the nearest.
 */
final class Clearances {
    private final float[] metresOfTile;
    private final double greatest;

    Clearances(WalkGraph graph) {
        NavMap map = graph.map();
        float[] cells = new Spread(graph).run();
        metresOfTile = new float[map.tileCount()];
        float most = 0;
        for (int node = 0; node < cells.length; node++) {
            float metres = (float)
                    Math.max(map.agent().radius(), cells[node] * map.grid().cell());
            metresOfTile[graph.tileId(node)] = metres;
            most = Math.max(most, metres);
        }
        greatest = most;
    }

    /** The clearance of the walkable tile with this {@link NavMap#id}. */
    double metres(int tileId) {
        return metresOfTile[tileId];
    }

    double greatest() {
        return greatest;
    }

    /** A column beside the walkable ground, and its centre's own clearance in cells. */
    private record Edge(int x, int z, double clearance) {}

    private static final class Spread {
        private final WalkGraph graph;
        private final float[] cells;
        private final Edge[] nearest;
        private final boolean[] queued;
        private IntList pending = new IntList();

        Spread(WalkGraph graph) {
            this.graph = graph;
            cells = new float[graph.size()];
            nearest = new Edge[graph.size()];
            queued = new boolean[graph.size()];
            Arrays.fill(cells, Float.POSITIVE_INFINITY);
        }

        float[] run() {
            for (int node = 0; node < cells.length; node++) {
                for (int side = 0; side < Compass.SIDES; side++) {
                    if (!graph.isOpen(node, side)) {
                        offer(edgeBeside(node, side), node);
                    }
                }
            }
            // Ring by ring, so that a tile rarely hands on an edge that it gives up later.
            while (!pending.isEmpty()) {
                IntList ring = pending;
                pending = new IntList();
                for (int i = 0; i < ring.size(); i++) {
                    int node = ring.get(i);
                    queued[node] = false;
                    for (int open = graph.moves(node); open != 0; open &= open - 1) {
                        offer(nearest[node], graph.neighbour(node, Integer.numberOfTrailingZeros(open)));
                    }
                }
            }
            return cells;
        }

        /** Where the bake left no rim to measure from, the ground ends half a cell short of the column's centre. */
        private Edge edgeBeside(int node, int side) {
            NavMap map = graph.map();
            int x = graph.x(node) + Compass.dx(side);
            int z = graph.z(node) + Compass.dz(side);
            int rank = map.nearestRank(x, z, graph.height(node));
            Tile tile = rank < 0 ? null : map.tile(x, z, rank);
            if (tile != null && (tile.reason() == Reason.NEAR_WALL || tile.reason() == Reason.NEAR_DROP)) {
                return new Edge(x, z, tile.measure() / map.grid().cell());
            }
            return new Edge(x, z, -0.5);
        }

        private void offer(Edge edge, int node) {
            double dx = graph.x(node) - edge.x;
            double dz = graph.z(node) - edge.z;
            float clearance = (float) (Math.sqrt(dx * dx + dz * dz) + edge.clearance);
            if (clearance < cells[node]) {
                cells[node] = clearance;
                nearest[node] = edge;
                if (!queued[node]) {
                    queued[node] = true;
                    pending.add(node);
                }
            }
        }
    }
}
