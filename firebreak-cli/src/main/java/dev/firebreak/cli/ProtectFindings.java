package dev.firebreak.cli;

import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Objective;
import dev.firebreak.protection.Plan;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.Removal;
import dev.firebreak.protection.Trial;
import dev.firebreak.protection.Vulnerability;
import dev.firebreak.report.internal.page.Page;
import dev.firebreak.report.internal.results.ProtectPage;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that protect found, and its JSON and CSV.
 *
 * @param curve that of the best plan
 * @param study what was found about the disease, if one was given
 */
record ProtectFindings(Protection result, long seed, List<Protection.Step> curve, TrialOptions.@Nullable Study study) {
    /** Returns the key of the measure that an objective lowers. */
    static String key(Objective objective) {
        return switch (objective) {
            case VC -> "viral_conductance";
            case PSI -> "sir_vulnerability";
            case THRESHOLD -> "spectral_radius";
        };
    }

    List<String> notes() {
        return Outcome.joined(result.notes(), study == null ? List.of() : study.notes());
    }

    Page page() {
        ProtectPage report = new ProtectPage(result, ProtectSummary.finding(result));
        if (study != null) {
            report.addDisease(
                    ModelOptions.describe(study.disease(), Set.of()),
                    study.criticalRadius(),
                    study.smallest(),
                    study.trial());
        }
        return report.page().seed(seed);
    }

    JsonObject json() {
        JsonObject json = JsonObject.of("seed", seed)
                .put("remove", Words.key(result.removal()))
                .put("objective", Words.key(result.objective()))
                .put("budget", result.budget())
                .put("candidates", result.candidates())
                .put("before", json(result.before()))
                .put("strategies", result.plans().stream().map(this::json).toList())
                .put("optimal", result.isOptimal())
                .put(
                        "curve",
                        curve.stream()
                                .map(step -> JsonObject.of("removed", step.removed())
                                        .put(key(result.objective()), step.value()))
                                .toList());
        return study == null ? json : json.put("disease", json(study));
    }

    private static JsonObject json(Vulnerability measures) {
        JsonObject json = new JsonObject();
        for (Objective objective : Objective.values()) {
            json.put(key(objective), measures.of(objective));
        }
        return json;
    }

    private JsonObject json(Plan plan) {
        JsonObject json = JsonObject.of("name", Words.key(plan.strategy()))
                .put(
                        "removed",
                        result.removal() == Removal.NODES
                                ? plan.nodes()
                                : plan.links().stream()
                                        .map(link -> List.of(link.source(), link.target()))
                                        .toList())
                .putAll(json(plan.after()));
        plan.draws()
                .ifPresent(draws -> json.put(
                        "draws",
                        JsonObject.of("count", draws.count())
                                .put("deviation", json(draws.deviation()))
                                .put("listed", json(draws.listed()))));
        return json;
    }

    private JsonObject json(TrialOptions.Study found) {
        return JsonObject.of("model", ModelOptions.json(found.disease(), Set.of()))
                .put("critical_radius", found.criticalRadius())
                .put(
                        "reproduction_number",
                        result.before().spectralRadius()
                                / found.criticalRadius().orElse(Double.NaN))
                .put(
                        "smallest_plan",
                        found.smallest()
                                .map(plan -> JsonObject.of("size", plan.size()).putAll(json(plan)))
                                .orElse(null))
                .put("simulation", found.trial().map(ProtectFindings::json).orElse(null));
    }

    private static JsonObject json(Trial trial) {
        return JsonObject.of("runs", trial.unprotected().runs())
                .put("before", json("cases", trial.unprotectedCases()))
                .put(
                        "strategies",
                        trial.results().stream()
                                .map(each -> JsonObject.of(
                                                "name", Words.key(each.plan().strategy()))
                                        .putAll(json("cases", each.cases()))
                                        .putAll(json("averted", each.averted())))
                                .toList());
    }

    private static JsonObject json(String key, Estimate estimate) {
        return JsonObject.of(key, estimate.value()).put(key + "_error", estimate.error());
    }

    /** Returns the best plan, in order of priority. */
    Table table() {
        Network network = result.network();
        if (result.removal() == Removal.LINKS) {
            return Table.of(
                    "source,target,weight",
                    row -> result.best()
                            .links()
                            .forEach(link -> row.accept(List.of(
                                    link.source(),
                                    link.target(),
                                    network.weight(network.node(link.source()), network.node(link.target()))))));
        }
        List<String> names = result.best().nodes();
        return Table.of(
                "name,rank,degree,strength",
                row -> IntStream.range(0, names.size()).forEach(place -> {
                    int node = network.node(names.get(place));
                    row.accept(List.of(names.get(place), place + 1, network.degree(node), network.strength(node)));
                }));
    }
}
