package dev.firebreak.cli.internal.option;

import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.report.AssessmentView;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that assess and compare share. */
public final class MeasureOptions {
    @Option(
            names = "--measures",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Any of radius, thresholds, vc, psi, shares, curves (default: all but curves, and shares only up to a million links, or 300,000 with weights).")
    @Nullable
    List<String> measures;

    @Option(names = "--tolerance", paramLabel = "X", description = "Relative accuracy of VC and Ψ (default: 1e-6).")
    double tolerance = 1e-6;

    @Option(names = "--top", paramLabel = "N", description = "How many nodes to list (default: 10).")
    int top = 10;

    /** Checks the options, and returns them with the measures that they and the outputs need. */
    public AssessmentOptions options(Set<Measure> needed, Job job) {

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

    public AssessmentView view() {
        AssessmentView view = AssessmentView.defaults().withTop(top);
        return measures != null && measures.stream().anyMatch("curves"::equalsIgnoreCase) ? view.withCurves() : view;
    }
}
