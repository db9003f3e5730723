package dev.gipp.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a user is told: plain words, between which stand the parts that each front end words in its own way.
 *
 * <pre>{@code Message.of("The navmesh is too dense. Use a larger ", Setting.CELL, ".")}</pre>
 *
 * Plain words are never searched or changed, so a name or a path from the user arrives as it was.
 */
public record Message(List<Part> parts) {
    /** A piece of a message. */
    public sealed interface Part permits Words, Aside, Filled, Setting, Phrase {
        String in(Wording wording);
    }

    private record Words(String text) implements Part {
        @Override
        public String in(Wording wording) {
            return text;
        }
    }

    /** The settings that the words before it have described, and the value that was given, if that matters. */
    record Aside(List<Setting> settings, String value) implements Part {
        @Override
        public String in(Wording wording) {
            return wording.aside(settings, value);
        }
    }

    record Filled(Phrase phrase, String value) implements Part {
        @Override
        public String in(Wording wording) {
            return wording.phrase(phrase, value);
        }
    }

    public Message {
        parts = List.copyOf(parts);
    }

    /** Joins parts and other messages. Any other piece, such as a string or a path, is plain words. */
    public static Message of(Object... pieces) {
        List<Part> parts = new ArrayList<>();
        for (Object piece : pieces) {
            if (piece instanceof Message message) {
                message.parts.forEach(part -> append(parts, part));
            } else {
                append(parts, piece instanceof Part part ? part : new Words(piece.toString()));
            }
        }
        return new Message(parts);
    }

    /** Neighbouring words become one part, so that messages are equal however they were put together. */
    private static void append(List<Part> parts, Part part) {
        int last = parts.size() - 1;
        if (last >= 0 && parts.get(last) instanceof Words before && part instanceof Words after) {
            parts.set(last, new Words(before.text + after.text));
        } else {
            parts.add(part);
        }
    }

    /** Follows words that describe these settings. The command line gives their options there, in brackets. */
    public static Part aside(Setting... settings) {
        return new Aside(List.of(settings), "");
    }

    /** The same, with the value that the setting has. */
    public static Part aside(Setting setting, String value) {
        return new Aside(List.of(setting), value);
    }

    /** For a value that came from a file, where its line and field say which setting is meant. */
    public Message withoutAsides() {
        return of(parts.stream().filter(part -> !(part instanceof Aside)).toArray());
    }

    public String in(Wording wording) {
        return parts.stream().map(part -> part.in(wording)).collect(Collectors.joining());
    }

    /** The message in plain words, which name neither options nor controls. */
    @Override
    public String toString() {
        return in(new PlainWording());
    }
}
