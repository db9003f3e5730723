package dev.gipp.mesh;

import dev.gipp.core.IntList;
import dev.gipp.core.MinHeap;
import dev.gipp.field.WalkGraph;
import dev.gipp.navmap.Compass;
import dev.gipp.navmap.Grid;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Divides the nodes into <i>sheets</i>, which lie flat without overlapping themselves, and each sheet into connected
 * <i>regions</i> of one cost. Sheets take whole runs, lowest first, so the seams between floors are few and straight.
 */
final class Regions {
    private final WalkGraph graph;
    private final Squares squares;
    private final int[] sheetOfNode;
    private final int[] regionOfNode;
    private final IntList firstNodes = new IntList();

    /** For each column, the node that was last put in a sheet there, plus one. */
    private final int[] lastInColumn;

    Regions(WalkGraph graph) {
        this(graph, Squares.whole(graph.map().grid()));
    }

    /** No region reaches from one square into another. */
    Regions(WalkGraph graph, Squares squares) {
        this.graph = graph;
        this.squares = squares;
        sheetOfNode = new int[graph.size()];
        regionOfNode = new int[graph.size()];
        lastInColumn = new int[graph.map().grid().columns()];
        Arrays.fill(sheetOfNode, -1);
        Arrays.fill(regionOfNode, -1);
        growSheets();
        for (int node = 0; node < graph.size(); node++) {
            if (regionOfNode[node] < 0) {
                growRegion(node);
            }
        }
    }

    WalkGraph graph() {
        return graph;
    }

    int count() {
        return firstNodes.size();
    }

    int of(int node) {
        return regionOfNode[node];
    }

    int sheetOf(int region) {
        return sheetOfNode[firstNodes.get(region)];
    }

    double costOf(int region) {
        return graph.cost(firstNodes.get(region));
    }

    /** The region's node in a column, or -1. */
    int nodeAt(int region, int x, int z) {
        for (int rank = graph.map().ranks(x, z) - 1; rank >= 0; rank--) {
            int node = graph.node(x, z, rank);
            if (node >= 0 && regionOfNode[node] == region) {
                return node;
            }
        }
        return -1;
    }

    /** Whether the node's neighbour on a side is in the same region. */
    boolean continues(int node, int side) {
        return graph.isOpen(node, side) && regionOfNode[graph.neighbour(node, side)] == regionOfNode[node];
    }

    private void growSheets() {
        int[] starts = IntStream.rangeClosed(0, graph.size())
                .filter(node -> node == graph.size() || !graph.isOpen(node, Compass.WEST))
                .toArray();
        double[] tops = IntStream.range(0, starts.length - 1)
                .parallel()
                .mapToDouble(run -> IntStream.range(starts[run], starts[run + 1])
                        .mapToDouble(graph::height)
                        .max()
                        .orElseThrow())
                .toArray();
        int[] offeredTo = new int[tops.length];
        MinHeap seeds = new MinHeap();
        IntStream.range(0, tops.length).forEach(run -> seeds.add(tops[run], run));
        MinHeap frontier = new MinHeap();
        for (int sheet = 1; !seeds.isEmpty(); sheet++) {
            for (frontier.add(0, seeds.remove()); !frontier.isEmpty(); ) {
                int run = frontier.remove();
                if (sheetOfNode[starts[run]] >= 0 || !fits(starts[run], starts[run + 1], sheet)) {
                    continue;
                }
                for (int node = starts[run]; node < starts[run + 1]; node++) {
                    sheetOfNode[node] = sheet;
                    lastInColumn[graph.z(node) * graph.map().grid().width() + graph.x(node)] = node + 1;
                    for (int side = Compass.SOUTH; side <= Compass.NORTH; side += 2) {
                        // One look for each opening, at its western end.
                        if (graph.isOpen(node, side)
                                && !graph.isOpen(
                                        node, side == Compass.SOUTH ? Compass.SOUTH_WEST : Compass.NORTH_WEST)) {
                            int found = Arrays.binarySearch(starts, graph.neighbour(node, side));
                            int next = found >= 0 ? found : -found - 2;
                            if (offeredTo[next] != sheet) {
                                offeredTo[next] = sheet;
                                frontier.add(tops[next], next);
                            }
                        }
                    }
                }
            }
        }
    }

    /** Whether each tile of the sheet that these nodes would lie on or next to is one that they are linked to. */
    private boolean fits(int first, int end, int sheet) {
        for (int node = first; node < end; node++) {
            if (inSheet(sheet, graph.x(node), graph.z(node)) >= 0) {
                return false;
            }
            for (int side = 0; side < Compass.SIDES; side++) {
                int other = inSheet(sheet, graph.x(node) + Compass.dx(side), graph.z(node) + Compass.dz(side));
                if (other >= 0 && !(graph.isOpen(node, side) && graph.neighbour(node, side) == other)) {
                    return false;
                }
            }
        }
        return true;
    }

    private int inSheet(int sheet, int x, int z) {
        Grid grid = graph.map().grid();
        int node = grid.contains(x, z) ? lastInColumn[z * grid.width() + x] - 1 : -1;
        return node >= 0 && sheetOfNode[node] == sheet ? node : -1;
    }

    private void growRegion(int seed) {
        IntList pending = new IntList();
        regionOfNode[seed] = firstNodes.size();
        firstNodes.add(seed);
        for (pending.add(seed); !pending.isEmpty(); ) {
            int node = pending.removeLast();
            for (int side = 0; side < Compass.SIDES; side++) {
                int next = graph.isOpen(node, side) ? graph.neighbour(node, side) : node;
                if (regionOfNode[next] < 0
                        && sheetOfNode[next] == sheetOfNode[seed]
                        && graph.costClass(next) == graph.costClass(seed)
                        && squares.together(graph.x(node), graph.z(node), graph.x(next), graph.z(next))) {
                    regionOfNode[next] = regionOfNode[seed];
                    pending.add(next);
                }
            }
        }
    }
}
