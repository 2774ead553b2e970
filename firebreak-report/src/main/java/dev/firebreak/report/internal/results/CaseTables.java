package dev.firebreak.report.internal.results;

import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.simulation.CaseGroup;
import dev.firebreak.simulation.ResponseCosts;
import dev.firebreak.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;

/** A simulation's cases and costs, under their keys and by group. */
final class CaseTables {
    private CaseTables() {}

    static JsonObject costs(Simulation runs) {
        ResponseCosts costs = runs.costs().orElseThrow();
        return JsonObject.of("detections", costs.detections())
                .put("tests", costs.tests())
                .put("doses", costs.doses())
                .put("isolated_time", costs.isolatedTime())
                .put("effective_isolated_time", runs.meanEffectiveIsolatedTime());
    }

    /** Returns what a response takes, as in "40 patient-days in isolation and 12 tests"; nothing if none of it is counted. */
    static String costs(Simulation runs, Vocabulary words) {
        ResponseCosts costs = runs.costs().orElseThrow();
        List<String> parts = new ArrayList<>();
        if (runs.meanEffectiveIsolatedTime() > 0) {
            parts.add(Vocabulary.rounded(runs.meanEffectiveIsolatedTime()) + " " + words.nodeTime() + " in isolation");
        }
        if (costs.tests() > 0) {
            parts.add(Vocabulary.mean(costs.tests(), "test"));
        }
        if (costs.doses() > 0) {
            parts.add(Vocabulary.mean(costs.doses(), "dose"));
        }
        return parts.isEmpty() ? "" : Phrases.joined(parts);
    }

    static DataTable<CaseGroup> groups(Simulation runs) {
        String attribute = runs.options().groupAttribute().orElseThrow();
        return new DataTable<>("groups", "Cases in each " + Phrases.brief(attribute), runs.groups())
                .saved("name", CaseGroup::name)
                .shown(attribute, Format.TEXT, group -> Phrases.group(group.name()))
                .column("nodes", "Nodes", Format.WHOLE, CaseGroup::nodes)
                .column("cases", "Cases", Format.ROUGH, group -> group.cases().value())
                .error("cases_error", "Standard error", group -> group.cases().error())
                .shown(
                        "Cases per 100",
                        Format.ROUGH,
                        group -> 100 * group.cases().value() / (double) group.nodes())
                .caption("Means over all runs, with the first cases. A node counts each time that it is infected.");
    }
}
