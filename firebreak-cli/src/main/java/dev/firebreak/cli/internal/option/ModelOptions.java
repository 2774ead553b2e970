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
import picocli.CommandLine.Option;

/** The options that choose a disease and its rates, but for β, which each command takes in its own way. */
public final class ModelOptions {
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

    /** Returns the model. A built-in one needs β; a file has its own. */
    public Model model(@Nullable Double beta, Set<String> withPeriod, Job job) {
        String key = name.toLowerCase(Locale.ROOT).replace("rumour", "rumor");
        if (!BUILT_IN.contains(key) && !name.matches(".*[./\\\\].*") && !Files.exists(job.willRead(name))) {
            throw Converters.unknown(
                    "--model",
                    name,
                    Stream.concat(BUILT_IN.stream(), Stream.of("or a model file"))
                            .toList());
        }
        Model model =
                switch (key) {
                    case "si" -> Model.si(needed(beta, "--beta, the infection rate"));
                    case "sis" -> Model.sis(needed(beta, "--beta, the infection rate"), 1);
                    case "sir" -> Model.sir(needed(beta, "--beta, the infection rate"), 1);
                    case "sirs" ->
                        Model.sirs(
                                needed(beta, "--beta, the infection rate"),
                                1,
                                withPeriod.contains("R") ? 1 : needed(omega, "--omega, the rate of losing immunity"));
                    case "seir" ->
                        Model.seir(
                                needed(beta, "--beta, the infection rate"),
                                1,
                                withPeriod.contains("E")
                                        ? 1
                                        : needed(sigma, "--sigma, the rate of becoming infectious"));
                    case "rumor" -> Model.rumor(needed(beta, "--beta, the infection rate"), 1);
                    default -> Models.read(job.willRead(name));
                };
        model = set(set(set(set(model, "beta", beta), "delta", delta), "sigma", sigma), "omega", omega);
        for (Map.Entry<String, Double> parameter : parameters.entrySet()) {
            model = model.with(parameter.getKey(), parameter.getValue());
        }
        return model;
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

    private double needed(@Nullable Double rate, String option) {
        if (rate == null) {
            throw new InputException("the model " + name + " needs " + option + "; give it"
                    + (option.startsWith("--beta") ? ", or --r0, or on a file with times --chance" : ""));
        }
        return rate;
    }

    private Model set(Model model, String parameter, @Nullable Double value) {
        if (value != null && parameters.containsKey(parameter)) {
            throw new InputException("--set " + parameter + "=... cannot stand beside --" + parameter
                    + "; give the rate with --" + parameter + " alone");
        }
        return value == null ? model : model.with(parameter, value);
    }

    /** Returns whether any of these options was given. */
    boolean isUsed() {
        return delta != null || sigma != null || omega != null || !parameters.isEmpty() || !name.equals("sir");
    }
}
