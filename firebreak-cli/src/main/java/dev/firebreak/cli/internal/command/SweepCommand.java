package dev.firebreak.cli.internal.command;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.option.Converters;
import dev.firebreak.cli.internal.option.EquationOptions;
import dev.firebreak.cli.internal.option.ModelOptions;
import dev.firebreak.cli.internal.option.NoResponse;
import dev.firebreak.cli.internal.option.OptionValues;
import dev.firebreak.cli.internal.option.RunOptions;
import dev.firebreak.cli.internal.option.ScenarioOptions;
import dev.firebreak.equations.Method;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.study.Sweep;
import dev.firebreak.study.SweepOptions;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    private static final String SIMULATION = "simulation";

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

    @Mixin
    NoResponse noResponse = new NoResponse();

    @Override
    Report run(Job job) {
        noResponse.check();
        boolean simulated = methods.stream().anyMatch(SIMULATION::equalsIgnoreCase);
        if (running.isUsed() && !simulated) {
            throw new InputException(
                    "the options of a simulation, such as --runs and --until, need it among the methods; add --method simulation");
        }
        SweepOptions options = variants.sweep(job)
                .withContacts(setting.contactList())
                .withMethods(methods.stream()
                        .filter(name -> !name.equalsIgnoreCase(SIMULATION))
                        .map(SweepCommand::method)
                        .toArray(Method[]::new));
        options = beta == null ? options : options.withBetas(OptionValues.numbers("--beta", beta));
        Model model = disease.model(0.0, running.stays().builtInWithPeriod(), job);
        setting.infection().betaForNow(beta == null ? null : 0.0);
        SimulationOptions runs = simulated ? running.options(model, disease, job) : null;
        options = runs == null ? options : options.withSimulation(runs);
        Scenario scenario = setting.scenario(model, true, job);
        if (setting.infection().isUsed()) {
            options = options.withBetas(
                    setting.infection().betas(scenario, runs == null ? Map.of() : runs.periods(), job));
        }
        return Reports.of(Sweep.of(scenario, options))
                .withInputNotes(setting.notes())
                .withInputNotes(running.stays().unusedRates(model, disease));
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
