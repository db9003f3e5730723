package dev.gipp.route;

import dev.gipp.core.IntList;
import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.Portal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The ways from one point to every cell of its cluster, without leaving it. */
final class ClusterTree {
    private final Clusters clusters;
    private final List<Portal> portals = new ArrayList<>();

    /** For each of those portals, the index of the one before, or -1. */
    private final IntList parents = new IntList();

    /** For each cell of the cluster: the last portal on the way there, the last corner's X and Z, and the cost up to that. */
    private final int[] lastPortals;

    private final float[] roots;

    ClusterTree(Clusters clusters, MeshCell start, GridPoint from) {
        this.clusters = clusters;
        lastPortals = new int[clusters.sizeAround(start)];
        roots = new float[3 * lastPortals.length];
        double[] least = new double[lastPortals.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(roots, Float.POSITIVE_INFINITY);
        Map<PortalSearch.Label, Integer> indices = new HashMap<>();
        PortalSearch.ofThisThread().explore(start, from, clusters::isWithin, label -> {
            MeshCell cell = label.portal == null ? start : (MeshCell) label.portal.to();
            if (label.portal != null) {
                indices.put(label, portals.size());
                portals.add(label.portal);
                parents.add(indices.getOrDefault(label.parent, -1));
            }
            int local = clusters.indexWithin(cell);
            GridPoint middle = clusters.middleOf(cell);
            if (label.costTo(middle, cell.cost()) < least[local]) {
                least[local] = label.costTo(middle, cell.cost());
                GridPoint corner = label.cornerFor(middle);
                lastPortals[local] = indices.getOrDefault(label, -1);
                roots[3 * local] = (float) corner.x();
                roots[3 * local + 1] = (float) corner.z();
                roots[3 * local + 2] = (float) (label.toRoot + cell.cost() * label.root.distance(corner));
            }
        });
    }

    /** Endless if the cluster holds no way there. */
    double costTo(MeshCell cell, GridPoint point) {
        int at = 3 * clusters.indexWithin(cell);
        return roots[at + 2] + cell.cost() * point.distance(new GridPoint(roots[at], roots[at + 1]));
    }

    /** The portals from a cell back to the tree's start, each as it is walked away from the start. */
    List<Portal> backFrom(MeshCell cell) {
        List<Portal> way = new ArrayList<>();
        for (int index = lastPortals[clusters.indexWithin(cell)]; index >= 0; index = parents.get(index)) {
            way.add(portals.get(index));
        }
        return way;
    }

    List<Portal> wayTo(MeshCell cell) {
        List<Portal> way = backFrom(cell);
        Collections.reverse(way);
        return way;
    }
}
