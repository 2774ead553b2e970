package dev.firebreak.io;

import dev.firebreak.io.internal.table.CommentHeader;
import dev.firebreak.io.internal.text.FileFault;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises a format by the start of its text, since extensions mislead. */
final class FormatDetector {
    /** Enough to meet several groups of neighbours. */
    private static final int LGL_LINES = 500;

    private static final Pattern XML_NOISE = Pattern.compile("(?s)<\\?.*?\\?>|<!--.*?-->");
    private static final Pattern FIRST_ELEMENT = Pattern.compile("<(?:[\\w.-]+:)?([A-Za-z][\\w.-]*)[\\s/>]");
    private static final Pattern WEB_PAGE = Pattern.compile("(?i)<!doctype\\s+html|<(html|head|body)[\\s>]");
    private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)%{1,2}\\s*MatrixMarket\\b");
    private static final Pattern PAJEK =
            Pattern.compile("(?im)^[ \\t]*+\\*(vertices\\s|network\\b|(arcs|edges)(list)?\\s*$)");
    private static final Pattern GML =
            Pattern.compile("(?im)(^|[\"\\d][ \\t])[ \\t]*+graph\\s*+\\[\\s*+([A-Za-z#\\]]|\\z)");
    private static final Pattern JSON = Pattern.compile("\\{\\s*+[\"}]|\\[\\s*+[\\[{\\]]");
    private static final Pattern DOT = Pattern.compile(
            "(?i)(?:\\s++|//.*+|#.*+|/\\*(?s:.*?)\\*/){0,500}+(strict\\s++)?(di)?graph\\b(\\s*+(\"[^\"]*+\"|[^\\s{,;|]++))?\\s*+\\{(?!\\s*+'\\w++':)");
    private static final Pattern DL =
            Pattern.compile("(?i)dl[\\s,]++(n[rcm]?\\s*+=|n\\s++\\d++\\s++(format|labels|data)|format|labels|data:)");
    private static final Pattern NODE_LINK =
            Pattern.compile("(?i)\"(nodes|links|edges|elements|graph)\"\\s*+:\\s*+[\\[{]");
    private static final Pattern NEXT_RECORD = Pattern.compile("\\{.*\\}[ \\t]*+\\R\\s*+\\{");
    private static final Pattern JSON_ABOVE_TABLE = Pattern.compile("\\{\".*\\}[ \\t]*+\\R\\s*+\\w[^:{\\r\\n]*+\\R");
    private static final Pattern FIRST_RECORD = Pattern.compile("\\[\\s*+\\{[^}]*+");
    private static final Pattern SOURCE_KEY = Pattern.compile("(?i)\"(source|from)\"\\s*+:");
    private static final Pattern OTHER_FORMAT = Pattern.compile("(?i)nodedef>|\\*node data|LEDA\\.GRAPH|\\(tlp ");

    private static final Pattern DIMACS = Pattern.compile("(?m)^p (edge|col|sp|max|min) \\d++ \\d++\\s*$");
    private static final Pattern GRAPH6 = Pattern.compile(">>(graph|sparse|digraph)6<<");
    private static final Pattern MULTILINE_ADJACENCY =
            Pattern.compile("#.*+\\R# GMT .*+\\R#.*+\\R[^{\\r\\n]++\\R[^{\\r\\n]++\\{");

    private FormatDetector() {}

    /** Returns the format, or null for a table. */
    static @Nullable Format of(String head) {
        String start = head.stripLeading();
        if (start.startsWith("<")) {
            Format xml = ofXml(start);
            if (xml != null) {
                return xml;
            }
        }
        if (MATRIX_MARKET.matcher(start).lookingAt()) {
            return Format.MATRIX_MARKET;
        }
        // A name may look like a line of another format, so the tables that Firebreak writes are known first.
        if (Stream.of("# " + CommentHeader.OWN_MARK, "# " + CommentHeader.ISOLATED_NODE, "Source,Target,Type")
                .anyMatch(start::startsWith)) {
            return null;
        }
        if (JSON_ABOVE_TABLE.matcher(start).lookingAt()) {
            throw new FileFault(
                    1, "the first line is JSON, and a table follows it; remove that line, or put a # before it");
        }
        if (JSON.matcher(start).lookingAt()) {
            return isRecords(start) ? Format.JSON_LINES : Format.JSON;
        }
        if (start.contains("{") && DOT.matcher(start).lookingAt()) {
            return Format.DOT;
        }
        if (DL.matcher(start).lookingAt()) {
            return Format.DL;
        }
        if (OTHER_FORMAT.matcher(start).lookingAt()) {
            throw new FileFault(
                    "this is a GDF, VNA, LEDA or Tulip file, which cannot be read; save it as GraphML or CSV, for instance from Gephi");
        }
        if (holds(start, "p ", DIMACS)
                || GRAPH6.matcher(start).lookingAt()
                || MULTILINE_ADJACENCY.matcher(start).lookingAt()
                || isLgl(start)
                || isTgf(start)) {
            throw new FileFault(
                    "this is a DIMACS, graph6, LGL, TGF or multi-line adjacency file, which cannot be read; save it as GraphML or an edge list, for instance from igraph or networkx");
        }
        return holds(start, "*", PAJEK) ? Format.PAJEK : holds(start, "[", GML) ? Format.GML : null;
    }

    /** Returns whether JSON is one record after another, and not a network with its lists of nodes and links. */
    private static boolean isRecords(String start) {
        Matcher listed = FIRST_RECORD.matcher(start);
        if (listed.lookingAt()) {
            return !SOURCE_KEY.matcher(listed.group()).find()
                    && !NODE_LINK.matcher(listed.group()).find();
        }
        String first = start.lines().findFirst().orElse("");
        return !NODE_LINK.matcher(first).find()
                && (NEXT_RECORD.matcher(start).lookingAt() || first.contains("\"id.orig_h\""));
    }

    /** Looks first for a sign that every match has, since a search by pattern is slow while Java starts. */
    private static boolean holds(String text, String sign, Pattern pattern) {
        return text.contains(sign) && pattern.matcher(text).find();
    }

    /** In LGL, what looks like a comment names the node whose neighbours follow. */
    private static boolean isLgl(String start) {
        if (!start.startsWith("# ")) {
            return false;
        }
        List<String> lines = start.lines().limit(LGL_LINES).toList();
        Set<String> neighbours = lines.stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", 2)[0])
                .collect(Collectors.toSet());
        return lines.stream().allMatch(line -> line.matches("#? ?\\S*+( [-+.\\deE]++)?"))
                && lines.stream()
                                .filter(line -> line.startsWith("# ") && neighbours.contains(line.substring(2)))
                                .count()
                        >= 2;
    }

    /** In TGF, a lone # stands between the nodes with their labels and the links. */
    private static boolean isTgf(String start) {
        List<String> lines =
                start.contains("\n#") ? start.lines().map(String::strip).toList() : List.of();
        int divider = lines.indexOf("#");
        if (divider < 2 || divider + 1 == lines.size()) {
            return false;
        }
        List<List<String>> rows = lines.subList(0, divider + 2).stream()
                .map(line -> List.of(line.split("\\s+", 3)))
                .toList();
        Set<String> ids = rows.stream().limit(divider).map(row -> row.get(0)).collect(Collectors.toSet());
        List<String> link = rows.get(divider + 1);
        return ids.size() == divider
                && link.size() > 1
                && ids.containsAll(link.subList(0, 2))
                && rows.stream()
                        .limit(divider)
                        .noneMatch(row -> row.size() > 1 && !row.get(1).equals(row.get(0)) && ids.contains(row.get(1)));
    }

    private static @Nullable Format ofXml(String start) {
        Matcher element = FIRST_ELEMENT.matcher(XML_NOISE.matcher(start).replaceAll(""));
        String root = element.find() ? element.group(1) : "";
        if (root.equalsIgnoreCase("graphml") || root.equalsIgnoreCase("gexf")) {
            return Format.valueOf(root.toUpperCase(Locale.ROOT));
        }
        if (WEB_PAGE.matcher(start).find()) {
            throw new FileFault(
                    "this is a web page (HTML), not the data; download the file itself, for instance with the page's 'Raw' or 'Download' button");
        }
        if (start.startsWith("<?xml")
                || (!root.isEmpty() && start.stripTrailing().endsWith("</" + root + ">"))) {
            throw new FileFault(
                    "this is XML" + (root.isEmpty() ? "" : " that starts with <" + root + ">")
                            + ", but neither GraphML nor GEXF; if it is a server's answer the download failed, and otherwise save the network as GraphML or CSV");
        }
        return null;
    }
}
