package dev.firebreak.model;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.Note;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.FileClock;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What has been seen of an outbreak, and how it comes to be seen. By default every case is listed at its onset, and tests make no errors. Immutable.
 *
 * <pre>{@code
 * Observations seen = Observations.ofCases(List.of(ListedCase.of("a", new TimeRange(0, 1)))).withReported(Prior.range(0.5, 0.9));
 * }</pre>
 *
 * @serial exclude
 * @since 0.3.0
 */
@SuppressWarnings("InvalidBlockTag") // these tags keep the Javadoc tool off internal records, on which it crashes
public final class Observations implements Annotated, Serializable {
    private @Nullable List<ListedCase> cases;
    private List<TestResult> tests = List.of();
    private double now = Double.NaN;
    private double lastEnd = Double.NEGATIVE_INFINITY;
    private @Nullable TimeRange start;
    private Prior reported = Prior.exactly(1);
    private Prior sensitivity = Prior.exactly(1);
    private Prior specificity = Prior.exactly(1);
    private List<String> detected = List.of();
    private @Nullable Period onsetDelay;
    private FileClock clock = FileClock.PLAIN_NUMBERS;
    private List<Note> notes = List.of();

    private Observations() {}

    /** Returns a line list. That a node is not in it is evidence too. */
    public static Observations ofCases(Collection<ListedCase> cases) {
        Set<String> names = new HashSet<>();
        for (ListedCase each : cases) {
            if (!names.add(each.name())) {
                throw new InputException(
                        Words.quote(each.name()) + " is listed twice, and nobody is infected twice here; keep one row");
            }
        }
        return new Observations().copy(seen -> seen.cases = List.copyOf(cases));
    }

    /** Returns tests without a line list. */
    public static Observations ofTests(Collection<TestResult> tests) {
        return new Observations().withTests(tests);
    }

    /** Returns a copy with these tests. */
    public Observations withTests(Collection<TestResult> results) {
        return copy(seen -> seen.tests = List.copyOf(results));
    }

    /** Returns a copy whose knowledge ends at this time. What came later is left out. */
    public Observations withNow(double time) {
        if (!Double.isFinite(time)) {
            throw new InputException(Setting.NOW + " must be a time, not " + Words.number(time));
        }
        return copy(seen -> seen.now = time);
    }

    /** Returns a copy in which the outbreak began at some time in this range. */
    public Observations withStart(TimeRange range) {
        return copy(seen -> seen.start = range);
    }

    /** Returns a copy in which a case enters the list at its onset with this chance. */
    public Observations withReported(Prior chance) {
        return copy(seen -> seen.reported = checked(Setting.REPORTED, chance));
    }

    /** Returns a copy in which a test finds a node in a compartment that it detects with this chance. */
    public Observations withSensitivity(Prior chance) {
        return copy(seen -> seen.sensitivity = checked(Setting.SENSITIVITY, chance));
    }

    /** Returns a copy in which a test of any other node is negative with this chance. */
    public Observations withSpecificity(Prior chance) {
        return copy(seen -> seen.specificity = checked(Setting.SPECIFICITY, chance));
    }

    private static Prior checked(Setting setting, Prior chance) {
        if (chance.quantile(1) > 1) {
            throw new InputException(
                    setting + " is a chance, so it takes a number or a range within 0..1, and not " + chance);
        }
        return chance;
    }

    /** Returns a copy whose tests detect these compartments, in place of the infected ones. An antibody test detects I and R. */
    public Observations withDetected(Collection<String> compartments) {
        return copy(seen -> seen.detected = List.copyOf(compartments));
    }

    /** Returns a copy in which the onset comes so long after a case has become infectious. */
    public Observations withOnsetDelay(Period delay) {
        return copy(seen -> seen.onsetDelay = delay);
    }

    /**
     * Returns a copy that knows how its files wrote their times, where their last day or step ends, and what was assumed in reading them.
     *
     * @hidden
     */
    @Internal
    public Observations asRead(FileClock written, double end, List<Note> assumed) {
        return copy(seen -> {
            seen.lastEnd = end;
            seen.clock = written;
            seen.notes = List.copyOf(assumed);
        });
    }

    private Observations copy(Consumer<Observations> change) {
        Observations copy = new Observations();
        copy.cases = cases;
        copy.tests = tests;
        copy.now = now;
        copy.start = start;
        copy.reported = reported;
        copy.sensitivity = sensitivity;
        copy.specificity = specificity;
        copy.detected = detected;
        copy.onsetDelay = onsetDelay;
        copy.clock = clock;
        copy.lastEnd = lastEnd;
        copy.notes = notes;
        change.accept(copy);
        return copy;
    }

    /** Returns the line list, if there is one. */
    public Optional<List<ListedCase>> cases() {
        return Optional.ofNullable(cases);
    }

    /** Returns the tests. */
    public List<TestResult> tests() {
        return tests;
    }

    /** Returns where knowledge ends; empty if that is at the last thing seen. */
    public OptionalDouble now() {
        return Vectors.optional(now);
    }

    /** Returns when the outbreak may have begun, if that was given. */
    public Optional<TimeRange> start() {
        return Optional.ofNullable(start);
    }

    /** Returns the chance that a case is listed. */
    public Prior reported() {
        return reported;
    }

    /** Returns the tests' sensitivity. */
    public Prior sensitivity() {
        return sensitivity;
    }

    /** Returns the tests' specificity. */
    public Prior specificity() {
        return specificity;
    }

    /** Returns the compartments that tests detect; none if those are the infected ones. */
    public List<String> detected() {
        return detected;
    }

    /** Returns the delay of the onset, if there is one. */
    public Optional<Period> onsetDelay() {
        return Optional.ofNullable(onsetDelay);
    }

    /**
     * Returns how the times were written, where they are not those of a replay. Dates are then days since 1970.
     *
     * @hidden
     */
    @Internal
    public FileClock clock() {
        return clock;
    }

    /** Returns where the last day or step of the files ends, or negative infinity. */
    @Internal
    public double lastEnd() {
        return lastEnd;
    }

    /** Returns what was assumed in reading the files. */
    @Override
    public List<Note> codedNotes() {
        return notes;
    }

    @Override
    public String toString() {
        String listed = cases == null ? "" : Words.count(cases.size(), "listed case");
        return tests.isEmpty() && cases != null
                ? listed
                : listed + (cases == null ? "" : " and ") + Words.count(tests.size(), "test");
    }
}
