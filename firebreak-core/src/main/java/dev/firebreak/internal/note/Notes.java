package dev.firebreak.internal.note;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.setting.Mentions;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Lists of notes, and the plain sentences that results give for them. */
public final class Notes {
    /** Leaves mentions unnamed, for a message that goes into another sentence. */
    public static final SettingNames UNNAMED = new SettingNames() {
        @Override
        public String setting(String key) {
            return Mentions.ofSetting(key);
        }

        @Override
        public String choice(String key, String value) {
            return Mentions.ofChoice(key, value);
        }

        @Override
        public String command(String key) {
            return Mentions.ofCommand(key);
        }
    };

    private Notes() {}

    public static List<String> texts(Collection<Note> notes) {
        return notes.stream().map(Note::commandLineText).toList();
    }

    public static boolean has(Collection<Note> notes, String code) {
        return notes.stream().anyMatch(note -> note.code().equals(code));
    }

    public static List<Note> joined(Collection<Note> first, Collection<Note> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
