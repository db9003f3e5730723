package dev.gipp.level;

import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Text;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hands FBX to Assimp, after the checks for which Assimp's own messages do not help. */
final class FbxReader {
    private static final byte[] BINARY = "Kaydara FBX Binary".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION_OFFSET = 23;
    private static final int OLDEST_VERSION = 7100;
    private static final int HEADER_CHARACTERS = 1 << 14;
    private static final Pattern ASCII_VERSION = Pattern.compile("FBXVersion:\\s*(\\d{4})");

    private FbxReader() {}

    static List<LevelObject> read(byte[] bytes) {
        if (InputFiles.startsWith(bytes, BINARY)) {
            int version = bytes.length < VERSION_OFFSET + 4
                    ? OLDEST_VERSION
                    : ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(VERSION_OFFSET);
            requireSupported(version);
            FbxHierarchy.checkBinary(bytes, version);
            return AssimpReader.read(bytes, "fbx");
        }
        String text = Text.decode(bytes);
        Matcher version = ASCII_VERSION.matcher(text).region(0, Math.min(text.length(), HEADER_CHARACTERS));
        if (version.find()) {
            requireSupported(Integer.parseInt(version.group(1)));
        }
        FbxHierarchy.checkAscii(text);
        return AssimpReader.read(text.getBytes(StandardCharsets.UTF_8), "fbx");
    }

    private static void requireSupported(int version) {
        if (version < OLDEST_VERSION) {
            throw new InputException("This is FBX " + version / 1000 + "." + version / 100 % 10
                    + ", which is too old to read. Export it again as binary FBX 2011 (7.1) or newer, or as glTF.");
        }
    }
}
