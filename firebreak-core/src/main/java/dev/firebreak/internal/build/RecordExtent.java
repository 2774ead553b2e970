package dev.firebreak.internal.build;

import dev.firebreak.InputException;
import dev.firebreak.internal.setting.Setting;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * Where a record begins and ends, in ticks, and what goes on after it.
 *
 * @param window closed on any side on which a spell is open
 * @param lasting the spells without an end that are on when the record ends
 */
public record RecordExtent(TimeWindow window, TimedRows lasting) {
    /** Returns the extent of some rows. An open end lasts to the end of the window, or else to the latest time of any row. */
    public static RecordExtent of(TimedRows rows, TimeWindow given) {
        boolean opensEarly = rows.starts.contains(Double.NEGATIVE_INFINITY);
        boolean endsLate = rows.ends.contains(Double.POSITIVE_INFINITY);
        if (!opensEarly && !endsLate) {
            return new RecordExtent(given, new TimedRows());
        }
        DoubleSummaryStatistics times =
                finite(DoubleStream.concat(rows.starts.doubleStream(), rows.ends.doubleStream()), given);
        TimeWindow window = given.closedAt(
                opensEarly ? times.getMin() : Double.NEGATIVE_INFINITY,
                endsLate ? times.getMax() : Double.POSITIVE_INFINITY,
                false);
        TimedRows lasting = new TimedRows();
        for (int row = 0; row < rows.size(); row++) {
            if (rows.end(row) == Double.POSITIVE_INFINITY
                    && rows.isContact(row)
                    && window.isOpenAt(rows.starts.getDouble(row))) {
                lasting.addCopy(rows, row, window.to(), Double.POSITIVE_INFINITY);
            }
        }
        return new RecordExtent(window, lasting);
    }

    /** Returns the range of the finite times, and throws if neither they nor the window tell where the record lies. */
    static DoubleSummaryStatistics finite(DoubleStream times, TimeWindow window) {
        DoubleSummaryStatistics range = times.filter(Double::isFinite).summaryStatistics();
        if (range.getCount() == 0 && !Double.isFinite(window.to() - window.from())) {
            throw new InputException("every start and end is open, so the record has no length; give " + Setting.FROM
                    + " and " + Setting.TO);
        }
        return range;
    }
}
