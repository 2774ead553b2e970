package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.inference.InferenceOptions;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.DateOrder;
import dev.firebreak.io.LineLists;
import dev.firebreak.io.internal.side.ValueForms;
import dev.firebreak.model.Observations;
import dev.firebreak.model.Period;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what has been seen of an outbreak under way, and how hard to fit it. */
public final class ObservationOptions {
    private static final int ORDER = 40;

    @Option(
            names = "--cases",
            order = ORDER,
            paramLabel = "FILE",
            description =
                    "A line list of an outbreak under way: name, onset, and perhaps infected, recovered and isolated.")
    @Nullable
    String cases;

    @Option(names = "--tests", order = ORDER, paramLabel = "FILE", description = "Its tests: name, time and result.")
    @Nullable
    String tests;

    @Option(
            names = "--now",
            order = ORDER + 1,
            paramLabel = "TIME",
            description =
                    "The last time that the data cover. A date includes its day (default: with the last thing seen).")
    @Nullable
    String now;

    @Option(
            names = "--reported",
            order = ORDER + 2,
            paramLabel = "P",
            description = "The chance that a case is in the list, or a range such as 0.3..0.9 (default: 1).")
    @Nullable
    String reported;

    @Option(
            names = "--onset-delay",
            order = ORDER + 3,
            paramLabel = "SPAN",
            description =
                    "How long a case is infectious before its onset: 2, or such as gamma:mean=2,shape=3 (default: 0).")
    @Nullable
    String onsetDelay;

    @Option(
            names = "--sensitivity",
            order = ORDER + 4,
            paramLabel = "P",
            description = "The chance that a test finds what it detects, or a range (default: 1).")
    @Nullable
    String sensitivity;

    @Option(
            names = "--specificity",
            order = ORDER + 4,
            paramLabel = "P",
            description = "The chance that it is negative otherwise, or a range (default: 1).")
    @Nullable
    String specificity;

    @Option(
            names = "--detects",
            order = ORDER + 5,
            paramLabel = "COMPARTMENTS",
            description = "What a test detects, such as I,R for antibodies (default: the infected).")
    @Nullable
    String detects;

    @Option(
            names = "--draws",
            order = ORDER + 6,
            paramLabel = "N",
            description = "How many independent draws the fit must be worth (default: 1000).")
    @Nullable
    Long draws;

    @Option(
            names = "--patience",
            order = ORDER + 7,
            paramLabel = "X",
            description = "How much work the fit may do before it gives up, as a multiple of the usual (default: 1).")
    @Nullable
    Double patience;

    /** Checks the options, and returns whether something has been seen. */
    public boolean areGiven() {
        refuseUnless(
                cases != null, "--reported and --onset-delay describe a line list; add --cases", reported, onsetDelay);
        refuseUnless(
                tests != null,
                "--sensitivity, --specificity and --detects describe tests that have been made; add --tests",
                sensitivity,
                specificity,
                detects);
        refuseUnless(
                cases != null || tests != null,
                "--now, --draws and --patience are for an outbreak under way; add --cases or --tests",
                now,
                draws,
                patience);
        return cases != null || tests != null;
    }

    private static void refuseUnless(boolean isThere, String message, @Nullable Object... values) {
        if (!isThere && Arrays.stream(values).anyMatch(Objects::nonNull)) {
            throw new InputException(message + ", or leave them out");
        }
    }

    /** Returns what adds the options to observations. It is made before the network is read, so that a slip costs no time. */
    UnaryOperator<Observations> terms() {
        Prior listed = chance("--reported", reported);
        Prior found = chance("--sensitivity", sensitivity);
        Prior cleared = chance("--specificity", specificity);
        List<String> compartments = detects == null
                ? List.of()
                : Arrays.stream(detects.split(",", -1)).map(String::strip).toList();
        return seen -> seen.withReported(listed)
                .withSensitivity(found)
                .withSpecificity(cleared)
                .withDetected(compartments);
    }

    private static Prior chance(String option, @Nullable String text) {
        return text == null ? Prior.exactly(1) : ValueForms.chancePrior(option, text);
    }

    Observations read(Scenario scenario, @Nullable String start, @Nullable DateOrder order, Job job) {
        LineLists lists = LineLists.of(scenario);
        lists = cases == null ? lists : lists.withCases(job.willRead(cases));
        lists = tests == null ? lists : lists.withTests(job.willRead(tests));
        lists = start == null || start.equalsIgnoreCase("random") ? lists : lists.withStart(start);
        lists = now == null ? lists : lists.withNow(now);
        lists = order == null ? lists : lists.withDateOrder(order);
        if (onsetDelay == null || ValueForms.isDistribution(onsetDelay)) {
            return (onsetDelay == null ? lists : lists.withOnsetDelay(ValueForms.period("--onset-delay", onsetDelay)))
                    .read();
        }
        double length = TimeOptions.numberOrDays("--onset-delay", onsetDelay);
        Observations seen = (length == 0 ? lists : lists.withOnsetDelay(Period.fixed(length))).read();
        if (TimeOptions.hasUnit(onsetDelay) && !seen.clock().isInDays()) {
            throw new InputException("--onset-delay " + Words.quote(onsetDelay)
                    + " has a unit, but the times are plain numbers; give a plain number too");
        }
        return seen;
    }

    InferenceOptions effort(Job job) {
        InferenceOptions options = InferenceOptions.seeded(job.seed()).withExecution(job.execution());
        options = draws == null ? options : options.withDraws(draws);
        return patience == null ? options : options.withPatience(patience);
    }
}
