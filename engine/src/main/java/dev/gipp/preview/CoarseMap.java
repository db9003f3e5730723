package dev.gipp.preview;

import dev.gipp.core.Compass;
import dev.gipp.core.Parallel;
import dev.gipp.navmap.Causes;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Rect;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A map with one tile for each piece of another's {@link Blocks}. Unlike a bake at a larger cell, it keeps every door open
 * and every wall shut. It is made again only where the fine map has changed.
 */
final class CoarseMap {
    /** A field over so many tiles takes a few milliseconds. */
    private static final int MOST_TILES = 60_000;

    private static final int MOST_COLUMNS = 400_000;

    private final NavMap fine;
    private final int shift;
    private final Blocks[] blocks;
    private final Contacts[] contacts;
    private final NavMap map;

    /** The earlier one lends what has not changed, if it has the same grid and shift. */
    CoarseMap(NavMap fine, int shift, @Nullable CoarseMap earlier) {
        Grid grid = fine.grid();
        CoarseMap known =
                earlier != null && earlier.shift == shift && earlier.fine.grid().equals(grid) ? earlier : null;
        this.fine = fine;
        this.shift = shift;
        this.blocks = known == null ? new Blocks[grid.chunkCount()] : known.blocks.clone();
        this.contacts = known == null ? new Contacts[blocks.length] : known.contacts.clone();
        Grid coarse = new Grid(
                grid.origin(),
                grid.cell() * (1 << shift),
                1 + ((grid.width() - 1) >> shift),
                1 + ((grid.depth() - 1) >> shift),
                grid.bottom(),
                grid.top());

        BitSet changed = new BitSet();
        BitSet touching = new BitSet();
        BitSet outdated = new BitSet();
        for (int chunk = 0; chunk < blocks.length; chunk++) {
            if (known == null || !known.fine.chunk(chunk).equals(fine.chunk(chunk))) {
                Rect area = grid.chunk(chunk);
                changed.set(chunk);
                grid.forEachChunk(new Rect(area.minX() - 1, area.minZ() - 1, area.endX(), area.endZ()), touching::set);
                coarse.forEachChunk(blocksOf(area).grown(1), outdated::set);
            }
        }
        Parallel.forEach(changed, chunk -> blocks[chunk] = new Blocks(fine.chunk(chunk), shift));
        Parallel.forEach(touching, chunk -> contacts[chunk] = Contacts.of(grid, blocks, chunk, shift));
        NavChunk[] chunks = new NavChunk[coarse.chunkCount()];
        Arrays.setAll(chunks, chunk -> known == null ? NavChunk.EMPTY : known.map.chunk(chunk));
        Parallel.forEach(outdated, chunk -> chunks[chunk] = assemble(coarse.chunk(chunk)));
        this.map = new NavMap(coarse, fine.agent(), fine.thresholds(), List.of(chunks));
    }

    /** The least shift that makes a map small enough. */
    static int shiftFor(NavMap fine) {
        int tiles = fine.walkableTiles();
        int shift = 1;
        while (shift < Grid.CHUNK_BITS
                && (tiles >> (2 * shift) > MOST_TILES || fine.grid().columns() >> (2 * shift) > MOST_COLUMNS)) {
            shift++;
        }
        return shift;
    }

    private Rect blocksOf(Rect columns) {
        return new Rect(
                columns.minX() >> shift,
                columns.minZ() >> shift,
                1 + ((columns.endX() - 1) >> shift),
                1 + ((columns.endZ() - 1) >> shift));
    }

    private Blocks blocksAt(int blockX, int blockZ) {
        return blocks[fine.grid().chunkOf(blockX << shift, blockZ << shift)];
    }

    private NavChunk assemble(Rect area) {
        int[] first = new int[Grid.CHUNK_COLUMNS + 1];
        for (int column = 0; column < Grid.CHUNK_COLUMNS; column++) {
            int x = area.minX() + column % Grid.CHUNK;
            int z = area.minZ() + column / Grid.CHUNK;
            first[column + 1] =
                    first[column] + (area.contains(x, z) ? blocksAt(x, z).pieceCount(x, z) : 0);
        }
        int count = first[Grid.CHUNK_COLUMNS];
        if (count == 0) {
            return NavChunk.EMPTY;
        }
        NavChunk.Ground ground = new NavChunk.Ground(
                first, new float[count], new short[count], new float[count], new char[count], List.of(Label.NONE));
        for (int z = area.minZ(); z < area.endZ(); z++) {
            for (int x = area.minX(); x < area.endX(); x++) {
                Blocks own = blocksAt(x, z);
                for (int rank = 0, top = first[Grid.inChunk(x, z)]; rank < own.pieceCount(x, z); rank++) {
                    int middle = own.middle(x, z, rank);
                    ground.heights()[top + rank] = own.chunk().height(middle);
                    ground.normals()[top + rank] = own.chunk().normal(middle);
                    ground.costs()[top + rank] = own.chunk().cost(middle);
                }
            }
        }
        return new NavChunk(ground, new byte[count], Causes.NONE, linksIn(area, first));
    }

    private byte[] linksIn(Rect area, int[] first) {
        byte[] links = new byte[Compass.SIDES * first[Grid.CHUNK_COLUMNS]];
        // The links into the west and north borders are among the contacts of the chunks beyond them.
        Rect columns = new Rect(
                (area.minX() << shift) - 1, (area.minZ() << shift) - 1, area.endX() << shift, area.endZ() << shift);
        fine.grid().forEachChunk(columns, chunk -> {
            for (Contacts.Contact link : contacts[chunk].links()) {
                if (area.contains(link.x(), link.z())) {
                    int tile = first[Grid.inChunk(link.x(), link.z())] + link.rank();
                    links[Compass.SIDES * tile + link.side()] = (byte) (link.otherRank() + 1);
                }
                if (area.contains(link.otherX(), link.otherZ())) {
                    int tile = first[Grid.inChunk(link.otherX(), link.otherZ())] + link.otherRank();
                    links[Compass.SIDES * tile + Compass.opposite(link.side())] = (byte) (link.rank() + 1);
                }
            }
        });
        return links;
    }

    NavMap fine() {
        return fine;
    }

    /** Its tiles are in no order of height. */
    NavMap map() {
        return map;
    }

    int shift() {
        return shift;
    }

    /** The coarse rank of a fine tile, or {@link Blocks#NONE}. */
    int rankOf(int x, int z, int rank) {
        Blocks own = blocks[fine.grid().chunkOf(x, z)];
        return own.rankOf(own.chunk().first(x, z) + rank);
    }

    Stream<Contacts.Contact> spareContacts() {
        return Arrays.stream(contacts).filter(some -> !some.spare().isEmpty()).flatMap(some -> some.spare().stream());
    }
}
