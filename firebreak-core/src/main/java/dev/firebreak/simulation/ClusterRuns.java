package dev.firebreak.simulation;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.internal.engine.PairedStatistics;
import dev.firebreak.model.Scenario;
import dev.firebreak.response.Response;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.List;

/** Makes a simulation's runs on a cluster, in slices. Tallies merge exactly, so the slicing leaves no trace. */
final class ClusterRuns {
    /** About how many infections come back from one slot at a time, when a listener wants them. */
    private static final long EVENTS_PER_SLOT = 500_000;

    private ClusterRuns() {}

    private record Done(PairedStatistics tally, EventLog events) implements Serializable {}

    /** Keeps infections until the real listener can hear them. */
    private static final class EventLog implements InfectionListener, Serializable {
        private final LongArrayList runs = new LongArrayList();
        private final DoubleArrayList times = new DoubleArrayList();
        private final IntArrayList ends = new IntArrayList();

        @Override
        public void infected(long run, double time, int source, int target) {
            runs.add(run);
            times.add(time);
            ends.add(source);
            ends.add(target);
        }

        void replay(InfectionListener listener) {
            for (int index = 0; index < runs.size(); index++) {
                listener.infected(
                        runs.getLong(index),
                        times.getDouble(index),
                        ends.getInt(2 * index),
                        ends.getInt(2 * index + 1));
            }
        }
    }

    static PairedStatistics tally(Cluster cluster, Experiment experiment, long runs, double majorSize) {
        Scenario scenario = experiment.scenario();
        SimulationOptions options = experiment.options();
        List<Response> responses = experiment.responses();
        InfectionListener listener = options.listener();
        // The caller's listener stays here; an empty log marks that there is one.
        SimulationOptions sent = listener == null ? options : options.withListener(new EventLog());
        long wave = listener == null ? runs : cluster.slots() * Math.max(1, EVENTS_PER_SLOT / scenario.size());
        PairedStatistics total = null;
        for (long done = 0; done < runs; done += wave) {
            options.execution()
                    .progress()
                    .report("Simulating", wave < runs ? (double) done / (double) runs : Double.NaN);
            List<Cluster.Slice> slices = cluster.slices(options.firstRun() + done, Math.min(wave, runs - done));
            for (Done part : cluster.map(slices, slice -> run(scenario, sent, responses, majorSize, slice))) {
                total = total == null ? part.tally() : total.plus(part.tally());
                if (listener != null) {
                    part.events().replay(listener);
                }
            }
        }
        return requireNonNull(total);
    }

    private static Done run(
            Scenario scenario,
            SimulationOptions options,
            List<Response> responses,
            double majorSize,
            Cluster.Slice slice) {
        EventLog events = new EventLog();
        SimulationOptions own = options.withFirstRun(slice.first()).withRuns(slice.count());
        return new Done(
                new Experiment(scenario, own.listener() == null ? own : own.withListener(events), responses)
                        .runHere(slice.count(), majorSize),
                events);
    }
}
