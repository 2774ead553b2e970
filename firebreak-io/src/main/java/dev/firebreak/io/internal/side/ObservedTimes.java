package dev.firebreak.io.internal.side;

import dev.firebreak.InputException;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.past.Calendar;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.FileClock;
import dev.firebreak.internal.timed.TimeParser;
import dev.firebreak.internal.timed.WrittenTime;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.RowTimes;
import dev.firebreak.io.internal.read.ShortYears;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.model.TimeRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The times of one line list or table of tests, in the unit of results. A date stands for its day, and among whole numbers one stands for its step. */
public final class ObservedTimes {
    private static final Pattern COMMA_NUMBER = Pattern.compile("[-+]?\\d++,\\d++");

    private final Calendar calendar;
    private final FileClock own;
    private final boolean isYearFirst;
    private final boolean hasSteps;

    /** Data frames and workbooks write a date as its midnight. */
    private final boolean midnightsAreDays;

    /** A cell and its line. */
    public record Cell(String text, long line) {}

    /**
     * Settles how some cells are written.
     *
     * @param known how the contacts of a replay or another table write their times; null if these are the first
     * @param monthFirst the order to assume where the cells do not tell
     */
    public ObservedTimes(List<Cell> cells, @Nullable Calendar known, @Nullable Boolean monthFirst, NetworkDraft draft) {
        List<Cell> ends = cells.stream()
                .flatMap(cell -> ends(cell.text).map(end -> new Cell(end, cell.line)))
                .toList();
        boolean isCompact = (known == null || known.clock().kind() == WrittenTime.Kind.DATE)
                && !ends.isEmpty()
                && ends.stream()
                        .allMatch(end -> end.text.matches("(19|20)\\d{6}") && TimeParser.parse(end.text, true) != null);
        isYearFirst = draft.settings().times().yearFirst();
        RowTimes times = new RowTimes(draft.settings(), isCompact);
        times.assumeOrder(monthFirst);
        List<WrittenTime> single = new ArrayList<>();
        for (Cell cell : cells) {
            ends(cell.text).map(end -> times.read(end, cell.line)).forEach(time -> {
                times.add(time);
                if (!cell.text.contains("..")) {
                    single.add(time);
                }
            });
        }
        FileClock written = times.settle((starts, rest) -> {}, draft);
        calendar = known != null ? known : new Calendar(written, 0);
        FileClock target = calendar.clock();
        own = new FileClock(
                target.kind(),
                target.ticksInADay(),
                written.monthFirst() != null ? written.monthFirst() : monthFirst,
                target.zone(),
                isCompact,
                target.unixTimes(),
                target.clockChanges());
        hasSteps =
                written.kind() == WrittenTime.Kind.NUMBER && single.stream().allMatch(time -> time.dayFirst() % 1 == 0);
        midnightsAreDays = written.kind() == WrittenTime.Kind.DATE
                && single.stream()
                        .allMatch(time -> (time.value(Double.isNaN(time.dayFirst()))
                                                + (time.zone() == WrittenTime.NO_ZONE ? 0 : time.zone()))
                                        % WrittenTime.SECONDS_IN_A_DAY
                                == 0);
        if (!ends.isEmpty()
                && written.kind() != target.kind()
                && !(target.unixTimes() && written.kind() == WrittenTime.Kind.DATE)) {
            throw new FileFault(ends.get(0).line, unlike(ends.get(0).text, target));
        }
    }

    private static String unlike(String text, FileClock clock) {
        return "the time " + Words.quote(text)
                + " is not written as the other times are, of the replayed contacts or of what was seen; give "
                + switch (clock.kind()) {
                    case NUMBER -> "a number, as they do";
                    case DATE -> "a date such as 2024-03-01";
                    case CLOCK -> "a time of day such as 09:30";
                };
    }

    private static Stream<String> ends(String text) {
        return Arrays.stream(text.split("\\.\\.", 2)).map(String::strip).filter(end -> !end.isEmpty());
    }

    /** Returns which way round some dates must have their day and month, or null if none tells. */
    public static @Nullable Boolean monthFirst(Stream<String> cells) {
        return TimeParser.monthFirst(cells.flatMap(ObservedTimes::ends));
    }

    public Calendar calendar() {
        return calendar;
    }

    private FileClock.Moment moment(String text) {
        String plain = COMMA_NUMBER.matcher(text).matches()
                ? text.replace(',', '.')
                : isYearFirst ? ShortYears.yearFirst(text) : text;
        return own.read("the time", plain);
    }

    private double inUnits(double ticks) {
        return (ticks - calendar.origin()) / own.ticksInAUnit();
    }

    /** Reads a cell. A day or a step that holds now ends there. */
    public TimeRange range(String text, double now) {
        if (text.isEmpty()) {
            return TimeRange.UNKNOWN;
        }
        if (text.contains("..")) {
            String[] ends = text.split("\\.\\.", 2);
            if (ends[1].startsWith(".")) {
                throw new InputException("a range of time has two dots, as in 1..2, unlike " + Words.quote(text));
            }
            double from = ends[0].isBlank()
                    ? Double.NEGATIVE_INFINITY
                    : inUnits(moment(ends[0].strip()).ticks());
            double to = ends[1].isBlank()
                    ? Double.POSITIVE_INFINITY
                    : inUnits(moment(ends[1].strip()).end());
            if (from > to) {
                throw new InputException("the range " + Words.quote(text) + " ends before it begins; turn it round");
            }
            return new TimeRange(from, to);
        }
        FileClock.Moment moment = moment(text);
        double step = hasSteps ? 1 : midnightsAreDays ? own.ticksInADay() : 0;
        double from = inUnits(moment.ticks());
        double to = inUnits(moment.isWholeDay() ? moment.end() : moment.ticks() + step);
        return new TimeRange(from, from < now ? Math.min(to, now) : to);
    }

    /** Reads the time of a test or an isolation, which takes place in the middle of its day or step. One that begins at now or later is after it. */
    public double middle(String text, double now) {
        TimeRange range = range(text, now);
        if (text.contains("..")) {
            throw new InputException("a test or an isolation has one time, and not a range such as " + Words.quote(text)
                    + "; give its day");
        }
        return range.from() + (range.to() - range.from()) / 2;
    }

    /** Reads an option, in which a number is exact. */
    public TimeRange option(Setting setting, String text) {
        try {
            for (String end : ends(text).toList()) {
                WrittenTime time = TimeParser.parse(end, own.compactDates());
                if (time == null || (time.kind() != own.kind() && !own.unixTimes())) {
                    throw new InputException(unlike(end, own));
                }
            }
            if (text.contains("..")) {
                return range(text, Double.POSITIVE_INFINITY);
            }
            FileClock.Moment moment = moment(text.strip());
            return new TimeRange(inUnits(moment.ticks()), inUnits(moment.end()));
        } catch (InputException unread) {
            throw new InputException(setting + ": " + unread.getMessage(Notes.UNNAMED), unread);
        }
    }
}
