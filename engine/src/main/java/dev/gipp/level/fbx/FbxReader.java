package dev.gipp.level.fbx;

import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Text;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Scene;
import dev.gipp.level.assimp.AssimpReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hands FBX to Assimp, after the checks for which Assimp's own messages do not help. */
public final class FbxReader {
    private static final byte[] BINARY = "Kaydara FBX Binary".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION_OFFSET = 23;
    private static final int OLDEST_VERSION = 7100;
    private static final int HEADER_CHARACTERS = 1 << 14;
    private static final Pattern ASCII_VERSION = Pattern.compile("FBXVersion:\\s*(\\d{4})");

    private FbxReader() {}

    public static Scene read(byte[] bytes) {
        if (InputFiles.startsWith(bytes, BINARY)) {
            int version = bytes.length < VERSION_OFFSET + 4
                    ? OLDEST_VERSION
                    : ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(VERSION_OFFSET);
            requireSupported(version);
            return read(bytes, FbxHierarchy.ofBinary(bytes, version));
        }
        String text = Text.decode(bytes);
        Matcher version = ASCII_VERSION.matcher(text).region(0, Math.min(text.length(), HEADER_CHARACTERS));
        if (version.find()) {
            requireSupported(Integer.parseInt(version.group(1)));
        }
        return read(text.getBytes(StandardCharsets.UTF_8), FbxHierarchy.ofAscii(text));
    }

    private static Scene read(byte[] bytes, FbxHierarchy checked) {
        return AssimpReader.read(bytes, "fbx")
                .withEachObject(
                        object -> object.isNamed(checked::isHidden) ? object.with(LevelObject.Trait.HIDDEN) : object);
    }

    private static void requireSupported(int version) {
        if (version < OLDEST_VERSION) {
            throw new InputException("This is FBX " + version / 1000 + "." + version / 100 % 10
                    + ", which is too old to read. Export it again as binary FBX 2011 (7.1) or newer, or as glTF.");
        }
    }
}
