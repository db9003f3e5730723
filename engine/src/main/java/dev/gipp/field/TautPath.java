package dev.gipp.field;

import dev.gipp.core.IntList;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Spot;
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
    /** The part of a cell by which the line clears blocked tiles, so that rounding a corner cannot put it inside one. */
    private static final double MARGIN = 1.0 / 128;

    private final WalkGraph graph;
    private final List<GridPoint> corners = new ArrayList<>();

    /** The openings crossed since the last pin: each one's first node, complemented if it is crossed southwards. */
    private final IntList crossings = new IntList();

    private GridPoint pin;

    private TautPath(WalkGraph graph, GridPoint start) {
        this.graph = graph;
        this.pin = start;
    }

    /** The line from a point in the first of a chain of neighbouring nodes to a point in the last, in world space. */
    public static List<Vec3> through(WalkGraph graph, int[] nodes, Spot start, Spot end) {
        Grid grid = graph.map().grid();
        TautPath path = new TautPath(graph, GridPoint.of(grid, start));
        for (int i = 1; i < nodes.length; i++) {
            path.step(nodes[i - 1], nodes[i]);
        }
        path.pullTo(GridPoint.of(grid, end));
        return Draper.drape(graph, path.corners, start, end);
    }

    private void step(int from, int to) {
        int dx = graph.x(to) - graph.x(from);
        int dz = graph.z(to) - graph.z(from);
        boolean sameCost = graph.costClass(from) == graph.costClass(to);
        if (sameCost && dz == 0) {
            return;
        }
        if (sameCost && graph.costClass(to - dx) == graph.costClass(from)) {
            cross(from, to - dx, dz);
        } else if (sameCost && graph.costClass(from + dx) == graph.costClass(from)) {
            cross(from + dx, to, dz);
        } else {
            GridPoint border = new GridPoint(graph.x(from) + 0.5 * (1 + dx), graph.z(from) + 0.5 * (1 + dz));
            pullTo(border.inside(graph.x(from), graph.z(from), MARGIN));
            pin = border.inside(graph.x(to), graph.z(to), MARGIN);
        }
    }

    private void cross(int from, int to, int dz) {
        int crossing = dz < 0 ? graph.portalStart(from) : ~graph.portalStart(to);
        if (!crossings.isEmpty() && crossings.last() == ~crossing) {
            crossings.removeLast();
        } else {
            crossings.add(crossing);
        }
    }

    private void pullTo(GridPoint end) {
        List<Funnel.Portal> portals = new ArrayList<>();
        for (int i = 0; i < crossings.size(); i++) {
            boolean northwards = crossings.get(i) >= 0;
            int first = northwards ? crossings.get(i) : ~crossings.get(i);
            double line = graph.z(first);
            // Each opening counts twice, just before and just after its line, to keep the margin on both sides.
            double before = i == 0 ? Math.min(MARGIN, Math.abs(pin.z() - line) / 2) : MARGIN;
            double after = i == crossings.size() - 1 ? Math.min(MARGIN, Math.abs(end.z() - line) / 2) : MARGIN;
            portals.add(portal(first, northwards ? line + before : line - before, northwards));
            portals.add(portal(first, northwards ? line - after : line + after, northwards));
        }
        corners.addAll(Funnel.pull(pin, portals, end));
        crossings.clear();
    }

    private Funnel.Portal portal(int first, double z, boolean northwards) {
        GridPoint west = new GridPoint(graph.x(first) + MARGIN, z);
        GridPoint east = new GridPoint(graph.x(first) + graph.portalEnd(first) - first - MARGIN, z);
        return northwards ? new Funnel.Portal(west, east) : new Funnel.Portal(east, west);
    }
}
