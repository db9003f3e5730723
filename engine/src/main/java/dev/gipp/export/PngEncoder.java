package dev.gipp.export;

import com.jcraft.jzlib.Deflater;
import com.jcraft.jzlib.DeflaterOutputStream;
import dev.gipp.core.Cancellation;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * Encodes a grey, RGB or RGBA image as a PNG. Java's own encoder uses the system's zlib, whose variants compress
 * differently; JZlib gives the same bytes everywhere.
 */
final class PngEncoder {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;

    /** PNG's colour type for each number of channels, from one. */
    private static final int[] COLOUR_TYPES = {0, 4, 2, 6};

    /** Stores each byte less the one above it, which suits maps of large, even areas. */
    private static final int FILTER_UP = 2;

    private static final int COMPRESSION_LEVEL = 3;

    private PngEncoder() {}

    static void encode(BufferedImage image, OutputStream to) throws IOException {
        Raster raster = image.getRaster();
        int bits = raster.getSampleModel().getSampleSize(0);
        DataOutputStream out = new DataOutputStream(to);
        out.writeLong(SIGNATURE);
        writeChunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(raster.getWidth())
                        .putInt(raster.getHeight())
                        .put((byte) bits)
                        .put((byte) COLOUR_TYPES[raster.getNumBands() - 1])
                        .array());
        writeChunk(out, "IDAT", compress(raster, bits / Byte.SIZE));
        writeChunk(out, "IEND", new byte[0]);
    }

    private static byte[] compress(Raster raster, int sampleBytes) throws IOException {
        int[] samples = new int[raster.getWidth() * raster.getNumBands()];
        int[] above = new int[samples.length];
        byte[] row = new byte[1 + sampleBytes * samples.length];
        row[0] = FILTER_UP;
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(compressed, new Deflater(COMPRESSION_LEVEL), 1 << 16)) {
            for (int y = 0; y < raster.getHeight(); y++) {
                Cancellation.check();
                raster.getPixels(0, y, raster.getWidth(), 1, samples);
                for (int i = 0, at = 1; i < samples.length; i++) {
                    for (int shift = Byte.SIZE * (sampleBytes - 1); shift >= 0; shift -= Byte.SIZE) {
                        row[at++] = (byte) ((samples[i] >> shift) - (above[i] >> shift));
                    }
                }
                out.write(row);
                System.arraycopy(samples, 0, above, 0, samples.length);
            }
        }
        return compressed.toByteArray();
    }

    private static void writeChunk(DataOutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }
}
