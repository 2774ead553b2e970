package dev.firebreak.internal.inference;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.Note;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.sampling.Streams;
import dev.firebreak.internal.scenario.SirStages;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What is read off the histories that a fit has kept whole. */
public final class Histories {
    private final Problem problem;
    private final List<History.Saved> kept;

    public Histories(Fit fit) {
        problem = fit.problem();
        kept = fit.histories();
    }

    /** Returns where the outbreak stands now. */
    public Present present(String evidence, double effectiveDraws, List<Note> notes) {
        BitSet seen = new BitSet();
        Arrays.stream(problem.evidence.observed())
                .filter(host -> problem.evidence.of(host).isSeen())
                .forEach(host -> seen.set(problem.hosts.node(host)));
        BitSet isolated = Arrays.stream(problem.evidence.observed())
                .filter(host -> problem.evidence.of(host).isolated < Limits.OPEN)
                .map(problem.hosts::node)
                .collect(BitSet::new, BitSet::set, BitSet::or);
        double now = problem.known.now();
        // An engine plays the contacts within the tolerance before its start.
        double phase = !problem.isReplayed ? 0 : problem.known.includesNow() ? now + 1.5 * problem.tolerance : now;
        return new Present(
                kept.stream().map(this::draw).toList(),
                now,
                phase,
                problem.calendar(),
                isolated,
                seen,
                evidence,
                effectiveDraws,
                notes);
    }

    private Present.Draw draw(History.Saved history) {
        SirStages stages = problem.disease.stages();
        int count = history.hosts().length;
        byte[] compartments = new byte[count];
        double[] ages = new double[count];
        double[] longest = Vectors.filled(count, Limits.OPEN);
        for (int index = 0; index < count; index++) {
            Course course = history.courses()[index];
            int stage = course.stageNow();
            compartments[index] = (byte)
                    (stage == HostEvidence.LATENT
                            ? stages.entered()
                            : stage == HostEvidence.INFECTIOUS ? stages.infectious() : stages.recovered());
            if (stage != HostEvidence.RECOVERED) {
                ages[index] = Math.max(
                        0,
                        problem.known.now() - (stage == HostEvidence.LATENT ? course.infected() : course.infectious()));
            }
            if (stage == HostEvidence.INFECTIOUS) {
                longest[index] =
                        problem.evidence.of(history.hosts()[index]).limits.recoveredTo() - course.infectious();
            }
        }
        return new Present.Draw(
                Arrays.copyOf(history.numbers(), problem.scenario().priors().size()),
                problem.disease.rates(history.numbers()),
                Arrays.stream(history.hosts()).map(problem.hosts::node).toArray(),
                compartments,
                ages,
                longest);
    }

    /** Returns the mean infections of the seen or of the unseen cases in some bins of one width, the last of which ends now. */
    public double[] infections(boolean seen, double width, int bins) {
        double[] means = new double[bins];
        for (History.Saved history : kept) {
            for (int index = 0; index < history.hosts().length; index++) {
                int bin = bins
                        - (int) Math.max(
                                1,
                                Math.ceil(
                                        (problem.known.now() - history.courses()[index].infected() - problem.tolerance)
                                                / width));
                if (bin >= 0 && problem.evidence.of(history.hosts()[index]).isSeen() == seen) {
                    means[bin] += 1.0 / kept.size();
                }
            }
        }
        return means;
    }

    /** Returns the median time of infection of some nodes, in the histories that have them; NaN if none does. */
    public double[] medianInfections(int[] nodes) {
        Map<Integer, DoubleArrayList> times = new HashMap<>();
        Arrays.stream(nodes).forEach(node -> times.put(node, new DoubleArrayList()));
        for (History.Saved history : kept) {
            for (int index = 0; index < history.hosts().length; index++) {
                DoubleArrayList own = times.get(problem.hosts.node(history.hosts()[index]));
                if (own != null) {
                    own.add(history.courses()[index].infected());
                }
            }
        }
        return Arrays.stream(nodes)
                .mapToDouble(node -> {
                    double[] sorted = requireNonNull(times.get(node))
                            .doubleStream()
                            .sorted()
                            .toArray();
                    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
                })
                .toArray();
    }

    /** Returns when each seen case came to be seen, in order: at its onset or its first positive test. */
    public double[] sightings() {
        return Arrays.stream(problem.evidence.observed())
                .mapToObj(problem.evidence::of)
                .filter(HostEvidence::isSeen)
                .mapToDouble(seen -> {
                    double onset = !seen.isListed
                            ? Limits.OPEN
                            : seen.onsetFrom > -Limits.OPEN
                                    ? (seen.onsetFrom + seen.onsetTo) / 2
                                    : Math.min(seen.onsetTo, Math.max(seen.limits.infectedTo(), problem.start.from()));
                    return IntStream.range(0, seen.tests())
                            .filter(seen::isPositive)
                            .mapToDouble(seen::testTime)
                            .reduce(onset, Math::min);
                })
                .sorted()
                .toArray();
    }

    /** Returns the same for outbreaks of the fitted model, each from the values, the start and the first case of one history. */
    public List<double[]> replicatedSightings(int count, long seed, Execution execution) {
        return Workers.of(execution)
                .map(
                        count,
                        index -> new Replicate(
                                        problem,
                                        kept.get((int) ((long) index * kept.size() / count)),
                                        Streams.REPLICATES.of(seed, index))
                                .sightings());
    }
}
