package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.response.Action;
import dev.firebreak.response.Rule;
import dev.firebreak.simulation.ResponseComparison;
import dev.firebreak.simulation.ResponseComparison.Outcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;

/** What a comparison of responses shows, in sentences that claim no more than its intervals allow. */
final class ResponseVerdict {
    private final ResponseComparison result;
    private final Vocabulary words;
    private final Outcome none;
    /** The responses, with the fewest cases first. */
    private final List<Outcome> ranked;

    ResponseVerdict(ResponseComparison result, Vocabulary words) {
        this.result = result;
        this.words = words;
        none = result.outcomes().get(0);
        ranked = result.outcomes().stream()
                .skip(1)
                .sorted(Comparator.comparingDouble(ResponseVerdict::cases))
                .toList();
    }

    Outcome best() {
        return ranked.get(0);
    }

    /** Returns the cases, without the past ones of an outbreak under way. */
    static double cases(Outcome outcome) {
        return outcome.simulation().totalCases().value()
                - outcome.simulation().pastCases().orElse(0);
    }

    private static boolean helps(Outcome outcome) {
        return outcome.averted().differsFromZero() && outcome.averted().value() > 0;
    }

    /** Returns the other outcomes whose cases the runs cannot tell from those of one. */
    List<Outcome> tiedWith(Outcome one) {
        return result.outcomes().stream()
                .filter(other ->
                        !other.equals(one) && !result.excess(one, other).differsFromZero())
                .toList();
    }

    String finding() {
        Outcome best = best();
        String without =
                Vocabulary.mean(cases(none), none.simulation().pastCases().isPresent() ? "new case" : "case")
                        + byWhen();
        if (none.simulation().runs() == 1) {
            return "One run cannot show what works. It had " + without + " with no response, and "
                    + Vocabulary.rounded(cases(best)) + " with " + name(best) + ".";
        }
        List<Outcome> helpful = ranked.stream().filter(ResponseVerdict::helps).toList();
        if (!helps(best) && !helpful.isEmpty()) {
            return "Only " + names(helpful) + (helpful.size() == 1 ? " clearly lowers the " : " clearly lower the ")
                    + without + " to expect among " + everyone() + ". " + name(best)
                    + " had fewer in these runs, but that may be chance.";
        }
        if (!helps(best)) {
            return (ranked.size() > 1
                            ? "No response clearly lowers"
                            : name(best) + (best.averted().differsFromZero() ? " raises" : " does not clearly lower"))
                    + " the " + without + " to expect among " + everyone() + ".";
        }
        List<Outcome> rivals = tiedWith(best);
        String costs = CaseTables.costs(best.simulation(), words);
        String effect = " averts " + Vocabulary.rounded(best.averted().value()) + " of " + without + " among "
                + everyone()
                + (costs.isEmpty() ? "." : ", for " + costs + (hasUncountedCosts(best) ? ", and other costs." : "."));
        if (rivals.isEmpty()) {
            return name(best) + (ranked.size() > 1 ? " works best. It" : "") + effect;
        }
        return name(best) + effect + " The runs cannot tell it from " + names(rivals) + ".";
    }

    private String everyone() {
        return words.nodes(none.simulation().scenario().size());
    }

    /** Runs that were stopped count only the cases until then. */
    private String byWhen() {
        if (none.simulation().pastCases().isPresent()) {
            return ScenarioWords.horizon(none.simulation(), !unfinished().isEmpty(), words);
        }
        return unfinished().isEmpty()
                ? ""
                : none.simulation().stopTime().stream()
                        .mapToObj(end -> " by " + words.moment(end))
                        .collect(Collectors.joining());
    }

    private List<Outcome> unfinished() {
        return result.outcomes().stream()
                .filter(outcome -> outcome.simulation().unfinishedRuns() > 0)
                .toList();
    }

    private static boolean hasUncountedCosts(Outcome outcome) {
        return outcome.response().rules().stream()
                .map(Rule::action)
                .anyMatch(action -> action instanceof Action.Scale || action instanceof Action.Move);
    }

    /** Returns what a reader must know beside the finding. */
    List<String> cautions() {
        List<String> sentences = new ArrayList<>();
        if (none.simulation().runs() > 1) {
            addComparisons(sentences);
        }
        List<Outcome> uncounted =
                ranked.stream().filter(ResponseVerdict::hasUncountedCosts).toList();
        if (!uncounted.isEmpty()) {
            sentences.add("Only isolation, tests and doses are counted as costs, so not all that " + names(uncounted)
                    + " would take.");
        }
        unfinished().stream()
                .filter(outcome -> !outcome.equals(none))
                .max(Comparator.comparingLong(outcome -> outcome.simulation().unfinishedRuns()))
                .ifPresent(
                        slowest -> sentences.add(
                                "With " + name(slowest) + ", "
                                        + Words.percent((double)
                                                        slowest.simulation().unfinishedRuns()
                                                / (double) slowest.simulation().runs())
                                        + " of the runs still had cases when they were stopped, so cases that count as averted may only have been put off."));
        return sentences;
    }

    private void addComparisons(List<String> sentences) {
        ranked.stream()
                .filter(outcome -> outcome.averted().differsFromZero() && !helps(outcome))
                .forEach(worse -> sentences.add(name(worse) + " makes it worse, by "
                        + Vocabulary.mean(-worse.averted().value(), "case") + "."));
        List<Outcome> unclear = ranked.stream()
                .filter(outcome -> !outcome.averted().differsFromZero())
                .toList();
        if (!unclear.isEmpty()) {
            sentences.add("The runs cannot tell " + names(unclear) + " from no response.");
        }
        // The finding has the ties of the best.
        List<String> pairs = new ArrayList<>();
        for (int place = 1; place < ranked.size(); place++) {
            Outcome one = ranked.get(place);
            List<Outcome> rivals = ranked.stream()
                    .skip(place + 1L)
                    .filter(tiedWith(one)::contains)
                    .toList();
            if (helps(one) && !rivals.isEmpty()) {
                pairs.add(name(one) + " against " + names(rivals));
            }
        }
        if (!pairs.isEmpty()) {
            sentences.add("Too close to call: " + String.join("; ", pairs) + ".");
        }
    }

    /** Says how much the pairing of runs narrows the errors; nothing if there are none. */
    String pairing() {
        DoubleSummaryStatistics gains = ranked.stream()
                .filter(outcome -> outcome.averted().error().orElse(0) > 0)
                .mapToDouble(outcome -> outcome.averted().error().orElseThrow()
                        / result.unpairedError(outcome).orElseThrow())
                .summaryStatistics();
        if (gains.getCount() == 0) {
            return "";
        }
        String least = Math.round(100 * gains.getMin()) + "%";
        String most = Math.round(100 * gains.getMax()) + "%";
        return "The runs are paired: each scenario meets the same first cases and, as far as can be, the same luck. The error of the cases averted is thus "
                + (least.equals(most) ? least : least + " to " + most) + " of what separate runs would give.";
    }

    static String name(Outcome outcome) {
        return names(List.of(outcome));
    }

    private static String names(List<Outcome> outcomes) {
        return Phrases.list(
                outcomes.stream().map(outcome -> outcome.response().name()).toList());
    }
}
