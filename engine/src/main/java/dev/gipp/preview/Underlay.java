package dev.gipp.preview;

import dev.gipp.core.Parallel;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;
import dev.gipp.paint.Palette;
import dev.gipp.paint.Window;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.paint.picture.Relief;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What each pixel of a window shows, kept from one picture to the next. Only the chunks that changed are read again. */
final class Underlay {
    private final Window window;

    // For each pixel. Where there is no surface, the height is NaN and the rest means nothing.
    private final float[] heights;
    private final short[] normals;
    private final byte[] reasons;
    private final byte[] coarseRanks;
    private final int[] colours;
    private final float[] dimmings;

    // For each chunk: as it was when it was read, and which of its islands were playable then.
    private final @Nullable NavChunk[] chunks;
    private final int[] standings;

    /** The last pixels, if they were in the base's own colours and nothing was read since. */
    private int @Nullable [] plain;

    Underlay(Window window, int chunkCount) {
        int pixels = window.width() * window.height();
        this.window = window;
        this.heights = new float[pixels];
        this.normals = new short[pixels];
        this.reasons = new byte[pixels];
        this.coarseRanks = new byte[pixels];
        this.colours = new int[pixels];
        this.dimmings = new float[pixels];
        this.chunks = new NavChunk[chunkCount];
        this.standings = new int[chunkCount];
    }

    /** Takes the tiles and the colours from a picture, and none of its pixels. */
    void follow(MapPicture base, CoarseMap coarse) {
        NavMap map = coarse.fine();
        Playable playable = base.data().playable();
        BitSet outdated = new BitSet();
        map.grid().forEachChunk(window.columns(), chunk -> {
            if (!map.chunk(chunk).equals(chunks[chunk]) || standings[chunk] != standing(playable, chunk)) {
                outdated.set(chunk);
            }
        });
        plain = outdated.isEmpty() ? plain : null;
        Parallel.forEach(outdated, chunk -> {
            read(base, coarse, window.pixelsOf(map.grid().chunk(chunk)), map.chunk(chunk));
            chunks[chunk] = map.chunk(chunk);
            standings[chunk] = standing(playable, chunk);
        });
    }

    private static int standing(Playable playable, int chunk) {
        return playable.map()
                .islands()
                .in(chunk)
                .reduce(0, (hash, island) -> 31 * hash + (playable.has(island) ? 1 : 2));
    }

    private void read(MapPicture base, CoarseMap coarse, Rect pixels, NavChunk chunk) {
        int width = window.width();
        for (int row = pixels.minZ(); row < pixels.endZ(); row++) {
            int z = window.z(row);
            for (int across = pixels.minX(); across < pixels.endX(); across++) {
                int x = window.x(across);
                int pixel = row * width + across;
                int rank = base.slice().rank(x, z);
                heights[pixel] = Float.NaN;
                if (rank >= 0) {
                    int tile = chunk.first(x, z) + rank;
                    heights[pixel] = chunk.height(tile);
                    normals[pixel] = chunk.normal(tile);
                    reasons[pixel] = chunk.reason(tile).code();
                    coarseRanks[pixel] = (byte) coarse.rankOf(x, z, rank);
                    colours[pixel] = base.shownColour(x, z, rank);
                    dimmings[pixel] = base.dimming(x, z, rank);
                }
            }
        }
    }

    int[] paint(StandInColouring colouring, NavMap map) {
        if (plain != null && colouring.keepsTheBaseColours()) {
            return plain;
        }
        int[] pixels = new int[heights.length];
        Parallel.forEach(window.height(), row -> paintRow(colouring, row, pixels));
        Relief.shade(pixels, heights, window, map.grid());
        plain = colouring.keepsTheBaseColours() ? pixels : null;
        return pixels;
    }

    private void paintRow(StandInColouring colouring, int row, int[] pixels) {
        int width = window.width();
        int z = window.z(row);
        for (int across = 0, pixel = row * width; across < width; across++, pixel++) {
            if (!Float.isNaN(heights[pixel])) {
                int colour = colouring.over(
                        colours[pixel],
                        window.x(across),
                        z,
                        Byte.toUnsignedInt(coarseRanks[pixel]),
                        Reason.ofCode(reasons[pixel]),
                        normals[pixel],
                        heights[pixel]);
                pixels[pixel] = dimmings[pixel] == 0 ? colour : Palette.mix(colour, Palette.SHADOW, dimmings[pixel]);
            }
        }
    }
}
