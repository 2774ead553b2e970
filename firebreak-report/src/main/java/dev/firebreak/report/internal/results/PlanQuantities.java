package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import dev.firebreak.protection.Objective;
import dev.firebreak.protection.Plan;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.Removal;
import dev.firebreak.protection.Vulnerability;
import dev.firebreak.report.internal.content.JsonObject;
import java.util.List;
import java.util.stream.Stream;

/** A protection and its plans under their JSON keys. */
final class PlanQuantities {
    private final Protection result;
    private final PlanTables tables;

    PlanQuantities(Protection result, PlanTables tables) {
        this.result = result;
        this.tables = tables;
    }

    /** Returns a plan under its keys. */
    JsonObject quantities(Plan plan) {
        JsonObject json = JsonObject.of("name", Words.key(plan.strategy()))
                .put(
                        "removed",
                        result.removal() == Removal.NODES
                                ? plan.nodes()
                                : plan.links().stream()
                                        .map(link -> List.of(link.source(), link.target()))
                                        .toList());
        plan.cost().ifPresent(cost -> json.put("cost", cost));
        result.cases()
                .ifPresent(cases -> json.putAll(quantities("cases", cases.after(plan)))
                        .putAll(quantities("averted", cases.averted(plan))));
        json.putAll(quantities(plan.after()));
        plan.draws()
                .ifPresent(draws -> json.put(
                        "draws",
                        JsonObject.of("count", draws.count())
                                .put("deviation", quantities(draws.deviation()))
                                .put("listed", quantities(draws.listed()))));
        return json;
    }

    /** Returns what every protection has under its keys. */
    JsonObject quantities() {
        JsonObject before =
                result.cases().map(cases -> quantities("cases", cases.before())).orElseGet(JsonObject::new);
        return JsonObject.of("seed", result.seed())
                .put("remove", Words.key(result.removal()))
                .put("objective", result.cases().isPresent() ? "cases" : Words.key(result.objective()))
                .put("budget", result.costBudget().isPresent() ? result.costBudget() : result.budget())
                .put("candidates", result.candidates())
                .put("before", before.putAll(quantities(result.before())))
                .put("strategies", result.plans().stream().map(this::quantities).toList())
                .put("optimal", result.isOptimal())
                .put("curve", tables.bestCurve().records());
    }

    private static JsonObject quantities(String key, Estimate mean) {
        return JsonObject.of(key, mean.value()).put(key + "_error", mean.error());
    }

    private static JsonObject quantities(Vulnerability measures) {
        JsonObject json = new JsonObject();
        Stream.of(Objective.VC, Objective.PSI, Objective.THRESHOLD)
                .forEach(objective -> json.put(PlanTables.key(objective), measures.of(objective)));
        return json;
    }
}
