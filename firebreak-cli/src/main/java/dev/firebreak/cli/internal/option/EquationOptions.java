package dev.firebreak.cli.internal.option;

import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.equations.Method;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.study.SweepOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The variants of the equations, which predict and sweep share. */
public final class EquationOptions {
    @Option(
            names = "--excess-degree",
            order = 51,
            description = "Degree and correlated methods: a case cannot infect its own source.")
    boolean excessDegree;

    @Option(
            names = "--second-order",
            order = 52,
            description = "Discrete SIS on degree classes: use the expansion to second order.")
    boolean secondOrder;

    public PredictionOptions options(@Nullable Method method, Job job) {
        PredictionOptions options = PredictionOptions.defaults().withExecution(job.execution());
        options = method == null ? options : options.withMethod(method);
        options = excessDegree ? options.withExcessDegree() : options;
        return secondOrder ? options.withSecondOrder() : options;
    }

    public SweepOptions sweep(Job job) {
        SweepOptions options = SweepOptions.defaults().withExecution(job.execution());
        options = excessDegree ? options.withExcessDegree() : options;
        return secondOrder ? options.withSecondOrder() : options;
    }
}
