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
    private final Runs runs;

    /** In cells, by which the line clears walls. */
    private final double margin;

    private final List<Place> corners = new ArrayList<>();

    /** The openings crossed since the last pin: each one's portal, complemented if it is crossed southwards. */
    private final IntList crossings = new IntList();

    private Place pin;
    private int node;
    private int run;

    /** Starts at a point strictly inside its tile. */
    public TautPath(WalkGraph graph, Place start) {
        this(graph, start, GridPoint.MARGIN);
    }

    TautPath(WalkGraph graph, Place start, double margin) {
        this.graph = graph;
        this.margin = margin;
        this.pin = start;
        this.node = start.node();
        this.runs = graph.evenRuns();
        this.run = runs.runOf(node);
    }

    /** Goes on along nodes, each of which is the last one or its neighbour. */
    public void follow(IntList nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            step(nodes.get(i));
        }
    }

    private void step(int to) {
        int from = node;
        int dx = graph.x(to) - graph.x(from);
        int dz = graph.z(to) - graph.z(from);
        boolean sameCost = graph.costClass(from) == graph.costClass(to);
        node = to;
        if (sameCost && dz == 0) {
            return;
        }
        if (sameCost && graph.costClass(to - dx) == graph.costClass(from)) {
            cross(graph.x(from), dz);
        } else if (sameCost && graph.costClass(from + dx) == graph.costClass(from)) {
            cross(graph.x(to), dz);
        } else {
            GridPoint border = new GridPoint(graph.x(from) + 0.5 * (1 + dx), graph.z(from) + 0.5 * (1 + dz));
            pullTo(Place.inside(graph, from, border, margin));
            pin = Place.inside(graph, to, border, margin);
            run = runs.runOf(to);
        }
    }

    /** Ends at the point of the last node that is nearest to this one, and returns the corners with both ends. */
    public List<Place> end(GridPoint point) {
        pullTo(Place.inside(graph, node, point, GridPoint.HAIR));
        return corners;
    }

    private void cross(int x, int dz) {
        int portal = runs.portal(runs.listFrom(run, dz, x + 0.5));
        run = runs.beyond(portal, dz);
        int crossing = dz < 0 ? portal : ~portal;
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
            int portal = northwards ? crossings.get(i) : ~crossings.get(i);
            double line = runs.line(portal);
            // Each opening counts twice, just before and just after its line, to keep the margin on both sides.
            double before = i == 0 ? Math.min(margin, Math.abs(pin.point().z() - line) / 2) : margin;
            double after = i == crossings.size() - 1
                    ? Math.min(margin, Math.abs(end.point().z() - line) / 2)
                    : margin;
            portals.add(opening(portal, northwards ? before : -before, northwards));
            portals.add(opening(portal, northwards ? -after : after, northwards));
        }
        corners.addAll(Funnel.pull(pin, portals, end));
        crossings.clear();
    }

    /** A portal, moved south of its line by an offset. */
    private Funnel.Portal opening(int portal, double offset, boolean northwards) {
        int side = runs.beyond(portal, offset > 0 ? 1 : -1);
        int westX = runs.endX(2 * portal);
        int eastX = runs.endX(2 * portal + 1);
        double z = runs.line(portal) + offset;
        Place west = new Place(runs.node(side, westX), new GridPoint(westX + margin, z));
        Place east = new Place(runs.node(side, eastX - 1), new GridPoint(eastX - margin, z));
        return northwards ? new Funnel.Portal(west, east) : new Funnel.Portal(east, west);
    }
}
