package dev.firebreak.simulation;

import dev.firebreak.Note;
import dev.firebreak.internal.engine.SimulationSetup;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.runs.PilotRuns;
import dev.firebreak.internal.sampling.Histogram;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Count;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * How many new cases a major outbreak must pass: 1% of the nodes and at least 10, or more if minor outbreaks reach further.
 *
 * <p>What they reach is found from {@link PilotRuns}, and not from the runs that are reported. So the cut is the same for any
 * seed and any number of runs, and an interval for what lies above it is an interval for one fixed quantity.
 */
final class MajorCut {
    /** Sizes are counted in windows from c/√2 to c·√2. At and below a threshold these counts fall as c grows. */
    private static final double HALF_WINDOW = Math.sqrt(2);

    private static final double WINDOW_STEP = Math.sqrt(HALF_WINDOW);

    /** A count is a second mode if it passes the valley by so many standard deviations; seven runs above an empty one do. */
    private static final double MODE_DEVIATIONS = 2.5;

    /** At the threshold, outbreaks reach the order of N^(2/3) nodes (Martin-Löf 1998), and about 3% of them twice that. */
    private static final double CRITICAL_REACH = 2;

    /** So a disease takes off if more than this share passes that size, even where the sizes have no second mode. */
    private static final double CRITICAL_SHARE = 0.05;

    /** The cut lies so many standard deviations above what the minor outbreaks of all first cases add up to. */
    private static final double SUM_DEVIATIONS = 4;

    /** If all first cases fail to take off less often than this, there is no minor outbreak to keep out. */
    private static final double SURE = 1e-4;

    /** Where fewer cases than this take off, a run of several first cases is more likely large by their sum than by one of them. */
    private static final double COMMON = 0.01;

    /** Pilot runs go on to twice the critical size, and further where that is cheap, so that the valley lies within their range. */
    private static final int LEAST_PILOT_SIZE = 2_000;

    /** Twice the critical size of a network of about a million nodes; it bounds a pilot run's cost. */
    private static final int MOST_PILOT_SIZE = 50_000;

    /** As many pilot runs as {@link PilotRuns} finds useful. */
    static final long FULL_PILOT = Long.MAX_VALUE;

    /** Fewer runs say little of major outbreaks, and cost less than a full pilot. */
    static final int FEW_RUNS = 20;

    private final long firstCases;
    private final long others;
    private final double cut;

    /** The share of outbreaks from one case that take off: 0 below the threshold, and NaN if the cut was not sought. */
    private final double takeOff;

    private MajorCut(SimulationSetup setup, double cut, double takeOff) {
        firstCases = setup.caseCount();
        others = setup.size() - firstCases;
        this.cut = cut;
        this.takeOff = takeOff;
    }

    /** Finds the cut from at most so many pilot runs. */
    static MajorCut of(SimulationSetup setup, long nodes, SimulationOptions options, long pilotRuns) {
        Count given = options.major();
        double least = Math.max(9, 0.01 * (double) nodes);
        double brought = setup.broughtIn(options.until());
        if (given == null && (brought > 0 || setup.imports() != null || setup.present() != null)) {
            return new MajorCut(setup, Math.floor(least + brought + SUM_DEVIATIONS * Math.sqrt(brought)), Double.NaN);
        }
        if (given != null
                || setup.disease().hasSpontaneousCases()
                || least >= (double) (setup.size() - setup.caseCount())) {
            return new MajorCut(setup, given == null ? least : given.exactlyOf(nodes), Double.NaN);
        }
        double hosts = (double) setup.size();
        double critical = Math.max(least, Math.min(CRITICAL_REACH * Math.cbrt(hosts * hosts), hosts / 5));
        long most = (long) Math.min(
                Math.max(2 * least, hosts / 2), Vectors.clamp(2 * critical, LEAST_PILOT_SIZE, MOST_PILOT_SIZE));
        Histogram pilot = PilotRuns.newCases(setup, critical, most, options.until(), pilotRuns);

        // An outbreak from one case that infects a third of the nodes is major, whatever the others do.
        double highest = Math.max(least, hosts / 3);
        double valley = valley(pilot, Math.min(least, (double) most / 2));
        boolean takesOff = !Double.isNaN(valley) || share(pilot, critical) > CRITICAL_SHARE;
        double pastMinors = Math.min(1.5 * pilot.quantile(0.999), (double) most - 1);
        double belowMajors = Double.isNaN(valley) ? critical : valley;
        double wanted = takesOff ? belowMajors : pastMinors;
        double single = Vectors.clamp(Math.floor(wanted), least, highest);
        double minor = Math.min(single, (double) most - 1);
        double takeOff = takesOff ? share(pilot, minor) : 0;
        Histogram minors = pilot.between(-1, minor);
        double others = (double) setup.caseCount() - 1;
        double cut = single + Math.floor(reachOfMinors(minors, others));
        if (others > 0 && Math.pow(1 - takeOff, others + 1) < SURE) {
            cut = least;
        } else if (others > 0 && takeOff > COMMON) {
            // The bound must not swallow the major outbreaks: it stops halfway to them.
            double halfway = others * minors.mean() + pilot.above(minor).quantile(0.5) / 2;
            cut = Math.min(cut, Math.max(single, Math.floor(Math.min(halfway, highest))));
        }
        return new MajorCut(setup, Math.max(least, Math.min(cut, hosts - (double) setup.caseCount())), takeOff);
    }

    private static double share(Histogram sizes, double above) {
        return (double) sizes.above(above).total() / (double) sizes.total();
    }

    /** Returns a bound on the sum of so many minor outbreaks, which allows for the error of their mean. */
    private static double reachOfMinors(Histogram minors, double count) {
        return minors.total() < 2
                ? 0
                : count * minors.mean()
                        + SUM_DEVIATIONS
                                * minors.standardError()
                                * Math.sqrt(count * ((double) minors.total() + count));
    }

    /** Returns the middle of the valley below the first mode that lies above some size; 0 if nothing comes near that size from below, and NaN without such a mode. */
    private static double valley(Histogram sizes, double least) {
        double largest = sizes.quantile(1);
        double[] centres = DoubleStream.iterate(
                        least / 2, centre -> centre < largest * HALF_WINDOW, centre -> centre * WINDOW_STEP)
                .toArray();
        double[] counts =
                Arrays.stream(centres).map(centre -> around(sizes, centre)).toArray();
        double lowest = Double.POSITIVE_INFINITY;
        for (int window = 0; window < centres.length; window++) {
            if (centres[window] > least
                    && counts[window] - lowest > MODE_DEVIATIONS * Math.sqrt(counts[window] + lowest)) {
                return middleOfLowest(centres, Arrays.copyOf(counts, window), lowest);
            }
            lowest = Math.min(lowest, counts[window]);
        }
        return Double.NaN;
    }

    /** Empty windows tie, so the widest stretch of them is taken. */
    private static double middleOfLowest(double[] centres, double[] counts, double lowest) {
        double widest = -1;
        double middle = 0;
        for (int last = 0, first = 0; last < counts.length; last++) {
            if (counts[last] > lowest) {
                first = last + 1;
            } else if (centres[last] - centres[first] > widest) {
                widest = centres[last] - centres[first];
                middle = first == 0 ? 0 : Math.sqrt(centres[first] * centres[last]);
            }
        }
        return middle;
    }

    /** Counts the runs in a window. Each size is spread over the unit around it, or small windows would differ by how many whole numbers they hold. */
    private static double around(Histogram sizes, double centre) {
        return (double) sizes.total()
                * sizes.mean(size -> Math.max(
                        0, Math.min(size + 0.5, centre * HALF_WINDOW) - Math.max(size - 0.5, centre / HALF_WINDOW)));
    }

    double newCases() {
        return cut;
    }

    /** Says that no outbreak can pass a cut. */
    static Note unreachable(double cut) {
        return Note.remark(
                "no-major-possible",
                "No outbreak can count as major here, as that takes more than " + Words.count((long) cut, "new case")
                        + "; lower it with " + Setting.MAJOR + ".");
    }

    private long near(Histogram sizes) {
        // On a small network the window must stop short of the outbreaks that infect everyone.
        double top = Math.min(cut * HALF_WINDOW, Math.max(cut, (cut + (double) others) / 2));
        return sizes.between((double) firstCases + cut / HALF_WINDOW, (double) firstCases + top)
                .total();
    }

    /** Returns whether so many runs lie near the cut that moving it would change the major outbreaks by a twentieth. */
    boolean isCrowded(Histogram sizes) {
        return near(sizes) > Math.max(1, sizes.above((double) firstCases + cut).total() / 20);
    }

    /** Says where the runs' sizes do not fall into minor and major ones. The trial outbreaks say nothing of runs under a response. */
    Optional<Note> doubt(Histogram sizes, boolean underResponse) {

        long major = sizes.above((double) firstCases + cut).total();
        String modes = "The sizes have no two separate modes";
        if (takeOff == 0 && !underResponse) {
            return Optional.of(Note.remark(
                    "no-take-off",
                    modes
                            + ": outbreaks from one case hardly ever take off here, as at or below the threshold. So the cut for a major outbreak lies past what they reach; give "
                            + Setting.MAJOR + " to count large ones."
                            + (firstCases > 1
                                    ? " Together, the first cases infect "
                                            + Words.number(sizes.mean() - (double) firstCases, 3)
                                            + " more nodes on average."
                                    : "")));
        }
        if (isCrowded(sizes)) {
            return Optional.of(Note.remark(
                    "major-cut-unclear",
                    modes + " on the two sides of the cut: "
                            + Words.percent((double) near(sizes) / (double) sizes.total())
                            + " of the runs lie near it, so the chance and size of a major outbreak depend on it. Look at the final sizes, or choose the cut with "
                            + Setting.MAJOR + "."));
        }
        if (major == 0 && takeOff > 0 && !underResponse) {
            return Optional.of(Note.remark(
                    "take-off-missed",
                    "None of these runs was major, but in trials from one case, followed for as long as they lasted, about "
                            + Words.number(100 * takeOff, 2) + "% took off; give more " + Setting.RUNS + ", or a later "
                            + Setting.UNTIL + "."));
        }
        return major == sizes.total() && major > 1
                ? Optional.of(Note.remark("all-runs-major", modes + ", as every run was major."))
                : Optional.empty();
    }
}
