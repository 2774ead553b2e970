package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.numeric.FixedPoints;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Linearization;
import dev.firebreak.internal.steady.InfectionCurve;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model in which infection leads from the first compartment into one other, and all else happens by itself. Its steady
 * states are those of SIS or SIR at the cure ratio s = 1/R0, R0 being for one unit of weight.
 *
 * @param scale what turns the solution of that SIS or SIR into the prevalence or the final size
 */
record SisOrSirReduction(InfectionCurve response, double s, double scale) {
    /** Returns the reduction, or null if the model has none. */
    static @Nullable SisOrSirReduction of(CompiledModel disease) {
        List<CompiledModel.Rule> contacts = disease.contacts();
        if (contacts.isEmpty()
                || disease.exitRate(0) > 0
                || disease.hasSpontaneousCases()
                || !contacts.stream()
                        .allMatch(rule -> rule.infection()
                                && rule.from() == 0
                                && rule.to() == contacts.get(0).to())) {
            return null;
        }
        Linearization early = new Linearization(disease);
        double s = 1 / early.reproduction();
        if (!disease.reinfects()) {
            return new SisOrSirReduction(InfectionCurve.FINAL_SIZE, s, 1);
        }
        double[] stays = early.stays(contacts.get(0).to(), compartment -> compartment != 0);
        return disease.isRecurrent()
                ? new SisOrSirReduction(InfectionCurve.ENDEMIC, s, disease.prevalence(stays) / Vectors.sum(stays))
                : null;
    }

    /** Solves it on any units. */
    double solve(MeanFieldUnits units) {
        double[] state = Vectors.filled(units.size(), 1);
        double[] spare = new double[units.size()];
        FixedPoints.descend(
                units.blocks(),
                (point, image) -> {
                    units.press(point, spare, image);
                    Arrays.setAll(image, unit -> image[unit] == 0 ? 0 : response.value(image[unit], s));
                },
                state);
        return scale * units.mean(state);
    }
}
