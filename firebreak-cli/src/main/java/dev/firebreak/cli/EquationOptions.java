package dev.firebreak.cli;

import dev.firebreak.equations.Method;
import dev.firebreak.equations.PredictionOptions;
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
    static String trust(Method method) {
        return switch (method) {
                    case HOMOGENEOUS ->
                        "It gives everyone the same contacts, so it misses hubs: it sets the threshold too high on uneven networks, and overstates strong outbreaks. Use it as a baseline.";
                    case DEGREE ->
                        "It knows the degrees but not who is linked to whom. It suits large, well-mixed networks, and overstates outbreaks on sparse or clustered ones.";
                    case CORRELATED ->
                        "It knows the degrees and which degrees meet, but not the links. It suits large networks, and overstates outbreaks on sparse or clustered ones.";
                    case NODE ->
                        "It takes neighbours as independent, so it overstates real outbreaks: on a sparse network often by a tenth or more, and most near the threshold.";
                    case MESSAGE ->
                        "It is exact on trees and close on sparse networks; short cycles make it overstate.";
                    case PAIR ->
                        "It follows linked pairs, so it is much closer than the node method; it still overstates near the threshold and around large hubs.";
                    case EXACT -> "It is exact: these are the means of the real process.";
                }
                + (method == Method.EXACT
                        ? ""
                        : " Real outbreaks from few cases also often die out by chance. Check with 'firebreak simulate'.");
    }
}
