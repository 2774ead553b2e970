package dev.firebreak.internal.scenario;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.util.List;
import java.util.stream.IntStream;

/** The times at which a course is reported. */
public final class ReportingTimes {
    /** Every point is kept for every compartment, and no figure shows more. */
    private static final int MOST_POINTS = 100_001;
    /** The equations keep the totals of every step. */
    private static final int MOST_STEPS = 10_000_000;

    private ReportingTimes() {}

    public static double checkEnd(double time) {
        if (!(time > 0 && time < Double.POSITIVE_INFINITY)) {
            throw new InputException(Setting.UNTIL + " must be a time above 0, not " + Words.number(time));
        }
        return time;
    }

    public static int checkPoints(int count) {
        if (count < 2 || count > MOST_POINTS) {
            throw new InputException(
                    Setting.POINTS + " must lie between 2 and " + Words.whole(MOST_POINTS) + ", not " + count);
        }
        return count;
    }

    /** Returns up to so many times from 0 to an end, evenly spaced, and whole in discrete time. */
    public static double[] grid(double end, int points, boolean discrete) {
        if (discrete && (end != Math.rint(end) || end > MOST_STEPS)) {
            throw new InputException(
                    "in discrete time " + Setting.UNTIL + " counts steps, so it must be a whole number up to "
                            + Words.whole(MOST_STEPS) + ", not " + Words.number(end));
        }
        int steps = discrete ? (int) Math.min(end, points - 1) : points - 1;
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(
                        point -> point == steps ? end : discrete ? Math.rint(end * point / steps) : end * point / steps)
                .toArray();
    }

    /** Returns the notes that any scenario may need. */
    public static List<Note> notes(Scenario scenario) {
        boolean dropsWeights = scenario.network().filter(Network::isWeighted).isPresent()
                && scenario.contacts()
                        .filter(contacts -> contacts.common().orElse(0) == Double.POSITIVE_INFINITY)
                        .isPresent();
        return dropsWeights
                ? List.of(Note.remark(
                        "weights-unused",
                        "With all contacts, every link is used in every step, so the weights play no part; give "
                                + Setting.CONTACTS.is("N") + " to use them."))
                : List.of();
    }
}
