package dev.firebreak.io.internal.formats;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.WrittenTime;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.RowTimes;
import dev.firebreak.io.internal.text.FileFault;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/**
 * The contacts of a dynamic GEXF graph. A link is on during its own spells, but only while both its nodes exist, and a weight that
 * changes cuts it into several. A side that is left open reaches to that of the graph, or else to the furthest time in the file.
 */
final class GexfTimes {
    private static final Span ALWAYS =
            new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, LinkRecords.NO_WEIGHT);
    private static final Pattern BRACKETED = Pattern.compile("[\\[(]([^\\[\\]()]*+)[\\])]");

    private final NetworkDraft draft;
    private final RowTimes times;
    private final DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    private final Map<Integer, List<Span>> lives = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private Span graph = ALWAYS;

    /** A stretch of time, or an instant, with the weight that holds in it if that changes. */
    record Span(double start, double end, double weight) {
        /** Returns what both cover, with this one's weight; none if they only touch. */
        Stream<Span> within(Span other) {
            double from = Math.max(start, other.start);
            double to = Math.min(end, other.end);
            return from < to || (from == to && (start == end || other.start == other.end))
                    ? Stream.of(withTimes(from, to))
                    : Stream.empty();
        }

        Span withTimes(double from, double to) {
            return new Span(from, to, weight);
        }

        Span withWeight(double other) {
            return new Span(start, end, other);
        }
    }

    private record Link(int source, int target, LinkRecords.Kind kind, List<Span> spans) {}

    GexfTimes(NetworkDraft draft) {
        this.draft = draft;
        times = draft.times(false);
    }

    /** Returns the times in the present element's attributes, in any version's way of writing them. */
    List<Span> read(XmlWalker xml) {
        List<Span> spans = new ArrayList<>();
        String instant = xml.attribute("timestamp", "");
        String start = xml.attribute("start", xml.attribute("startopen", instant));
        String end = xml.attribute("end", xml.attribute("endopen", instant));
        if (!start.isBlank() || !end.isBlank()) {
            spans.add(span(start, end, xml.line()));
        }
        for (Matcher list = BRACKETED.matcher(xml.attribute("timestamps", "")); list.find(); ) {
            Stream.of(list.group(1).split(","))
                    .filter(time -> !time.isBlank())
                    .forEach(time -> spans.add(span(time, time, xml.line())));
        }
        for (Matcher interval = BRACKETED.matcher(xml.attribute("intervals", "")); interval.find(); ) {
            String[] sides = interval.group(1).split(",", 2);
            spans.add(span(sides[0], sides[sides.length - 1], xml.line()));
        }
        return spans;
    }

    /** Reads the children of a spells or slices element. They take the place of their owner's start and end. */
    void readSpells(XmlWalker xml, List<Span> owners) throws XMLStreamException {
        List<Span> spans = new ArrayList<>();
        while (xml.nextChild()) {
            spans.addAll(read(xml));
            xml.skip();
        }
        if (!spans.isEmpty()) {
            owners.clear();
            owners.addAll(spans);
        }
    }

    /** Returns the time that some spans cover. An element exists or does not, so where they overlap it counts once. */
    private static List<Span> union(List<Span> spans) {
        List<Span> joined = new ArrayList<>();
        for (Span span : spans.stream()
                .sorted(Comparator.comparingDouble(Span::start).thenComparingDouble(each -> -each.end))
                .toList()) {
            Span last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && (span.start < last.end || span.start == last.start)) {
                joined.set(joined.size() - 1, last.withTimes(last.start, Math.max(last.end, span.end)));
            } else {
                joined.add(span);
            }
        }
        return joined;
    }

    /** Returns the periods of a weight in time order. Where two overlap, the one that starts later holds. */
    private static List<Span> withoutOverlaps(List<Span> periods) {
        List<Span> settled = new ArrayList<>();
        // What is left of the earlier periods, the soonest first.
        Deque<Span> open = new ArrayDeque<>();
        for (Span period :
                periods.stream().sorted(Comparator.comparingDouble(Span::start)).toList()) {
            while (!open.isEmpty() && open.getFirst().start < Math.max(period.end, Math.nextUp(period.start))) {
                Span earlier = open.removeFirst();
                if (earlier.start < period.start) {
                    settled.add(earlier.withTimes(earlier.start, Math.min(earlier.end, period.start)));
                }
                if (earlier.end > period.end) {
                    open.addFirst(earlier.withTimes(period.end, earlier.end));
                    break;
                }
            }
            open.addFirst(period);
        }
        settled.addAll(open);
        return settled;
    }

    /** Takes the graph's dates to be by the clocks of a zone, such as Europe/Paris, if it names one. */
    void setZone(String name, long line) {
        try {
            if (!name.isBlank()) {
                times.setPlace(ZoneId.of(name.strip(), ZoneId.SHORT_IDS));
            }
        } catch (DateTimeException unknown) {
            throw new FileFault(
                    line,
                    "the time zone " + Words.quote(name) + " is not known; write one such as Europe/Paris or +01:00");
        }
    }

    private Span span(String start, String end, long line) {
        Span span = ALWAYS.withTimes(time(start, ALWAYS.start, line), time(end, ALWAYS.end, line));
        if (span.end < span.start) {
            throw new FileFault(
                    line,
                    "the end " + Words.quote(end) + " comes before the start " + Words.quote(start) + "; correct them");
        }
        return span;
    }

    private double time(String text, double open, long line) {
        if (text.isBlank() || text.strip().matches("(?i)[-+]?inf(inity)?")) {
            return open;
        }
        WrittenTime time = times.read(text.strip(), line);
        if (time.dayFirst() != time.monthFirst()) {
            throw new FileFault(
                    line,
                    "GEXF writes dates year first, and " + Words.quote(text) + " is not; write it as in 2024-03-01");
        }
        seen.accept(time.dayFirst());
        return time.dayFirst();
    }

    void setGraph(List<Span> spans) {
        graph = spans.isEmpty() ? ALWAYS : spans.get(0);
    }

    void setLife(int node, List<Span> spans) {
        if (!spans.isEmpty()) {
            lives.put(node, union(spans));
        }
    }

    /** Adds a link with its own spans, the periods of its weight, and the weight that it has outside those. */
    void addLink(int source, int target, LinkRecords.Kind kind, List<Span> own, List<Span> periods, double weight) {
        List<Span> spans = new ArrayList<>();
        List<Span> sorted = withoutOverlaps(periods);
        if (own.isEmpty()) {
            spans.addAll(sorted.isEmpty() ? List.of(ALWAYS.withWeight(weight)) : sorted);
        }
        // The later of two periods that touch holds at the instant between them.
        for (Span span : union(own)) {
            List<Span> covered =
                    sorted.stream().flatMap(period -> period.within(span)).toList();
            if (span.start == span.end) {
                spans.add(covered.isEmpty() ? span.withWeight(weight) : covered.get(covered.size() - 1));
                continue;
            }
            double done = span.start;
            for (Span part : covered) {
                spans.addAll(part.start > done ? List.of(new Span(done, part.start, weight), part) : List.of(part));
                done = Math.max(done, part.end);
            }
            spans.addAll(done < span.end ? List.of(new Span(done, span.end, weight)) : List.of());
        }
        links.add(new Link(source, target, kind, spans));
    }

    /** Hands the contacts to the draft. */
    void finish() {
        if (seen.getCount() == 0) {
            throw new FileFault(
                    "times are needed, and this graph has none; give its edges a start and an end, or spells");
        }
        double first = Double.isFinite(graph.start) ? graph.start : seen.getMin();
        double last = Double.isFinite(graph.end) ? graph.end : seen.getMax();
        for (Link link : links) {
            Stream<Span> spans = link.spans.stream();
            for (int node : new int[] {link.source, link.target}) {
                spans = spans.flatMap(span -> lives.getOrDefault(node, List.of(ALWAYS)).stream()
                        .flatMap(span::within)
                        .limit(span.start == span.end ? 1 : Long.MAX_VALUE));
            }
            spans.forEach(span -> {
                double start = Double.isFinite(span.start) ? span.start : Math.min(first, span.end);
                draft.timedRows().add(link.source, link.target, span.weight, link.kind);
                times.add(
                        WrittenTime.number(start),
                        WrittenTime.number(Double.isFinite(span.end) ? span.end : Math.max(start, last)),
                        0);
            });
        }
    }
}
