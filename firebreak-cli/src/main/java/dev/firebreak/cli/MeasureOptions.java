package dev.firebreak.cli;

import dev.firebreak.InputException;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.CurvePoint;
import dev.firebreak.measure.Heuristic;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.Threshold;
import dev.firebreak.measure.ViralConductance;
import dev.firebreak.network.WorstFirstCase;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that assess and compare share, and the JSON of one assessment. */
final class MeasureOptions {
    @Option(
            names = "--measures",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Any of radius, thresholds, vc, psi, shares, curves (default: all but curves, and shares only up to 300,000 links).")
    @Nullable
    List<String> measures;

    @Option(names = "--tolerance", paramLabel = "X", description = "Relative accuracy of VC and Ψ (default: 1e-6).")
    double tolerance = 1e-6;

    @Option(names = "--top", paramLabel = "N", description = "How many nodes to list (default: 10).")
    int top = 10;

    /** Checks the options, and returns them with the measures that they and the outputs need. */
    AssessmentOptions options(Set<Measure> needed, Job job) {
        if (top < 0) {
            throw new InputException("--top must be 0 or more, not " + top);
        }
        AssessmentOptions options =
                AssessmentOptions.defaults().withTolerance(tolerance).withExecution(job.execution());
        List<Measure> chosen = measures == null
                ? null
                : measures.stream()
                        .map(name -> Converters.choice("--measures", name, Measure.class))
                        .toList();
        return (chosen == null ? options : options.withMeasures(chosen.toArray(Measure[]::new)))
                .withExtraMeasures(needed.toArray(Measure[]::new));
    }

    JsonObject json(Assessment result, @Nullable WorstFirstCase worst) {
        JsonObject json = JsonObject.of("spectral_radius", result.spectralRadius());
        if (result.outline().directed()) {
            json.put(
                    "worst_first_case",
                    worst == null
                            ? null
                            : JsonObject.of("name", worst.name())
                                    .put("reachable_nodes", worst.reachableNodes())
                                    .put("proven", worst.isProven()));
        }
        if (result.measures().contains(Measure.THRESHOLDS)) {
            JsonObject thresholds = new JsonObject();
            EnumSet.allOf(Threshold.class)
                    .forEach(kind -> thresholds.put(JsonObject.key(kind), result.threshold(kind)));
            json.put("thresholds", thresholds);
        }
        if (result.measures().contains(Measure.VC)) {
            ViralConductance vc = result.viralConductance();
            Optional<Heuristic> paper = vc.heuristic();
            json.put(
                    "viral_conductance",
                    JsonObject.of("value", vc.value())
                            .put("error", vc.error())
                            .put("mean_prevalence", vc.meanPrevalence())
                            .put("heuristic", paper.map(Heuristic::value).orElse(null))
                            .put("lower_bound", paper.map(Heuristic::lowerBound).orElse(null))
                            .put("upper_bound", paper.map(Heuristic::upperBound).orElse(null)));
        }
        if (result.measures().contains(Measure.PSI)) {
            json.put(
                    "sir_vulnerability",
                    JsonObject.of("value", result.sirVulnerability().value())
                            .put("error", result.sirVulnerability().error()));
        }
        if (result.measures().contains(Measure.SHARES)) {
            json.put(
                    "top_nodes",
                    result.shares().topNodes(top).stream()
                            .map(node -> JsonObject.of("name", node.name())
                                    .put("share", node.share())
                                    .put("exposure", node.exposure())
                                    .put("degree", node.degree()))
                            .toList());
        } else if (measures == null) {
            json.put("top_nodes", null);
        }
        if (measures != null && measures.stream().anyMatch("curves"::equalsIgnoreCase)) {
            json.put(
                    "curves", result.curves().stream().map(MeasureOptions::json).toList());
        }
        return json;
    }

    static JsonObject json(CurvePoint point) {
        return JsonObject.of("s", point.s())
                .put("prevalence", point.prevalence())
                .put("final_size", point.finalSize());
    }
}
