package dev.firebreak.report.internal.content;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;

/** A description that is told in other words. What programs read stays as it is. */
public record RewordedDescription(Description original, UnaryOperator<String> wording) implements Description {
    @Override
    public Population population() {
        Population own = original.population();
        return new Population(wording.apply(own.words()), own.quantities(), own.notes());
    }

    @Override
    public List<Note> notes() {
        return original.notes();
    }

    @Override
    public OptionalLong seed() {
        return original.seed();
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        return original.quantities(names);
    }

    @Override
    public List<DataTable<?>> tables() {
        return original.tables();
    }

    @Override
    public void tell(Narrative story) {
        original.tell(story);
        story.reword(wording);
    }
}
