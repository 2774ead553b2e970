package dev.firebreak.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.cli.internal.Backend;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.job.NetworkOutput;
import dev.firebreak.cli.internal.option.InfectionOptions;
import dev.firebreak.cli.internal.option.MeasureOptions;
import dev.firebreak.cli.internal.option.ReadingOptions;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.Shares;
import dev.firebreak.measure.TimedAssessment;
import dev.firebreak.model.Model;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.report.AssessmentView;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main job: how vulnerable a network is, and which nodes make it so. */
@Command(
        description = "Measure how vulnerable a network is to an epidemic, and which nodes make it so.",
        footer = {
            "%n--csv holds both curves: the endemic prevalence and the final size against s = delta/beta.",
            "With --beta, --r0 or --chance, a disease is placed on them.",
            "%nExamples:",
            "  firebreak assess examples/ward.csv --html ward.html",
            "  firebreak assess examples/ward.csv --attributes examples/ward-roles.csv --group-by role",
            "  firebreak assess examples/ward.csv --beta 0.02 --delta 0.25 --json",
            "  firebreak assess examples/ward-contacts.csv --replay --delta 0.25"
        })
final class AssessCommand extends ReportingCommand {

    @Parameters(paramLabel = "NETWORK", description = ReadingOptions.NETWORK_HELP)
    String file = "";

    @Mixin
    MeasureOptions measuring = new MeasureOptions();

    @Option(names = "--group-by", paramLabel = "ATTRIBUTE", description = "Add up the shares by a node attribute.")
    @Nullable
    String groupBy;

    @Option(
            names = {"--delta", "--gamma", "--mu"},
            paramLabel = "RATE",
            description = "That disease's recovery rate (default: 1).")
    @Nullable
    Double delta;

    @Mixin
    InfectionOptions infection = new InfectionOptions();

    @Option(
            names = "--replay",
            order = 25,
            description =
                    "Add the threshold and the viral conductance of the contacts in their order. It needs --delta.")
    boolean replay;

    @Option(names = "--nodes-csv", paramLabel = "FILE", description = "Write each node's share and exposure.")
    @Nullable
    Path nodesCsv;

    @Option(names = "--links-csv", paramLabel = "FILE", description = "Write each link's share.")
    @Nullable
    Path linksCsv;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the network with each node's results, as .graphml (for Gephi) or .gml.")
    @Nullable
    Path out;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    boolean isCheap(long records) {
        return records <= 200_000;
    }

    @Override
    Report run(Job job) {
        infection.checkOneNumber();
        Double rate = infection.givenBeta();
        if (replay ? delta == null : !infection.isGiven() && delta != null) {
            throw new InputException(
                    replay
                            ? "what the order of contacts changes depends on how long a case lasts; give the recovery rate with --delta"
                            : "--delta places a disease only together with --beta, --r0 or --chance; give one of those too, or --replay");
        }
        double recovery = Objects.requireNonNullElse(delta, 1.0);
        AssessmentView view =
                groupBy == null ? measuring.view() : measuring.view().withGroups(groupBy);
        view = rate == null ? view : view.withDisease(rate, recovery);
        job.willWrite(nodesCsv, linksCsv);
        NetworkOutput.declare(job, out, true);
        AssessmentOptions options = measuring.options(neededMeasures(), job);
        UnaryOperator<ReadOptions> needs = infection.needs(replay);
        Backend backend = job.backend();
        if (backend != null && !replay && !infection.isDerived() && !reading.needsOneMachine(job)) {
            Assessment result = Assessment.ofRemote(() -> reading.spread(file, backend, job), options);
            return write(Reports.of(result, view), result, job);
        }
        Network network = reading.load(file, needs, job).network();
        if (groupBy != null) {
            // Fails now, not after the long work, if there is no such attribute.
            network.attribute(groupBy, 0);
        }
        if (infection.isDerived()) {
            Model disease = infection
                    .applyTo(Scenario.on(network, Model.sis(1, recovery)), job)
                    .model();
            view = view.withDisease(requireNonNull(disease.parameters().get("beta")), recovery);
        }
        TimedAssessment timed = replay
                ? TimedAssessment.of(
                        network, infection.withCycle(Replay.repeated(), network), recovery, job.execution())
                : null;
        Assessment result = Assessment.of(network, options);
        return write(
                (timed == null ? Reports.of(result, view) : Reports.of(result, timed, view))
                        .withInputNotes(infection.notes()),
                result,
                job);
    }

    private Report write(Report report, Assessment result, Job job) {
        job.write(nodesCsv, report, "nodes");
        job.write(linksCsv, report, "links");
        return out == null || job.isDirectedTrial() ? report : report.withNotes(writeNetwork(result, out, job));
    }

    private Set<Measure> neededMeasures() {
        Set<Measure> needed = EnumSet.noneOf(Measure.class);
        if (csv != null) {
            needed.add(Measure.CURVES);
        }
        if (replay) {
            needed.add(Measure.VC);
        }
        if (html != null) {
            needed.addAll(EnumSet.of(Measure.VC, Measure.PSI, Measure.CURVES));
        }
        if (groupBy != null || nodesCsv != null || linksCsv != null || out != null) {
            needed.add(Measure.SHARES);
        }
        return needed;
    }

    /** Writes the network with each node's results, and returns notes on what the file lacks. */
    private static List<Note> writeNetwork(Assessment result, Path file, Job job) {
        List<Shares.Node> nodes = IntStream.range(0, result.network().nodeCount())
                .mapToObj(result.shares()::node)
                .toList();
        Map<String, double[]> values = new LinkedHashMap<>();
        values.put("share", nodes.stream().mapToDouble(Shares.Node::share).toArray());
        values.put("exposure", nodes.stream().mapToDouble(Shares.Node::exposure).toArray());
        values.put("degree", nodes.stream().mapToDouble(Shares.Node::degree).toArray());
        return NetworkOutput.write(result.network(), values, file, job);
    }
}
