package dev.firebreak.simulation;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.Note;
import dev.firebreak.internal.engine.RunValues;
import dev.firebreak.internal.engine.SimulationSetup;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.runs.PairedStatistics;
import dev.firebreak.internal.sampling.Moments;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.response.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An outbreak without a response and under each of some, in paired runs: the runs of one number have the same first cases and, as far as can be,
 * the same luck. The error of a difference comes from the differences run by run, so it holds however well the pairing works.
 *
 * <pre>{@code
 * ResponseComparison compared = ResponseComparison.of(flu, List.of(isolation, masks), SimulationOptions.seeded(1));
 * double averted = compared.outcomes().get(1).averted().value();
 * }</pre>
 */
public final class ResponseComparison implements Annotated {
    private static final int USUAL_RUNS = 1_000;

    private final PairedStatistics tallies;
    private final List<Outcome> outcomes;
    private final RunValues.@Nullable Source unknowns;

    /**
     * What came of one response.
     *
     * @param response the response
     * @param simulation its runs, with their cases and costs
     * @param averted how many fewer cases it had than no response
     * @param avertedByGroup the same for each of the simulation's groups
     */
    public record Outcome(Response response, Simulation simulation, MeanCount averted, List<CaseGroup> avertedByGroup) {
        /** Keeps a copy of the list. */
        public Outcome {
            avertedByGroup = List.copyOf(avertedByGroup);
        }
    }

    private ResponseComparison(Experiment experiment) {
        Experiment.Runs made = experiment.run(USUAL_RUNS);
        tallies = made.tallies();
        unknowns = experiment.setup(0).unknowns();
        outcomes = IntStream.range(0, experiment.responses().size())
                .mapToObj(index -> {
                    Simulation runs = new Simulation(experiment, made, index, false);
                    return new Outcome(
                            experiment.responses().get(index),
                            runs,
                            excess(0, index, runs.runs()),
                            runs.groups(tallies.groupExcess(index)));
                })
                .toList();
    }

    /**
     * Simulates each response and none, by default 1,000 times.
     *
     * @throws InputException if there is no response, two have one name, or the options have a response or a listener of their own
     */
    public static ResponseComparison of(Scenario scenario, List<Response> responses, SimulationOptions options) {
        if (responses.isEmpty() || options.response().isPresent() || options.listener() != null) {
            throw new InputException(
                    "a comparison needs at least one response, and options with no response and no listener of their own");
        }
        List<Response> all = Stream.concat(Stream.of(SimulationSetup.NO_RESPONSE), responses.stream())
                .toList();
        Set<String> names = new HashSet<>();
        for (Response response : all) {
            if (!names.add(response.name())) {
                throw new InputException("two of the scenarios are called " + Words.quote(response.name())
                        + "; give each response a name of its own");
            }
        }
        return new ResponseComparison(new Experiment(scenario, options, all));
    }

    /** Returns the outcome of "no response", and then that of each response in the order given. */
    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** Returns how many more cases one of its outcomes has than another. */
    public MeanCount excess(Outcome one, Outcome other) {
        return excess(index(one), index(other), one.simulation.runs());
    }

    /**
     * Returns, for each value that the runs draw, its four bands from the lowest to the highest.
     *
     * @since 0.3.0
     */
    public Map<String, List<ValueBand>> byValue() {
        Map<String, List<ValueBand>> all = new LinkedHashMap<>();
        for (int value = 0; unknowns != null && value < unknowns.uncertain().size(); value++) {
            String name = unknowns.uncertain().get(value);
            List<ValueBand> bands = new ArrayList<>();
            for (int quarter = 0; quarter < 4; quarter++) {
                bands.add(new ValueBand(
                        unknowns.quantile(name, quarter / 4.0),
                        unknowns.quantile(name, (quarter + 1) / 4.0),
                        tallies.cases(value, quarter),
                        this::index));
            }
            all.put(name, List.copyOf(bands));
        }
        return Collections.unmodifiableMap(all);
    }

    /** Returns each outcome's runs as {@link Simulation#closeUp} does. */
    @Internal
    public List<Simulation> closeUp(double upTo) {
        Experiment.Runs closer = outcomes.get(0).simulation.closerRuns(upTo);
        return outcomes.stream().map(outcome -> outcome.simulation.from(closer)).toList();
    }

    private int index(Outcome outcome) {
        int index = outcomes.indexOf(outcome);
        if (index < 0) {
            throw new InputException(
                    "the outcome belongs to another comparison, so its runs are not paired with these; compare both responses at once");
        }
        return index;
    }

    private MeanCount excess(int one, int other, long runs) {
        return MeanCount.ofRuns(runs).apply(tallies.cases().excess(one, other));
    }

    /** Returns the standard error that an outcome's cases averted would have if the runs were not paired; empty after a single run. */
    public OptionalDouble unpairedError(Outcome outcome) {
        return Vectors.optional(Moments.unpairedDifference(
                        tallies.cases().mean(0), tallies.cases().mean(index(outcome)))
                .error());
    }

    /** Returns what was assumed, and why any value is empty. */
    @Override
    public List<Note> codedNotes() {
        List<Note> notes = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            outcome.simulation.assumptions().stream()
                    .filter(note -> !notes.contains(note))
                    .forEach(notes::add);
        }
        outcomes.get(0).simulation.codedNotes().stream()
                .filter(note -> note.code().matches("no-major-possible|no-take-off|take-off-missed|single-run"))
                .forEach(notes::add);
        List<String> unclear = outcomes.stream()
                .filter(outcome -> !outcome.simulation.hasClearCut())
                .map(outcome -> outcome.response.name())
                .toList();
        if (!unclear.isEmpty()) {
            notes.add(Note.remark(
                    "major-cut-unclear",
                    "Under " + Words.quoteSome(unclear)
                            + ", many runs lie near the cut for a major outbreak, so its chance depends on that cut; choose it with "
                            + Setting.MAJOR + "."));
        }
        return notes;
    }

    @Override
    public String toString() {
        return outcomes.stream()
                .map(outcome ->
                        Words.number(outcome.simulation.totalCases().value(), 4) + " with " + outcome.response.name())
                .collect(Collectors.joining(", ", "mean cases: ", ""));
    }
}
