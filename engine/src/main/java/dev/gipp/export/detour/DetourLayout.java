package dev.gipp.export.detour;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Setting;
import dev.gipp.export.detour.DetourTile.Position;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.Patch;
import dev.gipp.mesh.Squares;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A navmesh cut to fit Detour: into tiles, and further wherever a polygon has too much detail or would be joined to
 * another floor.
 *
 * @param side of a tile, in cells
 * @param patches one for each cell
 */
record DetourLayout(NavMesh mesh, int side, List<Patch> patches, List<DetourTile> tiles) {

    /** A polygon counts its detail triangles in a byte, and they number their vertices in one. */
    private static final int MAX_DETAIL = 255;

    /** So many tiles leave a reference enough bits for the fullest tile that there can be. */
    private static final int SAFE_TILES = 128;

    static DetourLayout of(NavMesh mesh, int polygonsPerTile) {
        for (int side = preferredSide(mesh, polygonsPerTile); ; side /= 2) {
            DetourLayout layout = cut(mesh, side);
            if (layout.tiles.stream().allMatch(DetourTile::fits)) {
                layout.requireLinksInReach();
                return layout;
            }
            if (side == Squares.LEAST_SIDE || !DetourSeams.canJoin(mesh.map().grid())) {
                throw new InputException(Message.of(
                        "The navmesh is too dense for Detour's tiles. Use a larger ",
                        Setting.CELL,
                        ", or fewer links."));
            }
        }
    }

    private static int preferredSide(NavMesh mesh, int polygonsPerTile) {
        Grid grid = mesh.map().grid();
        double longestLink = DetourLink.allOf(mesh).stream()
                .mapToDouble(DetourLink::span)
                .max()
                .orElse(0);
        // Meshing again can move each end of a link by a cell.
        double least = Math.max(Squares.LEAST_SIDE, longestLink + 3);
        int side = Squares.sideAround(grid);
        while (DetourSeams.canJoin(grid)
                && side >= 2 * least
                && Math.ceil(2.0 * grid.width() / side) * Math.ceil(2.0 * grid.depth() / side) <= SAFE_TILES
                && fullestTile(mesh, side) > polygonsPerTile) {
            side /= 2;
        }
        return side;
    }

    private static long fullestTile(NavMesh mesh, int side) {
        return Collections.max(mesh.cells().stream()
                .collect(groupingBy(cell -> Position.of(cell.centre(), side), counting()))
                .values());
    }

    private static DetourLayout cut(NavMesh whole, int side) {
        Grid grid = whole.map().grid();
        Squares squares = new Squares(grid, side);
        NavMesh mesh = side == Squares.sideAround(grid) ? whole : whole.cutAlong(squares, DetourWriter.MAX_CORNERS);
        while (true) {
            DetourLayout layout = new DetourLayout(mesh, side, Patch.allOf(mesh), tilesOf(mesh, side));
            Map<MeshCell, Double> misfits = layout.misfits();
            if (misfits.isEmpty()) {
                return layout;
            }
            boolean divided = false;
            for (Map.Entry<MeshCell, Double> misfit : misfits.entrySet()) {
                divided |= squares.divide(misfit.getKey(), misfit.getValue());
            }
            if (!divided) {
                MeshCell cell = misfits.keySet().iterator().next();
                throw new InputException(Message.of(
                        "The ground at " + cell.centre().inWorld(grid, cell.heightAt(cell.centre()))
                                + " is too uneven for Detour to keep its heights and floors apart. Use a smaller ",
                        Setting.CELL,
                        "."));
            }
            mesh = whole.cutAlong(squares, DetourWriter.MAX_CORNERS);
        }
    }

    private static List<DetourTile> tilesOf(NavMesh mesh, int side) {
        Map<Position, List<DetourLink>> links = DetourLink.allOf(mesh).stream()
                .collect(groupingBy(link -> Position.of(link.from().cell().centre(), side)));
        Map<Position, List<MeshCell>> cells = mesh.cells().stream()
                .collect(groupingBy(cell -> Position.of(cell.centre(), side), LinkedHashMap::new, toList()));
        return cells.entrySet().stream()
                .map(tile ->
                        new DetourTile(tile.getKey(), tile.getValue(), links.getOrDefault(tile.getKey(), List.of())))
                .toList();
    }

    /** The cells that must be cut, each with the number of pieces along its length. */
    private Map<MeshCell, Double> misfits() {
        Map<MeshCell, Double> misfits = new LinkedHashMap<>();
        DetourSeams.wronglyJoined(this).forEach(cell -> misfits.put(cell, 2.0));
        for (MeshCell cell : mesh.cells()) {
            Patch patch = patches.get(cell.index());
            double excess =
                    (double) Math.max(patch.points().size(), patch.triangles().size()) / MAX_DETAIL;
            if (excess > 1) {
                misfits.put(cell, Math.max(2, Math.sqrt(excess)));
            }
        }
        return misfits;
    }

    private void requireLinksInReach() {
        Grid grid = mesh.map().grid();
        for (DetourTile tile : tiles) {
            for (DetourLink link : tile.links()) {
                if (!tile.position().touches(positionOf(link.to().cell()))) {
                    throw new InputException(Message.of(
                            "The link from " + link.from().inWorld(grid)
                                    + " is too long: Detour's links reach the next tile only, and this navmesh needs tiles of "
                                    + Numbers.metres(side * grid.cell()) + ". Shorten the link, or use a larger ",
                            Setting.CELL,
                            "."));
                }
            }
        }
    }

    Position positionOf(MeshCell cell) {
        return Position.of(cell.centre(), side);
    }

    /** The climb to tell Detour, in metres. It joins tiles' edges within twice this, which must be well under a storey. */
    double climb() {
        Agent agent = mesh.map().agent();
        return Math.min(Math.max(agent.climb(), 0.01), agent.headroom() / 4);
    }
}
