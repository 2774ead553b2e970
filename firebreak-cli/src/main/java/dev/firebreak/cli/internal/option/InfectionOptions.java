package dev.firebreak.cli.internal.option;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.unknown.SecondaryCases;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import dev.firebreak.study.InfectionRates;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The ways to give the infection rate: as such, by the cases that a case causes, by the threshold, or as the chance that a contact infects. */
public final class InfectionOptions {
    @Option(
            names = "--beta",
            order = 11,
            paramLabel = "RATE",
            description =
                    "The infection rate for each unit of link weight: 0.3, a range 0.1..0.5, or by layer home=0.3,work=0.1. In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold).")
    List<String> beta = new ArrayList<>();

    @Option(
            names = "--secondary",
            order = 11,
            paramLabel = "R",
            description =
                    "In place of --beta: how many others a first case infects on average, which is an epidemiologist's R0.")
    @Nullable
    String secondary;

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
    List<String> chance = new ArrayList<>();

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

    private final Set<Note> notes = new LinkedHashSet<>();

    public boolean isGiven() {
        return !beta.isEmpty() || isDerived();
    }

    /** Returns whether β must be worked out from the network. */
    public boolean isDerived() {
        return r0 != null || secondary != null || !chance.isEmpty();
    }

    /** Returns the one that was given, without its dashes. */
    private String name() {
        return r0 != null ? "r0" : secondary != null ? "secondary" : chance.isEmpty() ? "beta" : "chance";
    }

    private String text() {
        return r0 != null ? r0 : secondary != null ? secondary : String.join(",", chance.isEmpty() ? beta : chance);
    }

    /** Returns what was given, under the names that a scenario knows. */
    Map<String, Prior> priors() {
        Map<String, Prior> priors = new LinkedHashMap<>();
        if (r0 == null && secondary == null) {
            OptionValues.byLayer("--" + name(), text())
                    .forEach((layer, rate) -> priors.put(name() + "_" + layer, rate));
        }
        return priors.isEmpty() && isGiven() ? Map.of(name(), OptionValues.prior("--" + name(), text())) : priors;
    }

    /** Returns whether that is more than one number. */
    boolean needsSimulation() {
        return priors().entrySet().stream()
                .anyMatch(each ->
                        !each.getKey().equals(name()) || !each.getValue().isExact());
    }

    /** Checks the options, and returns what must be read for them. */
    public UnaryOperator<ReadOptions> needs(boolean replays) {
        if (cycle != null && !replays && chance.isEmpty()) {
            throw new InputException(
                    "--cycle is the period of a replay, or that over which --chance is spread; add one of them, or leave it out");
        }
        return replays || !chance.isEmpty() ? ReadOptions::withTimes : UnaryOperator.identity();
    }

    public void check() {
        if (Stream.of(!beta.isEmpty(), r0 != null, secondary != null, !chance.isEmpty())
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new InputException(
                    "--beta, --chance, --secondary and --r0 each give the infection rate; give one of them");
        }
        if (chancePer != null && chance.isEmpty()) {
            throw new InputException("--chance-per says what --chance is for; add that, or leave it out");
        }
    }

    /** Returns β if it was given as such. */
    public @Nullable Double givenBeta() {
        Prior given = priors().get("beta");
        return given == null ? null : given.mean();
    }

    /** Returns a replay with the cycle that was asked for. */
    public Replay withCycle(Replay replay, Network network) {
        return cycle == null ? replay : replay.withCycle(TimeOptions.inUnitOfResults("--cycle", cycle, network));
    }

    /** Returns the scenario with the infection rate: as a β where one number will do, and otherwise as priors. */
    public Scenario applyTo(Scenario scenario, Job job) {
        boolean followsOtherRates = (r0 != null || secondary != null)
                && scenario.priors().keySet().stream().anyMatch(scenario.model().parameters()::containsKey);
        if (needsSimulation() || followsOtherRates) {
            return withPriors(scenario, job);
        }
        if (!isDerived()) {
            return scenario;
        }
        double rate = betas(
                        scenario, List.of(requireNonNull(priors().get(name())).mean()), job)
                .get(0);
        Scenario rated = scenario.withModel(scenario.model().with("beta", rate));
        String standsFor = " stands for β = " + Words.number(rate);
        if (r0 != null) {
            remark("An R0 of " + r0 + standsFor + byWhat(rated, job));
        } else if (secondary != null) {
            remark("A first case that infects " + secondary + " others" + standsFor + ".");
        } else if (scenario.replay().isEmpty()) {
            Network network = scenario.network().orElseThrow();
            remark("A chance of " + text() + standsFor + ", with the contacts spread over a cycle of "
                    + Words.number(withCycle(Replay.repeated(), network).cycle(network)) + ".");
        }
        return rated;
    }

    private Scenario withPriors(Scenario scenario, Job job) {
        Scenario rated = scenario;
        for (Map.Entry<String, Prior> prior : priors().entrySet()) {
            rated = rated.withPrior(prior.getKey(), prior.getValue());
        }
        if (r0 != null) {
            double middle = requireNonNull(priors().get("r0")).mean();
            Scenario known = scenario.withoutPriors();
            double rate = betas(known, List.of(middle), job).get(0);
            remark("Each run works out its own β. With every value at its mean, an R0 of " + Words.number(middle)
                    + " stands for β = " + Words.number(rate)
                    + byWhat(known.withModel(known.model().with("beta", rate)), job));
        }
        if (chance.isEmpty()) {
            return rated;
        }
        double amount = amountOfChance(scenario);
        Network network = scenario.network().orElseThrow();
        return rated.withExposureOfChance(
                StrictMath.log(2) / withCycle(Replay.repeated(), network).beta(network, 0.5, amount));
    }

    private void remark(String text) {
        notes.add(Note.remark("beta-derived", text));
    }

    private static String byWhat(Scenario rated, Job job) {
        if (rated.network().isEmpty()) {
            return ", by the degree classes.";
        }
        return ", by the node equations on the summed network with nobody immune. "
                + (SecondaryCases.obstacle(rated).isEmpty()
                        ? "At that rate a first case infects "
                                + Words.number(InfectionRates.secondaryCases(rated.withoutPriors(), job.execution()), 3)
                                + " others on average; if that is the number that you know, give it as --secondary."
                        : "A real case usually infects fewer.");
    }

    /** Returns the β for each of the numbers of a sweep. */
    List<Double> betas(Scenario scenario, Job job) {
        if (text().contains("=") && !OptionValues.isUncertain(text())) {
            throw new InputException(
                    "a sweep takes one --" + name() + " for all layers; for a rate in each, use 'firebreak simulate'");
        }
        return isGiven() ? betas(scenario, OptionValues.numbers("--" + name(), text()), job) : List.of();
    }

    private List<Double> betas(Scenario scenario, List<Double> numbers, Job job) {
        if (!isDerived()) {
            return numbers;
        }
        if (!chance.isEmpty()) {
            return betasOfChances(scenario, numbers);
        }
        if (numbers.stream().anyMatch(number -> number < 0)) {
            throw new InputException("--" + name() + " must be 0 or more, not " + Words.quote(text()));
        }
        if (secondary != null) {
            SecondaryCases cases = new SecondaryCases(scenario.withoutPriors(), job.execution());
            return numbers.stream()
                    .map(number -> cases.beta(scenario.model(), number))
                    .toList();
        }
        double critical = InfectionRates.criticalBeta(scenario.withoutPriors(), job.execution());
        return numbers.stream().map(number -> number * critical).toList();
    }

    /** Returns the amount of contact for which the chance holds. */
    private double amountOfChance(Scenario scenario) {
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
        return chancePer == null ? 1 : TimeOptions.inUnitOfResults("--chance-per", chancePer, network);
    }

    private List<Double> betasOfChances(Scenario scenario, List<Double> chances) {
        double amount = amountOfChance(scenario);
        Network network = scenario.network().orElseThrow();
        Replay replay = withCycle(Replay.repeated(), network);
        List<Double> betas =
                chances.stream().map(each -> replay.beta(network, each, amount)).toList();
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
        return List.copyOf(notes);
    }

    /** Checks the options for a command that draws no values. */
    public void checkOneNumber() {
        check();
        if (needsSimulation()) {
            throw notOneNumber();
        }
    }

    static InputException notOneNumber() {
        return new InputException(
                "this takes one number for each rate, and no range, distribution or rate for each layer; 'firebreak sweep' shows the result at each of a list of values, and 'firebreak simulate' takes them all");
    }
}
