package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.scenario.PeriodRates;
import dev.firebreak.io.internal.side.ValueForms;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a stay in a compartment as a distribution. */
public final class PeriodOptions {
    @Option(
            names = "--infectious-period",
            order = 63,
            paramLabel = "SPEC",
            description =
                    "fixed:5, exponential:mean=5, gamma:mean=5,shape=3, lognormal:mean=5,sd=2 or weibull:mean=5,shape=2.")
    @Nullable
    String infectiousPeriod;

    @Option(
            names = "--latent-period",
            order = 64,
            paramLabel = "SPEC",
            description = "The same, for the time until a case is infectious.")
    @Nullable
    String latentPeriod;

    @Option(
            names = "--period",
            order = 65,
            paramLabel = "NAME=SPEC",
            description = "The same, for any compartment of a model file.")
    Map<String, String> periods = new LinkedHashMap<>();

    public boolean isUsed() {
        return infectiousPeriod != null || latentPeriod != null || !periods.isEmpty();
    }

    void check(DiseaseOptions rates) {
        if ((infectiousPeriod != null && rates.delta != null) || (latentPeriod != null && rates.sigma != null)) {
            throw new InputException(
                    "a period replaces its rate; give either --infectious-period or --delta, and either --latent-period or --sigma");
        }
    }

    /** Returns the compartments that are known to have a period before there is a model, by their names in the built-in ones. */
    Set<String> builtInWithPeriod() {
        Set<String> compartments = new HashSet<>(periods.keySet());
        if (latentPeriod != null) {
            compartments.add("E");
        }
        return compartments;
    }

    /** Returns a note for each rate that was given, though a period stands in for it. */
    List<Note> unusedRates(Model model, DiseaseOptions rates) {
        return PeriodRates.replaced(model, periods(model).keySet()).stream()
                .filter(rates::isGiven)
                .sorted()
                .map(parameter -> Note.remark(
                        "rate-unused",
                        "The value given for " + parameter + " plays no part, as a period stands in for it."))
                .toList();
    }

    Map<String, Period> periods(Model model) {
        Map<String, Period> all = new LinkedHashMap<>();
        if (latentPeriod != null) {
            all.put(compartment(model, "--latent-period", false), ValueForms.period("--latent-period", latentPeriod));
        }
        if (infectiousPeriod != null) {
            all.put(
                    compartment(model, "--infectious-period", true),
                    ValueForms.period("--infectious-period", infectiousPeriod));
        }
        periods.forEach((compartment, spec) -> all.put(compartment, ValueForms.period("--period", spec)));
        return all;
    }

    private static String compartment(Model model, String option, boolean infectious) {

        List<String> fitting = model.infected().stream()
                .filter(name -> model.infectious().contains(name) == infectious)
                .toList();
        if (fitting.size() != 1) {
            throw new InputException(option + " fits "
                    + (fitting.isEmpty()
                            ? "no compartment of this model; use --model seir, or leave it out"
                            : "several compartments (" + String.join(", ", fitting)
                                    + "); choose with --period NAME=SPEC"));
        }
        return fitting.get(0);
    }
}
