package dev.firebreak.cli.internal.command;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.option.ClassRunOptions;
import dev.firebreak.cli.internal.option.Converters;
import dev.firebreak.cli.internal.option.DegreeOptions;
import dev.firebreak.cli.internal.option.DiseaseOptions;
import dev.firebreak.cli.internal.option.EquationOptions;
import dev.firebreak.cli.internal.option.FirstCaseOptions;
import dev.firebreak.cli.internal.option.NoResponse;
import dev.firebreak.cli.internal.option.PeriodOptions;
import dev.firebreak.cli.internal.option.PopulationOptions;
import dev.firebreak.cli.internal.option.RunOptions;
import dev.firebreak.cli.internal.option.ScenarioRequest;
import dev.firebreak.equations.Method;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import dev.firebreak.study.ParameterSweep;
import dev.firebreak.study.Sweep;
import dev.firebreak.study.SweepOptions;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The phase diagram, by several methods side by side. */
@Command(
        description = "Show where a disease ends up for each value of a rate, with methods and networks side by side.",
        footer = {
            "%n--csv holds one row for each rate and method.",
            "%nExamples:",
            "  firebreak sweep examples/ward.csv --model sis --method homogeneous,node,pair,simulation --seed 1",
            "  firebreak sweep examples/ward.csv --model sis --time discrete --delta 0.5 --contacts 1,3,all",
            "  firebreak sweep examples/ward.csv --beta 0.05 --delta 0.1:1:10"
        })
final class SweepCommand extends ReportingCommand {
    private static final String SIMULATION = "simulation";

    @Mixin
    DiseaseOptions disease = new DiseaseOptions();

    @Mixin
    PopulationOptions population = new PopulationOptions();

    @Parameters(index = "1..*", paramLabel = "NETWORKS", description = "More networks, to set beside the first.")
    List<String> others = new ArrayList<>();

    @Mixin
    PeriodOptions periods = new PeriodOptions();

    @Mixin
    FirstCaseOptions firstCases = new FirstCaseOptions();

    @Mixin
    DegreeOptions degrees = new DegreeOptions();

    @Mixin
    ClassRunOptions onClasses = new ClassRunOptions();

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

    @Mixin
    NoResponse noResponse = new NoResponse();

    @Override
    Report run(Job job) {
        noResponse.check();
        boolean simulated = methods.stream().anyMatch(SIMULATION::equalsIgnoreCase);
        if ((running.isUsed() || onClasses.isUsed() || periods.isUsed()) && !simulated) {
            throw new InputException(
                    "the options of a simulation, such as --runs and --until, need it among the methods; add --method simulation");
        }
        SweepOptions options = variants.sweep(job)
                .withContacts(population.contactList())
                .withMethods(methods.stream()
                        .filter(name -> !name.equalsIgnoreCase(SIMULATION))
                        .map(SweepCommand::method)
                        .toArray(Method[]::new));
        options = simulated ? options.withSimulation(onClasses.addTo(running.options(job))) : options;
        Map<String, List<Double>> lists = disease.lists();
        if (lists.size() > 1) {
            throw new InputException("a sweep varies β and at most one other rate; give a list for only one of "
                    + Words.quoteSome(lists.keySet()));
        }
        ScenarioRequest request = new ScenarioRequest(disease, population)
                .with(periods)
                .with(firstCases)
                .with(degrees);
        Scenario scenario = request.toSweep(job);
        Map<String, Scenario> scenarios =
                new LinkedHashMap<>(Map.of(others.isEmpty() ? "" : population.file(), scenario));
        for (String other : others) {
            if (scenarios.put(other, request.toSweep(other, job)) != null) {
                throw new InputException(Words.quote(other) + " is given twice; name each network once");
            }
        }
        SweepOptions shared = options;
        Function<Scenario, SweepOptions> rated = own -> {
            List<Double> betas = request.betas(own, job);
            return betas.isEmpty() ? shared : shared.withBetas(betas);
        };
        String varied = lists.keySet().stream().findFirst().orElse("beta");
        Report report = lists.isEmpty() && others.isEmpty()
                ? Reports.of(Sweep.of(scenario, rated.apply(scenario)))
                : Reports.of(ParameterSweep.of(scenarios, varied, lists.getOrDefault(varied, List.of()), rated));
        return report.withInputNotes(request.notes(scenario));
    }

    private static Method method(String name) {
        List<String> choices = Stream.concat(
                        EnumSet.range(Method.HOMOGENEOUS, Method.PAIR).stream().map(Words::key), Stream.of(SIMULATION))
                .toList();
        if (!choices.contains(name.toLowerCase(Locale.ROOT)) && !name.equalsIgnoreCase("exact")) {
            throw Converters.unknown("--method", name, choices);
        }
        return Converters.choice("--method", name, Method.class);
    }
}
