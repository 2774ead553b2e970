package dev.firebreak.report;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.text.Words;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** Puts a report of your own together, part after part. Its JSON has each table as a list of rows. Not safe to share between threads. */
public final class ReportBuilder {
    /** A summary should fit a screen or two. */
    private static final int ROWS_IN_SUMMARY = 20;

    private final List<Consumer<Narrative>> parts = new ArrayList<>();
    private final List<DataTable<?>> tables = new ArrayList<>();
    private String subject = "";
    private OptionalLong seed = OptionalLong.empty();

    private record Built(String subject, OptionalLong seed, List<Consumer<Narrative>> parts, List<DataTable<?>> tables)
            implements Description {
        @Override
        public Population population() {
            return new Population(subject, new JsonObject(), List.of());
        }

        @Override
        public List<Note> notes() {
            return List.of();
        }

        @Override
        public JsonObject quantities(SettingNames names) {
            JsonObject byName = new JsonObject();
            tables.forEach(table -> byName.put(table.name(), table.records()));
            return JsonObject.of("tables", byName);
        }

        @Override
        public void tell(Narrative story) {
            parts.forEach(part -> part.accept(story));
        }
    }

    ReportBuilder(String topic, String finding) {
        parts.add(story -> story.open(topic, finding));
    }

    /** Says what was studied. */
    public ReportBuilder subject(String text) {
        subject = text;
        return this;
    }

    /** Records the seed of a random result. */
    public ReportBuilder seed(long value) {
        seed = OptionalLong.of(value);
        return this;
    }

    /** Puts the tables and figures that follow under a heading. */
    public ReportBuilder section(String heading) {
        parts.add(story -> story.section(heading));
        return this;
    }

    /** Adds a table, which needs a name that no other has. The first is the main one. */
    public ReportBuilder add(Table table) {
        if (tables.stream().anyMatch(other -> other.name().equals(table.name()))) {
            throw new InputException(
                    "the report already has a table " + Words.quote(table.name()) + "; give each its own name");
        }
        tables.add(table.data());
        parts.add(story -> story.table(table.data(), ROWS_IN_SUMMARY));
        return this;
    }

    /** Adds a figure, which only a page shows. */
    public ReportBuilder add(Figure figure) {
        parts.add(story -> story.detail(figure::chart));
        return this;
    }

    /** Adds a paragraph on the method, which only a page shows. */
    public ReportBuilder method(String paragraph) {
        parts.add(story -> story.method(paragraph));
        return this;
    }

    /** Returns the report as it stands. */
    public Report build() {
        return new Report(new Built(subject, seed, List.copyOf(parts), List.copyOf(tables)));
    }
}
