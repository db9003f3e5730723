package dev.gipp.core;

import org.jspecify.annotations.Nullable;

/** Bad input. The message is for the user: it names the file or setting, the cause and, if there is one, the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Message message;

    public InputException(String message) {
        this(Message.of(message));
    }

    public InputException(Message message) {
        this(message, null);
    }

    public InputException(String message, Throwable cause) {
        this(Message.of(message), cause);
    }

    public InputException(Message message, @Nullable Throwable cause) {
        super(message.toString(), cause);
        this.message = message;
    }

    /** The message for a front end to word; {@link #getMessage} has it in plain words. */
    public Message message() {
        return message;
    }

    /** Refuses a value that is outside an inclusive range, or is no number at all. */
    public static void requireRange(String what, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw outOfRange(Message.of(what), value, min, max);
        }
    }

    /** The same for the value of a setting. */
    public static void requireRange(String what, Setting setting, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw outOfRange(Message.of(what, Message.aside(setting)), value, min, max);
        }
    }

    private static InputException outOfRange(Message what, double value, double min, double max) {
        String given = value != 0 && Math.abs(value) < 1e-4 ? Double.toString(value) : Numbers.plain(value);
        return new InputException(Message.of(
                "The ",
                what,
                " must be between " + Numbers.plain(min) + " and " + Numbers.plain(max) + ", but is " + given + "."));
    }

    /** The same complaint, with the file or line that it is about in front. */
    public InputException at(String place) {
        return new InputException(Message.of(place, ": ", message), this);
    }
}
