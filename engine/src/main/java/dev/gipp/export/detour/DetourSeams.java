package dev.gipp.export.detour;

import dev.gipp.core.Vec3;
import dev.gipp.export.detour.DetourTile.Position;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.Portal;
import dev.gipp.navmap.Grid;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Foresees how Detour will join tiles. It pairs their edges by the straight lines between the corners, so the edge across
 * a valley can meet the edge of a bridge over it.
 */
final class DetourSeams {
    /** What Detour takes off each end of an edge before it looks for overlaps, in metres. */
    private static final double TRIM = 0.01;

    /** The border between a tile and the next along X or Z. */
    private record Seam(Position low, Position high) {}

    /** An opening in a seam, from its low tile. */
    private record Opening(Portal portal, double start, double end, double startHeight, double endHeight) {
        double heightAt(double along) {
            return startHeight + (endHeight - startHeight) * (along - start) / (end - start);
        }

        boolean comesWithin(double height, Opening other) {
            double from = Math.max(start, other.start);
            double to = Math.min(end, other.end);
            double first = heightAt(from) - other.heightAt(from);
            double last = heightAt(to) - other.heightAt(to);
            return to - from > TRIM && Math.min(first, last) <= height && Math.max(first, last) >= -height;
        }
    }

    private DetourSeams() {}

    /** Whether an opening of one cell outlasts the trimming. */
    static boolean canJoin(Grid grid) {
        return grid.cell() > 2.4 * TRIM;
    }

    /** The cells that Detour would join to another floor. */
    static List<MeshCell> wronglyJoined(DetourLayout layout) {
        // A little over Detour's own reach, for its rounding.
        double reach = 2.1 * layout.climb();
        List<MeshCell> cells = new ArrayList<>();
        for (List<Opening> seam : openings(layout).values()) {
            for (Opening opening : seam) {
                if (seam.stream()
                                .filter(other -> opening.comesWithin(reach, other))
                                .count()
                        > 1) {
                    cells.add((MeshCell) opening.portal.from());
                    cells.add((MeshCell) opening.portal.to());
                }
            }
        }
        return cells;
    }

    private static Map<Seam, List<Opening>> openings(DetourLayout layout) {
        Map<Seam, List<Opening>> seams = new LinkedHashMap<>();
        for (MeshCell cell : layout.mesh().cells()) {
            Position own = layout.positionOf(cell);
            for (Portal portal : cell.portals()) {
                Position next = layout.positionOf((MeshCell) portal.to());
                if (!portal.isLink() && (next.x() > own.x() || next.z() > own.z())) {
                    List<Vec3> corners = layout.patches().get(cell.index()).points();
                    Vec3 left = corners.get(cell.outline().indexOf(portal.left()));
                    Vec3 right = corners.get(cell.outline().indexOf(portal.right()));
                    seams.computeIfAbsent(new Seam(own, next), unused -> new ArrayList<>())
                            .add(
                                    next.x() > own.x()
                                            ? new Opening(portal, left.z(), right.z(), left.y(), right.y())
                                            : new Opening(portal, right.x(), left.x(), right.y(), left.y()));
                }
            }
        }
        return seams;
    }
}
