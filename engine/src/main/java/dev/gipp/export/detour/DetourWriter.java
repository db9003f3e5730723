package dev.gipp.export.detour;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Setting;
import dev.gipp.export.AtomicFile;
import dev.gipp.export.MeshExports;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.Grid;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes a navmesh as the set of tiles that RecastDemo saves, for stock Detour with 32-bit references. What does not fit
 * one of Detour's limits is cut smaller or refused.
 */
public final class DetourWriter {
    /** The most vertices of a polygon. */
    public static final int MAX_CORNERS = 6;

    /** Tiles are made small enough for this many polygons, where links allow it. */
    private static final int POLYGONS_PER_TILE = 4096;

    private static final int MAGIC = 0x4D534554;
    private static final int VERSION = 1;
    private static final int HEADER_BYTES = 40;

    /** What a reference has left for its tile and polygon, after the least salt. */
    private static final int REFERENCE_BITS = 22;

    private DetourWriter() {}

    public static void write(NavMesh mesh, Path file) {
        write(mesh, POLYGONS_PER_TILE, file);
    }

    public static void write(NavMesh mesh, int polygonsPerTile, Path file) {
        MeshExports.requireUsable(mesh, file);
        AtomicFile.Content content;
        try {
            DetourAreas areas = new DetourAreas(mesh);
            requireFit(mesh);
            areas.requireFit();
            content = setOf(DetourLayout.of(mesh, polygonsPerTile), areas);
        } catch (InputException e) {
            throw e.at(file.toString());
        }
        AtomicFile.write(file, content);
    }

    private static void requireFit(NavMesh mesh) {
        if (mesh.cells().stream().anyMatch(cell -> cell.outline().size() > MAX_CORNERS)) {
            throw new InputException(Message.of(
                    "Detour takes polygons of at most 6 vertices. Set ", Setting.MAX_VERTICES, " to 6 or less."));
        }
    }

    private static AtomicFile.Content setOf(DetourLayout layout, DetourAreas areas) {
        List<DetourTile> tiles = layout.tiles();
        int tileBits = bitsFor(tiles.size());
        int polygonBits =
                bitsFor(tiles.stream().mapToInt(DetourTile::polygonCount).max().orElseThrow());
        if (tileBits + polygonBits > REFERENCE_BITS) {
            throw new InputException(Message.of(
                    "The navmesh needs " + (tileBits + polygonBits)
                            + " bits to number its polygons, and" + " Detour has " + REFERENCE_BITS
                            + ". Use a larger ",
                    Setting.CELL,
                    ", or bake the level in parts with ",
                    Setting.BOUNDS,
                    "."));
        }
        Grid grid = layout.mesh().map().grid();
        byte[] start = new byte[HEADER_BYTES];
        ByteBuffer header =
                DetourEncoder.over(start).putInt(MAGIC).putInt(VERSION).putInt(tiles.size());
        DetourEncoder.put(header, grid.origin());
        float side = (float) (layout.side() * grid.cell());
        header.putFloat(side).putFloat(side).putInt(1 << tileBits).putInt(1 << polygonBits);
        return out -> {
            out.write(start);
            for (int index = 0; index < tiles.size(); index++) {
                byte[] data = new DetourEncoder(layout, tiles.get(index), areas).encode();
                int saltOne = 1 << (tileBits + polygonBits);
                byte[] entry = new byte[2 * Integer.BYTES];
                DetourEncoder.over(entry).putInt(saltOne | index << polygonBits).putInt(data.length);
                out.write(entry);
                out.write(data);
            }
        };
    }

    /** At least one: with none, the salt would take all 32, and Detour's mask for it would overflow. */
    private static int bitsFor(int count) {
        return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(count - 1));
    }
}
