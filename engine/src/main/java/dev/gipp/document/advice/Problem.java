package dev.gipp.document.advice;

import dev.gipp.core.Message;
import dev.gipp.core.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a designer wants to hear of before a player does.
 *
 * @param message the cause; and what to do, unless the fix says that
 * @param fix the remedy as an edit, if there is one that was seen to work
 * @param path the way that breaks a rule, or that comes nearest to keeping it; empty for other problems
 */
public record Problem(
        Severity severity,
        Kind kind,
        Message message,
        Vec3 at,
        @Nullable Fix fix,
        List<Vec3> path) {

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
        WATER,
        FOLIAGE,
        DECAL,
        CHARACTER,
        DOOR,
        HIDDEN,
        IMPORT,
        STALE_OVERRIDE,
        SETTING,
        EXPORT,
        RULE;

        /** If not, it is about the whole level, and its place is the middle of that. */
        public boolean hasOwnPlace() {
            return switch (this) {
                case NO_WAY, OFF_MAP, ISLAND, WATER, FOLIAGE, DECAL, CHARACTER, DOOR, HIDDEN, RULE -> true;
                case NOTHING_WALKABLE, IMPORT, STALE_OVERRIDE, SETTING, EXPORT -> false;
            };
        }
    }

    public Problem(Severity severity, Kind kind, Message message, Vec3 at, @Nullable Fix fix) {
        this(severity, kind, message, at, fix, List.of());
    }

    public Problem(Severity severity, Kind kind, String message, Vec3 at, @Nullable Fix fix) {
        this(severity, kind, Message.of(message), at, fix);
    }

    public static Problem warning(Kind kind, String message, Vec3 at, @Nullable Fix fix) {
        return warning(kind, Message.of(message), at, fix);
    }

    public static Problem warning(Kind kind, Message message, Vec3 at, @Nullable Fix fix) {
        return new Problem(Severity.WARNING, kind, message, at.rounded(2), fix);
    }

    /** The message and then the fix, for a reader who has neither options nor buttons. */
    public String inFull() {
        return fix == null ? message.toString() : message + " Fix: " + fix.label() + ".";
    }
}
