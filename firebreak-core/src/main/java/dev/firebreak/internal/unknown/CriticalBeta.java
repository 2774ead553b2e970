package dev.firebreak.internal.unknown;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.equations.PhaseDiagram;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The β at which the reproduction number is 1. */
public final class CriticalBeta {
    private CriticalBeta() {}

    /** Returns that of the node equations on the summed network with nobody immune, or that of the degree classes. Periods count by their means. */
    public static double of(Scenario scenario, Execution execution) {
        Scenario plain = scenario.withMeanPeriods()
                .withoutReplay()
                .withImmune(List.of())
                .withoutPriors()
                .withOutside(0)
                .withImported(0)
                .withFirstCases(FirstCases.random(Count.of(1)));
        PhaseDiagram diagram = PhaseDiagram.of(
                plain.network().isPresent() ? plain.withoutMixing() : plain,
                PredictionOptions.defaults().withExecution(execution));
        OptionalDouble critical = diagram.criticalBeta();
        if (Notes.has(diagram.codedNotes(), "threshold-unknown")) {
            throw new InputException(
                    "something spreads among the healthy in this model, and its threshold is not known here, so "
                            + Setting.R0 + " stands for no rate; give " + Setting.BETA);
        }
        if (!(critical.orElse(0) > 0)) {
            throw new InputException((critical.isPresent()
                            ? "any infection rate starts an outbreak of this disease"
                            : "this disease has no threshold on these links, as when no chain of them comes back to its start")
                    + ", so " + Setting.R0 + " stands for no rate; give " + Setting.BETA);
        }
        return critical.getAsDouble();
    }

    /** Returns it for the same model at any rates. Where every contact's rate has the factor β, the network only scales it, and is solved once. */
    static ToDoubleFunction<Model> atAnyRates(Scenario scenario, Execution execution) {
        boolean scales = scenario.contacts().isEmpty()
                && scenario.model().transitions().stream()
                        .allMatch(each -> Collections.frequency(each.parameters(), "beta")
                                == (each.cause().isPresent() ? 1 : 0))
                && new CompiledModel(scenario.model()).contacts().stream().allMatch(CompiledModel.Rule::infection);
        if (!scales) {
            return model -> of(scenario.withModel(model), execution);
        }
        Scenario pair = scenario.onNetwork(Network.builder().link("a", "b").build());
        double ratio = of(scenario, execution) / of(pair, execution);
        return model -> ratio * of(pair.withModel(model), execution.withThreads(1));
    }
}
