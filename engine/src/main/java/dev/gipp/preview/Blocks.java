package dev.gipp.preview;

import dev.gipp.core.Compass;
import dev.gipp.core.DisjointSets;
import dev.gipp.core.IntList;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;

/**
 * One chunk in square blocks of columns. The walkable tiles that are linked within a block are a <i>piece</i>, so the two
 * sides of a wall are two pieces, and so are two floors. A piece's <i>rank</i> is its number in its block.
 */
final class Blocks {
    /** The rank of a blocked tile, and of the pieces that a block has no number left for. */
    static final int NONE = NavChunk.MAX_RANKS;

    private final NavChunk chunk;
    private final int shift;
    private final int across;

    /** For each tile; empty if every block has one piece at most. */
    private final byte[] ranks;

    /** Each block's first piece, then the number of pieces. */
    private final int[] first;

    /** For each piece, its tile that is nearest to the middle of the block. */
    private final int[] middles;

    /** A block's side is two to the power of the shift. */
    Blocks(NavChunk chunk, int shift) {
        this.chunk = chunk;
        this.shift = shift;
        this.across = Grid.CHUNK >> shift;
        this.first = new int[across * across + 1];
        byte[] numbers = new byte[chunk.tileCount()];
        DisjointSets sets = new DisjointSets(chunk.tileCount());
        IntList tiles = new IntList();
        int mostPieces = 0;
        for (int block = 0; block < across * across && numbers.length > 0; block++) {
            int west = (block % across) << shift;
            int north = (block / across) << shift;
            join(sets, west, north);
            number(sets, west, north, numbers, tiles);
            first[block + 1] = tiles.size();
            mostPieces = Math.max(mostPieces, first[block + 1] - first[block]);
        }
        this.middles = tiles.toArray();
        this.ranks = mostPieces > 1 ? numbers : new byte[0];
    }

    private void join(DisjointSets sets, int west, int north) {
        for (int z = north; z < north + (1 << shift); z++) {
            for (int x = west; x < west + (1 << shift); x++) {
                for (int tile = chunk.first(x, z), end = chunk.end(x, z); tile < end; tile++) {
                    if (chunk.isWalkable(tile)) {
                        if (x > west) {
                            joinAcross(sets, tile, chunk.first(x - 1, z), Compass.WEST);
                        }
                        if (z > north) {
                            joinAcross(sets, tile, chunk.first(x, z - 1), Compass.NORTH);
                        }
                    }
                }
            }
        }
    }

    private void joinAcross(DisjointSets sets, int tile, int otherTop, int side) {
        int rank = chunk.linkedRank(tile, side);
        if (rank >= 0 && chunk.isWalkable(otherTop + rank)) {
            sets.join(otherTop + rank, tile);
        }
    }

    private void number(DisjointSets sets, int west, int north, byte[] numbers, IntList tiles) {
        int base = tiles.size();
        int side = 1 << shift;
        IntList offCentres = new IntList();
        for (int z = north; z < north + side; z++) {
            for (int x = west; x < west + side; x++) {
                int offCentre = Math.abs(x - west - side / 2) + Math.abs(z - north - side / 2);
                for (int tile = chunk.first(x, z), end = chunk.end(x, z); tile < end; tile++) {
                    if (!chunk.isWalkable(tile)) {
                        continue;
                    }
                    // A set is named by its first tile, which therefore has its rank by now.
                    int root = sets.find(tile);
                    int rank = root == tile ? offCentres.size() : Byte.toUnsignedInt(numbers[root]);
                    numbers[tile] = (byte) rank;
                    if (rank != NONE && root == tile) {
                        tiles.add(tile);
                        offCentres.add(offCentre);
                    } else if (rank != NONE && offCentre < offCentres.get(rank)) {
                        tiles.set(base + rank, tile);
                        offCentres.set(rank, offCentre);
                    }
                }
            }
        }
    }

    NavChunk chunk() {
        return chunk;
    }

    /** The rank of the piece that holds a tile, or {@link #NONE}. */
    int rankOf(int tile) {
        if (!chunk.isWalkable(tile)) {
            return NONE;
        }
        return ranks.length == 0 ? 0 : Byte.toUnsignedInt(ranks[tile]);
    }

    /** For a column of the coarse grid. */
    int pieceCount(int blockX, int blockZ) {
        int block = indexOf(blockX, blockZ);
        return first[block + 1] - first[block];
    }

    /** The tile that stands for a piece. */
    int middle(int blockX, int blockZ, int rank) {
        return middles[first[indexOf(blockX, blockZ)] + rank];
    }

    private int indexOf(int blockX, int blockZ) {
        return (blockZ & (across - 1)) * across + (blockX & (across - 1));
    }
}
