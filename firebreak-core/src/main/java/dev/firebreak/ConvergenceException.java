package dev.firebreak;

/** A solver did not reach the accuracy asked of it. Firebreak throws this and never returns a last iterate. */
public final class ConvergenceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message that says what was being solved. */
    public ConvergenceException(String message) {
        super(message);
    }
}
