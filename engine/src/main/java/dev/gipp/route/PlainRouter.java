package dev.gipp.route;

import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.CellGraph;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import java.util.Optional;

/** Plain A* over all cells. It is as safe for many threads as its graph. */
public final class PlainRouter implements Router {
    private final CellGraph graph;

    public PlainRouter(CellGraph graph) {
        this.graph = graph;
    }

    @Override
    public NavMap map() {
        return graph.map();
    }

    @Override
    public Optional<Corridor> corridor(Spot start, Spot goal) {
        Grid grid = map().grid();
        return graph.locate(goal)
                .map(cell -> new Destination.Point(cell, GridPoint.of(grid, goal)))
                .flatMap(end -> graph.locate(start)
                        .flatMap(
                                cell -> PortalSearch.ofThisThread().find(graph, cell, GridPoint.of(grid, start), end)));
    }
}
