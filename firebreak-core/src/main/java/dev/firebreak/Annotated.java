package dev.firebreak;

import java.util.List;

/**
 * A network or a result, with notes on what was assumed or dropped, and on why any value is empty.
 *
 * @since 0.3.0
 */
public interface Annotated {
    /** Returns the notes, with their codes and levels. */
    List<Note> codedNotes();

    /** Returns the same notes as sentences, which name settings as the command line does. */
    default List<String> notes() {
        return codedNotes().stream().map(Note::commandLineText).toList();
    }

    /** Returns those of the sentences that may change the answer. */
    default List<String> warnings() {
        return codedNotes().stream()
                .filter(note -> note.level() == Note.Level.WARNING)
                .map(Note::commandLineText)
                .toList();
    }
}
