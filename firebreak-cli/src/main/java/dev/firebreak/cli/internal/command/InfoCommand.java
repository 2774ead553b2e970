package dev.firebreak.cli.internal.command;

import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.job.NetworkOutput;
import dev.firebreak.cli.internal.option.ReadingOptions;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.network.Structure;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says what was read, and describes the network's structure. */
@Command(
        description = "Show how a file was read and what its network is like, or convert it.",
        footer = {
            "%n--csv holds the degree distribution, with the neighbours' mean degree.",
            "%nExamples:",
            "  firebreak info examples/ward.csv",
            "  firebreak info examples/ward.csv --out ward.graphml"
        })
final class InfoCommand extends ReportingCommand {
    @Parameters(paramLabel = "NETWORK", description = ReadingOptions.NETWORK_HELP)
    String file = "";

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the network as .txt, .csv, .graphml, .gml, .net or .mtx, perhaps with .gz.")
    @Nullable
    Path out;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    Report run(Job job) {
        NetworkOutput.declare(job, out, false);
        NetworkFile loaded = reading.load(file, ReadOptions::withTimesDescribed, job);
        return Reports.of(loaded, Structure.of(loaded.network(), job.execution()))
                .withInputNotes(NetworkOutput.write(loaded.network(), out, job));
    }
}
