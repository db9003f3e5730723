package dev.gipp.route;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.PathResult;
import dev.gipp.mesh.Cell;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;

/** Queries on a lazy mesh, which is built only where they reach and dropped where the map changes. Threads take turns. */
public final class Navigation implements Router {
    private final LazyMesh mesh;

    public Navigation(NavMap map) {
        mesh = new LazyMesh(map);
    }

    @Override
    public synchronized NavMap map() {
        return mesh.map();
    }

    /** Goes over to an edited map, and keeps what the edit left alone. */
    public synchronized void update(NavMap map) {
        if (!map.equals(mesh.map())) {
            mesh.update(map);
        }
    }

    /** Shuts a walkable tile, as an obstacle does, or opens it again. */
    synchronized void setShut(int x, int z, int rank, boolean shut) {
        mesh.setShut(x, z, rank, shut);
    }

    /** Drops what was built in an area. */
    public synchronized void invalidate(Bounds area) {
        map().grid().forEachChunk(map().grid().under(area), mesh::drop);
    }

    public synchronized int builtChunks() {
        return mesh.builtChunks();
    }

    @Override
    public synchronized Optional<Corridor> corridor(Spot start, Spot goal) {
        return new PlainRouter(mesh).corridor(start, goal);
    }

    /** The path to where it first enters an area. */
    public synchronized PathResult pathInto(Vec3 start, Bounds area) {
        Grid grid = map().grid();
        return Spot.near(map(), start)
                .flatMap(spot -> mesh.locate(spot)
                        .flatMap(cell -> PortalSearch.ofThisThread()
                                .find(mesh, cell, GridPoint.of(grid, spot), new Area(grid, area))))
                .<PathResult>map(corridor -> corridor.path(grid, 0))
                .orElse(new PathResult.Missing("No walkable way leads from " + start + " into " + area + "."));
    }

    /** Quicker than asking for the path, which is never pulled taut or laid on the ground. */
    public synchronized boolean pathExists(Vec3 start, Vec3 goal) {
        return Spot.near(map(), start)
                .flatMap(from -> Spot.near(map(), goal).flatMap(to -> corridor(from, to)))
                .isPresent();
    }

    /** Any walkable point in an area, all equally likely. */
    public synchronized Optional<Vec3> randomPosition(Bounds area, Random random) {
        Grid grid = map().grid();
        List<LazyChunk.Rectangle> rectangles = new ArrayList<>();
        grid.forEachChunk(grid.under(area), chunk -> rectangles.addAll(mesh.built(chunk).rectangles));
        return new Area(grid, area).randomPoint(rectangles, random);
    }

    /** Any point that can be reached from this one, all equally likely. It builds all that is reachable. */
    public synchronized Optional<Vec3> randomReachablePosition(Vec3 start, Random random) {
        List<LazyChunk.Rectangle> reached = new ArrayList<>();
        Set<Cell> seen = new HashSet<>();
        Consumer<Cell> reach = cell -> {
            if (seen.add(cell)) {
                reached.add((LazyChunk.Rectangle) cell);
            }
        };
        Spot.near(map(), start).flatMap(mesh::locate).ifPresent(reach);
        for (int i = 0; i < reached.size(); i++) {
            reached.get(i).portals().forEach(portal -> reach.accept(portal.to()));
        }
        return new Area(map().grid(), new Bounds(new Vec3(-1e10, -1e10, -1e10), new Vec3(1e10, 1e10, 1e10)))
                .randomPoint(reached, random);
    }
}
