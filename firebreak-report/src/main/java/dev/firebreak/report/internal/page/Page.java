package dev.firebreak.report.internal.page;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * One self-contained HTML page: a finding, key numbers, figures, the method, notes, and how to reproduce it. Parts that
 * were not given are left out, and every text is shown as text.
 *
 * <pre>{@code
 * new Page("Figures", "The curves agree with the paper.")
 *         .add(new Chart("Prevalence", Axis.linear("s"), Axis.share("Infected")).add(Trace.line("ring", s, y)))
 *         .writeTo(out);
 * }</pre>
 */
public final class Page {
    final String topic;
    final String finding;
    final List<String> lead = new ArrayList<>();
    final List<KeyNumber> numbers = new ArrayList<>();
    final List<Section> sections = new ArrayList<>();
    final List<String> method = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    String subject = "";
    String command = "";
    String version = "";
    OptionalLong seed = OptionalLong.empty();

    record KeyNumber(String label, String value, String meaning) {}

    record Section(String heading, List<Exhibit> blocks) {}

    /** Starts a page with what kind of report it is, and its finding as one plain sentence. */
    public Page(String topic, String finding) {
        this.topic = topic;
        this.finding = finding;
    }

    /** Says what was studied, such as a file and its size. */
    public Page subject(String text) {
        subject = text;
        return this;
    }

    /** Adds sentences to the paragraph below the finding. */
    public Page lead(String sentences) {
        if (!sentences.isEmpty()) {
            lead.add(sentences);
        }
        return this;
    }

    /** Adds a key number. Four fill a row. */
    public Page number(String label, String value, String meaning) {
        numbers.add(new KeyNumber(label, value, meaning));
        return this;
    }

    /** Puts the blocks that follow under a heading. */
    public Page section(String heading) {
        sections.add(new Section(heading, new ArrayList<>()));
        return this;
    }

    /** Adds a figure or a table. Two share a row where there is room. */
    public Page add(Exhibit block) {
        if (sections.isEmpty()) {
            section("");
        }
        sections.get(sections.size() - 1).blocks().add(block);
        return this;
    }

    /** Adds a paragraph on the method. */
    public Page method(String paragraph) {
        method.add(paragraph);
        return this;
    }

    /** Adds notes on how the input was read and what was assumed. */
    public Page notes(List<String> sentences) {
        notes.addAll(sentences);
        return this;
    }

    /** Adds notes that may change the answer, which stand above it. */
    public Page warnings(List<String> sentences) {
        warnings.addAll(sentences);
        return this;
    }

    /** Records the seed of a random result. */
    public Page seed(long value) {
        seed = OptionalLong.of(value);
        return this;
    }

    /** Returns whether the result depends on a seed. */
    public boolean isRandom() {
        return seed.isPresent();
    }

    /** Records the command that makes this page, and the version of Firebreak. */
    public Page madeBy(String commandLine, String versionNumber) {
        command = commandLine;
        version = versionNumber;
        return this;
    }

    /** Writes the page, which declares itself as UTF-8. The same page always gives the same text. */
    public void writeTo(Writer out) throws IOException {
        Html.write(this, out);
    }
}
