package dev.firebreak.equations;

import dev.firebreak.Note;
import dev.firebreak.internal.dynamics.TimeCourse;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Says where a course of the equations is one that no real outbreak would take, or was not followed to its accuracy. */
final class CourseWarnings {
    /** A share counts as a new wave from here on, which is ten times the error of the totals. */
    private static final double VISIBLE = 1e-6;

    private CourseWarnings() {}

    /**
     * Returns the warnings.
     *
     * @param hosts the number of nodes that are not immune
     * @param mayIgnite whether the course was meant to reach the end of an outbreak that is above the threshold somewhere
     */
    static List<Note> of(TimeCourse course, CompiledModel disease, double hosts, boolean mayIgnite) {
        List<Note> warnings = new ArrayList<>();
        double trough = firstTrough(course, disease, 1 / hosts);
        if (!Double.isNaN(trough)) {
            warnings.add(
                    Note.warning(
                            "trough-below-one-node",
                            "By time " + Words.number(trough, 3)
                                    + " the infected have fallen below one node, where a real outbreak would most likely end. The equations go on from that fraction of a node, so their later waves need the disease to be brought in again."));
        }
        double wave = course.faintTraces().firstDoubtfulWave();
        if (!Double.isNaN(wave)) {
            warnings.add(Note.warning(
                    "faint-trace-wave",
                    "Infection grows from a trace that was too faint to follow, so from about time "
                            + Words.number(wave, 3)
                            + " on the timing of the course may be off. Do not rely on those times; " + Work.SIMULATE
                            + " shows whether a real outbreak gets so far."));
        } else if (mayIgnite && course.faintTraces().hasUnfollowed()) {
            warnings.add(
                    Note.warning(
                            "faint-trace-unfollowed",
                            "Some nodes are reached only by a trace that is too faint to follow. The equations might have a later wave there, which this course lacks; a real outbreak would not."));
        }
        return warnings;
    }

    /** Returns when the infected fell below one node on the way to a low from which they at least doubled, or NaN. */
    private static double firstTrough(TimeCourse course, CompiledModel disease, double oneNode) {
        double highest = disease.infected(course.totals(0));
        double lowest = Double.POSITIVE_INFINITY;
        double fell = Double.NaN;
        for (double time : course.steps().toArray()) {
            double infected = disease.infected(course.totals(time));
            if (!Double.isNaN(fell)) {
                lowest = Math.min(lowest, infected);
                if (infected > Math.max(VISIBLE, 2 * lowest)) {
                    return fell;
                }
            } else if (infected < Math.min(oneNode, highest / 2)) {
                // A single first case often dips a little before it spreads; that is no trough.
                fell = time;
                lowest = infected;
            }
            highest = Math.max(highest, infected);
        }
        return Double.NaN;
    }
}
