package dev.gipp.paint.picture;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.NativeLibraries;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.stb.STBTTFontinfo;
import org.lwjgl.stb.STBTruetype;
import org.lwjgl.system.MemoryUtil;

/** Text in the bundled DejaVu Sans, so that a figure needs none of the machine's fonts. Letters are not joined, as Arabic's would be. */
record Lettering(double pixels) {
    /** Of the size: from a line's top to its baseline. */
    private static final double ASCENT = 0.8;

    /** The font reads these bytes for as long as it lives. */
    private static final ByteBuffer BYTES = load();

    private static final STBTTFontinfo FONT = open();

    private static ByteBuffer load() {
        NativeLibraries.load(STBTruetype.class);
        try (InputStream in = requireNonNull(Lettering.class.getResourceAsStream("/fonts/DejaVuSans.ttf"))) {
            byte[] bytes = in.readAllBytes();
            return ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static STBTTFontinfo open() {
        STBTTFontinfo font = STBTTFontinfo.create();
        STBTruetype.stbtt_InitFont(font, BYTES);
        return font;
    }

    private float scale() {
        return STBTruetype.stbtt_ScaleForMappingEmToPixels(FONT, (float) pixels);
    }

    /** Draws a line of text from its top left corner. */
    void draw(Canvas canvas, String text, int left, int top, int colour) {
        double x = left;
        for (int letter : fromLeftToRight(text)) {
            int[] across = {0};
            int[] down = {0};
            int[] offsetX = {0};
            int[] offsetY = {0};
            ByteBuffer cover = STBTruetype.stbtt_GetCodepointBitmapSubpixel(
                    FONT, scale(), scale(), (float) (x % 1), 0, letter, across, down, offsetX, offsetY);
            if (cover != null) {
                for (int i = 0; i < across[0] * down[0]; i++) {
                    canvas.blend(
                            (int) x + offsetX[0] + i % across[0],
                            top + (int) Math.round(ASCENT * pixels) + offsetY[0] + i / across[0],
                            colour,
                            Byte.toUnsignedInt(cover.get(i)) / 255.0);
                }
                STBTruetype.nstbtt_FreeBitmap(MemoryUtil.memAddress0(cover), MemoryUtil.NULL);
            }
            x += advance(letter);
        }
    }

    private static int[] fromLeftToRight(String given) {
        String text = Normalizer.normalize(given, Normalizer.Form.NFC);
        Bidi directions = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
        byte[] levels = new byte[directions.getRunCount()];
        String[] runs = new String[levels.length];
        for (int run = 0; run < runs.length; run++) {
            levels[run] = (byte) directions.getRunLevel(run);
            String part = text.substring(directions.getRunStart(run), directions.getRunLimit(run));
            runs[run] = levels[run] % 2 == 0
                    ? part
                    : new StringBuilder(part).reverse().toString();
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs).codePoints().toArray();
    }

    private double advance(int letter) {
        int[] units = {0};
        STBTruetype.stbtt_GetCodepointHMetrics(FONT, letter, units, null);
        return (double) units[0] * scale();
    }

    /** In pixels. */
    int width(String text) {
        return (int) Math.ceil(text.codePoints().mapToDouble(this::advance).sum());
    }

    /** Breaks text at spaces into lines of at most this many pixels; a longer word has a line to itself. */
    List<String> wrap(String text, int most) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + " " + word) <= most) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }
}
