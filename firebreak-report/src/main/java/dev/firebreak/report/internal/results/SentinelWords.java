package dev.firebreak.report.internal.results;

import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import dev.firebreak.simulation.SentinelChoice;
import dev.firebreak.simulation.SentinelObjective;
import dev.firebreak.simulation.SentinelStrategy;
import dev.firebreak.simulation.Sentinels;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The sentences on a choice of sentinels. */
final class SentinelWords {
    /** A rule of thumb is close if it comes within this factor of the search's choice. */
    private static final double CLOSE = 0.9;

    private final Sentinels result;
    private final boolean byChance;
    private final SentinelChoice best;

    SentinelWords(Sentinels result) {
        this.result = result;
        byChance = result.options().objective() == SentinelObjective.CHANCE;
        best = result.best();
    }

    Optional<SentinelChoice> choice(SentinelStrategy strategy) {
        return result.choices().stream()
                .filter(choice -> choice.strategy() == strategy)
                .findFirst();
    }

    Optional<SentinelChoice> bestRule() {
        return result.choices().stream()
                .filter(choice ->
                        choice.strategy() != SentinelStrategy.OPTIMIZE && choice.strategy() != SentinelStrategy.PLAN)
                .findFirst();
    }

    private double objective(SentinelChoice choice) {
        return (byChance ? choice.chance() : choice.cases()).value();
    }

    private String value(double objective) {
        return byChance ? Words.percent(objective) : cases(objective);
    }

    private static String cases(double mean) {
        String number = mean >= 100 ? Words.whole(Math.round(mean)) : Words.number(mean, 3);
        return number + (number.equals("1") ? " case" : " cases");
    }

    String finding() {
        String whole = Vocabulary.mean(result.before().value(), "case");
        if (best.nodes().isEmpty()) {
            return (result.options().costAttribute().isPresent()
                            ? "This budget buys no sentinel that helps"
                            : "No node is watched")
                    + ". An average outbreak has " + whole + ".";
        }
        String watching = "Watching "
                + (best.strategy().isRandom()
                        ? Words.count(best.nodes().size(), "node") + " chosen by '" + Words.key(best.strategy()) + "'"
                        : best.nodes().size() <= 3
                                ? Phrases.list(best.nodes())
                                : "the best " + Words.count(best.nodes().size(), "node") + " found");
        if (best.chance().value() == 0) {
            return watching + " raised no alarm in " + Words.count(result.runs(), "outbreak") + ", which had " + whole
                    + " on average.";
        }
        return watching + " raises the alarm in " + Words.percent(best.chance().value())
                + " of outbreaks. An average outbreak has " + cases(best.cases().value()) + " up to the alarm, against "
                + cases(result.before().value()) + " in all.";
    }

    /** A sure alarm may mean only that a first case is watched. */
    String watchedFirstCases() {
        List<String> watched = result.scenario().firstCases().names().stream()
                .filter(best.nodes()::contains)
                .toList();
        return watched.isEmpty()
                ? ""
                : "The choice holds the first case " + Phrases.list(watched)
                        + ", and so says nothing of outbreaks that start elsewhere; leave first cases out with "
                        + Setting.EXCLUDE + ".";
    }

    private static boolean isClear(Estimate difference) {
        return Math.abs(difference.value()) > 2 * difference.error() + 1e-9;
    }

    /** Says how the search's choice compares with the best rule of thumb, with degree, and with the user's own. */
    String comparison() {
        SentinelChoice searched = choice(SentinelStrategy.OPTIMIZE).orElse(null);
        if (searched == null || searched.nodes().isEmpty()) {
            return "";
        }
        List<String> parts = new ArrayList<>();
        bestRule()
                .ifPresent(rule -> parts.add(
                        against(searched, rule, "the best rule of thumb, '" + Words.key(rule.strategy()) + "'")));
        choice(SentinelStrategy.DEGREE)
                .filter(degree -> isClose(degree, searched)
                        && (!degree.equals(bestRule().orElseThrow())
                                || (isClear(degree.shortfall(searched))
                                        && degree.shortfall(searched).value() > 0)))
                .ifPresent(degree -> parts.add("Simply watching the nodes with the most partners "
                        + (degree.shortfall(searched).value() > 0 ? "comes close" : "does at least as well") + ", at "
                        + value(objective(degree)) + "."));
        choice(SentinelStrategy.PLAN)
                .ifPresent(
                        own -> parts.add(
                                against(
                                        searched,
                                        own,
                                        "your own choice"
                                                + (own.isAllowed()
                                                        ? ""
                                                        : own.cost()
                                                                                .orElse(own.nodes()
                                                                                        .size())
                                                                        > result.budget() * (1 + 1e-9)
                                                                ? ", which is over the budget"
                                                                : ", which holds a node that is immune, excluded or outside the group"))));
        return String.join(" ", parts);
    }

    private boolean isClose(SentinelChoice rule, SentinelChoice searched) {
        return byChance
                ? objective(rule) >= CLOSE * objective(searched)
                : CLOSE * objective(rule) <= objective(searched);
    }

    private String against(SentinelChoice searched, SentinelChoice other, String name) {
        Estimate gap = other.shortfall(searched);
        return !isClear(gap)
                ? "These outbreaks cannot tell the search's choice from " + name + "."
                : "The search's choice does " + (gap.value() > 0 ? "better" : "worse") + " than " + name + ": "
                        + value(objective(searched)) + " against " + value(objective(other)) + ".";
    }

    String bound() {
        return result.bound().isEmpty() || best.nodes().isEmpty()
                ? ""
                : "On the search's outbreaks"
                        + (result.options().checkFrom().isPresent() ? ", of the earlier record" : "")
                        + ", no choice within this budget gets " + (byChance ? "above " : "below ")
                        + value(result.bound().getAsDouble()) + ".";
    }

    String split() {
        if (result.options().checkFrom().isEmpty()) {
            return "";
        }
        String time = result.scenario()
                .network()
                .orElseThrow()
                .timeline()
                .orElseThrow()
                .shown(result.options().checkFrom().getAsDouble());
        return "All choices were made on the record before " + time
                + ", and measured on the record from then on, which is played as if it were all there is."
                + best.earlier()
                        .map(earlier -> " On the earlier record, '" + Words.key(best.strategy()) + "' had "
                                + value(earlier.value()) + ".")
                        .orElse("");
    }

    static String meaning(SentinelStrategy strategy) {
        return switch (strategy) {
            case OPTIMIZE -> "The best that the search found";
            case DEGREE -> "Those with the most partners";
            case STRENGTH -> "Those whose links weigh most";
            case RISK -> "Those most often infected";
            case INGOING_CHAIN -> "Those with the largest ingoing chains";
            case ACQUAINTANCE -> "Random neighbours of random nodes";
            case RANDOM -> "Any, at random";
            case PLAN -> "Your own choice";
        };
    }
}
