package dev.gipp.mesh;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.core.MinHeap;
import dev.gipp.core.Parallel;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Divides the nodes into <i>sheets</i>, which lie flat without overlapping themselves, and each sheet into connected
 * <i>regions</i> of one cost and area. Sheets take whole runs, lowest first, so the seams between floors are few and straight.
 */
final class Regions {
    private final WalkGraph graph;
    private final Squares squares;
    private final boolean hasAreas;
    private final int[] sheetOfNode;
    private final int[] regionOfNode;
    /** Metres above the grid's origin. Once the sheets are grown, ledges have become {@link Ramps}. */
    private final float[] heights;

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
        hasAreas = !graph.map().areas().isEmpty();
        sheetOfNode = new int[graph.size()];
        regionOfNode = new int[graph.size()];
        lastInColumn = new int[graph.map().grid().columns()];
        heights = new float[graph.size()];
        graph.forEachNode(node -> {
            NavChunk chunk = graph.map().chunkAt(graph.x(node), graph.z(node));
            heights[node] = chunk.height(chunk.first(graph.x(node), graph.z(node)) + graph.rank(node));
        });
        Arrays.fill(sheetOfNode, -1);
        Arrays.fill(regionOfNode, -1);
        int[] starts = runStarts();
        double[] tops = IntStream.range(0, starts.length - 1)
                .parallel()
                .mapToDouble(run -> height(highest(starts[run], starts[run + 1])))
                .toArray();
        Parallel.both(
                () -> {
                    growSheets(starts, tops);
                    growRegions();
                },
                () -> Ramps.blurLedges(graph, heights));
    }

    private void growRegions() {
        for (int node = 0; node < graph.size(); node++) {
            if (regionOfNode[node] < 0) {
                growRegion(node);
            }
        }
    }

    WalkGraph graph() {
        return graph;
    }

    Squares squares() {
        return squares;
    }

    double height(int node) {
        return graph.map().grid().origin().y() + heights[node];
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

    int marksOf(int region) {
        return graph.marks(firstNodes.get(region));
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

    /** Whether a node's sheet has a node in the next column, linked to it or not. */
    boolean sheetTouches(int node, int direction) {
        int x = graph.x(node) + Compass.dx(direction);
        int z = graph.z(node) + Compass.dz(direction);
        for (int rank = graph.map().ranks(x, z) - 1; rank >= 0; rank--) {
            int other = graph.node(x, z, rank);
            if (other >= 0 && sheetOfNode[other] == sheetOfNode[node]) {
                return true;
            }
        }
        return false;
    }

    /** Whether the node's neighbour on a side is in the same region. */
    boolean continues(int node, int side) {
        return graph.isOpen(node, side) && regionOfNode[graph.neighbour(node, side)] == regionOfNode[node];
    }

    /** Whether the region goes on past all four of its sides. */
    boolean isInner(int node) {
        int region = regionOfNode[node];
        return (graph.moves(node) & 0xF) == 0xF
                && regionOfNode[node - 1] == region
                && regionOfNode[node + 1] == region
                && regionOfNode[graph.north(node)] == region
                && regionOfNode[graph.south(node)] == region;
    }

    /** Each run's first node, then the number of nodes. */
    private int[] runStarts() {
        IntList runs = new IntList();
        for (int node = 0; node < graph.size(); node++) {
            if (!graph.isOpen(node, Compass.WEST)) {
                runs.add(node);
            }
        }
        runs.add(graph.size());
        return runs.toArray();
    }

    /** The tops are each run's greatest height. */
    private void growSheets(int[] starts, double[] tops) {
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
                int column = graph.z(starts[run]) * graph.map().grid().width() + graph.x(starts[run]);
                for (int node = starts[run]; node < starts[run + 1]; node++) {
                    sheetOfNode[node] = sheet;
                    lastInColumn[column++] = node + 1;
                    if (graph.moves(node) == 0xFF) {
                        continue;
                    }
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
        int z = graph.z(first);
        int west = graph.x(first);
        if (inSheet(sheet, west - 1, z) >= 0 || inSheet(sheet, west + end - first, z) >= 0) {
            return false;
        }
        int width = graph.map().grid().width();
        for (int node = first, column = z * width + west; node < end; node++, column++) {
            if (clashes(column, -1, sheet)
                    || clashes(column - width, graph.isOpen(node, Compass.NORTH) ? graph.north(node) : -1, sheet)
                    || clashes(column + width, graph.isOpen(node, Compass.SOUTH) ? graph.south(node) : -1, sheet)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the sheet has a node in a column, other than the one that is allowed. */
    private boolean clashes(int column, int allowed, int sheet) {
        int node = column >= 0 && column < lastInColumn.length ? lastInColumn[column] - 1 : -1;
        return node >= 0 && node != allowed && sheetOfNode[node] == sheet;
    }

    private int highest(int first, int end) {
        int highest = first;
        for (int node = first + 1; node < end; node++) {
            highest = heights[node] > heights[highest] ? node : highest;
        }
        return highest;
    }

    private int inSheet(int sheet, int x, int z) {
        Grid grid = graph.map().grid();
        int node = grid.contains(x, z) ? lastInColumn[z * grid.width() + x] - 1 : -1;
        return node >= 0 && sheetOfNode[node] == sheet ? node : -1;
    }

    /** Fills a stretch of a run at a time. */
    private void growRegion(int seed) {
        boolean plain = graph.costs().size() == 1 && !hasAreas && squares.isOne();
        IntList pending = new IntList();
        int region = firstNodes.size();
        firstNodes.add(seed);
        for (pending.add(seed); !pending.isEmpty(); ) {
            int node = pending.removeLast();
            boolean goesOn = regionOfNode[node] < 0;
            while (goesOn && graph.isOpen(node, Compass.WEST) && joins(node - 1, node)) {
                node--;
            }
            for (int north = -1, south = -1; goesOn; node++) {
                regionOfNode[node] = region;
                // A sheet takes whole runs, so in the open the rows on both sides were offered with the tile before.
                if (plain
                        && graph.moves(node) == 0xFF
                        && graph.moves(node - 1) == 0xFF
                        && regionOfNode[node - 1] == region) {
                    continue;
                }
                north = graph.isOpen(node, Compass.NORTH) ? offer(graph.north(node), node, north, pending) : -1;
                south = graph.isOpen(node, Compass.SOUTH) ? offer(graph.south(node), node, south, pending) : -1;
                goesOn = graph.isOpen(node, Compass.EAST) && joins(node + 1, node);
            }
        }
    }

    /** Notes a node of the next row, unless the stretch of the last one reaches it. Returns it if it joins, or else -1. */
    private int offer(int node, int from, int last, IntList pending) {
        if (!joins(node, from)) {
            return -1;
        }
        if (last < 0 || node != last + 1 || !graph.isOpen(node, Compass.WEST)) {
            pending.add(node);
        }
        return node;
    }

    /** Whether a node is free, and belongs with its neighbour. */
    private boolean joins(int node, int neighbour) {
        return regionOfNode[node] < 0
                && sheetOfNode[node] == sheetOfNode[neighbour]
                && graph.costClass(node) == graph.costClass(neighbour)
                && (!hasAreas || graph.marks(node) == graph.marks(neighbour))
                && squares.together(graph.x(neighbour), graph.z(neighbour), graph.x(node), graph.z(node));
    }
}
