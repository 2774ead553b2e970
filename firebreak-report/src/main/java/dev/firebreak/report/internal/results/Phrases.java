package dev.firebreak.report.internal.results;

import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.NetworkOutline;
import dev.firebreak.report.internal.content.ChartAxis;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The words and axes that several pages share. */
final class Phrases {
    static final String NODE_EQUATIONS =
            "The numbers come from the node equations, which take neighbours as independent and start from a vanishing share of first cases. They usually overstate an epidemic, and leave out outbreaks that never take off. Use them to rank networks and nodes; "
                    + Work.SIMULATE + " gives the real process.";
    static final String MEASURES =
            "A disease has an infection rate β for each unit of link weight and a recovery rate δ; s = δ/β says how weak it is. Viral conductance (VC; Youssef, Kooij and Scoglio 2011) is the area under the share of nodes that stays infected when recovery gives no immunity (SIS), over all s. SIR vulnerability (Ψ; Youssef and Scoglio) is the same area for the share that one outbreak reaches when it does (SIR).";
    static final ChartAxis ALL_NODES = ChartAxis.share("Share of all nodes");

    private static final int LONGEST_NAME = 60;

    private Phrases() {}

    /** Returns the unit of s, VC, Ψ and exposure. */
    static String unit(boolean weighted) {
        return weighted ? "units of link weight" : "links";
    }

    static ChartAxis cureRatio(boolean weighted) {
        return ChartAxis.linear("Cure ratio s = δ/β (" + unit(weighted) + ")");
    }

    static String size(NetworkOutline network) {
        return Words.count(network.nodes(), "node") + " and " + Words.count(network.links(), "link");
    }

    /** Returns a name that fits into a sentence or a tooltip. */
    static String brief(String name) {
        return name.codePointCount(0, name.length()) > LONGEST_NAME
                ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…"
                : name;
    }

    /** Returns "a", "a and b" or "a, b and c", each name in quotes, since many are numbers. */
    static String list(List<String> names) {
        return joined(names.stream().map(name -> "“" + brief(name) + "”").toList());
    }

    /** Returns the same without quotes. */
    static String joined(List<String> parts) {
        int last = parts.size() - 1;
        return last == 0 ? parts.get(0) : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }

    /** Returns the label of the nodes that share a value, or have none. */
    static String group(String value) {
        return value.isEmpty() ? "(no value)" : brief(value);
    }

    /** On one-way links the measures say nothing of an outbreak that passes through once. */
    static String toWhat(boolean directed) {
        return directed ? " to a lasting epidemic" : " to an epidemic";
    }

    /** Compares two vulnerabilities, as in "12% more vulnerable than". */
    static String against(double value, double other, String toWhat) {
        double ratio = value / other;
        if (Math.abs(ratio - 1) < 0.001) {
            return "as vulnerable" + toWhat + " as";
        }
        return ratio >= 2
                ? Words.number(ratio, 3) + " times as vulnerable" + toWhat + " as"
                : Words.percent(Math.abs(ratio - 1)) + (ratio > 1 ? " more" : " less") + " vulnerable" + toWhat
                        + " than";
    }

    /** Returns a measure to four digits, and 401,000 where weights make it large. */
    static String measure(double value) {
        String text = Words.number(value, 4);
        return text.matches("\\d+") ? Words.whole(Long.parseLong(text)) : text;
    }

    static <T> double[] column(List<T> rows, ToDoubleFunction<T> cell) {
        return rows.stream().mapToDouble(cell).toArray();
    }

    /** Says a share's standard error in a sentence; nothing if it has none. */
    static String standardError(OptionalDouble error) {
        return error.isPresent()
                ? " Standard error: " + Words.number(100 * error.getAsDouble(), 2) + " percentage points."
                : "";
    }

    /** Writes a value to no more digits than its error allows. */
    static String estimate(double value, double error) {
        int digits = error > 0 && value != 0
                ? (int) Math.floor(Math.log10(Math.abs(value))) - (int) Math.floor(Math.log10(error)) + 1
                : 6;
        return Words.number(value, Math.max(1, Math.min(12, digits)))
                + (error > 0 ? " ± " + Words.number(error, 2) : "");
    }
}
