package dev.firebreak.report.internal.content;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import java.util.List;
import java.util.OptionalLong;

/** One result, described once. Each part is worked out only when a writer asks for it. */
public interface Description {
    Population population();

    /** Returns the result's own notes. Those on the network are in the population. */
    List<Note> notes();

    /** Returns the numbers under their stable keys. The names are for any notes among them. */
    JsonObject quantities(SettingNames names);

    /** Returns the tables that can be saved whole, the main one first. */
    List<DataTable<?>> tables();

    /** Tells the result in sentences, key numbers, tables and figures. */
    void tell(Narrative story);

    /** Returns the seed, if the result is random. */
    default OptionalLong seed() {
        return OptionalLong.empty();
    }
}
