package dev.firebreak.cli.internal.command;

import dev.firebreak.chains.ChainOptions;
import dev.firebreak.chains.ChainSizes;
import dev.firebreak.chains.NodeChains;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.option.ReadingOptions;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.network.Network;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Chains of contacts in time order. */
@Command(
        description = "Follow chains of contacts in time order: who could have infected whom.",
        footer = {
            "%n--csv holds every node's degrees and chain sizes, or with --node that node's chains.",
            "%nExamples:",
            "  firebreak trace examples/movements.csv --directed --node farm-07 --html chains.html",
            "  firebreak trace examples/movements.csv --directed --from 2024-04-01 --csv chains.csv"
        })
final class TraceCommand extends ReportingCommand {
    @Parameters(paramLabel = "NETWORK", description = "A file of contacts with times, or - for standard input.")
    String file = "";

    @Option(
            names = "--node",
            paramLabel = "NAME",
            description = "List this node's chains (default: count those of all nodes).")
    @Nullable
    String node;

    @Option(names = "--strict", description = "Contacts at the same time do not chain.")
    boolean strict;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    boolean isCheap(long records) {
        return records <= 200_000;
    }

    @Override
    Report run(Job job) {
        Network network = reading.load(file, ReadOptions::withTimes, job).network();
        ChainOptions options = (strict ? ChainOptions.defaults().withStrictOrder() : ChainOptions.defaults())
                .withExecution(job.execution());
        return node == null
                ? Reports.of(ChainSizes.of(network, options))
                : Reports.of(NodeChains.of(network, node, options));
    }
}
