package dev.firebreak;

import dev.firebreak.internal.setting.Mentions;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something to keep in mind when reading a result: what was assumed or dropped, or why a value is missing. A program should tell notes
 * apart by their codes, which stay from release to release; their wording may change. Immutable.
 */
public final class Note implements Serializable {
    /** How much a note matters. */
    public enum Level {
        /** Worth knowing. */
        REMARK,
        /** It may change the answer. */
        WARNING
    }

    private final String code;
    private final Level level;
    private final String text;

    private Note(String code, Level level, String text) {
        this.code = code;
        this.level = level;
        this.text = text;
    }

    /** Returns a remark. */
    public static Note remark(String code, String text) {
        return new Note(code, Level.REMARK, text);
    }

    /** Returns a warning. */
    public static Note warning(String code, String text) {
        return new Note(code, Level.WARNING, text);
    }

    /** Returns its kind, in lower case with hyphens, such as {@code self-loops-dropped}. */
    public String code() {
        return code;
    }

    /** Returns how much it matters. */
    public Level level() {
        return level;
    }

    /** Returns its sentences, with any setting under its key in quotes. */
    public String text() {
        return Mentions.plain(text);
    }

    /** Returns its sentences, with settings as a front end names them. */
    public String text(SettingNames names) {
        return Mentions.named(text, names::setting, names::choice, names::command);
    }

    /** Returns its sentences as results have always given them, with the command line's names. */
    @Internal
    public String commandLineText() {
        return Mentions.named(
                text, key -> "--" + key, (key, value) -> "--" + key + " " + value, key -> "'firebreak " + key + "'");
    }

    /** Returns a copy that starts by saying what it is about, such as one of several networks. */
    public Note about(String subject) {
        return new Note(code, level, subject + ": " + text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Note that && code.equals(that.code) && level == that.level && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, text);
    }

    @Override
    public String toString() {
        return text();
    }
}
