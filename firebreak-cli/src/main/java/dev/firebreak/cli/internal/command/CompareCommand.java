package dev.firebreak.cli.internal.command;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.option.MeasureOptions;
import dev.firebreak.cli.internal.option.ReadingOptions;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Comparison;
import dev.firebreak.measure.Measure;
import dev.firebreak.network.Network;
import dev.firebreak.report.AssessmentView;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Ranks several networks by viral conductance. */
@Command(
        description = "Rank several networks by how vulnerable they are.",
        footer = {
            "%n--csv holds the ranking. The reading options apply to every file.",
            "%nExample:",
            "  firebreak compare examples/ward.csv examples/ward-cohorts.csv"
        })
final class CompareCommand extends ReportingCommand {

    @Parameters(paramLabel = "NETWORK", arity = "2..*", description = "Two or more network files.")
    List<String> files = new ArrayList<>();

    @Mixin
    MeasureOptions measuring = new MeasureOptions();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    Report run(Job job) {
        AssessmentView view = measuring.view();
        AssessmentOptions options = measuring.options(
                html == null ? EnumSet.of(Measure.VC) : EnumSet.of(Measure.VC, Measure.PSI, Measure.CURVES), job);
        // Every file is read first, so that a bad one is found before the long work.
        Map<String, Network> networks = new LinkedHashMap<>();
        for (String file : files) {
            if (networks.containsKey(file)) {
                throw new InputException(Words.quote(file) + " is given twice; name each network once");
            }
            networks.put(file, reading.load(file, job).network());
        }
        Map<String, Assessment> results = new LinkedHashMap<>();
        for (Assessment result : Assessment.ofEach(List.copyOf(networks.values()), options)) {
            results.put(files.get(results.size()), result);
        }
        return Reports.of(Comparison.of(results), view);
    }
}
