package dev.firebreak.cli;

import dev.firebreak.InputException;
import dev.firebreak.equations.Method;
import dev.firebreak.equations.PhaseDiagram;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.internal.scenario.Linearization;
import dev.firebreak.internal.scenario.PeriodRates;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.WorstFirstCase;
import dev.firebreak.report.internal.page.Page;
import dev.firebreak.report.internal.results.Verdicts;
import dev.firebreak.simulation.SimulatedSweep;
import dev.firebreak.simulation.SimulationOptions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The phase diagram, by several methods side by side. */
@Command(
        description = "Show where a disease ends up for each infection rate, by several methods side by side.",
        footer = {
            "%n--csv holds one row for each rate and method.",
            "%nExamples:",
            "  firebreak sweep examples/ward.csv --model sis --method homogeneous,node,pair,simulation --seed 1",
            "  firebreak sweep examples/ward.csv --model sis --time discrete --delta 0.5 --contacts 1,3,all"
        })
final class SweepCommand extends ReportingCommand {
    private static final int USUAL_POINTS = 21;

    @Mixin
    ModelOptions disease = new ModelOptions();

    @Option(
            names = "--beta",
            order = 11,
            paramLabel = "RATES",
            description = "A list such as 0.1,0.2, or FROM:TO:COUNT (default: a range around the threshold).")
    @Nullable
    String beta;

    @Mixin
    ScenarioOptions setting = new ScenarioOptions();

    @Option(
            names = "--method",
            order = 50,
            split = ",",
            paramLabel = "NAME",
            description =
                    "Any of homogeneous, degree, correlated, node, message, pair, simulation (default: node; correlated with --degrees).")
    List<String> methods = new ArrayList<>();

    @Mixin
    EquationOptions variants = new EquationOptions();

    @Mixin
    RunOptions running = new RunOptions();

    @Override
    Outcome run(Job job) {
        boolean simulated = methods.stream().anyMatch(SweepTable.SIMULATION::equalsIgnoreCase);
        List<Method> chosen = methods.stream()
                .filter(name -> !name.equalsIgnoreCase(SweepTable.SIMULATION))
                .map(SweepCommand::method)
                .distinct()
                .toList();
        if (running.isUsed() && !simulated) {
            throw new InputException(
                    "the options of a simulation, such as --runs and --until, need it among the methods; add --method simulation");
        }
        if (running.hasPeriods() && !chosen.isEmpty()) {
            throw new InputException("equations know only exponential periods; use --method simulation alone");
        }
        List<Double> given = beta == null ? null : Specs.numbers("--beta", beta);
        Model model = disease.model(0.0, running.builtInWithPeriod(), job);
        SimulationOptions runs = running.options(model, disease, job);
        Scenario scenario = setting.scenario(model, true, job);
        List<Contacts> contacts = setting.contactList();
        List<Scenario> cases = contacts.size() < 2
                ? List.of(scenario)
                : contacts.stream()
                        .map(each -> scenario.inDiscreteTime(each, scenario.reinfection()))
                        .toList();
        List<List<PhaseDiagram>> diagrams = cases.stream()
                .map(each -> diagrams(each, chosen, simulated, job))
                .toList();
        List<Double> betas = given != null
                ? given
                : usualRange(
                        scenario.withModel(PeriodRates.withMeanStays(model, running.periods(model))),
                        cases.size() > 1,
                        diagrams.get(0),
                        job);
        SweepTable table = new SweepTable(betas, PhaseDiagram.showsPrevalence(model));
        for (int index = 0; index < cases.size(); index++) {
            String label = cases.size() > 1 ? contacts.get(index).toString() : "";
            diagrams.get(index).forEach(diagram -> table.add(label, diagram));
            if (simulated) {
                table.add(label, SimulatedSweep.of(cases.get(index), betas, runs));
            }
        }
        Set<String> leftOut = new HashSet<>(running.replaced(model));
        leftOut.add("beta");
        JsonObject json =
                JsonObject.of("model", ModelOptions.json(model, leftOut).put("periods", running.periodTexts(model)));
        List<String> remarks = Stream.of(
                        running.describePeriods(model),
                        simulated ? running.describeClasses(scenario) : "",
                        simulated
                                ? cases.stream()
                                        .map(each -> ScenarioOptions.contactsMean(each, running.exactContacts)
                                                .strip())
                                        .max(Comparator.naturalOrder())
                                        .orElse("")
                                : "",
                        !chosen.isEmpty() || !simulated ? oneWayRemark(scenario) : "")
                .toList();
        String heading = ModelOptions.describe(model, leftOut) + (simulated ? ", seed " + job.seed() : "");
        return new Outcome(
                ScenarioOptions.describe(scenario),
                setting.notes(
                        scenario,
                        Outcome.joined(
                                running.unusedRates(model, disease),
                                Outcome.joined(startNotes(scenario, diagrams.get(0)), table.notes()))),
                (simulated ? json.put("seed", job.seed()) : json).putAll(table.json()),
                () -> {
                    Summary summary =
                            new Summary().heading(setting.title(scenario)).heading(heading);
                    remarks.forEach(summary::paragraph);
                    return table.summarize(summary);
                },
                table.table(),
                () -> {
                    Page page = table.page()
                            .subject(setting.title(scenario))
                            .lead("Model: " + ModelOptions.describe(model, leftOut) + ".");
                    remarks.forEach(page::lead);
                    return simulated ? page.seed(job.seed()) : page;
                });
    }

    private static String oneWayRemark(Scenario scenario) {
        return scenario.network()
                .filter(Network::isDirected)
                .map(network ->
                        "The equations count only what cycles of links keep going, and miss an outbreak that runs down one-way links. "
                                + Verdicts.worstCase(WorstFirstCase.of(network), network.nodeCount()))
                .orElse("");
    }

    private static List<String> startNotes(Scenario scenario, List<PhaseDiagram> equations) {
        return equations.isEmpty() || scenario.firstCases().equals(FirstCases.random(Count.of(1)))
                ? List.of()
                : List.of(
                        "In a sweep the equations start from a vanishing share of all nodes, so the first cases that were given play no part in them.");
    }

    private static Method method(String name) {
        List<String> choices = Outcome.joined(
                EnumSet.range(Method.HOMOGENEOUS, Method.PAIR).stream()
                        .map(Words::key)
                        .toList(),
                List.of(SweepTable.SIMULATION));
        if (!choices.contains(name.toLowerCase(Locale.ROOT)) && !name.equalsIgnoreCase("exact")) {
            throw Converters.unknown("--method", name, choices);
        }
        return Converters.choice("--method", name, Method.class);
    }

    private List<PhaseDiagram> diagrams(Scenario scenario, List<Method> chosen, boolean simulated, Job job) {
        if (chosen.isEmpty()) {
            return simulated ? List.of() : List.of(PhaseDiagram.of(scenario, variants.options(null, job)));
        }
        // Beside a method that takes a variant or the mixing, the others go without; alone, they refuse it.
        boolean hasClasses = chosen.contains(Method.DEGREE)
                || chosen.contains(Method.CORRELATED)
                || (variants.secondOrder && chosen.contains(Method.HOMOGENEOUS));
        return chosen.stream()
                .map(method -> PhaseDiagram.of(
                        chosen.contains(Method.CORRELATED) && method != Method.CORRELATED
                                ? scenario.withoutMixing()
                                : scenario,
                        hasClasses ? variants.optionsAmongOthers(method, job) : variants.options(method, job)))
                .toList();
    }

    /** Returns rates from 0 to a few times the highest threshold, or else that of an even network. */
    private static List<Double> usualRange(
            Scenario scenario, boolean manyContacts, List<PhaseDiagram> diagrams, Job job) {
        List<PhaseDiagram> known = diagrams.isEmpty()
                ? List.of(PhaseDiagram.of(scenario, PredictionOptions.defaults().withExecution(job.execution())))
                : diagrams;
        double meanStrength = scenario.network()
                .map(Network::meanStrength)
                .orElseGet(() -> scenario.degrees().orElseThrow().moment(1));
        double even = Linearization.criticalBeta(scenario.model(), meanStrength);
        double threshold = known.stream()
                .flatMapToDouble(diagram -> diagram.criticalBeta().stream())
                .filter(value -> value > 0)
                .max()
                .orElse(even > 0 ? even : meanStrength > 0 ? 1 / meanStrength : 1);
        double top = Double.parseDouble(Words.number((diagrams.isEmpty() ? 6 : 4) * threshold, 1));
        return Specs.range(0, scenario.contacts().isEmpty() ? top : manyContacts ? 1 : Math.min(1, top), USUAL_POINTS);
    }
}
