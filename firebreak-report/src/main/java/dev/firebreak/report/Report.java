package dev.firebreak.report;

import static java.util.stream.Collectors.joining;

import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.Document;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.NodeWording;
import dev.firebreak.report.internal.content.RewordedDescription;
import dev.firebreak.report.internal.results.Vocabulary;
import dev.firebreak.report.internal.write.CommandLineNames;
import dev.firebreak.report.internal.write.JsonWriter;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A result, described once: its finding, quantities, tables, figures and notes. {@link Reports} makes one, and a {@link ReportWriter}
 * prints it. Each part is worked out when it is asked for. Immutable.
 */
public final class Report {
    private Description description;
    private List<String> sources = List.of();
    private List<String> readings = List.of();
    private List<Note> inputNotes = List.of();
    private List<Note> laterNotes = List.of();
    private String title = "";
    private String command = "";
    private SettingNames names = CommandLineNames.INSTANCE;

    Report(Description description) {
        this.description = description;
    }

    /** Starts a report of your own, with what kind it is and its finding in a sentence. */
    public static ReportBuilder builder(String topic, String finding) {
        return new ReportBuilder(topic, finding);
    }

    /** Returns a copy that calls its input by this name. Call it once for each network, in their order. */
    public Report withSource(String name) {
        return copy(report -> report.sources = joined(sources, name));
    }

    /** Returns a copy that calls its input by this name, and whose page says how it was read. A comparison takes one for each network. */
    public Report withSource(String name, NetworkFile file) {
        String reading = name + " was read as " + file.network() + ". Format: " + Words.key(file.format())
                + file.details().entrySet().stream()
                        .map(each -> "; " + each.getKey().replace('_', ' ') + ": " + each.getValue())
                        .collect(joining())
                + ".";
        return withSource(name).copy(report -> report.readings = joined(readings, reading));
    }

    /** Returns a copy with more notes on the input, which stand before those of the result. */
    public Report withInputNotes(List<Note> more) {
        return copy(report -> report.inputNotes = Notes.joined(inputNotes, more));
    }

    /** Returns a copy with more notes at the end. */
    public Report withNotes(List<Note> more) {
        return copy(report -> report.laterNotes = Notes.joined(laterNotes, more));
    }

    /** Returns a copy whose summary and page open with a title. */
    public Report withTitle(String text) {
        return copy(report -> report.title = text.strip());
    }

    /**
     * Returns a copy whose summary and page call a node this, such as "patient", with its usual plural.
     *
     * @since 0.3.0
     */
    public Report withNodeWord(String word) {
        return withNodeWord(
                word, ResponseView.defaults().withNodeWord(word).words().many());
    }

    /**
     * Returns a copy that calls one node and several by these words.
     *
     * @since 0.3.0
     */
    public Report withNodeWord(String one, String many) {
        Vocabulary words = ResponseView.defaults().withNodeWord(one, many).words();
        Description plain = description instanceof RewordedDescription earlier ? earlier.original() : description;
        return copy(report ->
                report.description = new RewordedDescription(plain, new NodeWording(words.one(), words.many())));
    }

    /** Returns a copy whose page gives this as the way to make it again. */
    public Report withCommand(String text) {
        return copy(report -> report.command = text);
    }

    /** Returns a copy that names settings this way, and not as the options of the command line. */
    public Report withSettingNames(SettingNames others) {
        return copy(report -> report.names = others);
    }

    private Report copy(Consumer<Report> change) {
        Report copy = new Report(description);
        copy.sources = sources;
        copy.readings = readings;
        copy.inputNotes = inputNotes;
        copy.laterNotes = laterNotes;
        copy.title = title;
        copy.command = command;
        copy.names = names;
        change.accept(copy);
        return copy;
    }

    private static List<String> joined(List<String> texts, String last) {
        return Stream.concat(texts.stream(), Stream.of(last)).toList();
    }

    /** Returns the finding in a sentence or two. Read it with the {@link #notes}. */
    public String finding() {
        return document().named(Narrative.inBrief(description).finding());
    }

    /** Returns what the JSON holds, as maps, lists, texts, numbers, booleans and null. */
    public Map<String, @Nullable Object> quantities() {
        return JsonWriter.quantities(document());
    }

    /** Returns the tables that can be saved whole, the main one first. */
    public List<Table> tables() {
        return description.tables().stream().map(Table::new).toList();
    }

    /**
     * Returns one of the tables.
     *
     * @throws InputException if there is none of this name
     */
    public Table table(String name) {
        List<Table> tables = tables();
        return tables.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("this report has no table " + Words.quote(name) + "; it has "
                        + (tables.isEmpty()
                                ? "none"
                                : Words.quoteSome(
                                        tables.stream().map(Table::name).toList()))));
    }

    /** Returns the data of the page's charts as a JSON list, for packages that draw them in their own way. */
    @Internal
    public String chartsAsJson() {
        return JsonWriter.charts(document());
    }

    /** Returns the notes on the input and on the result, as sentences. */
    public List<String> notes() {
        return codedNotes().stream().map(note -> note.text(names)).toList();
    }

    /** Returns the same notes with their codes and levels. */
    public List<Note> codedNotes() {
        return Stream.of(description.population().notes(), inputNotes, description.notes(), laterNotes)
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the seed, if the result is random. */
    public OptionalLong seed() {
        return description.seed();
    }

    Document document() {
        return new Document(description, title, sources, readings, codedNotes(), command, names);
    }

    /** Returns the summary, followed by the notes. */
    @Override
    public String toString() {
        Document document = document();
        return ReportWriter.TEXT.format(this)
                + Stream.concat(
                                document.notesAt(Note.Level.REMARK).stream().map(note -> "Note: " + note),
                                document.notesAt(Note.Level.WARNING).stream().map(note -> "WARNING: " + note))
                        .map(line -> Words.printable(line) + "\n")
                        .collect(joining());
    }
}
