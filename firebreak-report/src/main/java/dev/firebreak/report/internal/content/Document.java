package dev.firebreak.report.internal.content;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.setting.Mentions;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A description with all that its front end adds. This is what the writers print.
 *
 * @param title what the user calls it; may be empty
 * @param sources what the inputs are called
 * @param readings how each was read, in a sentence
 * @param notes all notes, in order
 * @param command what makes the same report again; may be empty
 */
public record Document(
        Description description,
        String title,
        List<String> sources,
        List<String> readings,
        List<Note> notes,
        String command,
        SettingNames names) {
    /** The codes of the notes that stand before the finding. */
    private static final Set<String> LEADING = Set.of("not-converged", "direction-implied", "directed-result");

    /** Returns what was studied, such as a file and its size. */
    public String subject() {
        return (sources.size() == 1 ? sources.get(0) + ": " : "")
                + description.population().words();
    }

    /** Returns the same without the folders of a file, which mean nothing to those who are handed a page. */
    public String subjectWithoutFolders() {
        return (sources.size() == 1 ? sources.get(0).replaceFirst("(?s)^.*[/\\\\](?=.)", "") + ": " : "")
                + description.population().words();
    }

    /** Returns sentences with the settings in them named. */
    public String named(String sentences) {
        return Mentions.named(sentences, names::setting, names::choice, names::command);
    }

    /** Returns what must be settled before the finding is read, as a paragraph; nothing if there is no such thing. */
    public String firstOfAll() {
        return notes.stream()
                .filter(note -> LEADING.contains(note.code()))
                .map(note -> note.text(names))
                .collect(Collectors.joining(" "));
    }

    /** Returns the sentences of the other notes at some levels. */
    public List<String> laterNotesAt(Note.Level level) {
        return notes.stream()
                .filter(note -> note.level() == level && !LEADING.contains(note.code()))
                .map(note -> note.text(names))
                .toList();
    }

    /** Returns the sentences of the notes at some levels. */
    public List<String> notesAt(Note.Level... levels) {
        return notes.stream()
                .filter(note -> List.of(levels).contains(note.level()))
                .map(note -> note.text(names))
                .toList();
    }
}
