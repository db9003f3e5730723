package dev.gipp.export.detour;

import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.MeshCell;
import java.util.List;

/**
 * What one tile of a Detour set holds.
 *
 * @param links those that start in it
 */
record DetourTile(Position position, List<MeshCell> cells, List<DetourLink> links) {
    /** A neighbour is stored as its index plus one, in 15 bits. */
    private static final int MAX_POLYGONS = 0x7FFF;

    private static final int MAX_VERTICES = 0xFFFE;

    /** A place in the lattice of tiles. */
    record Position(int x, int z) {
        private static final int SAME_TILE = 0xFF;

        /** Detour's numbers for the neighbours, by rows of Z. */
        private static final int[] SIDES = {5, 6, 7, 4, SAME_TILE, 0, 3, 2, 1};

        static Position of(GridPoint point, int side) {
            return new Position((int) (point.x() / side), (int) (point.z() / side));
        }

        boolean touches(Position other) {
            return Math.abs(other.x - x) <= 1 && Math.abs(other.z - z) <= 1;
        }

        /** The other must touch this one. */
        int sideTowards(Position other) {
            return SIDES[3 * (other.z - z + 1) + other.x - x + 1];
        }
    }

    int polygonCount() {
        return cells.size() + links.size();
    }

    /** The cells' corners, each once, as indices into the mesh's vertices. */
    List<Integer> corners() {
        return cells.stream()
                .flatMap(cell -> cell.vertices().stream())
                .distinct()
                .toList();
    }

    boolean fits() {
        return polygonCount() <= MAX_POLYGONS && corners().size() + 2 * links.size() <= MAX_VERTICES;
    }
}
