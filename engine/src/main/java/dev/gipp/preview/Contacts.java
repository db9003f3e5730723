package dev.gipp.preview;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.Rect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Where the pieces of one chunk's {@link Blocks} meet those to their east and south. A tile has one link on each side, so
 * where a piece meets several, the widest contact becomes the link and the others are spare.
 */
record Contacts(List<Contact> links, List<Contact> spare) {
    /**
     * From a piece of the block x,z to one of the next block on a side.
     *
     * @param width in tiles
     */
    record Contact(int x, int z, int side, int rank, int otherRank, int width) {
        int otherX() {
            return x + Compass.dx(side);
        }

        int otherZ() {
            return z + Compass.dz(side);
        }

        private boolean competesWith(Contact other) {
            return rank == other.rank || otherRank == other.otherRank;
        }
    }

    static Contacts of(Grid grid, Blocks[] blocks, int chunk, int shift) {
        Contacts contacts = new Contacts(new ArrayList<>(), new ArrayList<>());
        Rect area = grid.chunk(chunk);
        IntList tally = new IntList();
        for (int z = area.minZ() >> shift; z << shift < area.endZ(); z++) {
            for (int x = area.minX() >> shift; x << shift < area.endX(); x++) {
                for (int side = Compass.EAST; side <= Compass.SOUTH && blocks[chunk].pieceCount(x, z) > 0; side++) {
                    int nextX = (x + Compass.dx(side)) << shift;
                    int nextZ = (z + Compass.dz(side)) << shift;
                    if (grid.contains(nextX, nextZ)) {
                        count(blocks[chunk], blocks[grid.chunkOf(nextX, nextZ)], nextX, nextZ, side, shift, tally);
                        contacts.add(x, z, side, tally);
                    }
                }
            }
        }
        return contacts;
    }

    /** Fills the tally with a rank, the other rank and a width for each contact. The other block starts at x,z. */
    private static void count(Blocks own, Blocks other, int startX, int startZ, int side, int shift, IntList tally) {
        tally.clear();
        NavChunk chunk = own.chunk();
        for (int along = 0; along < 1 << shift; along++) {
            int nextX = startX + along * Compass.dz(side);
            int nextZ = startZ + along * Compass.dx(side);
            int x = nextX - Compass.dx(side);
            int z = nextZ - Compass.dz(side);
            for (int tile = chunk.first(x, z), end = chunk.end(x, z); tile < end; tile++) {
                int rank = own.rankOf(tile);
                int linked = rank == Blocks.NONE ? -1 : chunk.linkedRank(tile, side);
                int otherRank =
                        linked < 0 ? Blocks.NONE : other.rankOf(other.chunk().first(nextX, nextZ) + linked);
                if (otherRank != Blocks.NONE) {
                    widen(tally, rank, otherRank);
                }
            }
        }
    }

    private static void widen(IntList tally, int rank, int otherRank) {
        for (int i = 0; i < tally.size(); i += 3) {
            if (tally.get(i) == rank && tally.get(i + 1) == otherRank) {
                tally.set(i + 2, tally.get(i + 2) + 1);
                return;
            }
        }
        tally.add(rank);
        tally.add(otherRank);
        tally.add(1);
    }

    private void add(int x, int z, int side, IntList tally) {
        List<Contact> found = new ArrayList<>(tally.size() / 3);
        for (int i = 0; i < tally.size(); i += 3) {
            found.add(new Contact(x, z, side, tally.get(i), tally.get(i + 1), tally.get(i + 2)));
        }
        if (found.size() == 1) {
            links.add(found.get(0));
            return;
        }
        found.sort(Comparator.comparingInt(contact -> -contact.width));
        int firstLink = links.size();
        for (Contact contact : found) {
            boolean isTaken = links.subList(firstLink, links.size()).stream().anyMatch(contact::competesWith);
            (isTaken ? spare : links).add(contact);
        }
    }
}
