package dev.firebreak.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A result as it is told to people: a finding, sentences that lead on from it, key numbers, tables and figures, and how far to trust it.
 * It is told either in brief, for a summary, or in full, for a page. Empty sentences are passed over.
 */
public final class Narrative {
    private final boolean full;
    private final List<String> lead = new ArrayList<>();
    private final List<KeyNumber> numbers = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final List<String> trust = new ArrayList<>();
    private final List<String> method = new ArrayList<>();
    private String topic = "";
    private String finding = "";

    /**
     * A number that stands out.
     *
     * @param value short enough to be set in large type
     * @param exact with all the digits that can be trusted, and its error
     */
    public record KeyNumber(String label, String value, String exact, String meaning) {}

    /** An exhibit, and if it is a table how many of its rows a summary shows. */
    public record Item(Exhibit exhibit, int rowsInBrief) {}

    /** Exhibits under a heading, which may be empty. */
    public record Section(String heading, List<Item> items) {}

    private Narrative(boolean full) {
        this.full = full;
    }

    public static Narrative inBrief(Description description) {
        return told(description, false);
    }

    public static Narrative inFull(Description description) {
        return told(description, true);
    }

    private static Narrative told(Description description, boolean full) {
        Narrative story = new Narrative(full);
        description.tell(story);
        return story;
    }

    /** Returns whether there is room for detail, and time for the work that only detail needs. */
    public boolean isFull() {
        return full;
    }

    /** Says what kind of report this is, and its finding in a plain sentence or two. */
    public Narrative open(String kind, String sentences) {
        topic = kind;
        finding = sentences;
        return this;
    }

    /** Adds sentences below the finding. */
    public Narrative lead(String sentences) {
        return addTo(lead, sentences);
    }

    public List<String> lead() {
        return lead;
    }

    /** Adds a key number. Four fill a row of a page. */
    public Narrative number(String label, String value, String meaning) {
        return number(label, value, value, meaning);
    }

    public Narrative number(String label, String value, String exact, String meaning) {
        numbers.add(new KeyNumber(label, value, exact, meaning));
        return this;
    }

    /** Puts the exhibits that follow under a heading. */
    public Narrative section(String heading) {
        sections.add(new Section(heading, new ArrayList<>()));
        return this;
    }

    /** Adds an exhibit that is made only for the full telling. */
    public Narrative detail(Supplier<? extends Exhibit> exhibit) {
        return full ? add(exhibit.get(), 0) : this;
    }

    /** Adds a figure, for which a table stands in brief. */
    public Narrative figure(Supplier<? extends Exhibit> figure, Supplier<DataTable<?>> table, int rowsInBrief) {
        return full ? detail(figure) : table(table.get(), rowsInBrief);
    }

    /** Adds a table, of which so many rows are told in brief. */
    public Narrative table(DataTable<?> table, int rowsInBrief) {
        return full || rowsInBrief > 0 ? add(table, rowsInBrief) : this;
    }

    private Narrative add(Exhibit exhibit, int rowsInBrief) {
        if (sections.isEmpty()) {
            section("");
        }
        sections.get(sections.size() - 1).items().add(new Item(exhibit, rowsInBrief));
        return this;
    }

    /** Adds a paragraph on how far the numbers can be trusted, which no telling leaves out. */
    public Narrative trust(String paragraph) {
        return addTo(trust, paragraph);
    }

    public List<String> trust() {
        return trust;
    }

    /** Adds a paragraph of background, for the full telling. */
    public Narrative method(String paragraph) {
        return full ? addTo(method, paragraph) : this;
    }

    public List<String> method() {
        return method;
    }

    private Narrative addTo(List<String> paragraphs, String sentences) {
        if (!sentences.isEmpty()) {
            paragraphs.add(sentences);
        }
        return this;
    }

    public String topic() {
        return topic;
    }

    public String finding() {
        return finding;
    }

    public List<KeyNumber> numbers() {
        return numbers;
    }

    public List<Section> sections() {
        return sections.stream().filter(section -> !section.items().isEmpty()).toList();
    }

    /** Changes the words of all that has been told. */
    void reword(UnaryOperator<String> wording) {
        finding = wording.apply(finding);
        List.of(lead, trust, method).forEach(paragraphs -> paragraphs.replaceAll(wording));
        numbers.replaceAll(each -> new KeyNumber(
                wording.apply(each.label),
                wording.apply(each.value),
                wording.apply(each.exact),
                wording.apply(each.meaning)));
        sections.replaceAll(section -> new Section(wording.apply(section.heading), section.items));
        sections.forEach(section -> section.items.forEach(item -> item.exhibit.reword(wording)));
    }
}
