package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.io.Models;
import dev.firebreak.model.Model;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose a disease and its rates. */
public final class DiseaseOptions {
    private static final List<String> BUILT_IN = List.of("si", "sis", "sir", "sirs", "seir", "rumor");

    @Option(
            names = "--model",
            order = 10,
            paramLabel = "NAME",
            description = "si, sis, sir, sirs, seir, rumor, or a model file (default: sir).")
    String name = "sir";

    @Option(
            names = {"--delta", "--gamma", "--mu"},
            order = 12,
            paramLabel = "RATE",
            description = "The recovery rate (default: 1).")
    @Nullable
    Double delta;

    @Option(names = "--sigma", order = 13, paramLabel = "RATE", description = "SEIR: the rate of becoming infectious.")
    @Nullable
    Double sigma;

    @Option(names = "--omega", order = 14, paramLabel = "RATE", description = "SIRS: the rate of losing immunity.")
    @Nullable
    Double omega;

    @Option(names = "--set", order = 15, paramLabel = "NAME=VALUE", description = "Set a parameter of a model file.")
    Map<String, Double> parameters = new LinkedHashMap<>();

    @Mixin
    InfectionOptions infection = new InfectionOptions();

    /** Returns the model with the rates that were given as such. A built-in one needs an infection rate; a file has its own. */
    Model model(PeriodOptions periods, Job job) {
        if (BUILT_IN.contains(key()) && !infection.isGiven()) {
            throw new InputException("the model " + name
                    + " needs --beta, the infection rate; give it, or --r0, or on a file with times --chance");
        }
        return set(withOtherRates(periods, infection.isGiven(), job), "beta", infection.givenBeta());
    }

    Model modelToSweep(PeriodOptions periods, Job job) {
        return withOtherRates(periods, true, job);
    }

    private String key() {
        return name.toLowerCase(Locale.ROOT).replace("rumour", "rumor");
    }

    private Model withOtherRates(PeriodOptions periods, boolean betaIsChosen, Job job) {
        infection.check();
        periods.check(this);
        Model model =
                set(set(set(named(periods.builtInWithPeriod(), job), "delta", delta), "sigma", sigma), "omega", omega);
        if (betaIsChosen) {
            refuseBesideSet("beta");
        }
        for (Map.Entry<String, Double> parameter : parameters.entrySet()) {
            model = model.with(parameter.getKey(), parameter.getValue());
        }
        return model;
    }

    /** Every rate of a built-in model is 1 until it is set. */
    private Model named(Set<String> withPeriod, Job job) {
        if (!BUILT_IN.contains(key()) && !name.matches(".*[./\\\\].*") && !Files.exists(job.willRead(name))) {
            throw Converters.unknown(
                    "--model",
                    name,
                    Stream.concat(BUILT_IN.stream(), Stream.of("or a model file"))
                            .toList());
        }
        if (key().equals("sirs") && omega == null && !withPeriod.contains("R")) {
            throw new InputException("the model " + name + " needs --omega, the rate of losing immunity; give it");
        }
        if (key().equals("seir") && sigma == null && !withPeriod.contains("E")) {
            throw new InputException("the model " + name + " needs --sigma, the rate of becoming infectious; give it");
        }
        return switch (key()) {
            case "si" -> Model.si(1);
            case "sis" -> Model.sis(1, 1);
            case "sir" -> Model.sir(1, 1);
            case "sirs" -> Model.sirs(1, 1, 1);
            case "seir" -> Model.seir(1, 1, 1);
            case "rumor" -> Model.rumor(1, 1);
            default -> Models.read(job.willRead(name));
        };
    }

    private Model set(Model model, String parameter, @Nullable Double value) {
        if (value == null) {
            return model;
        }
        refuseBesideSet(parameter);
        return model.with(parameter, value);
    }

    private void refuseBesideSet(String parameter) {
        if (parameters.containsKey(parameter)) {
            throw new InputException("--set " + parameter + "=... cannot stand beside --" + parameter
                    + "; give the rate with --" + parameter + " alone");
        }
    }

    boolean isGiven(String parameter) {
        return parameters.containsKey(parameter)
                || switch (parameter) {
                    case "delta" -> delta != null;
                    case "sigma" -> sigma != null;
                    case "omega" -> omega != null;
                    default -> false;
                };
    }

    /** Returns whether any of these options names a disease. */
    boolean isUsed() {
        return infection.isGiven()
                || delta != null
                || sigma != null
                || omega != null
                || !parameters.isEmpty()
                || !name.equals("sir");
    }
}
