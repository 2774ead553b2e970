package dev.firebreak.report;

import static dev.firebreak.report.Told.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.equations.Method;
import dev.firebreak.generate.Generators;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.study.Sweep;
import dev.firebreak.study.SweepOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class SweepDescriptionTest {
    /** Every node has 4 neighbours, so the threshold is 1/4 and the prevalence 1 − 1/(4β). */
    private static final Scenario CLIQUE = Scenario.on(Generators.complete(5), Model.sis(0, 1));

    private static final String CHART = "Where does the disease end up?";
    private static final String VALUES = "The values, as shares of all nodes";

    private static SweepOptions at(Double... betas) {
        return SweepOptions.defaults().withBetas(List.of(betas));
    }

    private static Told told(Scenario scenario, SweepOptions options) {
        return Told.onPage(Reports.of(Sweep.of(scenario, options)));
    }

    @Test
    void ratesInAnyOrderAreShownRising() {
        Told told = told(CLIQUE, at(1.0, 0.1, 0.5));
        assertThat(told.finding()).endsWith("once its infection rate passes 0.25.");
        assertThat(told.lead())
                .isEqualTo(
                        "At the highest rate tried, β = 1, it keeps 75% of the nodes infectious. Model: SIS, delta = 1.");
        assertThat(told.numbers()).containsExactly("Threshold: node: 0.25");
        assertThat(told.trust()).startsWith("Equations are approximations");
        told.shows(VALUES, row(0.1, 0), row(0.5, 0.5), row(1, 0.75));
        told.draws(CHART, "node", row(0.1, 0), row(0.25, 0), row(0.5, 0.5), row(1, 0.75));
        told.marks(CHART, row("node", 0.25));
        told.saves(
                "values",
                row(1, "node", "", 0.75, null),
                row(0.1, "node", "", 0, null),
                row(0.5, "node", "", 0.5, null));
        told.hasQuantities(
                "", "quantity", "prevalence", "rows/2/beta", 0.5, "rows/2/node", 0.5, "critical_beta/node", 0.25);
        Told.inSummary(told.report()).shows("Thresholds", row("node", 0.25, null));
        assertThat(told.report().seed()).isEmpty();
    }

    @Test
    void methodsThatDisagreeAreToldAsARange() {
        // The star has the radius 2 and the mean degree 1.6. At β = 1 its hub is infected with the chance 3/5, and a
        // leaf with 3/8.
        Told told = told(
                Scenario.on(Generators.star(5), Model.sis(0, 1)), at(1.0).withMethods(Method.HOMOGENEOUS, Method.NODE));
        assertThat(told.finding()).endsWith("a threshold between 0.5 and 0.625.");
        assertThat(told.lead()).contains("it keeps 37.5% to 42% of the nodes infectious. Ranges span");
    }

    @Test
    void sirIsToldByItsFinalSize() {
        Told told = told(CLIQUE.withModel(Model.sir(0, 1)), at(0.5));
        // The root of r = 1 − e^(−2r).
        assertThat(told.lead()).contains("an outbreak that takes off reaches 79.7% of the nodes.");
        told.hasQuantities("", "quantity", "final_size");
    }

    @Test
    void aThresholdBeyondTheRatesOrNoneAtAllIsNotDrawn() {
        Told below = told(CLIQUE, at(0.1, 0.2));
        assertThat(below.lead()).doesNotContain("highest rate");
        below.marks(CHART);
        Told chain = told(Scenario.on(Sketch.network("a>b b>c"), Model.sis(0, 1)), at(1.0));
        assertThat(chain.finding()).startsWith("No epidemic threshold was found");
        assertThat(chain.lead()).contains("can reach 3 of the 3 nodes");
    }

    @Test
    void eachNumberOfContactsHasItsOwnThreshold() {
        // One try in a step uses a link with the chance 1/4, so the radius falls from 4 to 1.
        Told told = told(
                CLIQUE.withModel(Model.sis(0, 0.5)).inDiscreteTime(Contacts.all(), true),
                at(0.1).withContacts(List.of(Contacts.all(), Contacts.perStep(1))));
        assertThat(told.finding()).endsWith("between 0.125 and 0.5.");
        told.hasQuantities(
                "",
                "critical_beta_by_contacts/all/node",
                0.125,
                "critical_beta_by_contacts/1/node",
                0.5,
                "rows/1/contacts",
                "1");
    }

    @Test
    void equationsAreHeldAgainstTheSimulation() {
        // On a ring an outbreak soon ends in both directions, unless infection is certain. The equations give 79.7% at
        // β = 1.
        Scenario ring = Scenario.on(Generators.ring(50, 2), Model.sir(0, 1));
        SimulationOptions runs = SimulationOptions.seeded(7).withRuns(200).withMajor(Count.of(0));
        Told told = told(ring, at(1.0, 1e9).withMethods(Method.NODE).withSimulation(runs));
        assertThat(told.trust())
                .endsWith(
                        "Of the 2 rates where it has one, 'node' lies more than 3 errors too high at 1 rate, and too low at 0 rates.");
        Object value = told.quantity("rows/0/simulation");
        Object error = told.quantity("rows/0/simulation_error");
        assertThat((Double) error).isStrictlyBetween(0.0, (Double) value);
        told.shows(VALUES, row(1, 0.7968, value, error), row(1e9, 1, 1, 0));
        told.draws(CHART, "simulation", row(1, value, error), row(1e9, 1, 0));
        assertThat(told.report().seed()).hasValue(7);
        assertThat(told(ring, at(1e9).withMethods(Method.NODE).withSimulation(runs.withRuns(5)))
                        .trust())
                .endsWith("within 3 errors of it at every one.");
    }
}
