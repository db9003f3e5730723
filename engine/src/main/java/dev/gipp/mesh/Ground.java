package dev.gipp.mesh;

import dev.gipp.core.Compass;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.WalkGraph;

/** A region's height, with ramps for its ledges, between its tiles' centres and a little beyond its tiles. */
final class Ground {
    /** How far, in metres, the mesh may be from these heights. */
    static final double TOLERANCE = 0.08;

    private static final int REACH = 3;

    private final Regions regions;
    private final WalkGraph graph;
    private final int region;

    Ground(Regions regions, int region) {
        this.regions = regions;
        this.graph = regions.graph();
        this.region = region;
    }

    /** The region's node in a column, or -1. */
    private int nodeAt(int x, int z) {
        return regions.nodeAt(region, x, z);
    }

    /** The same, and quicker given the region's node in the column to the west, or -1. */
    int nextAt(int west, int x, int z) {
        return west >= 0 && regions.continues(west, Compass.EAST) ? west + 1 : nodeAt(x, z);
    }

    double height(int node) {
        return regions.height(node);
    }

    private int nodeNear(GridPoint point) {
        int best = nodeAt((int) point.x(), (int) point.z());
        double least = Double.POSITIVE_INFINITY;
        for (int reach = 1; best < 0; reach *= REACH) {
            for (int z = (int) point.z() - reach; z <= (int) point.z() + reach; z++) {
                for (int x = (int) point.x() - reach; x <= (int) point.x() + reach; x++) {
                    double distance = point.distance(new GridPoint(x + 0.5, z + 0.5));
                    if (distance < least && nodeAt(x, z) >= 0) {
                        least = distance;
                        best = nodeAt(x, z);
                    }
                }
            }
        }
        return best;
    }

    /** Carries the slope of the nearest tile on to the point. */
    double heightAt(GridPoint point) {
        int node = nodeNear(point);
        return height(node)
                + slope(node, Compass.EAST) * (point.x() - graph.x(node) - 0.5)
                + slope(node, Compass.SOUTH) * (point.z() - graph.z(node) - 0.5);
    }

    /** The gentler of the rises to the two neighbours, so that level ground stays level up to a slope. */
    private double slope(int node, int side) {
        double ahead = rise(node, side);
        double behind = -rise(node, Compass.opposite(side));
        if (Double.isNaN(ahead) || Double.isNaN(behind)) {
            double only = Double.isNaN(ahead) ? behind : ahead;
            return Math.abs(only) <= graph.map().grid().cell() ? only : 0;
        }
        return ahead * behind <= 0 ? 0 : Math.abs(ahead) < Math.abs(behind) ? ahead : behind;
    }

    private double rise(int node, int side) {
        return graph.isOpen(node, side) ? height(graph.neighbour(node, side)) - height(node) : Double.NaN;
    }
}
