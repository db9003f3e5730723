package dev.gipp.export.navpack;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Rect;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Packs one chunk of a map: its 8 × 8 blocks of 8 × 8 columns, each as a few sheets. */
final class ChunkPacker {
    private final NavMap map;
    private final TileValues values;
    private final NavChunk chunk;
    private final Rect columns;
    private final boolean[] isPacked;
    private final int[] scratch;
    /** The x, z and rank of each tile whose neighbours are still to be looked at. */
    private final IntList waiting = new IntList();

    ChunkPacker(NavMap map, TileValues values, int index) {
        this.map = map;
        this.values = values;
        this.chunk = map.chunk(index);
        this.columns = map.grid().chunk(index);
        this.isPacked = new boolean[chunk.tileCount()];
        this.scratch = new int[values.channelCount()];
    }

    /** No bytes if nothing in it is walkable. Blocks that are alike are stored once. */
    byte[] pack() {
        ByteArrayOutputStream blocks = new ByteArrayOutputStream();
        Map<ByteBuffer, Integer> stored = new HashMap<>();
        int[] offsets = new int[Packing.PLACES];
        long mask = 0;
        for (int place = 0; place < Packing.PLACES; place++) {
            List<Sheet> sheets = joined(piecesOf(
                    columns.minX() + Packing.SIDE * (place % Packing.SIDE),
                    columns.minZ() + Packing.SIDE * (place / Packing.SIDE)));
            if (!sheets.isEmpty()) {
                ByteArrayOutputStream block = new ByteArrayOutputStream();
                Packing.putNumber(block, sheets.size());
                sheets.forEach(sheet -> block.writeBytes(sheet.bytes()));
                mask |= 1L << place;
                offsets[place] = stored.computeIfAbsent(ByteBuffer.wrap(block.toByteArray()), unused -> blocks.size());
                if (offsets[place] == blocks.size()) {
                    blocks.writeBytes(block.toByteArray());
                }
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (mask != 0) {
            Packing.putMask(out, mask);
            Packing.putValues(out, mask, offsets);
            out.writeBytes(blocks.toByteArray());
        }
        return out.toByteArray();
    }

    /** Linked tiles have nearly the same values, so each connected piece of a block starts as a sheet. */
    private List<Sheet> piecesOf(int minX, int minZ) {
        Rect block = new Rect(
                minX,
                minZ,
                Math.min(columns.endX(), minX + Packing.SIDE),
                Math.min(columns.endZ(), minZ + Packing.SIDE));
        List<Sheet> pieces = new ArrayList<>();
        for (int z = minZ; z < block.endZ(); z++) {
            for (int x = minX; x < block.endX(); x++) {
                for (int tile = chunk.first(x, z); tile < chunk.end(x, z); tile++) {
                    if (chunk.isWalkable(tile) && !isPacked[tile]) {
                        pieces.add(pieceFrom(block, x, z, tile - chunk.first(x, z)));
                    }
                }
            }
        }
        return pieces;
    }

    private Sheet pieceFrom(Rect block, int startX, int startZ, int startRank) {
        Sheet piece = new Sheet(scratch.length);
        boolean takesLinks = values.takesALink(startX, startZ, startRank);
        add(piece, startX, startZ, startRank);
        while (!waiting.isEmpty()) {
            int rank = waiting.removeLast();
            int z = waiting.removeLast();
            int x = waiting.removeLast();
            for (int side = 0; side < Compass.SIDES; side++) {
                int nextX = x + Compass.dx(side);
                int nextZ = z + Compass.dz(side);
                int next = block.contains(nextX, nextZ) && !piece.has(placeOf(nextX, nextZ))
                        ? map.link(x, z, rank, side)
                        : -1;
                if (next >= 0
                        && !isPacked[chunk.first(nextX, nextZ) + next]
                        && values.takesALink(nextX, nextZ, next) == takesLinks) {
                    add(piece, nextX, nextZ, next);
                }
            }
        }
        return piece;
    }

    private void add(Sheet piece, int x, int z, int rank) {
        isPacked[chunk.first(x, z) + rank] = true;
        values.fill(scratch, x, z, rank);
        piece.add(placeOf(x, z), scratch);
        waiting.add(x);
        waiting.add(z);
        waiting.add(rank);
    }

    private static int placeOf(int x, int z) {
        return Packing.SIDE * (z % Packing.SIDE) + x % Packing.SIDE;
    }

    /** Each piece joins the sheet with which that saves the most bytes, if there is one. */
    private static List<Sheet> joined(List<Sheet> pieces) {
        pieces.sort(Comparator.comparingInt(Sheet::tileCount).reversed());
        List<Sheet> sheets = new ArrayList<>();
        for (Sheet piece : pieces) {
            int host = -1;
            Sheet best = piece;
            int mostSaved = 0;
            for (int i = 0; i < sheets.size(); i++) {
                if (!sheets.get(i).overlaps(piece)) {
                    Sheet both = sheets.get(i).joinedWith(piece);
                    int saved = sheets.get(i).bytes().length + piece.bytes().length - both.bytes().length;
                    if (saved > mostSaved) {
                        host = i;
                        best = both;
                        mostSaved = saved;
                    }
                }
            }
            if (host < 0) {
                sheets.add(piece);
            } else {
                sheets.set(host, best);
            }
        }
        return sheets;
    }
}
