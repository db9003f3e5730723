package dev.gipp.check;

import dev.gipp.core.Vec3;
import dev.gipp.project.Project;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Something that a designer wants to hear of before a player does.
 *
 * @param message the cause and the remedy
 * @param fix the remedy as an edit, if it is one
 */
public record Problem(
        Severity severity,
        Kind kind,
        String message,
        Vec3 at,
        @Nullable Fix fix) {
    /** An error fails a build. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** What a problem is about. */
    public enum Kind {
        NOTHING_WALKABLE,
        NO_WAY,
        OFF_MAP,
        ISLAND,
        IMPORT,
        STALE_OVERRIDE,
        SETTING,
        EXPORT;

        /** If not, it is about the whole level, and its place is the middle of that. */
        public boolean hasOwnPlace() {
            return this == NO_WAY || this == OFF_MAP || this == ISLAND;
        }
    }

    /** An edit, with a few words for its button. */
    public record Fix(String label, UnaryOperator<Project> edit) {}
}
