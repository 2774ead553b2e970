package dev.firebreak.report.internal.content;

import java.util.Map;
import java.util.function.UnaryOperator;

/** A figure or a table. A page's script draws it from its data, with the file that is named after its kind. */
public abstract sealed class Exhibit permits Chart, BarChart, ChainChart, LaneChart, NetworkDrawing, DataTable {
    private final String kind;
    private String title;
    private String caption = "";
    private boolean wide;

    Exhibit(String kind, String title) {
        this.kind = kind;
        this.title = title;
    }

    /** Adds sentences that say how to read it. */
    public Exhibit caption(String sentences) {
        caption = (caption + " " + sentences).strip();
        return this;
    }

    public final String caption() {
        return caption;
    }

    /** Changes the words around its data. */
    void reword(UnaryOperator<String> wording) {
        title = wording.apply(title);
        caption = wording.apply(caption);
    }

    /** Gives it a row of its own. */
    public Exhibit wide() {
        wide = true;
        return this;
    }

    public final boolean isWide() {
        return wide;
    }

    public final String kind() {
        return kind;
    }

    public final String title() {
        return title;
    }

    /** Returns what the script needs, as maps, lists, records, texts and numbers. */
    public abstract Map<String, Object> data();
}
