package dev.gipp.navmap;

import dev.gipp.core.Compass;
import dev.gipp.core.DisjointSets;
import dev.gipp.core.IntList;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A map's walkable tiles in islands, numbered from 0. Off-mesh links do not join them. */
public final class Islands {
    private final Grid grid;
    private final NavChunk[] chunks;
    private final ChunkIslands[] pieces;

    /** The number of each chunk's first piece among all of the map's. */
    private final int[] firstPieces;

    private final int[] islandOfPiece;
    private final List<Island> islands = new ArrayList<>();

    /** For each island, the chunk that has its largest piece. */
    private final IntList homes = new IntList();

    Islands(Grid grid, NavChunk[] chunks) {
        this.grid = grid;
        this.chunks = chunks;
        pieces = new ChunkIslands[chunks.length];
        Parallel.forEach(chunks.length, chunk -> pieces[chunk] = chunks[chunk].islands());
        firstPieces = new int[chunks.length + 1];
        for (int chunk = 0; chunk < chunks.length; chunk++) {
            firstPieces[chunk + 1] = firstPieces[chunk] + pieces[chunk].pieces().size();
        }
        islandOfPiece = new int[firstPieces[chunks.length]];
        gather(joinAtBorders());
    }

    private DisjointSets joinAtBorders() {
        DisjointSets sets = new DisjointSets(islandOfPiece.length);
        for (int chunk = 0; chunk < chunks.length; chunk++) {
            Rect area = pieces[chunk].pieces().isEmpty() ? Rect.NONE : grid.chunk(chunk);
            if (area.minX() > 0) {
                joinAcross(sets, chunk, chunk - 1, Compass.WEST);
            }
            if (area.minZ() > 0) {
                joinAcross(sets, chunk, grid.chunkOf(area.minX(), area.minZ() - 1), Compass.NORTH);
            }
        }
        return sets;
    }

    private void joinAcross(DisjointSets sets, int chunk, int other, int side) {
        int[] pairs = pieces[chunk].joinedTo(pieces[other], side);
        for (int i = 0; i < pairs.length; i += 2) {
            sets.join(firstPieces[chunk] + pairs[i], firstPieces[other] + pairs[i + 1]);
        }
    }

    private void gather(DisjointSets sets) {
        IntList largestPieces = new IntList();
        for (int chunk = 0; chunk < chunks.length; chunk++) {
            for (int number = firstPieces[chunk]; number < firstPieces[chunk + 1]; number++) {
                Island piece =
                        pieces[chunk].pieces().get(number - firstPieces[chunk]).at(grid.chunk(chunk));
                if (sets.find(number) == number) {
                    islandOfPiece[number] = islands.size();
                    islands.add(piece);
                    homes.add(chunk);
                    largestPieces.add(piece.tiles());
                } else {
                    int island = islandOfPiece[sets.find(number)];
                    islandOfPiece[number] = island;
                    islands.set(island, islands.get(island).plus(piece));
                    if (piece.tiles() > largestPieces.get(island)) {
                        homes.set(island, chunk);
                        largestPieces.set(island, piece.tiles());
                    }
                }
            }
        }
    }

    private int pieceOf(int chunk, int tile) {
        return firstPieces[chunk] + pieces[chunk].pieceOf(tile);
    }

    public int count() {
        return islands.size();
    }

    public Island get(int island) {
        return islands.get(island);
    }

    /** Square metres, as seen from above. */
    public double area(int island) {
        return get(island).tiles() * grid.cell() * grid.cell();
    }

    /** The island of a chunk's tile, or -1 if it is not walkable. */
    public int of(int chunk, int tile) {
        return chunks[chunk].isWalkable(tile) ? islandOfPiece[pieceOf(chunk, tile)] : -1;
    }

    /** Or -1 if the tile is not walkable. */
    public int of(int x, int z, int rank) {
        int chunk = grid.chunkOf(x, z);
        return of(chunk, chunks[chunk].first(x, z) + rank);
    }

    public int of(Tile tile) {
        return of(tile.x(), tile.z(), tile.rank());
    }

    /** The islands that have a tile in a chunk, perhaps more than once. */
    public IntStream in(int chunk) {
        return Arrays.stream(islandOfPiece, firstPieces[chunk], firstPieces[chunk + 1]);
    }

    /** Which of a chunk's pieces belong to none of these islands. */
    BitSet piecesOutside(int chunk, BitSet some) {
        BitSet outside = new BitSet();
        for (int number = firstPieces[chunk]; number < firstPieces[chunk + 1]; number++) {
            outside.set(number - firstPieces[chunk], !some.get(islandOfPiece[number]));
        }
        return outside;
    }

    /** The one that looks most like a floor; none if nothing is walkable. */
    public Optional<Integer> mostLikeAFloor() {
        return mostLikeAFloorWithin(grid.all());
    }

    /** What lies beyond these columns is a backdrop. */
    Optional<Integer> mostLikeAFloorWithin(Rect level) {
        return IntStream.range(0, count())
                .boxed()
                .max(Comparator.comparingDouble(island -> get(island).likenessToAFloorWithin(level)));
    }

    /** The centre of one of its tiles, away from the rim where that can be. */
    public Vec3 placeOn(int island) {
        int home = homes.get(island);
        Rect area = grid.chunk(home);
        List<Vec3> centres = new ArrayList<>();
        for (int z = area.minZ(); z < area.endZ(); z++) {
            for (int x = area.minX(); x < area.endX(); x++) {
                for (int tile = chunks[home].first(x, z); tile < chunks[home].end(x, z); tile++) {
                    if (of(home, tile) == island) {
                        centres.add(new Vec3(
                                grid.worldX(x + 0.5),
                                grid.origin().y() + chunks[home].height(tile),
                                grid.worldZ(z + 0.5)));
                    }
                }
            }
        }
        Vec3 middle = centres.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / centres.size());
        return Collections.min(centres, Comparator.comparingDouble(middle::planDistance));
    }
}
