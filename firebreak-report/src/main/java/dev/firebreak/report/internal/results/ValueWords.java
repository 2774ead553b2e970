package dev.firebreak.report.internal.results;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.past.Present;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.report.internal.content.JsonObject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scenario's disease with the values that each run draws, in words and under their keys. */
final class ValueWords {
    /** The mean β of a chance is taken over so many quantiles. */
    private static final int POINTS = 1_000;

    private ValueWords() {}

    private static Stream<Map.Entry<String, Prior>> ofLayers(Scenario scenario) {
        return scenario.priors().entrySet().stream()
                .filter(each -> each.getKey().matches("(?s)(beta|chance)_.*")
                        && !scenario.model().parameters().containsKey(each.getKey()));
    }

    static boolean hasLayerRates(Scenario scenario) {
        return ofLayers(scenario).findAny().isPresent();
    }

    static List<String> uncertain(Scenario scenario) {
        return scenario.priors().entrySet().stream()
                .filter(each -> !each.getValue().isExact())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns whether the runs have no one β. */
    static boolean hasManyRates(Scenario scenario) {
        return scenario.priors().keySet().stream().anyMatch(name -> name.matches("beta|r0|secondary|chance"))
                || hasLayerRates(scenario);
    }

    /** Returns the model with the means of its values. */
    static JsonObject quantities(Scenario scenario) {
        Map<String, Double> means = ScenarioWords.parameters(scenario.model(), ScenarioWords.replaced(scenario));
        means.replaceAll((name, value) -> value >= Replay.CERTAIN ? Double.POSITIVE_INFINITY : value);
        ofLayers(scenario).forEach(each -> {
            means.remove("beta");
            means.put(each.getKey(), mean(scenario, each.getKey()));
            Present present = scenario.present();
            String layer = each.getKey().substring(each.getKey().indexOf('_') + 1);
            if (present != null) {
                means.put(
                        "beta_" + layer,
                        present.meanRate(
                                scenario.network().orElseThrow().layerNames().indexOf(layer)));
            } else if (each.getKey().startsWith("chance")) {
                double exposure = scenario.exposureOfChance();
                means.put(
                        each.getKey().replaceFirst("chance", "beta"),
                        IntStream.range(0, POINTS)
                                .mapToDouble(point ->
                                        -Math.log1p(-each.getValue().quantile((point + 0.5) / POINTS)) / exposure)
                                .average()
                                .orElseThrow());
            }
        });
        JsonObject json = ScenarioWords.quantities(scenario.model(), means)
                .put("periods", ScenarioWords.quantities(scenario.periods()));
        if (scenario.outside() > 0) {
            json.put("outside", scenario.outside());
        }
        List<JsonObject> uncertain = scenario.priors().entrySet().stream()
                .filter(each -> !each.getValue().isExact())
                .map(each -> JsonObject.of("name", each.getKey())
                        .put("prior", each.getValue().toString())
                        .put("mean", mean(scenario, each.getKey())))
                .toList();
        return uncertain.isEmpty() ? json : json.put("uncertain", uncertain);
    }

    /** Returns the model's parameters that have no one value, or play no part. */
    static Set<String> notFixed(Scenario scenario) {
        Set<String> leftOut = new HashSet<>(ScenarioWords.replaced(scenario));
        leftOut.addAll(scenario.priors().keySet());
        if (hasManyRates(scenario)) {
            leftOut.add("beta");
        }
        return leftOut;
    }

    /** Says what a model is whose uncertain values are fitted. */
    static String fittedModel(Scenario scenario) {
        List<String> uncertain = uncertain(scenario);
        return "Model: " + ScenarioWords.model(scenario.model(), notFixed(scenario))
                + scenario.priors().entrySet().stream()
                        .filter(each -> each.getValue().isExact())
                        .map(each -> ", " + each.getKey() + " = " + each.getValue())
                        .collect(Collectors.joining())
                + (uncertain.isEmpty() ? "." : ", with " + Phrases.joined(uncertain) + " as fitted.");
    }

    static String model(Scenario scenario) {
        if (scenario.present() != null) {
            return fittedModel(scenario);
        }
        Set<String> leftOut = notFixed(scenario);
        List<String> uncertain = uncertain(scenario);
        return "Model: " + ScenarioWords.model(scenario.model(), leftOut)
                + scenario.priors().entrySet().stream()
                        .map(each -> ", " + each.getKey() + " = " + each.getValue())
                        .collect(Collectors.joining())
                + "."
                + (uncertain.isEmpty()
                        ? ""
                        : " Each run draws its own " + Phrases.joined(uncertain)
                                + ", so the results hold that doubt too.");
    }

    /** Returns the mean of a prior, or in an outbreak under way that of the fit. */
    static double mean(Scenario scenario, String name) {
        Present present = scenario.present();
        return present == null
                ? requireNonNull(scenario.priors().get(name)).mean()
                : present.mean(List.copyOf(scenario.priors().keySet()).indexOf(name));
    }
}
