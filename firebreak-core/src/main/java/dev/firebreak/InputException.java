package dev.firebreak;

import dev.firebreak.internal.setting.Mentions;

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
