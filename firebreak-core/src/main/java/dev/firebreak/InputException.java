package dev.firebreak;

/** A file, a network or a parameter cannot be used. The message names the cause and what mends it. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message meant for the user. */
    public InputException(String message) {
        super(message);
    }

    /** Creates the exception with a message meant for the user, and the failure behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
