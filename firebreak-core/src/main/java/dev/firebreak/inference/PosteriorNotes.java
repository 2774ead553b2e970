package dev.firebreak.inference;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Note;
import dev.firebreak.internal.inference.Diagnostics;
import dev.firebreak.internal.inference.Fit;
import dev.firebreak.internal.inference.Monitors;
import dev.firebreak.internal.inference.Problem;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Observations;
import dev.firebreak.model.Prior;
import dev.firebreak.model.TimeRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** What must be said of a fit: first whether it can be trusted, and then what the data did not tell. */
final class PosteriorNotes {
    /** A posterior has hardly moved if none of its quantiles is further than this from the prior's. */
    private static final double HARDLY_MOVED = 0.1;

    private static final double STRONG_CORRELATION = 0.7;

    /** Draws pile up at an end of a range if so many lie in the tenth of it there. */
    private static final double PILED_UP = 0.5;

    /** A start that the data bound has fewer draws than this in the earliest tenth of the default range. */
    private static final double LEANING = 0.05;

    private final Fit fit;
    private final Problem problem;
    private final InferenceOptions options;
    private final List<Note> notes = new ArrayList<>();

    PosteriorNotes(Fit fit, InferenceOptions options) {
        this.fit = fit;
        this.options = options;
        problem = fit.problem();
    }

    /** Returns whether a note also belongs to what goes on from the fit. */
    static boolean bearsOnForecast(Note note) {
        return !List.of("values-trade", "cycle", "amounts-scaled").contains(note.code());
    }

    List<Note> all() {
        if (!fit.converged()) {
            notes.add(notConverged());
        }
        notes.addAll(problem.observations().codedNotes());
        notes.addAll(problem.known().notes());
        assumptions();
        contacts();
        List<String> values = fit.parameters().stream()
                .filter(name -> problem.prior(name) != null)
                .toList();
        if (fit.converged()) {
            earlyStart();
            values.forEach(this::edge);
            unmoved(values);
            trades(values);
        }
        if (values.stream().anyMatch(name -> name.matches("(?s)(beta|chance)(_.*)?|r0|secondary"))) {
            notes.add(
                    Note.remark(
                            "noticed-outbreaks",
                            "Outbreaks that get noticed are the larger ones, so a rate from one of them may be higher than the next outbreak's."));
        }
        return List.copyOf(notes);
    }

    private Note notConverged() {
        Map<String, Diagnostics> all = fit.deciding();
        Optional<Map.Entry<String, Diagnostics>> worst = all.entrySet().stream()
                .max(Comparator.comparingDouble(each -> each.getValue().rHat()));
        String why = worst.filter(each -> each.getValue().rHat() > fit.largestRHat())
                .map(each -> "the chains disagree on " + subject(each.getKey()) + " (R-hat "
                        + (Double.isFinite(each.getValue().rHat())
                                ? Words.number(each.getValue().rHat(), 3)
                                : "without bound")
                        + ", where " + Words.number(fit.largestRHat(), 3) + " would pass)")
                .orElse(
                        fit.effectiveDraws() >= (double) options.draws()
                                ? "the chains are too short to judge"
                                : "the chains are worth " + Words.whole((long) fit.effectiveDraws())
                                        + " independent draws, of the " + Words.whole(options.draws()) + " asked for");
        return Note.warning(
                "not-converged",
                "The fit has not converged: " + why
                        + ". Its numbers may be wrong, and its intervals too narrow. Allow more work with "
                        + Setting.PATIENCE.is(Words.number(4 * options.patience())) + ", or narrow what is not known.");
    }

    private static String subject(String monitor) {
        return switch (monitor) {
            case Monitors.CASES -> "the number of cases";
            case Monitors.CASE_TIME -> "the times of infection";
            case Monitors.SOURCE -> "the source";
            case Monitors.START -> "the start";
            default -> monitor;
        };
    }

    private void assumptions() {
        Observations seen = problem.observations();
        Prior sure = Prior.exactly(1);
        if (seen.cases().isPresent() && seen.reported().equals(sure)) {
            notes.add(Note.remark(
                    "list-complete",
                    "The list is taken as complete: every case is in it from its onset on. If some go unnoticed, give the share that is listed, as in "
                            + Setting.REPORTED.is("0.3..0.9") + "."));
        }
        if (!problem.known().tests().isEmpty()
                && seen.sensitivity().equals(sure)
                && seen.specificity().equals(sure)) {
            notes.add(Note.remark(
                    "tests-exact",
                    "The tests are taken to make no errors; " + Setting.SENSITIVITY + " and " + Setting.SPECIFICITY
                            + " say otherwise."));
        }
        if (seen.now().isEmpty()) {
            notes.add(Note.remark(
                    "now-assumed",
                    "Knowledge is taken to end with the last thing seen, at "
                            + problem.calendar().end(problem.known().now())
                            + ". If time has passed since without a case, that is evidence too; give " + Setting.NOW
                            + "."));
        }
    }

    private void contacts() {
        Playback playback = requireNonNull(PreparedNetwork.of(problem.scenario(), options.execution()))
                .playback();
        if (playback == null) {
            return;
        }
        playback.notes(problem.infectiousTime()).stream()
                .filter(note ->
                        !List.of("played-once", "start-without-contacts").contains(note.code()))
                .forEach(notes::add);
        if (problem.observations().onsetDelay().isEmpty() && problem.hasContactsAtOnsets()) {
            notes.add(Note.remark(
                    "contacts-before-onset",
                    "These contacts take place at the very start of a day or step, so a case infects nobody on that of its onset. If cases are infectious earlier, give "
                            + Setting.ONSET_DELAY + "."));
        }
        if (playback.contactsEnd() && problem.known().now() > playback.recordEnd() + problem.generation()) {
            notes.add(Note.warning(
                    "contacts-end-before-now",
                    "The contacts end at " + problem.calendar().shown(playback.recordEnd())
                            + ", and nobody is taken to have met anybody since. If people went on meeting, more are infected than this says; give contacts up to "
                            + Setting.NOW + "."));
        }
    }

    private double[] pooled(String name) {
        return Arrays.stream(fit.draws(name)).flatMapToDouble(Arrays::stream).toArray();
    }

    private double share(String name, DoublePredicate test) {
        return Arrays.stream(pooled(name))
                .map(value -> test.test(value) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private void earlyStart() {
        TimeRange range = problem.start();
        boolean isGiven = problem.observations()
                .start()
                .filter(start -> Double.isFinite(start.from()))
                .isPresent();
        double tenth =
                ((isGiven ? range.to() : Math.min(range.to(), problem.known().first())) - range.from()) / 10;
        if (tenth > 0 && share(Monitors.START, time -> time < range.from() + tenth) > (isGiven ? PILED_UP : LEANING)) {
            boolean isFirstContact = problem.scenario().replay().isPresent() && range.from() == 0;
            notes.add(Note.warning(
                    "start-at-early-end",
                    "The outbreak may have begun before " + problem.calendar().rough(range.from())
                            + (isFirstContact ? ", where the contacts begin" : ", the earliest start that was allowed")
                            + ", and the answer leans on that limit. "
                            + (isFirstContact ? "Give earlier contacts" : "Allow an earlier " + Setting.START)
                            + (isGiven
                                    ? ", unless you are sure of it."
                                    : ", or say what you know with " + Setting.START + ".")));
        }
    }

    /** Warns where the data press against an end of a range that is no natural bound. */
    private void edge(String name) {
        Prior prior = requireNonNull(problem.prior(name));
        double low = prior.quantile(0);
        double high = prior.quantile(1);
        boolean isChance = name.matches("(?s)chance(_.*)?|imported|reported|sensitivity|specificity");
        double top = prior.quantile(Double.isFinite(high) ? 0.9 : 0.99);
        boolean atTop = !(isChance && high == 1) && share(name, value -> value > top) > PILED_UP;
        // Beside a range over several powers of ten, a tenth of it is far from its lower end.
        double bottom = Math.min(prior.quantile(0.1), 1.5 * low);
        if (atTop || share(name, value -> value < bottom) > PILED_UP) {
            notes.add(Note.warning(
                    "prior-binds",
                    "The data press " + name + " against the " + (atTop ? "upper" : "lower") + " end of its prior, "
                            + prior + ", so the answer depends on that end. Widen it, unless you are sure of it."));
        }
    }

    private void unmoved(List<String> values) {
        List<String> unmoved = values.stream()
                .filter(name -> {
                    double[] draws = pooled(name);
                    return IntStream.range(1, 10).allMatch(tenth -> {
                        double quantile = requireNonNull(problem.prior(name)).quantile(tenth / 10.0);
                        return Math.abs((double) Arrays.stream(draws)
                                                        .filter(value -> value < quantile)
                                                        .count()
                                                / draws.length
                                        - tenth / 10.0)
                                < HARDLY_MOVED;
                    });
                })
                .toList();
        if (!unmoved.isEmpty()) {
            notes.add(Note.remark(
                    "prior-unmoved",
                    "The data hardly moved the prior of " + String.join(", ", unmoved)
                            + ": what is reported there is mostly what was put in."));
        }
    }

    private void trades(List<String> values) {
        for (int one = 0; one < values.size(); one++) {
            for (int other = one + 1; other < values.size(); other++) {
                double correlation = correlation(pooled(values.get(one)), pooled(values.get(other)));
                if (Math.abs(correlation) > STRONG_CORRELATION) {
                    notes.add(Note.remark(
                            "values-trade",
                            "The data cannot tell " + values.get(one) + " and " + values.get(other)
                                    + " apart well: a higher one fits with a " + (correlation > 0 ? "higher" : "lower")
                                    + " other (correlation " + Words.number(correlation, 2)
                                    + "). Knowing either would narrow both."));
                }
            }
        }
    }

    private static double correlation(double[] one, double[] other) {
        for (double[] values : List.of(one, other)) {
            double mean = Vectors.sum(values) / values.length;
            Arrays.setAll(values, index -> values[index] - mean);
        }
        return Vectors.dot(one, other) / Math.sqrt(Vectors.dot(one, one) * Vectors.dot(other, other));
    }
}
