package dev.firebreak.internal.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The numbers that are noted of every history: the uncertain values, the start, and then some counts. */
public final class Monitors {
    public static final String START = "start";
    public static final String CASES = "cases";
    public static final String UNSEEN = "unseen_cases";
    public static final String INFECTED_NOW = "infected_now";

    /** The time that has passed since each infection, summed. */
    public static final String CASE_TIME = "time_since_infections";

    /** The host that is the first case. */
    public static final String SOURCE = "source";

    private final List<String> names = new ArrayList<>();
    private final List<ToDoubleFunction<History>> readers = new ArrayList<>();
    private final int parameters;

    Monitors(Problem problem) {
        boolean movesBeta = false;
        for (int place : problem.disease.uncertain()) {
            add(problem.disease.names().get(place), history -> history.values().numbers[place]);
            double[] lower = problem.disease.means();
            lower[place] = problem.disease.prior(place).quantile(0.25);
            movesBeta |= problem.disease.rates(lower)[0] != problem.usual.rates[0];
        }
        if (movesBeta && names.stream().noneMatch(name -> name.matches("(?s)beta|(beta|chance)_.*"))) {
            add("beta", history -> history.values().rates[0]);
        }
        if (!problem.start.isExact()) {
            add(START, history -> snapped(problem, history));
        }
        parameters = names.size();
        add(CASES, history -> history.cases().size());
        add(
                UNSEEN,
                history ->
                        count(history, each -> !problem.evidence.of(each.host).isSeen()));
        add(INFECTED_NOW, history -> count(history, each -> each.course.recovered() == Limits.OPEN));
        add(
                CASE_TIME,
                history -> history.cases().stream()
                        .mapToDouble(each -> problem.known.now() - exact(problem, each))
                        .sum());
        add(SOURCE, History::source);
    }

    private static double snapped(Problem problem, History history) {
        History.Case first = history.source() < 0 ? null : history.caseOf(history.source());
        return first == null ? history.start() : exact(problem, first);
    }

    /** Returns a time of infection without the play that an exact time has within its narrow range. */
    private static double exact(Problem problem, History.Case each) {
        Limits limits = problem.evidence.of(each.host).limits;
        Stay latent = problem.usual.latent(each.course.origin());
        double width = limits.latest(latent) - limits.earliest(latent);
        return width < problem.tolerance ? limits.earliest(latent) + width / 2 : each.course.infected();
    }

    private static double count(History history, Predicate<History.Case> test) {
        return (double) history.cases().stream().filter(test).count();
    }

    private void add(String name, ToDoubleFunction<History> reader) {
        names.add(name);
        readers.add(reader);
    }

    List<String> names() {
        return names;
    }

    /** Returns the names of the values and the start. */
    List<String> parameters() {
        return names.subList(0, parameters);
    }

    double[] read(History history) {
        return readers.stream()
                .mapToDouble(reader -> reader.applyAsDouble(history))
                .toArray();
    }
}
