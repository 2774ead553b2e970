package dev.firebreak.cli.internal.command;

import dev.firebreak.InputException;
import dev.firebreak.chains.ChainOptions;
import dev.firebreak.chains.ChainRoot;
import dev.firebreak.chains.ChainSizes;
import dev.firebreak.chains.JointChains;
import dev.firebreak.chains.NodeChains;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.option.OptionValues;
import dev.firebreak.cli.internal.option.ReadingOptions;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.io.internal.table.RootListReader;
import dev.firebreak.network.Network;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Chains of contacts in time order. */
@Command(
        description = "Follow chains of contacts in time order: who could have infected whom.",
        footer = {
            "%n--csv holds every node's degrees and chain sizes, or with --node or --nodes their chains.",
            "%nExamples:",
            "  firebreak trace examples/movements.csv --directed --node farm-07 --html chains.html",
            "  firebreak trace examples/movements.csv --directed --nodes @examples/detections.csv --back 28",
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

    @Option(
            names = "--nodes",
            paramLabel = "NAMES",
            description =
                    "Trace several, and find their common sources: a,b, kind=market or @FILE. A file may give each a date of detection, or a window in from and to.")
    @Nullable
    String nodes;

    @Option(
            names = "--back",
            paramLabel = "LENGTH",
            description = "How long before its date of detection a node's chains begin (default: the whole record).")
    @Nullable
    String back;

    @Option(
            names = "--forward",
            paramLabel = "LENGTH",
            description = "How long after that date its outgoing chain ends (default: 0).")
    @Nullable
    String forward;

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
        if (node != null && nodes != null) {
            throw new InputException("give either --node or --nodes");
        }
        Network network = reading.load(file, ReadOptions::withTimes, job).network();
        ChainOptions options = (strict ? ChainOptions.defaults().withStrictOrder() : ChainOptions.defaults())
                .withExecution(job.execution());
        if (nodes != null && nodes.startsWith("@") && network.find(nodes).isEmpty()) {
            List<ChainRoot> roots = RootListReader.read(
                    job.willRead(nodes.substring(1)),
                    nodes.substring(1),
                    network,
                    back == null ? null : OptionValues.length("--back", back, network),
                    forward == null ? null : OptionValues.length("--forward", forward, network),
                    job.nameSources().notes());
            return Reports.of(JointChains.of(network, roots, options));
        }
        if (back != null || forward != null) {
            throw new InputException(
                    "--back and --forward count from each node's date of detection; give --nodes @FILE with the columns name and date, or one window for all with --from and --to");
        }
        if (nodes != null) {
            return Reports.of(JointChains.of(
                    network,
                    OptionValues.names("--nodes", nodes, network, job).stream()
                            .map(ChainRoot::of)
                            .toList(),
                    options));
        }
        return node == null
                ? Reports.of(ChainSizes.of(network, options))
                : Reports.of(NodeChains.of(network, node, options));
    }
}
