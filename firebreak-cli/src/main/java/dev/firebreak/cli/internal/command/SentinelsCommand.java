package dev.firebreak.cli.internal.command;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.option.BudgetOptions;
import dev.firebreak.cli.internal.option.Converters;
import dev.firebreak.cli.internal.option.DiseaseOptions;
import dev.firebreak.cli.internal.option.FirstCaseOptions;
import dev.firebreak.cli.internal.option.OptionValues;
import dev.firebreak.cli.internal.option.PeriodOptions;
import dev.firebreak.cli.internal.option.PopulationOptions;
import dev.firebreak.cli.internal.option.ScenarioRequest;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.model.Count;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import dev.firebreak.simulation.SentinelObjective;
import dev.firebreak.simulation.SentinelOptions;
import dev.firebreak.simulation.SentinelStrategy;
import dev.firebreak.simulation.Sentinels;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Whom to watch: the best sentinels for a budget, beside the rules of thumb. */
@Command(
        description = "Choose which nodes to watch, so that an outbreak is noticed early.",
        footer = {
            "%n--csv holds the best choice, which a rule's 'whom: \"@FILE\"' and --plan read.",
            "%nExamples:",
            "  firebreak sentinels examples/ward.csv --budget 3 --r0 2 --delta 0.25 --html sentinels.html",
            "  firebreak sentinels examples/movements.csv --directed --replay --no-repeat --model si --chance 0.5 --budget 4 --objective chance"
        })
final class SentinelsCommand extends ReportingCommand {
    @Option(
            names = "--budget",
            order = 1,
            paramLabel = "COUNT",
            description = "How many to watch: 25, 10%% or 0.1 (default: as many as --plan).")
    @Nullable
    String budget;

    @Option(
            names = "--objective",
            order = 2,
            paramLabel = "NAME",
            description =
                    "cases (default), for the fewest up to the alarm; or chance, for the best chance of an alarm at all.")
    String objective = "cases";

    @Option(
            names = "--strategy",
            order = 4,
            split = ",",
            paramLabel = "NAME",
            description =
                    "Any of optimize, degree, strength, risk, acquaintance, random; on replayed one-way records also ingoing-chain (default: all).")
    @Nullable
    List<String> strategies;

    @Option(
            names = "--plan",
            order = 7,
            paramLabel = "NAMES",
            description = "Measure your own choice too, as a,b, role=nurse or @FILE.")
    @Nullable
    String plan;

    @Option(
            names = "--check-from",
            order = 29,
            paramLabel = "TIME",
            description = "On a replay: choose on the record before this time, and measure on the record from then on.")
    @Nullable
    String checkFrom;

    @Option(
            names = "--runs",
            order = 60,
            paramLabel = "N",
            description = "On how many outbreaks to measure the choices (default: 10000, and fewer on large networks).")
    @Nullable
    Long runs;

    @Option(
            names = "--until",
            order = 61,
            paramLabel = "T",
            description = "When each outbreak ends; a later alarm counts as none (default: when it is over).")
    @Nullable
    Double until;

    @Mixin
    BudgetOptions limits = new BudgetOptions();

    @Mixin
    DiseaseOptions disease = new DiseaseOptions();

    @Mixin
    PopulationOptions population = new PopulationOptions();

    @Mixin
    PeriodOptions periods = new PeriodOptions();

    @Mixin
    FirstCaseOptions firstCases = new FirstCaseOptions();

    @Override
    Report run(Job job) {
        if (!population.hasNetwork()) {
            throw new InputException("give a network file, whose nodes are to be watched");
        }
        if (budget == null && plan == null) {
            throw new InputException("say how many to watch with --budget, or name your own choice with --plan");
        }
        Count count = budget == null ? null : limits.count(budget);
        SentinelOptions plain = options(job);
        ScenarioRequest.Resolved asked = new ScenarioRequest(disease, population)
                .with(periods)
                .with(firstCases)
                .simulated()
                .resolve(job);
        Scenario scenario = asked.scenario();
        Network network = scenario.network().orElseThrow();
        SentinelOptions options = limits.group(network)
                .map(group -> plain.withGroup(group.attribute(), group.values()))
                .orElse(plain)
                .withExcluded(limits.excluded(network, job));
        if (checkFrom != null) {
            // Without a replay there are no times to read it by, and the library says so.
            options = options.withCheckFrom(
                    scenario.replay().isEmpty() ? 0 : OptionValues.time("--check-from", checkFrom, network));
        }
        List<String> own = plan == null
                ? List.of()
                : OptionValues.names("--plan", plan, network, job).stream()
                        .distinct()
                        .toList();
        options = plan == null ? options : options.withOwnNodes(own);
        Sentinels result = count != null || limits.cost == null
                ? Sentinels.of(scenario, count == null ? Count.of(own.size()) : count, options)
                : Sentinels.forCost(
                        scenario, budget == null ? limits.costOf(own, network) : Numerals.parse(budget), options);
        return Reports.of(result).withInputNotes(asked.notes());
    }

    private SentinelOptions options(Job job) {
        SentinelOptions options = SentinelOptions.seeded(job.seed())
                .withObjective(Converters.choice("--objective", objective, SentinelObjective.class))
                .withEffort(limits.effort)
                .withExecution(job.execution());
        options = runs == null ? options : options.withRuns(runs);
        options = until == null ? options : options.withUntil(until);
        options = limits.cost == null ? options : options.withCosts(limits.cost);
        if (strategies == null) {
            return options;
        }
        SentinelStrategy[] chosen =
                BudgetOptions.strategies(strategies, SentinelStrategy.class).toArray(SentinelStrategy[]::new);
        return options.withStrategies(chosen[0], chosen);
    }
}
