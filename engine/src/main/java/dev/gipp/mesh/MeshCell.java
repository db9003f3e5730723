package dev.gipp.mesh;

import dev.gipp.core.Lazy;
import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.plane.Faces;
import dev.gipp.mesh.plane.Plane;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** A convex polygon of a {@link NavMesh}. */
public final class MeshCell implements Cell {
    private final int index;
    private final int region;
    private final double cost;
    private final List<GridPoint> outline;
    private final List<Integer> vertices;
    private final Supplier<List<HeightDetail.Vertex>> rim;
    private final Lazy<List<HeightDetail.Vertex>> detail;
    private final List<Portal> portals = new ArrayList<>();
    private final List<Portal> readOnlyPortals = Collections.unmodifiableList(portals);

    MeshCell(
            int index,
            int region,
            double cost,
            List<GridPoint> outline,
            List<Integer> vertices,
            Supplier<List<HeightDetail.Vertex>> rim,
            Ground ground) {
        this.index = index;
        this.region = region;
        this.cost = cost;
        this.outline = outline;
        this.vertices = vertices;
        this.rim = rim;
        this.detail = new Lazy<>(() -> HeightDetail.triangulate(rim.get(), ground));
    }

    /** Its place in {@link NavMesh#cells()}. */
    public int index() {
        return index;
    }

    int region() {
        return region;
    }

    /** Its corners, clockwise as seen from above. Some may be straight, where two neighbours meet. */
    public List<GridPoint> outline() {
        return outline;
    }

    /** The same corners, as indices into {@link NavMesh#vertices()}. */
    public List<Integer> vertices() {
        return vertices;
    }

    /** Its corners, and the points between them where the ground bends. */
    List<HeightDetail.Vertex> rim() {
        return rim.get();
    }

    /** Three vertices for each triangle, clockwise as seen from above. */
    List<HeightDetail.Vertex> detail() {
        return detail.get();
    }

    /** The mean of its corners. */
    public GridPoint centre() {
        return Plane.mean(outline);
    }

    /** Whether it is narrower than a quarter of a tile. */
    public boolean isSliver() {
        return Plane.width(outline) < Faces.SLIVER;
    }

    void add(Portal portal) {
        portals.add(portal);
    }

    @Override
    public List<Portal> portals() {
        return readOnlyPortals;
    }

    @Override
    public double cost() {
        return cost;
    }

    /** The detail triangles are made when they are first needed. */
    @Override
    public double heightAt(GridPoint point) {
        List<HeightDetail.Vertex> triangles = detail.get();
        int best = 0;
        double deepest = Double.NEGATIVE_INFINITY;
        for (int first = 0; first < triangles.size() && deepest < 0; first += 3) {
            double depth = Double.POSITIVE_INFINITY;
            for (int i = 0; i < 3; i++) {
                depth = Math.min(
                        depth,
                        triangles
                                .get(first + i)
                                .point()
                                .side(triangles.get(first + (i + 1) % 3).point(), point));
            }
            best = depth > deepest ? first : best;
            deepest = Math.max(deepest, depth);
        }
        return HeightDetail.heightIn(triangles, best, point);
    }

    @Override
    public GridPoint nearest(GridPoint point) {
        if (contains(point)) {
            return point;
        }
        // Every edge counts: rounding can put a point on one edge outside only the next, if the two are in line.
        GridPoint nearest = outline.get(0);
        for (int i = 0; i < outline.size(); i++) {
            GridPoint foot = Plane.nearestOnSegment(point, outline.get(i), outline.get((i + 1) % outline.size()));
            nearest = foot.distance(point) < nearest.distance(point) ? foot : nearest;
        }
        return nearest;
    }

    private boolean contains(GridPoint point) {
        for (int i = 0; i < outline.size(); i++) {
            if (outline.get(i).side(outline.get((i + 1) % outline.size()), point) < 0) {
                return false;
            }
        }
        return true;
    }
}
