package dev.gipp.crowd;

import dev.gipp.core.Compass;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;

/** A point that slides over the linked tiles of a graph, in cells. However far it is moved, it crosses no wall and keeps its floor. */
class Body {
    /** Once it has moved, its position is reported this far inside its tile, so that rounding cannot put it in another. */
    private static final double INSET = GridPoint.MARGIN / 4;

    private static final double HEIGHT_SPACING = 0.6;

    final WalkGraph graph;
    double x;
    double z;
    int node;
    /** Of the ground a few tiles back at most, which is enough to tell floors apart and much cheaper than looking it up each time. */
    double height;

    private int column;
    private int row;
    private int tilesSinceHeight;
    private boolean hasSlid;

    // The ways out of the tile that was last surveyed.
    private int surveyed = -1;
    private int moves;

    Body(WalkGraph graph, Place place) {
        this.graph = graph;
        put(place);
    }

    final void put(Place place) {
        x = place.point().x();
        z = place.point().z();
        node = place.node();
        column = graph.x(node);
        row = graph.z(node);
        tilesSinceHeight = 0;
        height = graph.height(node);
    }

    /** Goes to where another body is, in order to try a move for it. Its height is not kept up. */
    final void putAt(Body other) {
        x = other.x;
        z = other.z;
        node = other.node;
        column = other.column;
        row = other.row;
        surveyed = other.surveyed;
        moves = other.moves;
    }

    final Place place() {
        return new Place(node, new GridPoint(x, z).inside(column, row, GridPoint.HAIR));
    }

    Vec3 position() {
        return new GridPoint(x, z)
                .inside(column, row, hasSlid ? INSET : 0)
                .inWorld(graph.map().grid(), graph.height(node));
    }

    final double distanceTo(double otherX, double otherZ) {
        return Math.sqrt((otherX - x) * (otherX - x) + (otherZ - z) * (otherZ - z));
    }

    /**
     * Reads what the next move will need from the map. On a large map each read misses the cache; done for a whole crowd in
     * one loop, the reads overlap instead of each stalling a move.
     */
    final void survey() {
        surveyTile();
        if (tilesSinceHeight * graph.map().grid().cell() >= HEIGHT_SPACING) {
            height = graph.map().height(column, row, graph.rank(node));
            tilesSinceHeight = 0;
        }
    }

    private void surveyTile() {
        if (surveyed != node) {
            surveyed = node;
            moves = graph.moves(node);
        }
    }

    /** Takes back so much of the way since a place that no more than this distance is left of it. */
    final void limitMove(int fromNode, double fromX, double fromZ, double most) {
        double moved = distanceTo(fromX, fromZ);
        if (moved > most) {
            double dx = (x - fromX) * most / moved;
            double dz = (z - fromZ) * most / moved;
            put(new Place(fromNode, new GridPoint(fromX, fromZ)));
            slide(dx, dz);
        }
    }

    /** Moves tile by tile; a wall takes away the rest of the motion across it. Returns whether it met none. */
    final boolean slide(double moveX, double moveZ) {
        hasSlid = true;
        double dx = moveX;
        double dz = moveZ;
        boolean free = true;
        while (true) {
            double reachesX = dx == 0 ? 2 : ((dx > 0 ? column + 1 : column) - x) / dx;
            double reachesZ = dz == 0 ? 2 : ((dz > 0 ? row + 1 : row) - z) / dz;
            double share = Numbers.clamp(Math.min(reachesX, reachesZ), 0, 1);
            x += share * dx;
            z += share * dz;
            if (share == 1) {
                break;
            }
            int alongX = dx > 0 ? Compass.EAST : Compass.WEST;
            int alongZ = dz > 0 ? Compass.SOUTH : Compass.NORTH;
            int side = reachesX < reachesZ ? alongX : alongZ;
            surveyTile();
            boolean open = (moves & (1 << side)) != 0;
            dx *= !open && side == alongX ? 0 : 1 - share;
            dz *= !open && side == alongZ ? 0 : 1 - share;
            free &= open;
            if (open) {
                node = graph.neighbour(node, side);
                tilesSinceHeight++;
                column += Compass.dx(side);
                row += Compass.dz(side);
            }
        }
        x = Numbers.clamp(x, column, column + 1);
        z = Numbers.clamp(z, row, row + 1);

        return free;
    }
}
