package dev.gipp.navmap;

import dev.gipp.core.DisjointSets;
import dev.gipp.core.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The pieces of islands that lie in one chunk. Maps share them along with the chunk, so an edit redoes only its own. */
final class ChunkIslands {
    private final NavChunk chunk;

    /** The piece of each walkable tile; none where the chunk has just one, as most have. */
    private final int[] pieceOfTile;

    /** Their rectangles are relative to the chunk. */
    private final List<Island> pieces;

    /** Stands for this in its neighbours' seams, which must not keep an outdated chunk alive. */
    private final Object token = new Object();

    private final AtomicReferenceArray<@Nullable Seam> seams = new AtomicReferenceArray<>(Compass.SIDES);

    @SuppressWarnings("ArrayRecordComponent") // Private state; never compared.
    private record Seam(Object neighbour, int[] pairs) {}

    ChunkIslands(NavChunk chunk) {
        this.chunk = chunk;
        DisjointSets sets = joinNeighbours();
        int[] numbers = new int[chunk.tileCount()];
        List<Tally> tallies = new ArrayList<>();
        for (int z = 0; z < Grid.CHUNK && numbers.length > 0; z++) {
            for (int x = 0; x < Grid.CHUNK; x++) {
                int top = chunk.first(x, z);
                int end = chunk.end(x, z);
                for (int tile = top; tile < end; tile++) {
                    if (chunk.isWalkable(tile)) {
                        // A set is named by its first tile, which therefore has its number by now.
                        int first = sets.find(tile);
                        if (first == tile) {
                            tallies.add(new Tally());
                        }
                        numbers[tile] = first == tile ? tallies.size() - 1 : numbers[first];
                        tallies.get(numbers[tile]).add(x, z, tile, top, end);
                    }
                }
            }
        }
        this.pieces = tallies.stream().map(Tally::toIsland).toList();
        this.pieceOfTile = pieces.size() > 1 ? numbers : new int[0];
    }

    List<Island> pieces() {
        return pieces;
    }

    /** For a walkable tile. */
    int pieceOf(int tile) {
        return pieceOfTile.length == 0 ? 0 : pieceOfTile[tile];
    }

    /** Pairs of a piece and one of the chunk to the west or the north that it is linked to. Not to be changed. */
    int[] joinedTo(ChunkIslands other, int side) {
        Seam seam = seams.get(side);
        if (seam == null || !seam.neighbour.equals(other.token)) {
            seam = new Seam(other.token, findPairs(other, side));
            seams.set(side, seam);
        }
        return seam.pairs;
    }

    private int[] findPairs(ChunkIslands other, int side) {
        IntList pairs = new IntList();
        for (int along = 0; along < Grid.CHUNK; along++) {
            int x = side == Compass.WEST ? 0 : along;
            int z = side == Compass.WEST ? along : 0;
            for (int tile = chunk.first(x, z); tile < chunk.end(x, z); tile++) {
                int rank = chunk.isWalkable(tile) ? chunk.linkedRank(tile, side) : -1;
                int next = other.chunk.first(x + Compass.dx(side), z + Compass.dz(side)) + rank;
                if (rank >= 0 && other.chunk.isWalkable(next)) {
                    boolean repeats = !pairs.isEmpty()
                            && pairs.last() == other.pieceOf(next)
                            && pairs.get(pairs.size() - 2) == pieceOf(tile);
                    if (!repeats) {
                        pairs.add(pieceOf(tile));
                        pairs.add(other.pieceOf(next));
                    }
                }
            }
        }
        return pairs.toArray();
    }

    private DisjointSets joinNeighbours() {
        DisjointSets sets = new DisjointSets(chunk.tileCount());
        for (int z = 0; z < Grid.CHUNK && chunk.tileCount() > 0; z++) {
            for (int x = 0; x < Grid.CHUNK; x++) {
                for (int tile = chunk.first(x, z); tile < chunk.end(x, z); tile++) {
                    if (chunk.isWalkable(tile)) {
                        int west = x > 0 ? walkableNeighbour(x, z, tile, Compass.WEST) : -1;
                        int north = z > 0 ? walkableNeighbour(x, z, tile, Compass.NORTH) : -1;
                        sets.join(west < 0 ? tile : west, tile);
                        sets.join(north < 0 ? tile : north, tile);
                    }
                }
            }
        }
        return sets;
    }

    /** Or -1. The side must lead to a column of this chunk. */
    private int walkableNeighbour(int x, int z, int tile, int side) {
        int rank = chunk.linkedRank(tile, side);
        int next = chunk.first(x + Compass.dx(side), z + Compass.dz(side)) + rank;
        return rank >= 0 && chunk.isWalkable(next) ? next : -1;
    }

    private final class Tally {
        /** Metres. Ground that ends this far above the next surface ends at a drop. */
        private static final float LEDGE = 0.5f;

        private int tiles;
        private int walls;
        private int drops;
        private int onTop;
        private int covered;
        private float lowest = Float.POSITIVE_INFINITY;
        private int minX = Grid.CHUNK;
        private int minZ = Grid.CHUNK;
        private int maxX;
        private int maxZ;

        void add(int x, int z, int tile, int top, int end) {
            tiles++;
            lowest = Math.min(lowest, chunk.height(tile));
            minX = Math.min(minX, x);
            maxX = Math.max(maxX, x);
            minZ = Math.min(minZ, z);
            maxZ = z;
            onTop += tile == top && hasWalkable(tile + 1, end) ? 1 : 0;
            covered += tile > top ? 1 : 0;
            // Sides on the chunk's border are passed over. The rest are a fair sample of the rim.
            for (int side = 0; side < Compass.SIDES; side++) {
                int nextX = x + Compass.dx(side);
                int nextZ = z + Compass.dz(side);
                if ((nextX | nextZ) >>> Grid.CHUNK_BITS == 0 && walkableNeighbour(x, z, tile, side) < 0) {
                    if (isDrop(nextX, nextZ, chunk.height(tile))) {
                        drops++;
                    } else {
                        walls++;
                    }
                }
            }
        }

        private boolean hasWalkable(int from, int to) {
            for (int tile = from; tile < to; tile++) {
                if (chunk.isWalkable(tile)) {
                    return true;
                }
            }
            return false;
        }

        private boolean isDrop(int x, int z, float height) {
            int nearest = -1;
            for (int tile = chunk.first(x, z); tile < chunk.end(x, z); tile++) {
                if (nearest < 0 || Math.abs(chunk.height(tile) - height) < Math.abs(chunk.height(nearest) - height)) {
                    nearest = tile;
                }
            }
            return nearest < 0 || chunk.reason(nearest) == Reason.NEAR_DROP || chunk.height(nearest) < height - LEDGE;
        }

        Island toIsland() {
            return new Island(tiles, walls, drops, onTop, covered, lowest, new Rect(minX, minZ, maxX + 1, maxZ + 1));
        }
    }
}
