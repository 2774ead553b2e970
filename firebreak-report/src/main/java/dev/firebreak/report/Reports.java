package dev.firebreak.report;

import dev.firebreak.InputException;
import dev.firebreak.chains.ChainSizes;
import dev.firebreak.chains.JointChains;
import dev.firebreak.chains.NodeChains;
import dev.firebreak.equations.Prediction;
import dev.firebreak.inference.Posterior;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.internal.write.CsvTable;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.Comparison;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.TimedAssessment;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;
import dev.firebreak.protection.Protection;
import dev.firebreak.report.internal.results.AssessmentDescription;
import dev.firebreak.report.internal.results.CaseProtectionDescription;
import dev.firebreak.report.internal.results.ChainSizesDescription;
import dev.firebreak.report.internal.results.ComparisonDescription;
import dev.firebreak.report.internal.results.EndemicDescription;
import dev.firebreak.report.internal.results.JointChainsDescription;
import dev.firebreak.report.internal.results.NodeChainsDescription;
import dev.firebreak.report.internal.results.ParameterSweepDescription;
import dev.firebreak.report.internal.results.PosteriorDescription;
import dev.firebreak.report.internal.results.PredictionDescription;
import dev.firebreak.report.internal.results.ProtectionDescription;
import dev.firebreak.report.internal.results.ResponsesDescription;
import dev.firebreak.report.internal.results.SentinelsDescription;
import dev.firebreak.report.internal.results.SimulationDescription;
import dev.firebreak.report.internal.results.SpreadersDescription;
import dev.firebreak.report.internal.results.StructureDescription;
import dev.firebreak.report.internal.results.SweepDescription;
import dev.firebreak.report.internal.results.SyntheticDescription;
import dev.firebreak.report.internal.results.TimedAssessmentDescription;
import dev.firebreak.simulation.EndemicRuns;
import dev.firebreak.simulation.InfectionListener;
import dev.firebreak.simulation.ResponseComparison;
import dev.firebreak.simulation.Sentinels;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.Spreaders;
import dev.firebreak.study.DiseaseStudy;
import dev.firebreak.study.ParameterSweep;
import dev.firebreak.study.Sweep;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Describes each kind of result as the command line does.
 *
 * <pre>{@code
 * Report report = Reports.of(Assessment.of(network));
 * System.out.print(report);
 * ReportWriter.HTML.write(report, Path.of("ward.html"));
 * }</pre>
 */
public final class Reports {
    private Reports() {}

    /** Describes a network and its structure. Its table is {@code degrees}. */
    public static Report of(Network network, Structure structure) {
        return new Report(new StructureDescription(network, null, structure));
    }

    /** Describes the same, and how the file was read. */
    public static Report of(NetworkFile file, Structure structure) {
        return new Report(new StructureDescription(file.network(), file, structure));
    }

    /**
     * Describes an assessment. Its tables are {@code curves}, and with shares {@code nodes} and {@code links}. Where a page or a table
     * needs a measure that was left out, the assessment is made again with it; {@link Measure#CURVES} from the start saves that work.
     */
    public static Report of(Assessment result) {
        return of(result, AssessmentView.defaults());
    }

    /** Describes an assessment, with groups, a disease or another number of nodes. */
    public static Report of(Assessment result, AssessmentView view) {
        return new Report(new AssessmentDescription(result, view.choices()));
    }

    /** Describes an assessment with the timed measures of the same network beside it, and says what the order of contacts changes. */
    public static Report of(Assessment result, TimedAssessment timed, AssessmentView view) {
        return new Report(new TimedAssessmentDescription(result, timed, view.choices()));
    }

    /**
     * Describes a fitted outbreak. Its tables are {@code nodes}, {@code links} and {@code draws}.
     *
     * @since 0.3.0
     */
    public static Report of(Posterior result) {
        return of(result, 10);
    }

    /**
     * Describes the same, and lists so many nodes.
     *
     * @since 0.3.0
     */
    public static Report of(Posterior result, int top) {
        if (top < 0) {
            throw new InputException(Setting.TOP + " must be 0 or more, not " + top);
        }
        return new Report(new PosteriorDescription(result, top));
    }

    /** Describes one node's chains of contacts. Its table is {@code chains}. */
    public static Report of(NodeChains result) {
        return new Report(new NodeChainsDescription(result));
    }

    /** Describes the sizes of all nodes' chains. Its table is {@code chains}. */
    public static Report of(ChainSizes result) {
        return new Report(new ChainSizesDescription(result));
    }

    /**
     * Describes the chains of several nodes, and what they have in common.
     *
     * @since 0.3.0
     */
    public static Report of(JointChains result) {
        return new Report(new JointChainsDescription(result));
    }

    /**
     * Describes which nodes to watch.
     *
     * @since 0.3.0
     */
    public static Report of(Sentinels result) {
        return new Report(new SentinelsDescription(result));
    }

    /** Describes a comparison. Its table is {@code ranking}. */
    public static Report of(Comparison result) {
        return of(result, AssessmentView.defaults());
    }

    /** Describes a comparison, whose JSON shows each network as the view says. */
    public static Report of(Comparison result, AssessmentView view) {
        return new Report(new ComparisonDescription(result, view.choices()));
    }

    /** Describes a prediction. Its tables are {@code series}, on a network {@code nodes}, and {@code node_series} if those were kept. */
    public static Report of(Prediction result) {
        return new Report(new PredictionDescription(result));
    }

    /** Describes a sweep. Its table is {@code values}. */
    public static Report of(Sweep result) {
        return new Report(new SweepDescription(result));
    }

    /** Describes a simulation. Its tables are {@code series} if there is a course, {@code final_sizes}, {@code nodes} if risks were kept, {@code major_series} if there were major outbreaks, and {@code groups} if asked for. */
    public static Report of(Simulation result) {
        return new Report(new SimulationDescription(result));
    }

    /** Describes a comparison of responses. Its tables are {@code scenarios}, and where they were kept {@code groups}, {@code series} and {@code nodes}. */
    public static Report of(ResponseComparison result) {
        return of(result, ResponseView.defaults());
    }

    /** Describes the same in a reader's own words. */
    public static Report of(ResponseComparison result, ResponseView view) {
        return new Report(new ResponsesDescription(result, view.words()));
    }

    /** Describes every node's real outbreak, and lists the first ten. Its tables are {@code nodes}, and {@code groups} if asked for. */
    public static Report of(Spreaders result) {
        return of(result, 10);
    }

    /** Describes the same, and lists so many nodes in the summary and the JSON. */
    public static Report of(Spreaders result, int top) {
        return new Report(new SpreadersDescription(result, top));
    }

    /** Describes a quasi-stationary state. Its table is {@code state}. */
    public static Report of(EndemicRuns result) {
        return new Report(new EndemicDescription(result));
    }

    /** Describes plans of protection. Its tables are {@code plan}, which is the best one, and {@code curves}. */
    public static Report of(Protection result) {
        return new Report(
                result.cases().isPresent()
                        ? new CaseProtectionDescription(result)
                        : new ProtectionDescription(result, null));
    }

    /** Describes the same, with what the plans do to a disease. */
    public static Report of(DiseaseStudy result) {
        return new Report(new ProtectionDescription(result.protection(), result));
    }

    /** Describes a network that a generator of some kind has made from a seed. Its table is {@code links}. */
    public static Report ofSynthetic(Network network, String kind, long seed) {
        return new Report(new SyntheticDescription(network, kind, seed));
    }

    /** Returns a listener that writes each infection on a scenario's network as a row of CSV, since they may not all fit in memory. */
    public static InfectionListener eventsAsCsv(Scenario scenario, Writer out) {
        CsvTable table = CsvTable.start(out, List.of("run", "time", "source", "target"));
        IntFunction<String> name =
                node -> node < 0 ? "" : scenario.network().orElseThrow().name(node);
        return (run, time, source, target) -> table.row(List.of(run, time, name.apply(source), name.apply(target)));
    }

    /**
     * Describes several sweeps.
     *
     * @since 0.3.0
     */
    public static Report of(ParameterSweep result) {
        return new Report(new ParameterSweepDescription(result));
    }
}
