package dev.gipp.navmap;

import dev.gipp.core.Compass;
import dev.gipp.core.DisjointSets;
import dev.gipp.core.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The pieces of islands that lie in one chunk. Maps share them along with the chunk, so an edit redoes only its own. */
final class ChunkIslands {
    private static final int ALL_SIDES = (1 << Compass.SIDES) - 1;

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
        int[] numbers = new int[chunk.tileCount()];
        // For each tile, the sides on which it goes on. A side on the chunk's border counts as one, so it is passed
        // over.
        byte[] openSides = new byte[numbers.length];
        IntList merges = new IntList();
        int labels = numbers.length == 0 ? 0 : label(numbers, openSides, merges);
        DisjointSets sets = new DisjointSets(labels);
        for (int i = 0; i < merges.size(); i += 2) {
            sets.join(merges.get(i), merges.get(i + 1));
        }
        List<Tally> tallies = new ArrayList<>();
        int[] pieceOfLabel = new int[labels];
        for (int label = 0; label < labels; label++) {
            // A set is named by its first label, which therefore has its piece by now.
            int first = sets.find(label);
            pieceOfLabel[label] = first == label ? tallies.size() : pieceOfLabel[first];
            if (first == label) {
                tallies.add(new Tally());
            }
        }
        if (labels > 0) {
            count(numbers, pieceOfLabel, openSides, tallies.toArray(Tally[]::new));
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

    /** Gives each walkable tile the label of a neighbour before it, or a new one, and notes which labels meet. Returns their number. */
    private int label(int[] labels, byte[] openSides, IntList merges) {
        int count = 0;
        for (int z = 0; z < Grid.CHUNK; z++) {
            for (int x = 0, tile = chunk.first(0, z); x < Grid.CHUNK; x++) {
                for (int end = chunk.end(x, z); tile < end; tile++) {
                    if (!chunk.isWalkable(tile)) {
                        continue;
                    }
                    int west = x > 0 ? walkableNeighbour(tile, Compass.WEST, chunk.first(x - 1, z)) : -1;
                    int north = z > 0 ? walkableNeighbour(tile, Compass.NORTH, chunk.first(x, z - 1)) : -1;
                    int open = sidesOnBorder(x, z);
                    if (west >= 0) {
                        open |= 1 << Compass.WEST;
                        openSides[west] |= (byte) (1 << Compass.EAST);
                    }
                    if (north >= 0) {
                        open |= 1 << Compass.NORTH;
                        openSides[north] |= (byte) (1 << Compass.SOUTH);
                    }
                    openSides[tile] = (byte) open;
                    labels[tile] = north >= 0 ? labels[north] : west >= 0 ? labels[west] : count++;
                    if (west >= 0 && labels[west] != labels[tile]) {
                        merges.add(labels[west]);
                        merges.add(labels[tile]);
                    }
                }
            }
        }
        return count;
    }

    private static int sidesOnBorder(int x, int z) {
        return (x == 0 ? 1 << Compass.WEST : x == Grid.CHUNK - 1 ? 1 << Compass.EAST : 0)
                | (z == 0 ? 1 << Compass.NORTH : z == Grid.CHUNK - 1 ? 1 << Compass.SOUTH : 0);
    }

    /** Or -1. The column on that side starts with this top tile. */
    private int walkableNeighbour(int tile, int side, int top) {
        int rank = chunk.linkedRank(tile, side);
        return rank >= 0 && chunk.isWalkable(top + rank) ? top + rank : -1;
    }

    /** Turns the labels into pieces, and adds each tile to its piece's tally. */
    private void count(int[] labels, int[] pieceOfLabel, byte[] openSides, Tally[] tallies) {
        for (int z = 0; z < Grid.CHUNK; z++) {
            for (int x = 0, tile = chunk.first(0, z); x < Grid.CHUNK; x++) {
                for (int top = tile, end = chunk.end(x, z); tile < end; tile++) {
                    if (chunk.isWalkable(tile)) {
                        labels[tile] = pieceOfLabel[labels[tile]];
                        tallies[labels[tile]].add(x, z, tile, top, end);
                        if (openSides[tile] != ALL_SIDES) {
                            tallies[labels[tile]].addRim(x, z, tile, openSides[tile]);
                        }
                    }
                }
            }
        }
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
            lowest = chunk.height(tile) < lowest ? chunk.height(tile) : lowest;
            minX = Math.min(minX, x);
            maxX = Math.max(maxX, x);
            minZ = Math.min(minZ, z);
            maxZ = z;
            onTop += tile == top && hasWalkable(tile + 1, end) ? 1 : 0;
            covered += tile > top ? 1 : 0;
        }

        /** The sides that are not on the chunk's border are a fair sample of the rim. */
        void addRim(int x, int z, int tile, int openSides) {
            for (int side = 0; side < Compass.SIDES; side++) {
                if ((openSides >> side & 1) == 0) {
                    if (isDrop(x + Compass.dx(side), z + Compass.dz(side), chunk.height(tile))) {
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
