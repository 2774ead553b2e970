package dev.firebreak.report.internal.results;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Exhibit;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The figure of a record's contacts over time. */
final class TimelineFigures {
    /** Each bar is then a few pixels wide. */
    private static final int MOST_BARS = 250;

    /** In hours. Bars of these widths keep in step with days and weeks. */
    private static final int[] CALENDAR_WIDTHS = {1, 3, 6, 24, 24 * 7};

    private TimelineFigures() {}

    static Exhibit contactsOverTime(Network network) {
        Timeline timeline = network.timeline().orElseThrow();
        TimedContacts contacts = requireNonNull(network.storage().timeline()).contacts();
        double width = barWidth(timeline, contacts);
        double[] counts = new double[(int) (timeline.last() / width * (1 + 1e-12)) + 1];
        for (int record = 0; record < contacts.size(); record++) {
            double start = contacts.start(record) / width * (1 + 1e-12);
            double end = contacts.end(record) / width * (1 + 1e-12);
            for (int bar = (int) start; bar <= (int) end; bar++) {
                counts[bar] += contacts.hasSpells() ? Math.min(end, bar + 1) - Math.max(start, bar) : 1;
            }
        }
        String each = !timeline.isInDays() || width >= 1
                ? TimeWords.length(width, timeline.isInDays())
                : Words.count(Math.round(width * 24), "hour");
        return new Chart(
                        "When do the contacts take place?",
                        TimeWords.axis(timeline),
                        ChartAxis.linear(contacts.hasSpells() ? "Spells under way" : "Contacts"))
                .add(ChartSeries.area(
                        "Contacts",
                        IntStream.range(0, 2 * counts.length)
                                .mapToDouble(corner -> width * ((corner + 1) >> 1))
                                .toArray(),
                        IntStream.range(0, 2 * counts.length)
                                .mapToDouble(corner -> counts[corner / 2])
                                .toArray()))
                .caption((contacts.hasSpells()
                                ? "The mean number of spells, in steps of "
                                : "The number of contacts, in steps of ")
                        + each + ".")
                .wide();
    }

    private static double barWidth(Timeline timeline, TimedContacts contacts) {
        double leastGap = IntStream.range(1, contacts.size())
                .mapToDouble(record -> contacts.start(record) - contacts.start(record - 1))
                .filter(gap -> gap > 0)
                .min()
                .orElse(timeline.cycle());
        double least = Math.max(timeline.cycle() / MOST_BARS, contacts.hasSpells() ? 0 : leastGap * (1 - 1e-6));
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.concat(
                        Arrays.stream(CALENDAR_WIDTHS)
                                .filter(hours -> timeline.isInDays())
                                .mapToDouble(hours -> hours / 24.0),
                        DoubleStream.of(1, 2, 5, 10).map(digit -> digit * decade))
                .filter(width -> width >= least)
                .findFirst()
                .orElseThrow();
    }
}
