package dev.gipp.mesh;

import dev.gipp.core.Vec3;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Jump;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.mesh.plane.Plane;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The walkable tiles as few convex cells. Cells share whole edges and their vertices, across floors and costs too, and are
 * joined exactly where the tiles are. Immutable, and safe to read from many threads.
 */
public final class NavMesh implements CellGraph {
    /** In place of a limit on the corners of a cell. */
    public static final int ANY_CORNERS = Integer.MAX_VALUE;

    private final Regions regions;
    private final List<MeshCell> cells;
    private final List<Vec3> vertices;
    private final STRtree index = new STRtree();
    private final double cheapest;
    private final int maxCorners;

    NavMesh(Regions regions, List<MeshCell> cells, List<Vec3> vertices, int maxCorners) {
        this.maxCorners = maxCorners;
        this.regions = regions;
        this.cells = List.copyOf(cells);
        this.vertices = List.copyOf(vertices);
        this.cheapest = cells.stream()
                .mapToDouble(Cell::cost)
                .reduce(Math.min(1, regions.graph().map().linkIndex().leastCost()), Math::min);
        int nextPortal = cells.stream().mapToInt(cell -> cell.portals().size()).sum();
        cells.forEach(cell -> index.insert(Plane.around(cell.outline(), 0), cell));
        index.build();
        for (Jump jump : regions.graph().jumps()) {
            MeshCell from = locate(jump.from());
            MeshCell to = locate(jump.to());
            from.add(new Portal(
                    nextPortal++,
                    from,
                    to,
                    from.nearest(jump.from().point()),
                    to.nearest(jump.to().point()),
                    jump.cost()));
        }
    }

    /**
     * Builds the mesh. Its outline keeps the agent's radius from walls, to half a cell, and leaves no walkable tile's centre
     * more than a cell outside. With a radius of 0 it is the tiles' own outline.
     */
    public static NavMesh of(WalkGraph graph, int maxCorners) {
        return new MeshAssembler(new Regions(graph)).assemble(maxCorners);
    }

    /** The same ground, meshed again so that no cell reaches from one square into another. */
    public NavMesh cutAlong(Squares squares, int cornerLimit) {
        return new MeshAssembler(new Regions(regions.graph(), squares)).assemble(Math.min(maxCorners, cornerLimit));
    }

    @Override
    public NavMap map() {
        return regions.graph().map();
    }

    public List<MeshCell> cells() {
        return cells;
    }

    /** Each cell's outline in world space, as a closed line that follows the ground. */
    public List<List<Vec3>> outlines() {
        return cells.stream()
                .map(MeshCell::rim)
                .map(rim -> Stream.concat(rim.stream(), Stream.of(rim.get(0)))
                        .map(vertex -> vertex.point().inWorld(map().grid(), vertex.height()))
                        .toList())
                .toList();
    }

    /** As in {@link AreaCost#CROUCHED}. */
    public int marksOf(MeshCell cell) {
        return regions.marksOf(cell.region());
    }

    /** In world space. */
    public List<Vec3> vertices() {
        return vertices;
    }

    /** A portal for each direction of each off-mesh link, in the map's order. */
    public List<Portal> linkPortals() {
        return cells.stream()
                .flatMap(cell -> cell.portals().stream())
                .filter(Portal::isLink)
                .sorted(Comparator.comparingInt(Portal::id))
                .toList();
    }

    @Override
    public double cheapest() {
        return cheapest;
    }

    @Override
    public Optional<Cell> locate(Spot spot) {
        return Optional.of(locate(Place.of(regions.graph(), spot)));
    }

    /** The nearest cell of the place's own region; a tile at the rim may lie just outside all of them. */
    public MeshCell locate(Place place) {
        GridPoint point = place.point();
        for (double reach = 0; ; reach = 2 * reach + 2) {
            MeshCell best = null;
            double least = reach + 1e-9;
            for (MeshCell cell : Plane.query(index, Plane.around(List.of(point), reach), MeshCell.class)) {
                double distance = cell.region() == regions.of(place.node())
                        ? cell.nearest(point).distance(point)
                        : Double.POSITIVE_INFINITY;
                best = distance < least ? cell : best;
                least = Math.min(least, distance);
            }
            if (best != null) {
                return best;
            }
        }
    }
}
