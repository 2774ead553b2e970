package dev.firebreak.report;

import static dev.firebreak.report.Told.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.simulation.EndemicRuns;
import dev.firebreak.simulation.SimulationOptions;
import org.junit.jupiter.api.Test;

class EndemicDescriptionTest {
    /**
     * On one link with both rates 1, the chain of one or two cases has the rates [[-2, 1], [2, -2]]. By its leading left eigenvector
     * both are infected with the chance √2 − 1, so the prevalence is 1/√2, and the susceptibility 3 − 2√2.
     */
    @Test
    void aPairIsToldWithItsQuasiStationaryState() {
        Told told = Told.onPage(Reports.of(EndemicRuns.of(
                Scenario.on(Sketch.network("a-b"), Model.sis(1, 1)),
                SimulationOptions.seeded(7).withRuns(8).withUntil(6000))));
        double prevalence = (double) told.quantity("quasi_stationary/prevalence");
        double error = (double) told.quantity("quasi_stationary/error");
        double susceptibility = (double) told.quantity("quasi_stationary/susceptibility");
        // The share has a standard deviation of 1/4 and forgets within a unit of time, of which 32,000 count: five
        // errors are under 0.01.
        assertThat(prevalence).isCloseTo(Math.sqrt(0.5), within(0.01));
        assertThat(susceptibility).isCloseTo(3 - 2 * Math.sqrt(2), within(0.01));
        assertThat(error).isStrictlyBetween(0.0, 0.01);

        assertThat(told.finding()).contains(Words.number(100 * prevalence, 3) + "% of the nodes are infectious");
        assertThat(told.lead()).isEqualTo("Model: SIS, beta = 1, delta = 1.");
        assertThat(told.numbers())
                .containsExactly(
                        "Prevalence: " + Words.number(100 * prevalence, 3) + "%",
                        "Susceptibility: " + Words.number(susceptibility, 3),
                        "Runs: 8");
        assertThat(told.number("Prevalence").meaning()).endsWith(Words.number(100 * error, 2) + " percentage points.");
        assertThat(told.number("Runs").meaning()).startsWith("Each of length 6000,");
        told.hasBars(
                "The endemic state",
                "Mean share",
                row("Infectious", prevalence),
                row("Not infectious", 1 - prevalence));
        told.saves("state", row(prevalence, error, susceptibility));
        assertThat(told.report().seed()).hasValue(7);
    }
}
