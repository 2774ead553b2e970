package dev.firebreak.io.internal.formats;

import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.FileFault;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a UCINET DL file says above its data. */
final class DlHeader {
    private static final Pattern SETTING =
            Pattern.compile("(?i)\\b(nr|nc|nm|n|format|diagonal)\\b[\\s=:]*+(\\w++(?: ?(?:matrix|half|list ?[12]))?)");
    private static final Pattern LABELS =
            Pattern.compile("(?i)\\b(?:(row|col|column|matrix|level)\\s++)?labels\\s*+(:|embedded\\b:?)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|([^\\s,]++)");

    private final Map<String, String> settings = new HashMap<>();
    private final Map<String, List<String>> labels = new HashMap<>();
    private final Set<String> embedded = new HashSet<>();

    /** Takes the text before "data:". */
    DlHeader(String text) {
        List<MatchResult> sections = LABELS.matcher(text).results().toList();
        readSettings(
                sections.isEmpty() ? text : text.substring(0, sections.get(0).start()));
        for (int index = 0; index < sections.size(); index++) {
            MatchResult section = sections.get(index);
            String kind = section.group(1) == null
                    ? ""
                    : section.group(1)
                            .toLowerCase(Locale.ROOT)
                            .replace("column", "col")
                            .replace("level", "matrix");
            String rest = text.substring(
                    section.end(),
                    index + 1 < sections.size() ? sections.get(index + 1).start() : text.length());
            Matcher later = Pattern.compile("(?im)^\\s*+(format|diagonal|n[rcm]?)\\s*+=")
                    .matcher(rest);
            int end = !section.group(2).equals(":") ? 0 : later.find() ? later.start() : rest.length();
            if (section.group(2).equals(":")) {
                labels.put(kind, labelsIn(rest.substring(0, end), kind));
            } else {
                embedded.add(kind);
            }
            readSettings(rest.substring(end));
        }
    }

    /** Some programs write one label on each line, with its spaces and without quotes. */
    private List<String> labelsIn(String text, String kind) {
        List<String> words = words(text);
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        String size = settings.getOrDefault(kind.equals("col") ? "nc" : "nr", settings.getOrDefault("n", ""));
        return words.size() > lines.size() && !kind.equals("matrix") && size.equals(Integer.toString(lines.size()))
                ? lines
                : words;
    }

    private void readSettings(String text) {
        SETTING.matcher(text)
                .results()
                .forEach(found -> settings.put(
                        found.group(1).toLowerCase(Locale.ROOT),
                        found.group(2).toLowerCase(Locale.ROOT).replace(" ", "")));
    }

    /** Splits at spaces and commas, but not within quotes. */
    static List<String> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .toList();
    }

    String format() {
        String format = settings.getOrDefault("format", "fullmatrix");
        return Map.of(
                        "fm",
                        "fullmatrix",
                        "uh",
                        "upperhalf",
                        "lh",
                        "lowerhalf",
                        "edgelist",
                        "edgelist1",
                        "nodelist",
                        "nodelist1",
                        "el1",
                        "edgelist1",
                        "el2",
                        "edgelist2",
                        "nl1",
                        "nodelist1",
                        "nl2",
                        "nodelist2")
                .getOrDefault(format, format);
    }

    boolean hasDiagonal() {
        return !settings.getOrDefault("diagonal", "present").matches("absent|no");
    }

    int rows() {
        return count(settings.containsKey("nr") ? "nr" : "n");
    }

    int columns() {
        return count(settings.containsKey("nc") ? "nc" : "n");
    }

    boolean countsSidesApart() {
        return settings.containsKey("nr") && settings.containsKey("nc");
    }

    int matrices() {
        return settings.containsKey("nm") ? count("nm") : 1;
    }

    private int count(String key) {
        String text = settings.getOrDefault(key, "");
        if (!text.matches("\\d{1,18}")) {
            throw new FileFault("a DL file must say its size, as in 'dl n=5' or 'dl nr=5 nc=3'; add that");
        }
        NetworkDraft.checkCount(() -> SizeLimits.checkNodes(Long.parseLong(text)), 1);
        return Integer.parseInt(text);
    }

    /** Returns the labels of the rows ("row"), the columns ("col") or the matrices ("matrix"); none if they are not listed. */
    List<String> labels(String kind) {
        return labels.getOrDefault(kind, kind.equals("matrix") ? List.of() : labels.getOrDefault("", List.of()));
    }

    /** Returns whether the data name their rows, or their columns. */
    boolean embeds(String kind) {
        return embedded.contains(kind) || embedded.contains("");
    }

    boolean isTwoMode() {
        return format().endsWith("2")
                || rows() != columns()
                || (labels.containsKey("row")
                        && labels.containsKey("col")
                        && !labels("row").equals(labels("col")));
    }
}
