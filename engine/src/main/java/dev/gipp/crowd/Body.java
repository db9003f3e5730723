package dev.gipp.crowd;

import dev.gipp.core.Numbers;
import dev.gipp.field.GridPoint;
import dev.gipp.field.Place;
import dev.gipp.field.WalkGraph;
import dev.gipp.navmap.Compass;

/** A point that slides over the linked tiles of a graph, in cells. However far it is moved, it crosses no wall and keeps its floor. */
class Body {
    /** It rests this far inside its tile, so that rounding its position cannot put it in another. */
    private static final double INSET = GridPoint.MARGIN / 4;

    final WalkGraph graph;
    double x;
    double z;
    int node;
    double height;

    Body(WalkGraph graph, Place place) {
        this.graph = graph;
        put(place);
    }

    final void put(Place place) {
        x = place.point().x();
        z = place.point().z();
        node = place.node();
        height = graph.height(node);
    }

    final Place place() {
        return new Place(node, new GridPoint(x, z).inside(graph.x(node), graph.z(node), GridPoint.HAIR));
    }

    final double distanceTo(double otherX, double otherZ) {
        return Math.sqrt((otherX - x) * (otherX - x) + (otherZ - z) * (otherZ - z));
    }

    /** Moves tile by tile; a wall takes away the rest of the motion across it. Returns whether it met none. */
    final boolean slide(double moveX, double moveZ) {
        int start = node;
        int column = graph.x(node);
        int row = graph.z(node);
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
            boolean open = graph.isOpen(node, side);
            dx *= !open && side == alongX ? 0 : 1 - share;
            dz *= !open && side == alongZ ? 0 : 1 - share;
            free &= open;
            if (open) {
                node = graph.neighbour(node, side);
                column += Compass.dx(side);
                row += Compass.dz(side);
            }
        }
        x = Numbers.clamp(x, column + INSET, column + 1 - INSET);
        z = Numbers.clamp(z, row + INSET, row + 1 - INSET);
        height = node == start ? height : graph.height(node);
        return free;
    }
}
