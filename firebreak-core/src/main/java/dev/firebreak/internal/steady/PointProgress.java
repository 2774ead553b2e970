package dev.firebreak.internal.steady;

import dev.firebreak.Progress;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;

/** Reports how far an area has come. The points that it will take are not known, so they are taken to be the usual number. */
final class PointProgress {
    private final Progress progress;
    private final String task;
    private final DoubleAdder done = new DoubleAdder();

    PointProgress(Progress progress, String task) {
        this.progress = progress;
        this.task = task;
    }

    /** Returns what hears of each solved s on one part of the network, which has some share of the work. */
    DoubleConsumer ofPart(double share, int usualPoints) {
        Set<Double> solved = new HashSet<>();
        return s -> {
            if (solved.add(s)) {
                done.add(share * (part(solved.size(), usualPoints) - part(solved.size() - 1, usualPoints)));
                progress.report(task, Math.min(1, done.sum()));
            }
        };
    }

    /** Slows down before the end, which it never reaches, as the points can be more. */
    private static double part(double points, int usual) {
        return points < 0.8 * usual ? points / usual : 1 - 0.04 / (points / usual - 0.6);
    }
}
