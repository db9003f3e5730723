package dev.gipp.graph;

import dev.gipp.core.IntList;
import java.util.ArrayList;
import java.util.List;

/**
 * Pulls a path of tiles taut. The runs that it crosses are rectangles, so a funnel through the openings between them
 * gives the shortest line that passes each obstacle on the same side.
 *
 * <p>The line is pinned wherever the cost changes, and between pins stays on ground of one cost. It is therefore never
 * dearer than the tiles that it came from.
 */
public final class TautPath {
    private final WalkGraph graph;
    private final List<Place> corners = new ArrayList<>();

    /** The openings crossed since the last pin: each one's first node, complemented if it is crossed southwards. */
    private final IntList crossings = new IntList();

    private Place pin;
    private int node;

    /** Starts at a point strictly inside its tile. */
    public TautPath(WalkGraph graph, Place start) {
        this.graph = graph;
        this.pin = start;
        this.node = start.node();
    }

    /** Goes on to a neighbour of the last node. */
    public void step(int to) {
        int from = node;
        int dx = graph.x(to) - graph.x(from);
        int dz = graph.z(to) - graph.z(from);
        boolean sameCost = graph.costClass(from) == graph.costClass(to);
        node = to;
        if (sameCost && dz == 0) {
            return;
        }
        if (sameCost && graph.costClass(to - dx) == graph.costClass(from)) {
            cross(from, to - dx, dz);
        } else if (sameCost && graph.costClass(from + dx) == graph.costClass(from)) {
            cross(from + dx, to, dz);
        } else {
            GridPoint border = new GridPoint(graph.x(from) + 0.5 * (1 + dx), graph.z(from) + 0.5 * (1 + dz));
            pullTo(inside(from, border, GridPoint.MARGIN));
            pin = inside(to, border, GridPoint.MARGIN);
        }
    }

    /** Ends at the point of the last node that is nearest to this one, and returns the corners with both ends. */
    public List<Place> end(GridPoint point) {
        pullTo(inside(node, point, GridPoint.HAIR));
        return corners;
    }

    private Place inside(int tile, GridPoint point, double inset) {
        return new Place(tile, point.inside(graph.x(tile), graph.z(tile), inset));
    }

    private void cross(int from, int to, int dz) {
        int crossing = dz < 0 ? graph.portalStart(from) : ~graph.portalStart(to);
        if (!crossings.isEmpty() && crossings.last() == ~crossing) {
            crossings.removeLast();
        } else {
            crossings.add(crossing);
        }
    }

    private void pullTo(Place end) {
        List<Funnel.Portal> portals = new ArrayList<>();
        for (int i = 0; i < crossings.size(); i++) {
            boolean northwards = crossings.get(i) >= 0;
            int first = northwards ? crossings.get(i) : ~crossings.get(i);
            double line = graph.z(first);
            // Each opening counts twice, just before and just after its line, to keep the margin on both sides.
            double before =
                    i == 0 ? Math.min(GridPoint.MARGIN, Math.abs(pin.point().z() - line) / 2) : GridPoint.MARGIN;
            double after = i == crossings.size() - 1
                    ? Math.min(GridPoint.MARGIN, Math.abs(end.point().z() - line) / 2)
                    : GridPoint.MARGIN;
            portals.add(portal(first, northwards ? before : -before, northwards));
            portals.add(portal(first, northwards ? -after : after, northwards));
        }
        corners.addAll(Funnel.pull(pin, portals, end));
        crossings.clear();
    }

    /** The opening that starts at this node, moved south of its line by an offset. */
    private Funnel.Portal portal(int first, double offset, boolean northwards) {
        int count = graph.portalEnd(first) - first;
        int westNode = offset > 0 ? first : graph.north(first);
        double z = graph.z(first) + offset;
        Place west = new Place(westNode, new GridPoint(graph.x(first) + GridPoint.MARGIN, z));
        Place east = new Place(westNode + count - 1, new GridPoint(graph.x(first) + count - GridPoint.MARGIN, z));
        return northwards ? new Funnel.Portal(west, east) : new Funnel.Portal(east, west);
    }
}
