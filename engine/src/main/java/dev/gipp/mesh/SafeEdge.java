package dev.gipp.mesh;

import dev.gipp.core.Compass;
import dev.gipp.core.Numbers;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import java.util.Optional;

/**
 * How far the mesh may reach from a walkable tile's centre towards a wall or a drop. The tile's own border will not do: only
 * its centre is known to be a radius away. All lengths are in cells.
 *
 * <p>The blocked tile next to it knows its own distance from the wall, so the distance between the two centres can be
 * interpolated:
 *
 * <pre>
 *   walkable centre          edge          blocked centre
 *         o-------------------|------------------x
 *   radius or more     radius - slack         measured
 * </pre>
 */
final class SafeEdge {
    /** Edges that come from different sides into one blocked tile stay apart. */
    private static final double FARTHEST = 0.8;

    private static final double TILE_BORDER = 0.5;

    /** A corner that reaches less would have edges short enough for an engine to weld. */
    private static final double LEAST_CORNER = 0.2;

    /** A blocked tile that is nearer to its wall than this may have it on either side. */
    private static final double LEAST_MEASURE = 1;

    /** Below this radius, a line between two neighbouring points of the edge can cut too much off a wall's corner. */
    private static final double LEAST_ROUND_RADIUS = 1.25;

    private final Regions regions;
    private final WalkGraph graph;
    private final NavMap map;
    private final double radius;

    /**
     * How much of the radius is given up, so that a passage of one tile has a width. With the map's own error of 0.18, and
     * the bulge of a small circle between two points, it makes half a cell.
     */
    private final double slack;

    /** The reach where nothing is measured. A walkable tile has no wall on it, which is enough for a small radius. */
    private final double leastReach;

    SafeEdge(Regions regions) {
        this.regions = regions;
        this.graph = regions.graph();
        this.map = graph.map();
        this.radius = map.agent().radius() / map.grid().cell();
        this.slack = Numbers.clamp(radius / 12, 0.15, 0.25);
        this.leastReach = Math.max(slack, TILE_BORDER - radius);
    }

    /** The edge on a closed side of a node. */
    GridPoint atSide(int node, int side) {
        return fromCentre(node, side, reach(node, side));
    }

    /** Where the edge turns between a node's closed side and its next one, unless it goes straight from one to the other. */
    Optional<GridPoint> atOuterCorner(int node, int side) {
        int diagonal = Compass.SIDES + side;
        if (radius <= TILE_BORDER) {
            return Optional.of(fromCentre(node, diagonal, leastReach));
        }
        double first = reach(node, side);
        double second = reach(node, (side + 1) & 3);
        double reach = measuredReach(node, diagonal);
        boolean bulges = reach >= LEAST_CORNER && reach > first * second / (first + second) + 1e-3;
        // Another floor of the same sheet may touch this one at the corner.
        return bulges && !regions.sheetTouches(node, diagonal)
                ? Optional.of(fromCentre(node, diagonal, reach))
                : Optional.empty();
    }

    /** The same where the edge goes round the blocked tile on a node's side. */
    Optional<GridPoint> atInnerCorner(int node, int side) {
        if (radius >= LEAST_ROUND_RADIUS) {
            return Optional.empty();
        }
        return Optional.of(moved(fromCentre(node, side, leastReach), (side + 1) & 3, 1 - leastReach));
    }

    /**
     * Where the line between two regions meets the edge, given a node, its neighbour in the other region and the side that
     * is closed for both. It stays on that line, because Detour joins its tiles only there.
     */
    GridPoint atSeam(int node, int across, int side) {
        double own = reach(node, side);
        double other = reach(graph.neighbour(node, across), side);
        // Along a slanted wall the points scatter, and a straight edge can start only from the inner side of them.
        double reach = own == other ? own : Math.max(leastReach, Math.min(own, other) - slack);
        return moved(fromCentre(node, across, TILE_BORDER), side, reach);
    }

    private double reach(int node, int side) {
        return Math.max(leastReach, measuredReach(node, side));
    }

    /** As a share of the way to the centre of the next column; 0 if that does not tell where the wall is. */
    private double measuredReach(int node, int direction) {
        int x = graph.x(node) + Compass.dx(direction);
        int z = graph.z(node) + Compass.dz(direction);
        double measure = radius > LEAST_MEASURE ? measureAt(x, z, graph.height(node)) : 0;
        if (measure < LEAST_MEASURE) {
            return 0;
        }
        double farthest = regions.squares().together(graph.x(node), graph.z(node), x, z) ? FARTHEST : TILE_BORDER;
        // Rounded, so that the noise of floats leaves a wall along an axis straight.
        return Math.rint(1024 * Math.min(farthest, slack / Math.max(1e-6, radius - measure))) / 1024;
    }

    /** The distance to its wall of the tile in a column that is about level with a height, or 0. */
    private double measureAt(int x, int z, double height) {
        int rank = map.nearestRank(x, z, height);
        double cell = map.grid().cell();
        // A stored map has no links to blocked tiles, and must give the same mesh.
        if (rank < 0 || Math.abs(map.height(x, z, rank) - height) > map.agent().climb() + cell) {
            return 0;
        }
        NavChunk chunk = map.chunkAt(x, z);
        int tile = chunk.first(x, z) + rank;
        Reason reason = chunk.reason(tile);
        return reason == Reason.NEAR_WALL || reason == Reason.NEAR_DROP ? chunk.measure(tile) / cell : 0;
    }

    private GridPoint fromCentre(int node, int direction, double share) {
        return moved(new GridPoint(graph.x(node) + 0.5, graph.z(node) + 0.5), direction, share);
    }

    private static GridPoint moved(GridPoint point, int direction, double share) {
        return new GridPoint(point.x() + share * Compass.dx(direction), point.z() + share * Compass.dz(direction));
    }
}
