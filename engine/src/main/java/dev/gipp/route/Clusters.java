package dev.gipp.route;

import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.Cell;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.Portal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The top level of a hierarchy over a mesh, in which each level partitions the one below. */
final class Clusters {
    private final int[] clusterOfCell;
    private final int[] indices;
    private final int[] sizes;
    private final List<GridPoint> middles;

    Clusters(NavMesh mesh, HnaOptions options) {
        List<MeshCell> cells = mesh.cells();
        Partitioner.Graph level = new Partitioner.Graph(
                Collections.nCopies(cells.size(), 1),
                cells.stream()
                        .map(cell -> cell.portals().stream()
                                .filter(portal -> !portal.isLink())
                                .collect(Collectors.toMap(
                                        portal -> ((MeshCell) portal.to()).index(), portal -> 1, Integer::sum)))
                        .toList());
        clusterOfCell = IntStream.range(0, cells.size()).toArray();
        for (int i = 1; i <= options.levelsFor(cells.size()); i++) {
            int[] parts = Partitioner.partition(level, (int)
                    Math.max(1, cells.size() / StrictMath.pow(options.mergeFactor(), i)));
            Arrays.setAll(clusterOfCell, cell -> parts[clusterOfCell[cell]]);
            level = level.merged(parts);
        }
        sizes = new int[level.size()];
        indices = Arrays.stream(clusterOfCell).map(cluster -> sizes[cluster]++).toArray();
        middles = cells.stream().map(MeshCell::centre).toList();
    }

    int count() {
        return sizes.length;
    }

    int of(Cell cell) {
        return clusterOfCell[((MeshCell) cell).index()];
    }

    int sizeAround(MeshCell cell) {
        return sizes[of(cell)];
    }

    int indexWithin(MeshCell cell) {
        return indices[cell.index()];
    }

    GridPoint middleOf(MeshCell cell) {
        return middles.get(cell.index());
    }

    /** A link never counts as within a cluster, so that every way inside one can be walked backwards. */
    boolean isWithin(Portal portal) {
        return !portal.isLink() && of(portal.from()) == of(portal.to());
    }
}
