package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.io.Models;
import dev.firebreak.model.Model;
import dev.firebreak.model.Prior;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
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
            description =
                    "The recovery rate (default: 1). Simulations take any rate as a range too, such as 0.2..0.5. In sweep, give a list.")
    @Nullable
    String delta;

    @Option(names = "--sigma", order = 13, paramLabel = "RATE", description = "SEIR: the rate of becoming infectious.")
    @Nullable
    String sigma;

    @Option(names = "--omega", order = 14, paramLabel = "RATE", description = "SIRS: the rate of losing immunity.")
    @Nullable
    String omega;

    @Option(names = "--set", order = 15, paramLabel = "NAME=VALUE", description = "Set a parameter of a model file.")
    Map<String, String> parameters = new LinkedHashMap<>();

    @Mixin
    InfectionOptions infection = new InfectionOptions();

    /** Returns the model with the rates that were given as such. A built-in one needs an infection rate; a file has its own. */
    Model model(PeriodOptions periods, Job job) {
        if (BUILT_IN.contains(key()) && !infection.isGiven()) {
            throw new InputException(
                    "the model " + name
                            + " needs --beta, the infection rate; give it, or --secondary or --r0, or on a file with times --chance");
        }
        Model model = withOtherRates(periods, infection.isGiven(), job, text -> false);
        Double beta = infection.givenBeta();
        return beta == null ? model : model.with("beta", beta);
    }

    /** Returns the same, where a built-in one may leave its infection rate to be fitted. */
    Model modelToFit(PeriodOptions periods, Job job) {
        if (List.of("sis", "sirs", "rumor").contains(key())) {
            throw new InputException(
                    "cases can be fitted only to a disease that infects nobody twice; give --model sir, si or seir");
        }
        return infection.isGiven() ? model(periods, job) : withOtherRates(periods, !isFile(), job, text -> false);
    }

    /** Returns the model without the rates that are lists. */
    Model modelToSweep(PeriodOptions periods, Job job) {
        rates().forEach((parameter, text) -> OptionValues.numbers(option(parameter), text));
        return withOtherRates(periods, true, job, OptionValues::isList);
    }

    /** Returns the rates other than β that are lists. */
    public Map<String, List<Double>> lists() {
        Map<String, List<Double>> lists = new LinkedHashMap<>();
        rates().forEach((parameter, text) -> {
            if (OptionValues.isList(text)) {
                lists.put(parameter, OptionValues.numbers(option(parameter), text));
            }
        });
        return lists;
    }

    /** Returns whether the model comes with a β of its own. */
    boolean isFile() {
        return !BUILT_IN.contains(key());
    }

    /** Returns those that are ranges or distributions. */
    Map<String, Prior> priors() {
        Map<String, Prior> priors = new LinkedHashMap<>();
        rates().forEach((parameter, text) -> {
            if (OptionValues.isUncertain(text)) {
                priors.put(parameter, OptionValues.prior(option(parameter), text));
            }
        });
        priors.values().removeIf(Prior::isExact);
        return priors;
    }

    private Map<String, String> rates() {
        Map<String, String> rates = new LinkedHashMap<>();
        put(rates, "delta", delta);
        put(rates, "sigma", sigma);
        put(rates, "omega", omega);
        rates.putAll(parameters);
        return rates;
    }

    private void put(Map<String, String> rates, String parameter, @Nullable String text) {
        if (text != null) {
            refuseBesideSet(parameter);
            rates.put(parameter, text);
        }
    }

    private String option(String parameter) {
        return parameters.containsKey(parameter) ? "--set " + parameter : "--" + parameter;
    }

    private String key() {
        return name.toLowerCase(Locale.ROOT).replace("rumour", "rumor");
    }

    private Model withOtherRates(PeriodOptions periods, boolean betaIsChosen, Job job, Predicate<String> isSwept) {
        infection.check();
        periods.check(this);
        Model model = named(periods.builtInWithPeriod(), job);
        if (betaIsChosen) {
            refuseBesideSet("beta");
        }
        for (Map.Entry<String, String> rate : rates().entrySet()) {
            model = isSwept.test(rate.getValue())
                    ? model
                    : model.with(
                            rate.getKey(),
                            OptionValues.prior(option(rate.getKey()), rate.getValue())
                                    .mean());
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

    private void refuseBesideSet(String parameter) {
        if (parameters.containsKey(parameter)) {
            throw new InputException("--set " + parameter + "=... cannot stand beside --" + parameter
                    + "; give the rate with --" + parameter + " alone");
        }
    }

    boolean isGiven(String parameter) {
        return rates().containsKey(parameter);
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
