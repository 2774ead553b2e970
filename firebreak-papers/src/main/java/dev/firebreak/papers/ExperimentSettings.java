package dev.firebreak.papers;

import dev.firebreak.Execution;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.network.Network;
import dev.firebreak.simulation.SimulationOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.LongFunction;

/**
 * What all experiments share: their size, their seed and the user's networks.
 *
 * @param nodes the size of a network that has 10,000 nodes in the papers; all other sizes scale with it
 * @param effort the factor on every number of repetitions
 * @param seed what all random choices follow from
 * @param whois the WHOIS map of the Internet, if it was supplied
 * @param airports a weighted airport network, if one was supplied
 */
record ExperimentSettings(int nodes, double effort, long seed, Optional<Network> whois, Optional<Network> airports) {
    static final int PAPERS_NODES = 10_000;

    /** Samples run side by side, so each keeps to one thread. */
    private static final AssessmentOptions ASSESSING = AssessmentOptions.defaults()
            .withTolerance(1e-5)
            .withExecution(Execution.defaults().withThreads(1));

    /** Returns how often to repeat something. Two is the least that shows a spread. */
    int repeats(int usual) {
        return (int) Math.max(2, Math.round(usual * effort));
    }

    /** Returns the size that stands for one in the papers. */
    int scaled(int papersNodes) {
        return (int) Math.max(100, (long) papersNodes * nodes / PAPERS_NODES);
    }

    /** Runs a trial so many times in parallel, each from its own seed. The results come in a fixed order. */
    <T> List<T> sample(int count, LongFunction<T> trial) {
        return Arrays.stream(new Random(seed).longs(count).toArray())
                .parallel()
                .mapToObj(trial)
                .toList();
    }

    SimulationOptions runs(int count) {
        return SimulationOptions.seeded(seed).withRuns(count);
    }

    static Assessment assess(Network network, Measure... measures) {
        return Assessment.of(network, ASSESSING.withMeasures(measures));
    }
}
