package dev.gipp.mesh.plane;

import dev.gipp.graph.GridPoint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One side of an edge, with its face on the positive side. It also stands for the face's corner at its start. */
public final class HalfEdge {
    public final GridPoint from;
    public HalfEdge next = this;
    public HalfEdge previous = this;

    /** The other side, or null at a wall. */
    public @Nullable HalfEdge twin;

    /** Whether it was cut across its region, rather than being part of the outline. */
    boolean isCut;

    boolean removed;

    public HalfEdge(GridPoint from) {
        this.from = from;
    }

    public GridPoint to() {
        return next.from;
    }

    public void precede(HalfEdge other) {
        next = other;
        other.previous = this;
    }

    public void pair(HalfEdge other) {
        twin = other;
        other.twin = this;
    }

    boolean isNotch() {
        return previous.from.side(from, to()) < -Plane.FLAT;
    }

    /** Whether a line from the corner to a point starts off strictly inside the face. */
    boolean opensTowards(GridPoint point) {
        boolean pastIncoming = previous.from.side(from, point) > Plane.FLAT;
        boolean pastOutgoing = from.side(to(), point) > Plane.FLAT;
        return isNotch() ? pastIncoming || pastOutgoing : pastIncoming && pastOutgoing;
    }

    /** Joins this corner to another by a new edge, and returns the side of it that starts here. */
    HalfEdge cutTo(HalfEdge corner) {
        HalfEdge forth = new HalfEdge(from);
        HalfEdge back = new HalfEdge(corner.from);
        previous.precede(forth);
        corner.previous.precede(back);
        forth.precede(corner);
        back.precede(this);
        forth.pair(back);
        forth.isCut = back.isCut = true;
        return forth;
    }

    /** The half-edges round its face, from this one on. */
    public List<HalfEdge> ring() {
        List<HalfEdge> ring = new ArrayList<>(List.of(this));
        for (HalfEdge edge = next; !edge.equals(this); edge = edge.next) {
            ring.add(edge);
        }
        return ring;
    }

    public static List<GridPoint> pointsOf(List<HalfEdge> corners) {
        return corners.stream().map(corner -> corner.from).toList();
    }
}
