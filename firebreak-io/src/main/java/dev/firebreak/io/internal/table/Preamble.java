package dev.firebreak.io.internal.table;

import dev.firebreak.io.internal.text.Cells;
import dev.firebreak.io.internal.text.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the comments above a table say: direction, KONECT's header, the names of the columns, and isolated nodes. */
public final class Preamble {
    /** The first line of an edge list that Firebreak wrote, which needs no guessing. */
    public static final String OWN_MARK = "Firebreak edge list";

    public static final String ISOLATED_NODE = "isolated node: ";

    private static final Pattern KONECT = Pattern.compile(
            "(?i)(sym|asym|bip)([\\s,]+(unweighted|positive|posweighted|signed|multisigned|weighted|multiweighted|dynamic|multiposweighted))?");
    private static final Pattern DIRECTED = Pattern.compile("(?i)directed(\\s+(graph|network|edges?)\\b.*)?");
    private static final Pattern SNAP_COUNTS = Pattern.compile("Nodes: \\d+\\s+Edges: (\\d{1,18})");
    private static final Pattern KONECT_COUNTS = Pattern.compile("(\\d{1,18})\\s+\\d+\\s+\\d+");

    private boolean own;
    private boolean konect;
    private boolean twoMode;
    private boolean directed;
    private long declaredRecords = -1;
    private String lastComment = "";
    private final List<String> isolated = new ArrayList<>();

    void read(Cells row) {
        String line = row.text(0);
        String comment = line.replaceFirst("^[#%]+\\s*", "");
        if (comment.startsWith(ISOLATED_NODE) && comment.length() > ISOLATED_NODE.length()) {
            isolated.add(Escapes.fromComment(
                    comment.substring(ISOLATED_NODE.length()).replaceFirst("[,;\\s]+$", "")));
            return;
        }
        comment = comment.replaceFirst("(?<![,;\\s])[,;\\s]++$", "");
        Matcher kind = KONECT.matcher(comment);
        Matcher counts = (konect ? KONECT_COUNTS : SNAP_COUNTS).matcher(comment);
        if (line.startsWith("%") && kind.matches()) {
            if ("dynamic".equalsIgnoreCase(kind.group(3))) {
                throw row.fault(
                        "this KONECT network is 'dynamic': its rows add and remove links over time; keep only the links that exist at the time you study");
            }
            konect = true;
            twoMode = kind.group(1).equalsIgnoreCase("bip");
            directed = kind.group(1).equalsIgnoreCase("asym");
        } else if (counts.matches()) {
            declaredRecords = Long.parseLong(counts.group(1));
        }
        own |= comment.equals(OWN_MARK);
        directed |= DIRECTED.matcher(comment).matches();
        lastComment = comment.isEmpty() ? lastComment : comment;
    }

    boolean isOwn() {
        return own;
    }

    boolean isKonect() {
        return konect;
    }

    boolean isTwoMode() {
        return twoMode;
    }

    boolean isDirected() {
        return directed;
    }

    /** Returns how many rows the header of KONECT or SNAP promises, or -1. */
    long declaredRecords() {
        return declaredRecords;
    }

    String lastComment() {
        return lastComment;
    }

    List<String> isolated() {
        return isolated;
    }
}
