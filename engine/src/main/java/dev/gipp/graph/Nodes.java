package dev.gipp.graph;

import dev.gipp.core.Compass;
import dev.gipp.core.InputException;
import dev.gipp.core.Parallel;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;

/** Numbers a map's walkable tiles along their runs and finds their neighbours, for a {@link WalkGraph}. Rows go in parallel. */
final class Nodes {
    private static final int MAX_COSTS = 4096;
    private static final int ROWS_PER_TASK = 8;
    private static final int EAST = 1 << Compass.EAST;
    private static final int WEST = 1 << Compass.WEST;
    private static final int SIDES = (1 << Compass.SIDES) - 1;

    /** For each tile's id, its node plus one; 0 if it is not walkable. */
    final int[] ofTile;

    /** Each node's Z above its X. */
    final int[] columns;

    final byte[] ranks;
    final int[] norths;
    final int[] souths;
    final byte[] moves;
    final char[] costClasses;
    final List<Float> costs;

    private final NavMap map;
    private final Grid grid;

    /** Each row's first node, then the number of nodes. */
    private final int[] rowStarts;

    Nodes(NavMap map) {
        this.map = map;
        this.grid = map.grid();
        costs = map.walkableCosts();
        InputException.requireRange("number of different costs", costs.size(), 0, MAX_COSTS);
        rowStarts = new int[grid.depth() + 1];
        forEachRow(z -> rowStarts[z + 1] = countRow(z));
        for (int z = 0; z < grid.depth(); z++) {
            rowStarts[z + 1] += rowStarts[z];
        }
        int size = rowStarts[grid.depth()];
        ofTile = new int[map.tileCount()];
        columns = new int[size];
        ranks = new byte[size];
        norths = new int[size];
        souths = new int[size];
        moves = new byte[size];
        costClasses = new char[costs.size() > 1 ? size : 0];
        forEachRow(this::numberRow);
        forEachRow(this::linkRow);
        forEachRow(z -> {
            for (int node = rowStarts[z]; node < rowStarts[z + 1]; node++) {
                openDiagonals(node, moves, norths, souths);
            }
        });
    }

    private void forEachRow(IntConsumer action) {
        Parallel.forEach((grid.depth() + ROWS_PER_TASK - 1) / ROWS_PER_TASK, task -> {
            for (int z = task * ROWS_PER_TASK; z < Math.min(grid.depth(), (task + 1) * ROWS_PER_TASK); z++) {
                action.accept(z);
            }
        });
    }

    private int countRow(int z) {
        int count = 0;
        for (int x = 0; x < grid.width(); x += Grid.CHUNK) {
            NavChunk chunk = map.chunkAt(x, z);
            for (int tile = chunk.first(x, z), end = chunk.end(x + Grid.CHUNK - 1, z); tile < end; tile++) {
                count += chunk.isWalkable(tile) ? 1 : 0;
            }
        }
        return count;
    }

    private void numberRow(int z) {
        int next = rowStarts[z];
        for (int west = 0; west < grid.width() && next < rowStarts[z + 1]; west += Grid.CHUNK) {
            NavChunk chunk = map.chunkAt(west, z);
            int firstId = map.firstId(grid.chunkOf(west, z));
            for (int x = west; x < west + Grid.CHUNK; x++) {
                for (int top = chunk.first(x, z), tile = chunk.end(x, z) - 1; tile >= top; tile--) {
                    if (ofTile[firstId + tile] == 0 && chunk.isWalkable(tile)) {
                        next = numberRun(x, z, tile - top, next);
                    }
                }
            }
        }
    }

    private int numberRun(int startX, int z, int startRank, int first) {
        NavChunk chunk = map.chunkAt(startX, z);
        int firstId = map.firstId(grid.chunkOf(startX, z));
        int node = first;
        float lastCost = Float.NaN;
        int costClass = 0;
        for (int x = startX, rank = startRank; rank >= 0; x++, node++) {
            if (x % Grid.CHUNK == 0) {
                chunk = map.chunkAt(x, z);
                firstId = map.firstId(grid.chunkOf(x, z));
            }
            int tile = chunk.first(x, z) + rank;
            if (!chunk.isWalkable(tile)) {
                break;
            }
            if (costClasses.length > 0) {
                costClass =
                        chunk.cost(tile) == lastCost ? costClass : Collections.binarySearch(costs, chunk.cost(tile));
                lastCost = chunk.cost(tile);
                costClasses[node] = (char) costClass;
            }
            ofTile[firstId + tile] = node + 1;
            columns[node] = z << 16 | x;
            ranks[node] = (byte) rank;
            moves[node] = EAST | WEST;
            rank = chunk.linkedRank(tile, Compass.EAST);
        }
        moves[first] &= (byte) ~WEST;
        moves[node - 1] &= (byte) ~EAST;
        return node;
    }

    private void linkRow(int z) {
        int chunkX = -1;
        NavChunk own = NavChunk.EMPTY;
        NavChunk north = own;
        NavChunk south = own;
        int northId = 0;
        int southId = 0;
        for (int node = rowStarts[z]; node < rowStarts[z + 1]; node++) {
            int x = columns[node] & 0xFFFF;
            if (x >> Grid.CHUNK_BITS != chunkX) {
                chunkX = x >> Grid.CHUNK_BITS;
                int above = grid.chunkOf(x, Math.max(0, z - 1));
                int below = grid.chunkOf(x, Math.min(grid.depth() - 1, z + 1));
                own = map.chunkAt(x, z);
                north = map.chunk(above);
                south = map.chunk(below);
                northId = map.firstId(above);
                southId = map.firstId(below);
            }
            int tile = own.first(x, z) + Byte.toUnsignedInt(ranks[node]);
            int northRank = own.linkedRank(tile, Compass.NORTH);
            int southRank = own.linkedRank(tile, Compass.SOUTH);
            norths[node] = northRank < 0 ? -1 : ofTile[northId + north.first(x, z - 1) + northRank] - 1;
            souths[node] = southRank < 0 ? -1 : ofTile[southId + south.first(x, z + 1) + southRank] - 1;
            moves[node] |= (byte)
                    ((norths[node] >= 0 ? 1 << Compass.NORTH : 0) | (souths[node] >= 0 ? 1 << Compass.SOUTH : 0));
        }
    }

    /** Reads only the side bits of other nodes, which no thread changes any more. */
    static void openDiagonals(int node, byte[] moves, int[] norths, int[] souths) {
        int sides = moves[node] & SIDES;
        moves[node] = (byte) (sides
                | corner(node, 1, EAST, Compass.SOUTH, moves, souths) << Compass.SOUTH_EAST
                | corner(node, -1, WEST, Compass.SOUTH, moves, souths) << Compass.SOUTH_WEST
                | corner(node, -1, WEST, Compass.NORTH, moves, norths) << Compass.NORTH_WEST
                | corner(node, 1, EAST, Compass.NORTH, moves, norths) << Compass.NORTH_EAST);
    }

    /** 1 if both ways round a square are open and end on the same tile; otherwise 0. */
    private static int corner(int node, int dx, int side, int onward, byte[] moves, int[] row) {
        int both = side | 1 << onward;
        return (moves[node] & both) == both
                        && (moves[node + dx] & 1 << onward) != 0
                        && (moves[row[node]] & side) != 0
                        && row[node + dx] == row[node] + dx
                ? 1
                : 0;
    }
}
