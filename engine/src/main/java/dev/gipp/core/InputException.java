package dev.gipp.core;

/** Bad input. The message is for the user: it names the file or setting, the cause and, if there is one, the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Refuses a setting that is outside an inclusive range, or is no number at all. */
    public static void requireRange(String setting, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new InputException("The " + setting + " must be between " + Numbers.plain(min) + " and "
                    + Numbers.plain(max) + ", but is "
                    + (value != 0 && Math.abs(value) < 1e-4 ? Double.toString(value) : Numbers.plain(value)) + ".");
        }
    }

    /** The same complaint, with the file or line that it is about in front. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
