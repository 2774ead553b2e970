package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.matches;
import static dev.firebreak.papers.Wording.list;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** All that the experiments of one paper give. */
final class Chapter {
    private final List<String> methods = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();
    private final List<ResultTable> tables = new ArrayList<>();
    private final List<Plot> plots = new ArrayList<>();

    /** Says how an experiment was set up, and how often it was repeated. */
    void method(String sentence) {
        methods.add(sentence);
    }

    void claim(String item, String paper, String ours, boolean holds) {
        findings.add(new Finding(item, paper, ours, holds ? Finding.Verdict.HOLDS : Finding.Verdict.FAILS));
    }

    /** Records a claim about several cases, which may hold for just some of them. */
    void claim(String item, String paper, String ours, int cases, IntPredicate holds) {
        long holding = IntStream.range(0, cases).filter(holds).count();
        findings.add(new Finding(
                item,
                paper,
                ours,
                holding == cases
                        ? Finding.Verdict.HOLDS
                        : holding > 0 ? Finding.Verdict.PARTLY : Finding.Verdict.FAILS));
    }

    /** Records a row of printed numbers beside ours. */
    void numbers(String item, String what, int decimals, double[] printed, double[] ours) {
        claim(
                item,
                what + ": " + list(decimals, printed),
                list(decimals, ours),
                ours.length,
                index -> matches(ours[index], printed[index]));
    }

    void untested(String item, String paper, String why) {
        findings.add(new Finding(item, paper, why, Finding.Verdict.UNTESTED));
    }

    /** Records an experiment that needs a file which the user did not give. */
    void skip(String item, String paper, String option) {
        untested(item, paper, "Skipped without " + option);
        skipped.add(item + " is skipped; give its network with " + option + ".");
    }

    ResultTable table(String name, String title, String... header) {
        ResultTable table = new ResultTable(name, title, header);
        tables.add(table);
        return table;
    }

    Plot plot(String name, String title, String xLabel, String yLabel) {
        Plot plot = new Plot(name, title, xLabel, yLabel);
        plots.add(plot);
        return plot;
    }

    /** Says how many findings got each verdict. */
    String tally() {
        return findings.stream()
                .collect(Collectors.groupingBy(Finding::verdict, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + " " + entry.getKey().participle())
                .collect(Collectors.joining(", ", "of " + findings.size() + " findings, ", ""));
    }

    List<String> skipped() {
        return skipped;
    }

    List<String> methods() {
        return methods;
    }

    List<Finding> findings() {
        return findings;
    }

    List<ResultTable> tables() {
        return tables;
    }

    /** Returns the figures in the paper's order. */
    List<Plot> plots() {
        return plots.stream()
                .sorted(Comparator.comparingInt(Plot::number)
                        .thenComparing(plot -> plot.table().name()))
                .toList();
    }
}
