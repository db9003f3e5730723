package dev.gipp.pipeline;

import dev.gipp.core.Message;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.field.Field;
import dev.gipp.graph.Journey;
import dev.gipp.graph.PathResult;
import dev.gipp.navmap.NavMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the pipeline made of a document.
 *
 * @param field null if no goal is on the map
 * @param paths one for each of the document's agents
 * @param backend the one that baked the map, so never {@link Backend#AUTO}
 * @param fallback why the CPU took over from OpenGL, if it did; it is among the warnings too
 */
public record Outcome(
        Document document,
        Bake bake,
        @Nullable Field field,
        List<PathResult> paths,
        Backend backend,
        Optional<Message> fallback,
        List<Message> warnings) {
    public NavMap map() {
        return bake.map();
    }

    /** The points of each path that was found. */
    public List<List<Vec3>> lines() {
        return paths.stream()
                .flatMap(path -> path instanceof PathResult.Found found
                        ? Stream.of(Journey.lineOf(map(), found))
                        : Stream.empty())
                .toList();
    }
}
