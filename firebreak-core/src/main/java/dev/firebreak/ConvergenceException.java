package dev.firebreak;

import dev.firebreak.internal.setting.Mentions;

/** A solver did not reach the accuracy asked of it. Firebreak throws this and never returns a last iterate. */
public final class ConvergenceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message that says what was being solved. */
    public ConvergenceException(String message) {
        super(message);
    }

    /** Returns the message, with any setting under its key in quotes. */
    @Override
    public String getMessage() {
        return Mentions.plain(String.valueOf(super.getMessage()));
    }

    /** Returns the message, with settings as a front end names them. */
    public String getMessage(SettingNames names) {
        return Mentions.named(String.valueOf(super.getMessage()), names::setting, names::choice, names::command);
    }
}
