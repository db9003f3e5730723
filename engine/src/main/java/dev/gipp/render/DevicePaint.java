package dev.gipp.render;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Parallel;
import dev.gipp.gl.GlBuffer;
import dev.gipp.gl.GlProgram;
import dev.gipp.navmap.NavMap;
import dev.gipp.paint.picture.MapPicture;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** A view's colours on the device, for every tile of every floor, so that a surface can look its own up as in a shadow map. */
final class DevicePaint {
    /** A larger map shows every second or further column, which keeps each buffer within what drivers allow. */
    private static final int MOST_ENTRIES = 8_000_000;

    private final GlBuffer firstTiles = new GlBuffer();
    private final GlBuffer heights = new GlBuffer();
    private final GlBuffer colours = new GlBuffer();
    private final int[] textures = {GL33C.glGenTextures(), GL33C.glGenTextures(), GL33C.glGenTextures()};
    private final int mostEntries = Math.min(MOST_ENTRIES, GL33C.glGetInteger(GL33C.GL_MAX_TEXTURE_BUFFER_SIZE) / 2);
    private @Nullable MapPicture picture;
    private int[] first = new int[1];
    private int stride = 1;
    private int width;
    private int depth;

    void update(MapPicture current) {
        if (current.equals(picture)) {
            return;
        }
        NavMap map = current.slice().map();
        if (picture == null || !map.equals(picture.slice().map())) {
            layOut(map);
            heights.upload(perTile((x, z, rank) -> Float.floatToRawIntBits(
                    (float) (map.height(x, z, rank) - map.grid().origin().y()))));
        }
        // The alphas are those that scene.frag.glsl lists.
        int blocked = current.colouring().describesBlockedTiles() ? 0xCC : 0x80;
        colours.upload(perTile((x, z, rank) -> {
            int alpha = map.isWalkable(x, z, rank) ? 0xFF : blocked;
            return current.shownColour(x, z, rank) | (current.slice().holds(x, z, rank) ? alpha << 24 : 0);
        }));
        picture = current;
    }

    private void layOut(NavMap map) {
        stride = (int) Math.ceil(
                Math.sqrt((double) Math.max(map.tileCount(), map.grid().columns()) / mostEntries));
        width = 1 + (map.grid().width() - 1) / stride;
        depth = 1 + (map.grid().depth() - 1) / stride;
        first = new int[width * depth + 1];
        for (int column = 0; column < width * depth; column++) {
            first[column + 1] = first[column] + map.ranks(column % width * stride, column / width * stride);
        }
        firstTiles.upload(first);
    }

    private interface TileWord {
        int of(int x, int z, int rank);
    }

    private int[] perTile(TileWord word) {
        int[] words = new int[first[width * depth]];
        Parallel.forEach(depth, row -> {
            for (int column = row * width, x = 0; column < (row + 1) * width; column++, x += stride) {
                for (int tile = first[column]; tile < first[column + 1]; tile++) {
                    words[tile] = word.of(x, row * stride, tile - first[column]);
                }
            }
        });
        return words;
    }

    /** Gives the program, which must be in use, the buffers, the columns across and down, and the side of one. */
    void bind(GlProgram program) {
        bind(program.uniform("firstTiles"), 0, firstTiles, GL33C.GL_R32I);
        bind(program.uniform("heights"), 1, heights, GL33C.GL_R32F);
        bind(program.uniform("colours"), 2, colours, GL33C.GL_RGBA8);
        GL33C.glUniform3f(program.uniform("columnsAndCell"), (float) width, (float) depth, (float)
                (stride * requireNonNull(picture).slice().map().grid().cell()));
    }

    private void bind(int sampler, int unit, GlBuffer buffer, int format) {
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + unit);
        GL33C.glBindTexture(GL33C.GL_TEXTURE_BUFFER, textures[unit]);
        buffer.attachToTexture(format);
        GL33C.glUniform1i(sampler, unit);
    }
}
