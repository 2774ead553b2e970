package dev.firebreak.report.internal.page;

import java.util.Map;

/** A figure or a table. The page's script draws it from its data, with the file that is named after its kind. */
public abstract sealed class Exhibit permits Chart, BarChart, NetworkDrawing, DataTable {
    final String kind;
    final String title;
    String caption = "";
    boolean wide;

    Exhibit(String kind, String title) {
        this.kind = kind;
        this.title = title;
    }

    /** Adds sentences that say how to read it. */
    public final Exhibit caption(String sentences) {
        caption = (caption + " " + sentences).strip();
        return this;
    }

    /** Gives it a row of its own. */
    public final Exhibit wide() {
        wide = true;
        return this;
    }

    /** Returns what the script needs, as values that {@link Json} can write. */
    abstract Map<String, Object> data();
}
