package dev.firebreak.io.internal.table;

import dev.firebreak.Note;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A line list or a table of tests, taken apart by its header. Its times are still text. */
public final class ObservationTable {
    /** What a column can be. Its pattern is of the heading's letters, without words such as "date of". */
    public enum Role {
        ONSET(
                "(symptoms?|illness|disease|clinical|signs?|rash|fever)*onset(of)?(symptoms?|illness|disease|signs?|rash|fever)?|(first)?symptoms?(start|started|began|begin)|firstsymptoms?|firstsigns?|"
                        + "(symptom|erkrankungs|krankheits)beginn|debut(des)?(symptomes|signes)|inicio(de)?sintomas"),
        INFECTED("infected|infection|infektion"),
        RECOVERED("recovered|recovery|removed|removal|genesen|genesung|guerison"),
        ISOLATED("(isolated|isolation|quarantined?|isoliert|isolierung|isolement)(start|from|since)?"),
        TIME(
                "(tests?|tested|testing|samples?|sampled|sampling|specimen|swab|swabbed)?(collection|collected|taken)?|abnahme|entnahme|prelevement"),
        RESULT(
                "(test|pcr|lab|swab|culture)?(results?|outcome|ergebnis|befund|resultat|resultado)|(is)?positive|pcr|detected");

        private static final String WHEN = "(datetime|timestamp|date|datum|time|day|dt|fecha)";

        private final Pattern heading;

        Role(String words) {
            heading = Pattern.compile("(" + WHEN + "(of|de|du)?)?(" + words + ")s?(" + WHEN + "|at|on)?");
        }

        boolean fits(ColumnName name) {
            String plain = name.plain();
            return switch (this) {
                case TIME ->
                    heading.matcher(plain).matches() && plain.matches(".*(" + WHEN + "|ed|taken|nahme|ment).*|t");
                case RESULT -> heading.matcher(plain).matches() && !plain.matches(".*" + WHEN + ".*");
                default -> heading.matcher(plain).matches();
            };
        }
    }

    /** One row. A cell that is missing is the empty text. */
    public record Row(long line, String name, Map<Role, String> cells) {
        public String cell(Role role) {
            return cells.getOrDefault(role, "");
        }
    }

    private final boolean areTests;
    private final Predicate<String> isNode;
    private final List<SampleRows.Row> data = new ArrayList<>();
    private final ObservationColumns columns;

    private ObservationTable(boolean areTests, Predicate<String> isNode, Consumer<Note> notes) {
        this.areTests = areTests;
        this.isNode = isNode;
        columns = new ObservationColumns(areTests, data, isNode, notes);
    }

    /** Returns the rows, of which each names a node. Notes go to the draft. */
    public static List<Row> read(DecodedText text, boolean areTests, Network network, NetworkDraft draft)
            throws IOException {
        ObservationTable table =
                new ObservationTable(areTests, name -> network.find(name).isPresent(), draft::note);
        table.load(text, draft);
        CommentedNodes.warning(text, table.isNode).ifPresent(draft::note);
        return table.rows(network);
    }

    private void load(DecodedText text, NetworkDraft draft) throws IOException {
        SampleRows sample = new SampleRows(text, draft.settings().separator(), draft);
        List<SampleRows.Row> top = sample.rows();
        if (top.isEmpty()) {
            throw new FileFault(
                    "the table is empty; give a header such as " + (areTests ? "name,time,result" : "name,onset")
                            + ", and a row for each " + (areTests ? "test" : "case"));
        }
        int titles = IntStream.range(0, top.size())
                .takeWhile(row -> top.get(row).cells().stream().noneMatch(cell -> isNode.test(columns.node(cell)))
                        || columns.isHeader(top.get(row)))
                .filter(row -> columns.isHeader(top.get(row))
                        && (top.get(row).filled() > 1 || SampleRows.usualWidth(top) == 1))
                .findFirst()
                .orElse(-1);
        TableHeading heading = TableHeading.split(
                top,
                Math.max(0, titles),
                titles >= 0
                        || top.get(0).cells().stream()
                                .noneMatch(cell -> isNode.test(columns.node(cell)) || cell.matches("\\d.*")));
        heading.noteTitles(draft);
        SampleRows.Row names = heading.header();
        try (RowReader reader = sample.reader()) {
            for (CellScanner row = reader.nextFrom(heading.firstLine()); row != null; row = reader.next()) {
                SampleRows.Row cells = new SampleRows.Row(row.line(), row.texts());
                if (cells.filled() > 0 && (names == null || !cells.cells().equals(names.cells()))) {
                    data.add(cells);
                }
            }
        }
        if (names == null) {
            columns.byPlace();
        } else {
            columns.byHeader(names);
        }
    }

    private List<Row> rows(Network network) {
        List<Row> rows = new ArrayList<>();
        for (SampleRows.Row row : data) {
            String name = columns.name(row);
            if (!isNode.test(name) && TableHeading.isTotal(name.isEmpty() ? row.cell(0) : name)) {
                continue;
            }
            if (!isNode.test(name)) {
                throw new FileFault(
                        row.line(),
                        name.isEmpty()
                                ? "this row has no node name; give it one, or remove the row"
                                : stranger(name, network));
            }
            rows.add(new Row(row.line(), name, columns.cells(row)));
        }
        return rows;
    }

    private String stranger(String name, Network network) {
        UnaryOperator<String> loose = text -> text.toLowerCase(Locale.ROOT).replaceAll("(?<!\\d)0+(?=\\d)|[\\s_-]", "");
        String wanted = loose.apply(name);
        long others = data.stream()
                        .map(row -> columns.name(row))
                        .filter(isNode.negate())
                        .distinct()
                        .count()
                - 1;
        return "the network has no node called " + Words.quote(name)
                + (others > 0 ? ", nor " + Words.count(others, "other name") + " of this table; " : "; ")
                + IntStream.range(0, network.nodeCount())
                        .mapToObj(network::name)
                        .filter(each -> loose.apply(each).equals(wanted))
                        .findFirst()
                        .map(near -> "spell it " + Words.quote(near))
                        .orElse("its names look like " + Words.quote(network.name(0))
                                + ". Correct the name, add the node's contacts, or remove the row");
    }
}
