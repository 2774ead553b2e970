package dev.firebreak.io.internal.table;

import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.Separator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the comments above a table say: direction, KONECT's header, the names of the columns, and isolated nodes. */
public final class CommentHeader {
    /** The first line of an edge list that Firebreak wrote, which needs no guessing. */
    public static final String OWN_MARK = "Firebreak edge list";

    public static final String ISOLATED_NODE = "isolated node: ";

    private static final Pattern KONECT = Pattern.compile(
            "(?i)(sym|asym|bip)([\\s,]+(unweighted|positive|posweighted|signed|multisigned|weighted|multiweighted|dynamic|multiposweighted))?");
    private static final Pattern DIRECTED = Pattern.compile("(?i)directed(\\s+(graph|network|edges?)\\b.*)?");
    private static final Pattern SNAP_COUNTS = Pattern.compile("Nodes: \\d+\\s+Edges: (\\d{1,18})");
    private static final Pattern KONECT_COUNTS = Pattern.compile("(\\d{1,18})\\s+(\\d{1,18})\\s+(\\d{1,18})");

    private boolean own;
    private boolean konect;
    private boolean twoMode;
    private boolean directed;
    private boolean undirected;
    private long declaredRecords = -1;
    private long declaredSources;
    private long declaredTargets;
    private String lastComment = "";
    private List<String> zeekFields = List.of();
    private final List<String> isolated = new ArrayList<>();

    void read(CellScanner row) {
        String line = row.text(0);
        if (line.startsWith("#fields\t")) {
            zeekFields = List.of(line.substring("#fields\t".length()).split("\t"));
        }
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
            declaredSources = konect ? Long.parseLong(counts.group(2)) : 0;
            declaredTargets = konect ? Long.parseLong(counts.group(3)) : 0;
        }
        undirected |= comment.startsWith("Undirected graph");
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

    /** Returns whether the comments say either that links are directed or that they are not. */
    boolean declaresDirection() {
        return directed || konect || undirected;
    }

    boolean isDirected() {
        return directed;
    }

    /** Returns how many rows the header of KONECT or SNAP promises, or -1. */
    long declaredRecords() {
        return declaredRecords;
    }

    /** Returns whether this is a log of the Zeek network monitor. */
    boolean isZeek() {
        return !zeekFields.isEmpty();
    }

    /** Returns the last comment as names of columns, or Zeek's fields. */
    List<String> columnNames(Separator separator, int width) {
        if (isZeek()) {
            return zeekFields;
        }
        String comment = lastComment.replaceFirst("(?i)^(columns?|format|fields)\\s*:\\s*", "");
        List<String> cells = separator == Separator.SPACE ? null : CellScanner.split(comment, separator);
        List<String> words = List.of(comment.split("[\\s,;|]+"));
        // A comment may line its names up with spaces, whatever separates the cells.
        return cells != null && cells.size() > 1 && (cells.size() >= width || words.size() != width) ? cells : words;
    }

    List<String> isolated() {
        return isolated;
    }

    /** Adds the nodes that only the comments tell of: those that they name, and the rest of KONECT's numbers. */
    void addNodes(NetworkDraft draft) {
        NameTable names = draft.names();
        isolated.forEach(names::add);
        long declared = twoMode ? declaredSources + declaredTargets : Math.max(declaredSources, declaredTargets);
        Set<String> dropped = draft.settings().dropped();
        if (declared <= names.size() + dropped.size() || (draft.settings().twoMode() && !twoMode)) {
            return;
        }
        NetworkDraft.checkCount(() -> SizeLimits.checkNodes(declared), 0);
        IntFunction<String> name = node -> !twoMode
                ? Integer.toString(node + 1)
                : node < declaredSources ? "row " + (node + 1) : "column " + (node - declaredSources + 1);
        int known = names.size();
        if (IntStream.range(0, (int) declared)
                        .filter(node -> names.find(name.apply(node)) >= 0)
                        .count()
                < known) {
            draft.warn(
                    "node-count-differs",
                    "The header counts " + Words.count(declared, "node")
                            + ", but the rows do not number them from 1, so only the " + Words.whole(known)
                            + " that they name are kept.");
            return;
        }
        IntStream.range(0, (int) declared)
                .mapToObj(name)
                .filter(each -> !dropped.contains(each))
                .forEach(names::add);
        draft.note(
                "isolated-nodes-added",
                "Added " + Words.count(names.size() - known, "isolated node")
                        + " that the header counts and no row names.");
    }
}
