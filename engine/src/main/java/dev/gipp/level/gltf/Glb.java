package dev.gipp.level.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The binary glTF container: a JSON chunk, then an optional binary one. */
final class Glb {
    private static final byte[] MAGIC = "glTF".getBytes(StandardCharsets.US_ASCII);
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;

    private final byte[] json;
    private final @Nullable ByteBuffer binary;

    private Glb(byte[] json, @Nullable ByteBuffer binary) {
        this.json = json;
        this.binary = binary;
    }

    byte[] json() {
        return json;
    }

    @Nullable
    ByteBuffer binary() {
        return binary;
    }

    static boolean looksLike(byte[] bytes) {
        return InputFiles.startsWith(bytes, MAGIC);
    }

    static Glb unpack(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length < HEADER_BYTES || Integer.toUnsignedLong(file.getInt(8)) > bytes.length) {
            throw cutShort();
        }
        if (file.getInt(4) != 2) {
            throw new InputException("This is not glTF 2. Export it again as glTF 2.0.");
        }
        ByteBuffer text = nextChunk(file.position(HEADER_BYTES));
        byte[] json = new byte[text.limit()];
        text.get(json);
        boolean hasBinary = file.remaining() >= CHUNK_HEADER_BYTES && file.getInt(file.position() + 4) == BINARY_CHUNK;
        return new Glb(json, hasBinary ? nextChunk(file) : null);
    }

    private static ByteBuffer nextChunk(ByteBuffer file) {
        int length = file.remaining() < CHUNK_HEADER_BYTES ? -1 : file.getInt(file.position());
        int start = file.position() + CHUNK_HEADER_BYTES;
        if (length < 0 || length > file.limit() - start) {
            throw cutShort();
        }
        file.position(start + length);
        return file.slice(start, length);
    }

    private static InputException cutShort() {
        return new InputException("The file is cut short. Export or copy it again.");
    }

    /** Packs a JSON document with binary data whose length is a multiple of four. */
    static byte[] pack(JsonNode document, byte[] binary) {
        byte[] json = document.toString().getBytes(StandardCharsets.UTF_8);
        int padding = -json.length & 3;
        int length = HEADER_BYTES + 2 * CHUNK_HEADER_BYTES + json.length + padding + binary.length;
        ByteBuffer file = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(MAGIC).putInt(2).putInt(length);
        file.putInt(json.length + padding).putInt(JSON_CHUNK).put(json);
        file.put(" ".repeat(padding).getBytes(StandardCharsets.US_ASCII));
        return file.putInt(binary.length).putInt(BINARY_CHUNK).put(binary).array();
    }
}
