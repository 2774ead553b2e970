package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.meanCurve;

import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;

/**
 * The simulations of Xia et al.: SIS in steps, with all contacts and no reinfection, averaged over networks and runs.
 *
 * @param firstShare the share of the nodes that is infected at the start
 * @param networks how many networks are drawn
 * @param runs how many runs are made on each
 */
record SteppedSis(ExperimentSettings lab, double firstShare, int networks, int runs) {
    static final int INTERVALS = 100;

    /** Returns the mean prevalence at the start and after each hundredth of the steps. */
    double[] course(Family family, int meanDegree, double beta, double gamma, int steps) {
        return meanCurve(lab.sample(networks, seed -> {
            Scenario scenario = Scenario.on(family.draw(lab.nodes(), meanDegree, seed), Model.sis(beta, gamma))
                    .inDiscreteTime(Contacts.all(), false)
                    .withFirstCases(FirstCases.random(Count.share(firstShare)));
            return Simulation.of(
                            scenario,
                            SimulationOptions.seeded(seed)
                                    .withRuns(runs)
                                    .withUntil(steps)
                                    .withPoints(INTERVALS + 1))
                    .series("I");
        }));
    }
}
