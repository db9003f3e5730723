package dev.gipp.level.assimp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lwjgl.assimp.AILogStream;
import org.lwjgl.assimp.AILogStreamCallback;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** Listens to Assimp while it is open. Assimp drops a damaged FBX mesh with no more than a line in its log. */
final class AssimpLog implements AutoCloseable {
    private static final Pattern LOST_MESH = Pattern.compile(
            "^Error.*?FBX-(?:DOM|Parser).*?((?:polygon|vert|geometry|mesh).*)", Pattern.CASE_INSENSITIVE);

    private final List<String> lines = new ArrayList<>();
    private final AILogStreamCallback listener =
            AILogStreamCallback.create((message, user) -> lines.add(MemoryUtil.memUTF8(message)));
    private final AILogStream stream = AILogStream.calloc().callback(listener);

    AssimpLog() {
        Assimp.aiAttachLogStream(stream);
    }

    /** Why a mesh was dropped, if one was. */
    Optional<String> lostMesh() {
        return lines.stream()
                .map(LOST_MESH::matcher)
                .filter(Matcher::find)
                .map(line -> line.group(1))
                .findFirst();
    }

    @Override
    public void close() {
        Assimp.aiDetachAllLogStreams();
        stream.free();
        listener.free();
    }
}
