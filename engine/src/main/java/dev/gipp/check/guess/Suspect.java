package dev.gipp.check.guess;

import dev.gipp.core.Bounds;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Problem;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.LevelObject;
import java.util.List;

/**
 * Geometry that may not be what the bake takes it for.
 *
 * @param handles patterns that pick it out
 * @param subject what it is called in a message, such as {@code The material "Agua"}
 * @param parts its triangles, as objects
 */
public record Suspect(Problem.Kind kind, List<Glob> handles, String subject, List<LevelObject> parts) {
    public Bounds bounds() {
        return parts.stream().map(LevelObject::bounds).reduce(Bounds::union).orElseThrow();
    }

    /** Agents should keep out of water, and pass through the rest. */
    public Fix fix() {
        return kind == Problem.Kind.WATER ? new Fix.Block(handles) : new Fix.Ignore(handles);
    }
}
