package dev.gipp.export.detour;

import dev.gipp.core.Vec3;
import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.Portal;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.OffMeshLink;
import java.util.ArrayList;
import java.util.List;

/**
 * An off-mesh link with its ends placed where Detour will attach them to the right polygons.
 *
 * @param number its place among the map's links, from 1
 */
record DetourLink(int number, End from, End to, boolean oneWay) {
    /** In cells. Detour attaches an end to the nearest polygon, and on an edge that could be the one behind a thin wall. */
    private static final double INSET = 0.125;

    /** A point on a cell's surface. */
    record End(MeshCell cell, GridPoint point) {
        private static End inside(MeshCell cell, GridPoint point) {
            GridPoint centre = cell.centre();
            return new End(cell, point.towards(centre, Math.min(1, INSET / point.distance(centre))));
        }

        Vec3 inWorld(Grid grid) {
            return point.inWorld(grid, cell.heightAt(point));
        }
    }

    static List<DetourLink> allOf(NavMesh mesh) {
        List<Portal> portals = mesh.linkPortals();
        List<DetourLink> links = new ArrayList<>();
        int next = 0;
        for (OffMeshLink link : mesh.map().offMeshLinks()) {
            Portal forth = portals.get(next);
            next += link.oneWay() ? 1 : 2;
            links.add(new DetourLink(
                    links.size() + 1,
                    End.inside((MeshCell) forth.from(), forth.left()),
                    End.inside((MeshCell) forth.to(), forth.right()),
                    link.oneWay()));
        }
        return links;
    }

    /** Its extent along X or Z, whichever is more, in cells. */
    double span() {
        return Math.max(Math.abs(to.point.x() - from.point.x()), Math.abs(to.point.z() - from.point.z()));
    }
}
