package dev.firebreak.cli;

import dev.firebreak.equations.Method;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.model.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The variants of the equations, which predict and sweep share. */
final class EquationOptions {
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

    PredictionOptions options(@Nullable Method method, Job job) {
        PredictionOptions options = PredictionOptions.defaults().withExecution(job.execution());
        options = method == null ? options : options.withMethod(method);
        options = excessDegree ? options.withExcessDegree() : options;
        return secondOrder ? options.withSecondOrder() : options;
    }

    /** Returns the options for one of several methods, with only the variants that it has. */
    PredictionOptions optionsAmongOthers(Method method, Job job) {
        EquationOptions own = new EquationOptions();
        own.excessDegree = excessDegree && (method == Method.DEGREE || method == Method.CORRELATED);
        own.secondOrder =
                secondOrder && (method == Method.DEGREE || method == Method.CORRELATED || method == Method.HOMOGENEOUS);
        return own.options(method, job);
    }

    /** Says how far a method can be trusted. */
    static String trust(Method method, Scenario scenario) {
        String exactFor =
                ScenarioOptions.isSpread(scenario) ? "  when each node is a first case by its own chance" : "";
        return switch (method) {
                    case HOMOGENEOUS ->
                        "It gives everyone the same contacts, so it misses hubs, and can be far off in either direction. Use it as a baseline.";
                    case DEGREE ->
                        "It knows the degrees but not who is linked to whom. It suits large, well-mixed networks.";
                    case CORRELATED ->
                        "It knows the degrees and which degrees meet, but not the links. It suits large networks.";
                    case NODE ->
                        "It takes neighbours as independent. "
                                + (errsHigh(scenario)
                                        ? "So it overstates the mean outbreak: on a sparse network often by a tenth or more, and most near the threshold."
                                        : "For this disease and kind of time, it can err in either direction.");
                    case MESSAGE ->
                        "On trees it is exact" + exactFor
                                + ", and on sparse networks close; short cycles make it overstate.";
                    case PAIR ->
                        "It follows linked pairs, so it is usually closer than the node method; it can still be far off near the threshold and around large hubs.";
                    case EXACT -> "These are the exact means of the real process" + exactFor + ".";
                }
                + (method == Method.EXACT || method == Method.MESSAGE
                        ? exactFor.isEmpty()
                                ? ""
                                : " 'firebreak simulate' draws a fixed number of first cases, so its means differ; name them with --infected-nodes to compare."
                        : " Real outbreaks from few cases also often die out by chance. Check with 'firebreak simulate'.");
    }

    /** The node equations are known to bound SIS and SIR from above only in continuous time. */
    private static boolean errsHigh(Scenario scenario) {
        CompiledModel rules = new CompiledModel(scenario.model());
        return scenario.contacts().isEmpty() && (rules.isSis() || rules.isSir());
    }
}
