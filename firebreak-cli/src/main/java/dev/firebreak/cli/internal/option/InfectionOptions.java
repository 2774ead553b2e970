package dev.firebreak.cli.internal.option;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import dev.firebreak.study.InfectionRates;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The three ways to give the infection rate: as such, as a reproduction number, or as the chance that a contact infects. */
public final class InfectionOptions {
    @Option(
            names = "--beta",
            order = 11,
            paramLabel = "RATE",
            description =
                    "The infection rate for each unit of link weight. In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold).")
    @Nullable
    String beta;

    @Option(
            names = "--r0",
            order = 11,
            paramLabel = "R",
            description = "In place of --beta: so many times the threshold of the node equations.")
    @Nullable
    String r0;

    @Option(
            names = "--chance",
            order = 11,
            paramLabel = "P",
            description = "In place of --beta, on a file with times: the chance that one contact infects.")
    @Nullable
    String chance;

    @Option(
            names = "--chance-per",
            order = 11,
            paramLabel = "SPAN",
            description = "For spells: the time in which --chance holds, such as 15min (default: one unit).")
    @Nullable
    String chancePer;

    @Option(
            names = "--cycle",
            order = 26,
            paramLabel = "LENGTH",
            description = "The period with which the contacts repeat, in the unit of results (default: the record's).")
    @Nullable
    String cycle;

    private final List<Note> notes = new ArrayList<>();

    public boolean isGiven() {
        return beta != null || isDerived();
    }

    /** Returns whether β must be worked out from the network. */
    public boolean isDerived() {
        return r0 != null || chance != null;
    }

    /** Checks the options, and returns what must be read for them. */
    public UnaryOperator<ReadOptions> needs(boolean replays) {
        if (cycle != null && !replays && chance == null) {
            throw new InputException(
                    "--cycle is the period of a replay, or that over which --chance is spread; add one of them, or leave it out");
        }
        return replays || chance != null ? ReadOptions::withTimes : UnaryOperator.identity();
    }

    public void check() {
        if (Stream.of(beta, r0, chance).filter(Objects::nonNull).count() > 1) {
            throw new InputException("--beta, --chance and --r0 each give the infection rate; give one of them");
        }
        if (chancePer != null && chance == null) {
            throw new InputException("--chance-per says what --chance is for; add that, or leave it out");
        }
    }

    /** Returns β if it was given as such. */
    public @Nullable Double givenBeta() {
        return beta == null ? null : only("--beta", beta, OptionValues.numbers("--beta", beta));
    }

    private static double only(String option, String text, List<Double> betas) {
        if (betas.size() > 1) {
            throw new InputException("only 'firebreak sweep' takes a list for " + option + ", as " + Words.quote(text)
                    + " is; give one number, with a point for decimals");
        }
        return betas.get(0);
    }

    /** Returns a replay with the cycle that was asked for. */
    public Replay withCycle(Replay replay, Network network) {
        return cycle == null ? replay : replay.withCycle(TimeOptions.inUnitOfResults("--cycle", cycle, network));
    }

    /** Returns the scenario with the β that --r0 or --chance stands for, if either was given. */
    public Scenario applyTo(Scenario scenario, Job job) {
        if (!isDerived()) {
            return scenario;
        }
        double rate =
                only(r0 != null ? "--r0" : "--chance", requireNonNull(r0 != null ? r0 : chance), betas(scenario, job));
        String standsFor = " stands for β = " + Words.number(rate);
        if (r0 != null) {
            notes.add(
                    Note.remark(
                            "beta-derived",
                            "An R0 of " + r0 + standsFor
                                    + (scenario.network().isEmpty()
                                            ? ", by the degree classes."
                                            : ", by the node equations on the summed network with nobody immune. A real case usually infects fewer.")));
        } else if (scenario.replay().isEmpty()) {
            Network network = scenario.network().orElseThrow();
            notes.add(Note.remark(
                    "beta-derived",
                    "A chance of " + chance + standsFor + ", with the contacts spread over a cycle of "
                            + Words.number(withCycle(Replay.repeated(), network).cycle(network)) + "."));
        }
        return scenario.withModel(scenario.model().with("beta", rate));
    }

    /** Returns the β for each of the numbers given. */
    List<Double> betas(Scenario scenario, Job job) {
        if (!isDerived()) {
            return beta == null ? List.of() : OptionValues.numbers("--beta", beta);
        }
        if (r0 != null) {
            List<Double> numbers = OptionValues.numbers("--r0", r0);
            if (numbers.stream().anyMatch(number -> number < 0)) {
                throw new InputException("--r0 must be 0 or more, not " + Words.quote(r0));
            }
            double critical = InfectionRates.criticalBeta(scenario, job.execution());
            return numbers.stream().map(number -> number * critical).toList();
        }
        if (scenario.network().isEmpty() || scenario.contacts().isPresent()) {
            throw new InputException("--chance needs a file with times, and continuous time; give --beta");
        }
        Network network = scenario.network().get();
        Timeline timeline = network.timeline().orElseThrow();
        if (chancePer != null && !timeline.hasSpells()) {
            throw new InputException("--chance-per applies to spells, and these contacts are instants; leave it out");
        }
        if (chancePer == null && timeline.hasSpells()) {
            notes.add(Note.remark(
                    "chance-per-unit",
                    "--chance is that of a whole " + (timeline.isInDays() ? "day" : "unit of time")
                            + " of contact; --chance-per gives another span, such as "
                            + (timeline.isInDays() ? "15min." : "0.25.")));
        }
        double amount = chancePer == null ? 1 : TimeOptions.inUnitOfResults("--chance-per", chancePer, network);
        Replay replay = withCycle(Replay.repeated(), network);
        List<Double> betas = OptionValues.numbers("--chance", requireNonNull(chance)).stream()
                .map(each -> replay.beta(network, each, amount))
                .toList();
        if (scenario.replay().isEmpty() && betas.contains(Replay.CERTAIN)) {
            throw new InputException(
                    "--chance 1 stands for no finite rate; give a smaller chance, or use 'firebreak simulate' with --replay");
        }
        if (betas.size() == 1) {
            new Playback(network, replay).weighedChance(betas.get(0)).ifPresent(notes::add);
        }
        return betas;
    }

    /** Returns the notes on the rates that were worked out. */
    public List<Note> notes() {
        return notes;
    }
}
