package dev.firebreak.internal.inference;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.ListedCase;
import dev.firebreak.model.Observations;
import dev.firebreak.model.TestResult;
import dev.firebreak.model.TimeRange;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Observations cut at now.
 *
 * @param cases the rows whose onset may have come by then, without their later cells
 * @param first the first thing seen, or now
 * @param notes on what was left out
 */
public record KnownSoFar(List<ListedCase> cases, List<TestResult> tests, double first, double now, List<Note> notes) {
    public static KnownSoFar of(Observations seen) {
        List<ListedCase> all = seen.cases().orElse(List.of());
        double now = seen.now()
                .orElseGet(() -> times(all, seen.tests())
                        .map(time -> Math.max(time, seen.lastEnd()))
                        .max()
                        .orElseThrow(() -> new InputException(
                                "nothing that was seen has a time, so it is open up to when it is known; give "
                                        + Setting.NOW)));
        List<ListedCase> begun = all.stream()
                .filter(each -> !isLater(each.onset(), now) && !isLater(each.infected(), now))
                .toList();
        List<ListedCase> cases = begun.stream()
                .map(each -> new ListedCase(
                        each.name(),
                        each.onset(),
                        each.infected(),
                        isLater(each.recovered(), now) && !isCensored(each.recovered(), now)
                                ? TimeRange.UNKNOWN
                                : each.recovered(),
                        each.isolated() > now ? Double.POSITIVE_INFINITY : each.isolated()))
                .toList();
        List<TestResult> tests =
                seen.tests().stream().filter(test -> test.time() <= now).toList();
        long blanked = IntStream.range(0, cases.size())
                .filter(row -> !cases.get(row).equals(begun.get(row)))
                .count();
        List<String> dropped = Stream.of(
                        all.size() == cases.size() ? "" : Words.count(all.size() - cases.size(), "listed case"),
                        seen.tests().size() == tests.size()
                                ? ""
                                : Words.count(seen.tests().size() - tests.size(), "test"),
                        blanked == 0 ? "" : "the recovery or isolation of " + Words.count(blanked, "case"))
                .filter(part -> !part.isEmpty())
                .toList();
        return new KnownSoFar(
                cases,
                tests,
                Math.min(now, times(cases, tests).min().orElse(now)),
                now,
                dropped.isEmpty()
                        ? List.of()
                        : List.of(Note.remark(
                                "later-left-out",
                                "Left out as later than " + Setting.NOW + ": " + String.join("; ", dropped) + ".")));
    }

    private static boolean isLater(TimeRange range, double now) {
        return range.isExact() ? range.from() > now : range.from() >= now;
    }

    /** Returns whether a range says no more than that something had not happened by now. */
    static boolean isCensored(TimeRange range, double now) {
        return range.from() == now && range.to() == Double.POSITIVE_INFINITY;
    }

    private static DoubleStream times(List<ListedCase> cases, List<TestResult> tests) {
        return DoubleStream.concat(
                        cases.stream()
                                .flatMapToDouble(each -> DoubleStream.of(
                                        each.onset().from(),
                                        each.onset().to(),
                                        each.infected().from(),
                                        each.infected().to(),
                                        each.recovered().from(),
                                        each.recovered().to(),
                                        each.isolated())),
                        tests.stream().mapToDouble(TestResult::time))
                .filter(Double::isFinite);
    }

    /** Returns whether something was seen at exactly now, so that the contacts of that instant are past. */
    boolean includesNow() {
        TimeRange exact = TimeRange.exactly(now);
        return tests.stream().anyMatch(test -> test.time() == now)
                || cases.stream()
                        .anyMatch(each -> List.of(each.onset(), each.infected(), each.recovered())
                                .contains(exact));
    }
}
