package dev.firebreak.cli.internal.option;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.inference.DefaultPriors;
import dev.firebreak.inference.InferenceOptions;
import dev.firebreak.inference.Posterior;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.scenario.PeriodRates;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Model;
import dev.firebreak.model.Observations;
import dev.firebreak.model.Period;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Turns the groups of options that a command offers into a scenario, in one call. A group that it does not offer has its defaults. */
public final class ScenarioRequest {
    /** In 1973. */
    private static final double EARLIEST_UNIX_TIME = 1e8;

    private final DiseaseOptions disease;
    private final PopulationOptions population;
    private PeriodOptions periods = new PeriodOptions();
    private FirstCaseOptions firstCases = new FirstCaseOptions();
    private DegreeOptions degrees = new DegreeOptions();
    private ObservationOptions observed = new ObservationOptions();
    private boolean simulates;

    /**
     * What was asked.
     *
     * @param notes on what was worked out or left to a default
     */
    public record Resolved(Scenario scenario, List<Note> notes) {}

    /** An outbreak under way, fitted to what was seen. */
    public record Fitted(Posterior posterior, List<Note> notes) {}

    public ScenarioRequest(DiseaseOptions disease, PopulationOptions population) {
        this.disease = disease;
        this.population = population;
    }

    public ScenarioRequest with(PeriodOptions offered) {
        periods = offered;
        return this;
    }

    public ScenarioRequest with(FirstCaseOptions offered) {
        firstCases = offered;
        return this;
    }

    public ScenarioRequest with(DegreeOptions offered) {
        degrees = offered;
        return this;
    }

    public ScenarioRequest with(ObservationOptions offered) {
        observed = offered;
        return this;
    }

    /** Allows what only simulations take: uncertain values, and a rate for each layer. */
    public ScenarioRequest simulated() {
        simulates = true;
        return this;
    }

    /** Returns the scenario at its one infection rate. Where something has been seen, it goes on from now. */
    public Resolved resolve(Job job) {
        if (observed.areGiven()) {
            Fitted fitted = fit(job);
            return new Resolved(fitted.posterior.fromNow(), fitted.notes);
        }
        Scenario rated = disease.infection.applyTo(withPriors(disease.model(periods, job), job), job);
        return new Resolved(rated, notes(rated));
    }

    private Scenario withPriors(Model model, Job job) {
        if (population.contactList().size() > 1) {
            throw new InputException("only 'firebreak sweep' takes a list of --contacts; give one");
        }
        Map<String, Prior> priors = new LinkedHashMap<>(disease.priors());
        priors.keySet()
                .removeAll(PeriodRates.replaced(model, periods.periods(model).keySet()));
        priors.putAll(firstCases.priors());
        if (!simulates && (!priors.isEmpty() || disease.infection.needsSimulation())) {
            throw InfectionOptions.notOneNumber();
        }
        Scenario scenario = scenario(model, job);
        for (Map.Entry<String, Prior> prior : priors.entrySet()) {
            scenario = scenario.withPrior(prior.getKey(), prior.getValue());
        }
        return scenario;
    }

    /** Fits the outbreak to what was seen. A built-in disease gets wide priors for the rates that were not given. */
    public Fitted fit(Job job) {
        if (!observed.areGiven() || !population.hasNetwork()) {
            throw new InputException("give a network, and what was seen of the outbreak with --cases or --tests");
        }
        UnaryOperator<Observations> terms = observed.terms();
        InferenceOptions effort = observed.effort(job);
        simulates = true;
        population.fitsOutbreak();
        Model model = disease.modelToFit(periods, job);
        Scenario scenario = withPriors(model, job);
        Observations seen =
                terms.apply(observed.read(scenario, population.replaying.start, population.reading.times.order(), job));
        scenario = startingAt(seen, scenario);
        List<Note> defaults = new ArrayList<>(onUnit(scenario, seen));
        if (!disease.isFile()
                && model.parameters().containsKey("delta")
                && !disease.isGiven("delta")
                && !scenario.periods().containsKey("I")) {
            scenario = DefaultPriors.forRecovery(scenario, seen);
            defaults.add(Note.remark(
                    "default-prior", "The recovery rate is fitted from a wide prior; give --delta if you know it."));
        }
        if (!disease.isFile() && !disease.infection.isGiven()) {
            scenario = DefaultPriors.forInfection(scenario, seen, job.execution());
            defaults.add(
                    Note.remark(
                            "default-prior",
                            "The infection rate is fitted from a wide prior, whose mean stands for an R0 of 5. To say what you know, give a range, as in --secondary 1..3."));
        }
        scenario = disease.infection.applyTo(scenario, job);
        return new Fitted(Posterior.of(scenario, seen, effort), Notes.joined(defaults, notes(scenario)));
    }

    /** Warns where numbers that count something short, such as Unix times, are taken in the unit of the rates. */
    private List<Note> onUnit(Scenario scenario, Observations seen) {
        boolean countsOther =
                (population.hasTimeUnit() && !population.hasUnitOfOneDay()) || seen.lastEnd() > EARLIEST_UNIX_TIME;
        return scenario.replay().isPresent() || seen.clock().isInDays() || !countsOther
                ? List.of()
                : List.of(
                        Note.warning(
                                "seen-in-unit-of-rates",
                                "Without a replay, the times of the cases and tests are taken in the unit of the rates, whatever --time-unit says. If they count something else, such as seconds, write them as dates."));
    }

    /** Returns a scenario whose first case is drawn as in the fit, which matters for --secondary. */
    private static Scenario startingAt(Observations seen, Scenario scenario) {
        return scenario.replay()
                .flatMap(replay -> seen.start()
                        .filter(start -> start.isExact()
                                && start.from() >= 0
                                && start.from()
                                        < replay.cycle(scenario.network().orElseThrow()))
                        .map(start -> scenario.withReplay(replay.withStart(start.from()))))
                .orElse(scenario);
    }

    /** Returns the scenario with the first of its contacts, and without the rates that are swept. */
    public Scenario toSweep(Job job) {
        if (!firstCases.priors().isEmpty()) {
            throw new InputException(
                    "a sweep takes one number for --imported and --outside; for a range, use 'firebreak simulate'");
        }
        return scenario(disease.modelToSweep(periods, job), job);
    }

    /** Returns the same on another network. */
    public Scenario toSweep(String file, Job job) {
        population.file = file;
        return toSweep(job);
    }

    /** Returns the rates that take the place of such a scenario's own β; none if the sweep is to choose them. */
    public List<Double> betas(Scenario scenario, Job job) {
        return !disease.infection.isGiven()
                        && disease.isFile()
                        && !disease.lists().isEmpty()
                        && scenario.model().parameters().containsKey("beta")
                ? List.of(requireNonNull(scenario.model().parameters().get("beta")))
                : disease.infection.betas(scenario, job);
    }

    /** Returns the notes on what was worked out or left to a default. */
    public List<Note> notes(Scenario scenario) {
        return Stream.of(disease.infection.notes(), degrees.notes(), periods.unusedRates(scenario.model(), disease))
                .flatMap(List::stream)
                .toList();
    }

    /** Whatever can be refused without the network is refused before that is read. */
    private Scenario scenario(Model model, Job job) {
        Map<String, Period> stays = periods.periods(model);
        List<Contacts> perStep = population.contactList();
        check(!perStep.isEmpty());
        Optional<Mixing> mixing = degrees.mixing(job);
        Scenario scenario = population.hasNetwork()
                ? population.scenario(model, disease.infection, job)
                : degrees.scenario(model, job);
        Integer degree = degrees.infectedDegree;
        FirstCases cases = scenario.network()
                .map(network -> firstCases.on(network, degree, job))
                .orElseGet(() -> firstCases.drawn(degree));
        scenario = firstCases.withLaterCases(mixing.map(scenario::withMixing)
                .orElse(scenario)
                .withPeriods(stays)
                .withFirstCases(cases));
        return perStep.isEmpty() ? scenario : scenario.inDiscreteTime(perStep.get(0), !population.noReinfection);
    }

    private void check(boolean discrete) {
        boolean hasNetwork = population.hasNetwork();
        boolean replays = population.replays();
        if (hasNetwork == (degrees.degrees != null)) {
            throw new InputException("give either a network file or --degrees");
        }
        if (hasNetwork && degrees.size != null) {
            throw new InputException("--size goes with --degrees; a network has its own size");
        }
        firstCases.check(degrees.infectedDegree);
        if (!hasNetwork && (firstCases.namesNodes() || population.immuneNodes != null)) {
            throw new InputException(
                    "without a network the nodes have no names; leave --infected-nodes, --infected-among and --immune-nodes out");
        }
        if (replays && (!hasNetwork || discrete)) {
            throw new InputException("--replay plays a file's own contacts in continuous time; leave "
                    + (hasNetwork ? "--time discrete" : "--degrees") + " out");
        }
        if (!hasNetwork) {
            disease.infection.needs(false);
            population.reading.refuseUnused();
        }
    }
}
